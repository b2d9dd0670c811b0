// What can be chosen about an export. One table gives the flags, the dialog's settings and the options of scripts.
#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "doc/view.h"
#include "geom/result.h"
#include "io/machine.h"

namespace fp {

enum class Format : std::uint8_t { json, svg, csv, pdf, eps, png, gcode, hpgl };
// The drawing, the rectangle round it, or patches from which to read a pen's width.
enum class Sheet : std::uint8_t { drawing, dryRun, calibration };

template <>
inline constexpr auto kNames<Format> = names("json", "svg", "csv", "pdf", "eps", "png", "gcode", "hpgl");
template <>
inline constexpr auto kNames<Sheet> = names("drawing", "dry-run", "calibration");

// By its extension, in any letter case. The error lists the formats.
Result<Format> findFormat(std::string_view name);

struct ExportOptions {
  Format format = Format::svg;
  std::optional<View> view;  // Exports this, as large as the page allows, and not the page.
  double dpi = 300;
  bool transparent = false;
  bool embed = false;
  bool plotter = false;
  Sheet sheet = Sheet::drawing;
  int pens = 8;
  double inkLimit = 3;  // Coats of ink on one spot.
  bool marginLifts = false;
  bool retrace = false;
  double split = 0;  // Metres of line; zero for no limit.
  Machine machine;

  [[nodiscard]] bool forMachine() const { return format == Format::gcode || format == Format::hpgl; }
  // Whether the file holds what pens draw, rather than the picture.
  [[nodiscard]] bool forPlotter() const {
    return forMachine() || (plotter && format != Format::png && format != Format::json);
  }

  bool operator==(const ExportOptions&) const = default;
};

using OptionValue = std::variant<std::monostate, bool, double, std::string>;

struct ExportOption {
  std::string_view name;  // The flag is --NAME, and the setting is export.NAME.
  std::string_view hint;  // Stands for its value in the usage text; empty for a switch.
  std::string_view help;
  bool ofMachine = false;  // Then a machine profile holds it.
  std::function<OptionValue(const ExportOptions&)> get;
  // A number may come as text. On failure the options stay as they were.
  std::function<Result<>(ExportOptions&, const OptionValue&)> set;
  double least = 0;  // A number's range.
  double most = 0;
};

std::span<const ExportOption> exportOptions();
// Also finds pen-up as penUp.
Result<const ExportOption*> findExportOption(std::string_view name);

}  // namespace fp
