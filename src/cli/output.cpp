#include "cli/output.h"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "cli/files.h"
#include "cli/terminal.h"

namespace fp::cli {
namespace {

Result<std::optional<View>> chosenView(const Output& output, const Stored& stored) {
  const std::vector<double>& region = output.region;
  if (region.empty()) return output.view ? stored.view : std::nullopt;
  const bool sane = std::ranges::all_of(region, [](double mm) { return std::abs(mm) <= 1e6; });
  if (!sane || std::min(region[2], region[3]) < 1e-9)
    return fail("The region's width and height must be above zero, and all four numbers within a million mm.");
  const Vec size{region[2], region[3]};
  return View{.centre = Vec{region[0], region[1]} + size / 2, .size = size};
}

}  // namespace

CLI::Option* addOutput(CLI::App& command, Output& output) {
  CLI::Option* path = command.add_option("-o,--output", output.path, "The file to write: .json, .svg or .csv");
  command.add_option("--page", output.page, "A5 to A0, Letter, Square, or WxH in mm");
  command.add_option("--pen", output.pen, "The pen's width in mm");
  command.add_option("--region", output.region, "Only this part of the page, enlarged: X,Y,W,H in mm")
      ->delimiter(',')
      ->expected(4);
  return path;
}

Result<Format> formatOf(const Output& output) {
  const std::string extension = std::filesystem::path(output.path).extension().string();
  if (extension.empty())
    return fail(fmt::format("{} has no extension.", output.path), "End it in .json, .svg or .csv.");
  return findFormat(extension.substr(1));
}

Result<> applyOptions(const Output& output, Drawing& drawing) {
  if (output.page) {
    const auto size = parsePageSize(*output.page);
    if (!size) return fail(size.error());
    drawing.resizePage(*size);
  }
  if (output.pen) {
    const bool inRange = *output.pen >= kMinPen && *output.pen <= kMaxPen;
    if (!inRange) return fail(fmt::format("The pen must be {} to {} mm wide, not {}.", kMinPen, kMaxPen, *output.pen));
    for (Layer& layer : drawing.layers)
      if (auto* curve = layer.as<CurveLayer>()) curve->style.pen = *output.pen;
  }
  return {};
}

Result<> writeOutput(const Output& output, Stored stored) {
  const auto format = formatOf(output);
  if (!format) return fail(format.error());
  if (auto applied = applyOptions(output, stored.drawing); !applied) return applied;
  const auto view = chosenView(output, stored);
  if (!view) return fail(view.error());
  std::string notice;
  auto written = writeFile(output.path, [&](const ByteSink& out) {
    TerminalProgress progress;
    return exportDrawing(stored.drawing, {*format, *view}, out, std::ref(progress)).map([&](std::string text) {
      notice = std::move(text);
    });
  });
  if (written && !notice.empty()) std::cerr << "flowpaint: " << notice << '\n';
  return written;
}

}  // namespace fp::cli
