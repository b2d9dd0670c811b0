#include "doc/shaping/outlining.h"

#include "curve/locate.h"
#include "doc/shaping/stitching.h"
#include "geom/polygon.h"

namespace fp {
namespace {

// Douglas and Peucker's: adds the points between two that are needed to stay within `tolerance`.
void addNeeded(std::span<const Vec> points, double tolerance, std::vector<Vec>& kept) {
  const auto strays = [&](Vec p) { return distanceToSegment(p, points.front(), points.back()); };
  const auto farthest = std::ranges::max_element(points, {}, strays);
  if (points.size() < 3 || strays(*farthest) <= tolerance) return;
  // Halving a long run keeps the time down, whatever its shape.
  const std::size_t at = points.size() > 512 ? points.size() / 2 : static_cast<std::size_t>(farthest - points.begin());
  addNeeded(points.first(at + 1), tolerance, kept);
  kept.push_back(points[at]);
  addNeeded(points.subspan(at), tolerance, kept);
}

// On the sheet's grid, with no more corners than show.
Area tidied(Area area, double tolerance) {
  for (std::vector<Vec>& polygon : area) {
    if (polygon.empty()) continue;
    polygon.push_back(polygon.front());
    std::vector<Vec> kept{polygon.front()};
    addNeeded(polygon, tolerance, kept);
    polygon = std::move(kept);
  }
  return area;
}

Area onGrid(Area area) {
  for (std::vector<Vec>& polygon : area) std::ranges::transform(polygon, polygon.begin(), onSheetGrid);
  return area;
}

bool reachesAll(const CurveLayer& layer, const Area& shape) {
  const Cell top = layer.top();
  for (const std::vector<Vec>& polygon : shape) {
    for (std::size_t i = 0; i < polygon.size(); i += 1 + polygon.size() / 200)
      for (const Vec p : {polygon[i], lerp(polygon[i], polygon[(i + 1) % polygon.size()], 0.5)})
        if (!levelAt(*layer.rule, top, {}, p, 1)) return false;
  }
  return true;
}

void changeMargin(Drawing& drawing, std::optional<double> margin) {
  Form form = formOf(drawing.current());
  form.margin = margin;
  drawing.changeForm(form);
}

void reachAll(Drawing& drawing, const Area& shape) {
  CurveLayer& layer = drawing.current();
  if (layer.bleed || !layer.outline || layer.rule->dimension() != 2 || layer.rule->tiling() || reachesAll(layer, shape))
    return;
  layer.outline->fillsPage = true;
  changeMargin(drawing, 0);
}

// For two areas of which one holds the other.
bool sameExtent(const Area& a, const Area& b) {
  return std::abs(extentOf(a) - extentOf(b)) < 100 * kSheetStep * kSheetStep;
}

}  // namespace

Result<> keepInside(Drawing& drawing, const Area& shape, std::optional<Combine> how) {
  CurveLayer& layer = drawing.ensureCurve();
  Outline outline = layer.outline.value_or(Outline());
  if (!layer.usesSheet()) layer.sheet = CurveLayer().sheet;
  const Frame toSheet = layer.sheetFrame().inverse();
  const Box limit = drawing.page.box().grown(length(drawing.page.size));
  const Area near = combined(shape, areaOf(limit), Combine::intersect);
  Area made = onGrid(tidied(mapped(near, toSheet), 3 * kSheetStep));
  if (how) made = onGrid(combined(outline.shape ? *outline.shape : mapped(areaOf(limit), toSheet), made, *how));
  std::size_t points = 0;
  for (const std::vector<Vec>& polygon : made) points += polygon.size();
  if (points > kMaxSheetPoints)
    return fail("The outline would have more than the limit of {} corners."_t(kMaxSheetPoints),
                "Use a simpler shape."_t);
  if (how && outline.shape && sameExtent(made, *outline.shape)) return {};
  outline.shape = std::make_shared<const Area>(std::move(made));
  outline.fromPhoto = false;
  layer.outline = std::move(outline);
  if (!how) reachAll(drawing, near);
  if (how || !lineFence(layer)->area().empty()) return {};
  if (areaOf(layer).empty() || near.empty())
    return fail("The outline has no area where the line can be."_t, "Choose a shape that lies on the page."_t);
  return fail("The outline is nowhere wider than the pen."_t, "Make it larger, or use a finer pen."_t);
}

Result<> leaveOutOfPhoto(Drawing& drawing, const Area& part) {
  CurveLayer& layer = drawing.ensureCurve();

  // The part ends where the photo does, but for rounding.
  return keepInside(drawing, grown(part, 0.2, 0.03), Combine::subtract).and_then([&]() -> Result<> {
    if (lineFence(layer)->area().empty())
      return fail("That would leave nothing of the photo."_t, "Lower the tolerance."_t);
    return {};
  });
}

void moveShape(Drawing& drawing, Vec by, bool toStay) {
  CurveLayer& layer = drawing.ensureCurve();
  const Vec step = onSheetGrid(by / layer.sheetFrame().scale());
  if (!layer.outline || !layer.outline->shape || step == Vec{}) return;
  layer.outline->shape = std::make_shared<const Area>(onGrid(mapped(*layer.outline->shape, Frame::shift(step))));
  layer.outline->fromPhoto = false;
  if (toStay) reachAll(drawing, combined(areaOf(layer), areaOf(drawing.page.box()), Combine::intersect));
}

void removeShape(Drawing& drawing) {
  CurveLayer& layer = drawing.ensureCurve();
  if (!layer.outline) return;
  layer.outline->shape = nullptr;
  layer.outline->fromPhoto = false;
  const bool filled = std::exchange(layer.outline->fillsPage, false);
  if (filled && layer.bleed && layer.bleed->margin == 0) {
    changeMargin(drawing, std::nullopt);
    layer.shelved.margin.reset();
  }
  if (!layer.bleed) layer.outline.reset();
}

}  // namespace fp
