#include "plot/test_sheets.h"

#include <fmt/core.h>

#include "base/message.h"
#include "doc/drawing.h"

namespace fp {
namespace {

Scene sheetLike(const Scene& drawing, const std::string& name) {
  const auto drawn = std::ranges::find_if(drawing.layers, [](const SceneLayer& layer) { return !layer.image; });
  Scene sheet{.title = name, .size = drawing.size, .paper = Colour::rgb(0xffffff)};
  sheet.layers.push_back({.name = name, .pen = drawn == drawing.layers.end() ? LineStyle{}.pen : drawn->pen});
  return sheet;
}

// Each glyph is one stroke through points of a grid 4 wide and 8 high, given as pairs of digits.
std::string_view glyphStroke(char c) {
  constexpr std::array<std::string_view, 10> kDigitStrokes{
      "103041473818070110",         "022028",   "01103041430848",
      "01103041433424344547381807", "38300646", "400003334447381807",
      "3010010718384744331304",     "004018",   "14030110304143341405071838474534",
      "1838474130100104153544"};
  if (c == '.') return "0708181707";
  return c == 'm' ? "080414252825344548" : kDigitStrokes[static_cast<std::size_t>(c - '0')];
}

void drawLabel(PathSink& sink, const PathStyle& style, std::string_view text, Vec at, double height) {
  const double unit = height / 8;
  for (const char c : text) {
    if (c != ' ') {
      const std::string_view stroke = glyphStroke(c);
      sink.begin(style);
      for (std::size_t i = 0; i < stroke.size(); i += 2)
        sink.point(at + Vec{1.0 * (stroke[i] - '0'), 1.0 * (stroke[i + 1] - '0')} * unit);
      sink.end(false);
    }
    at.x += (c == '.' || c == ' ' ? 3.5 : 6) * unit;
  }
}

// One line that goes to and fro.
void drawPatch(PathSink& sink, const PathStyle& style, Vec corner, double side, double spacing) {
  sink.begin(style);
  for (int row = 0; row * spacing <= side; ++row) {
    const double start = row % 2 == 0 ? 0 : side;
    sink.point(corner + Vec{start, row * spacing});
    sink.point(corner + Vec{side - start, row * spacing});
  }
  sink.end(false);
}

void drawCalibration(PathSink& sink, Vec size, double pen) {
  const PathStyle style{Ink::line, {}, pen};
  // The sheet is 22 units wide and 24 high.
  const double unit = std::min({std::max(5.0, 8 * pen), size.x / 24, size.y / 26});
  const Vec corner = size / 2 - Vec{11, 12} * unit;
  const double step = std::max(1.0, std::round(pen * 100 / 8)) / 100;
  const double first = std::max(1.0, std::round(pen / step / 2));
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 4; ++column) {
      const Vec at = corner + Vec{6.0 * column, 7.0 * row} * unit;
      const double spacing = (first + 4 * row + column) * step;
      drawPatch(sink, style, at, 4 * unit, spacing);
      drawLabel(sink, style, fmt::format("{:.2f}", spacing), at + Vec{0, 4.5 * unit}, unit);
    }
  }
  const int marks = std::min(10, static_cast<int>(2.2 * unit));
  if (marks == 0) return;
  const Vec start = corner + Vec{0, 22 * unit};
  sink.path(style, std::array{start, start + Vec{10.0 * marks, 0}}, false);
  for (int mark = 0; mark <= marks; ++mark)
    sink.path(style, std::array{start + Vec{10.0 * mark, 0}, start + Vec{10.0 * mark, -0.6 * unit}}, false);
  drawLabel(sink, style, fmt::format("{} mm", 10 * marks), start + Vec{0, 0.6 * unit}, unit);
}

}  // namespace

Scene dryRunSheet(const Scene& drawing, const Box& ink) {
  Scene sheet = sheetLike(drawing, "Dry run"_t.text());
  sheet.layers[0].draw = [ink, pen = sheet.layers[0].pen](PathSink& sink, const bool*) {
    if (!ink.empty()) sink.path({Ink::line, {}, pen}, ink.corners(), true);
  };
  return sheet;
}

Scene calibrationSheet(const Scene& drawing) {
  Scene sheet = sheetLike(drawing, "Pen calibration"_t.text());
  sheet.layers[0].draw = [size = sheet.size, pen = sheet.layers[0].pen](PathSink& sink, const bool*) {
    drawCalibration(sink, size, pen);
  };
  return sheet;
}

}  // namespace fp
