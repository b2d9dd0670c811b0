// What can be chosen about an export. One table gives the flags, the dialog's settings and the options of scripts.
#pragma once

#include <optional>

#include "base/param.h"
#include "doc/view.h"
#include "export/formats.h"
#include "plot/machine.h"
#include "plot/plot.h"

namespace fp {

// The drawing, the rectangle round it, or patches from which to read a pen's width.
enum class Sheet : std::uint8_t { drawing, dryRun, calibration };

template <>
inline constexpr auto kNames<Sheet> = names("drawing", "dry-run", "calibration");

struct ExportOptions {
  const Format* format = &kSvgFormat;
  std::optional<View> view;  // Exports this, as large as the page allows, and not the page.
  double dpi = 300;
  bool transparent = false;
  bool paperRectangle = false;  // In an SVG of plain lines.
  bool embed = false;
  bool plotter = false;
  double bleed = 0;  // Millimetres.
  bool cropMarks = false;
  Sheet sheet = Sheet::drawing;
  int pens = 8;
  double inkLimit = 3;  // Coats of ink on one spot.
  bool marginLifts = false;
  bool retrace = false;
  double split = 0;    // Metres of line; zero for no limit.
  double startAt = 0;  // Metres along the plot's line.
  Machine machine;

  [[nodiscard]] bool forMachine() const { return format->holds == Format::Holds::commands; }
  // Whether the file holds what pens draw, rather than the picture.
  [[nodiscard]] bool forPlotter() const { return forMachine() || (plotter && format->vectors()); }
  // The most pens that one file can use; zero for no limit.
  [[nodiscard]] int slots() const { return format == &kHpglFormat ? machine.slots : 0; }
  // Whether it can have a bleed and crop marks.
  [[nodiscard]] bool forPress() const { return format == &kPdfFormat && !plotter && sheet == Sheet::drawing; }
  [[nodiscard]] double bleedInUse() const { return forPress() ? bleed : 0; }
  // Whether it holds bare lines, of which an estimate can give a picture.
  [[nodiscard]] bool plots() const { return forPlotter() || format->holds == Format::Holds::vertices; }
  [[nodiscard]] PlotOptions plotting() const { return {forPlotter(), pens, inkLimit, retrace, split}; }

  bool operator==(const ExportOptions&) const = default;
};

using ExportOption = ParamOf<ExportOptions>;

// The flag is --KEY, and the setting is export.KEY.
std::span<const ExportOption> exportOptions();
// Whether a machine's profile holds it. Requires one of exportOptions().
bool isOfMachine(const ExportOption& option);
// Whether it only shows and changes a part of another option, so that a file which holds that one needs no more.
bool isPartOfAnother(const ExportOption& option);
// Also finds pen-up as penUp.
Result<const ExportOption*> findExportOption(std::string_view name);
// A choice among formats(). It is no flag, since a file's extension gives the format.
const ExportOption& formatOption();

}  // namespace fp
