#include "features/outline/figures.h"

#include "geom/maths.h"

namespace fp {
namespace {

std::vector<Vec> allRound(int corners, const std::function<Vec(double degrees)>& at) {
  std::vector<Vec> polygon(corners);
  for (int i = 0; i < corners; ++i) polygon[i] = at(360.0 * i / corners);
  return polygon;
}

Vec onHeart(double degrees) {
  const double sine = maths::heading(degrees).y;
  const auto cosine = [=](int times) { return maths::heading(times * degrees).x; };
  return {16 * sine * sine * sine, -13 * cosine(1) + 5 * cosine(2) + 2 * cosine(3) + cosine(4)};
}

}  // namespace

std::vector<Choice> figureChoices() {
  return {{"circle", "Circle"_t}, {"ring", "Ring"_t}, {"heart", "Heart"_t}, {"star", "Star"_t}};
}

Area areaOf(Figure figure) {
  if (figure == Figure::heart) return {allRound(240, onHeart)};
  if (figure == Figure::star)
    return {allRound(
        10, [](double degrees) { return maths::heading(degrees - 90) * (std::fmod(degrees, 72) == 0 ? 1 : 0.46); })};
  Area area{allRound(240, maths::heading)};
  if (figure == Figure::ring)
    area.push_back(allRound(180, [](double degrees) { return maths::heading(-degrees) * 0.55; }));
  return area;
}

Tile figureTile(std::string_view name) {
  return {"figure " + std::string(name),
          [area = areaOf(named<Figure>(name).value_or(Figure::circle))](int width, int height) {
            Image image(width, height, kHalo);
            Canvas canvas(width, height);
            fill(area, fitInto(boundsOf(area), Box{{}, image.size()}.grown(-0.16 * height)),
                 {Ink::fill, LineStyle().colour}, canvas);
            layOver(image, canvas.finish());
            return image;
          }};
}

std::vector<Vec> capsuleOf(const Segment& way, double radius) {
  const int corners = std::clamp(static_cast<int>(6 * std::sqrt(radius)), 12, 90);
  return allRound(corners, [&](double degrees) {
    const Vec out = maths::heading(degrees);
    return (dot(out, way.to - way.from) > 0 ? way.to : way.from) + out * radius;
  });
}

}  // namespace fp
