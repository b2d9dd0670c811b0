#include "ornament/contour.h"

#include <fmt/core.h>

#include "base/words.h"

namespace fp::ornament {
namespace {

constexpr double kFarthestPathPoint = 1e4;

// Adds one command of a path, and tells whether it was a good one.
bool addCommand(Shape& shape, char command, const std::vector<double>& n) {
  if (command == 'M' && n.size() == 2) {
    shape.push_back({{n[0], n[1]}, {}});
  } else if (command == 'O' && n.size() == 3) {
    shape.push_back({{n[0] - n[2], n[1]}, {}});
    shape.back().arcTo({n[0] + n[2], n[1]});
    shape.back().arcTo(shape.back().start);
  } else if (command == 'L' && n.size() == 2 && !shape.empty()) {
    shape.back().lineTo({n[0], n[1]});
  } else if (command == 'C' && n.size() == 6 && !shape.empty()) {
    shape.back().cubics.push_back({{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}});
  } else {
    return false;
  }
  return true;
}

}  // namespace

void Contour::arcTo(Vec to) {
  constexpr double kHandle = 0.5522847498;
  const Vec from = last();
  const Vec across = (to - from) / 2;
  const Vec out = perpendicular(across);
  const Vec top = from + across + out;
  cubics.push_back({from + out * kHandle, top - across * kHandle, top});
  cubics.push_back({top + across * kHandle, to + out * kHandle, to});
}

Contour Contour::mapped(const Frame& frame) const {
  Contour image{frame(start), cubics};
  for (Cubic& cubic : image.cubics) cubic = {frame(cubic.control1), frame(cubic.control2), frame(cubic.end)};
  return image;
}

Contour Contour::reversed() const {
  Contour back{last(), {}};
  for (std::size_t i = cubics.size(); i-- > 0;)
    back.cubics.push_back({cubics[i].control2, cubics[i].control1, i > 0 ? cubics[i - 1].end : start});
  return back;
}

Vec pointOn(Vec from, const Cubic& cubic, double t) {
  const double rest = 1 - t;
  return (from * rest + cubic.control1 * (3 * t)) * (rest * rest) +
         (cubic.control2 * (3 * rest) + cubic.end * t) * (t * t);
}

Box hullOf(const Shape& shape) {
  Box box;
  for (const Contour& contour : shape) {
    box.add(contour.start);
    for (const Cubic& cubic : contour.cubics)
      for (const Vec p : {cubic.control1, cubic.control2, cubic.end}) box.add(p);
  }
  return box;
}

Area flattened(const Shape& shape, double tolerance) {
  Area area;
  for (const Contour& contour : shape) {
    std::vector<Vec>& points = area.emplace_back(1, contour.start);
    for (const Cubic& cubic : contour.cubics) {
      const Vec from = points.back();
      const double bend = std::max(length(from + cubic.control2 - cubic.control1 * 2),
                                   length(cubic.control1 + cubic.end - cubic.control2 * 2));
      const int chords = 1 + static_cast<int>(std::min(std::sqrt(0.75 * bend / tolerance), 200.0));
      for (int i = 1; i <= chords; ++i) points.push_back(pointOn(from, cubic, static_cast<double>(i) / chords));
    }
  }
  return area;
}

bool clockwise(std::span<const Vec> polygon) {
  double twiceArea = cross(polygon.back(), polygon.front());
  for (std::size_t i = 1; i < polygon.size(); ++i) twiceArea += cross(polygon[i - 1], polygon[i]);
  return twiceArea < 0;
}

Result<Shape> parseShape(std::string_view path) {
  Shape shape;
  while (!path.empty()) {
    const std::string_view step = path.substr(0, path.find_first_of("MLCO", 1));
    path.remove_prefix(step.size());
    std::vector<double> numbers;
    bool good = true;
    for (std::size_t at = step.find_first_not_of(' ', 1); good && at < step.size();) {
      const std::size_t end = step.find(' ', at);
      const double number = parseNumber(step.substr(at, end - at)).value_or(kInfinity);
      good = std::abs(number) <= kFarthestPathPoint;
      numbers.push_back(number);
      at = step.find_first_not_of(' ', end);
    }
    if (!good || !addCommand(shape, step.front(), numbers))
      return fail("A path of clip art has the bad step {}."_t(inQuotes(step)),
                  "Use M, L, C and O with numbers between spaces."_t);
  }
  return shape;
}

std::string shapeText(const Shape& shape) {
  std::string text;
  const auto add = [&](std::string_view before, Vec p) {
    text += fmt::format("{}{} {}", before, std::round(p.x * 1e4) / 1e4 + 0.0, std::round(p.y * 1e4) / 1e4 + 0.0);
  };
  for (const Contour& contour : shape) {
    add("M", contour.start);
    for (const Cubic& cubic : contour.cubics) {
      add("C", cubic.control1);
      add(" ", cubic.control2);
      add(" ", cubic.end);
    }
  }
  return text;
}

}  // namespace fp::ornament
