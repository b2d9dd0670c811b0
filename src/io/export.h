#pragma once

#include <optional>

#include "doc/draw.h"
#include "doc/view.h"
#include "geom/progress.h"
#include "io/text_writer.h"

namespace fp {

enum class Format : std::uint8_t { json, svg, csv };
template <>
inline constexpr auto kNames<Format> = names("json", "svg", "csv");

// By its extension, in any letter case. The error lists the formats.
Result<Format> findFormat(std::string_view name);

// The most segments that an export holds. More would make a file that other programs cannot open.
inline constexpr double kMaxExportSegments = 6e6;

struct ExportOptions {
  Format format = Format::svg;
  std::optional<View> view;  // Exports this, as large as the page allows, and not the page.
};

// What an export will hold; quick to work out.
struct ExportPlan {
  Vec size;                     // Millimetres.
  std::vector<Target> targets;  // One for each layer.
  double segments = 0;          // Roughly, for a view.
  std::string notice;           // What is left out, for the user; empty if nothing is.
};

ExportPlan planExport(const Drawing& drawing, const ExportOptions& options);

// Streams the file to `out`, and returns a notice for the user, or nothing. Fails only when cancelled.
Result<std::string> exportDrawing(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                                  const Progress& progress = ignoreProgress);

// Every vertex of a uniform curve as CSV, in the rule's own coordinates. Refuses at once if there are too many.
Result<> listVertices(const Rule& rule, Level level, const ByteSink& out, const Progress& progress = ignoreProgress);

}  // namespace fp
