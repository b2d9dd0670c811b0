#include "line_checks.h"

#include <map>

#include "doc/draw.h"
#include "geom/maths.h"

namespace fp {
namespace {

bool straddles(Vec a, Vec b, Vec c, Vec d) {
  const auto side = [&](Vec p) { return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x); };
  return side(c) * side(d) < -1e-18;
}

}  // namespace

std::vector<Line> strokesOf(const Drawing& drawing) {
  Recorder recorder;
  recorder.parts = 4;
  draw(drawing.current(), Target(), recorder);
  for (Line& line : recorder.lines)
    for (Vec& p : line) p = Vec{std::round(p.x * 1000), std::round(p.y * 1000)} / 1000;
  return recorder.lines;
}

std::vector<Vec> crossingsIn(const std::vector<Line>& lines) {
  const auto cell = [](double mm) { return static_cast<int>(std::floor(mm / 1.5)); };
  std::map<int, std::vector<const Vec*>> cells;
  std::vector<Vec> found;
  const auto add = [&](std::vector<const Vec*>& others, const Vec* own) {
    for (const Vec* other : others)
      if (straddles(own[0], own[1], other[0], other[1]) && straddles(other[0], other[1], own[0], own[1]))
        found.push_back(*own);
    others.push_back(own);
  };
  for (const Line& line : lines) {
    for (const Vec* at = line.data(); at + 1 < line.data() + line.size(); ++at) {
      for (int y = cell(std::min(at[0].y, at[1].y)); y <= cell(std::max(at[0].y, at[1].y)); ++y)
        for (int x = cell(std::min(at[0].x, at[1].x)); x <= cell(std::max(at[0].x, at[1].x)); ++x)
          add(cells[10000 * y + x], at);
    }
  }
  return found;
}

bool isWithin(const Area& area, Vec p) {
  bool inside = false;
  for (const Line& polygon : area) {
    Vec a = polygon.back();
    for (const Vec b : polygon) {
      if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y)) inside = !inside;
      a = b;
    }
  }
  return inside;
}

double lengthNear(const std::vector<Line>& lines, Vec centre, double radius) {
  double sum = 0;
  for (const Line& line : lines)
    for (std::size_t i = 1; i < line.size(); ++i)
      if (distance(lerp(line[i - 1], line[i], 0.5), centre) < radius) sum += distance(line[i - 1], line[i]);
  return sum;
}

Area randomOutline(Random& random, int parts) {
  const auto blob = [&](Vec centre, double least, double most, double way) {
    Line polygon(12 + random.below(12));
    for (std::size_t i = 0; i < polygon.size(); ++i)
      polygon[i] = centre + maths::heading(way * 360 * static_cast<double>(i) / static_cast<double>(polygon.size())) *
                                random.real(least, most);
    return polygon;
  };
  Area area;
  const double radius = 80.0 / parts;
  for (int part = 0; part < parts; ++part) {
    const Vec centre{20 + radius * (1 + 2 * part), random.real(20 + radius, 180 - radius)};
    area.push_back(blob(centre, 0.65 * radius, 0.95 * radius, 1));
    if (random.chance(0.6)) area.push_back(blob(centre, 0.15 * radius, 0.35 * radius, -1));
  }
  return area;
}

}  // namespace fp
