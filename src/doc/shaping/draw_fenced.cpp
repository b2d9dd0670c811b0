// A curve layer's picture within its outline.

#include "curve/measure.h"
#include "doc/draw_parts.h"
#include "doc/shaping/stitching.h"
#include "geom/rejoin.h"
#include "paint/tone.h"

namespace fp {
namespace {

Vec roughCentre(const Target& target) { return target.fromPage.back(target.box.centre()).rounded(); }

// Some of a line's strands, with the layer's own colour and widths.
void drawStyled(const CurveLayer& layer, const Target& target, const StyledThread& line, const Thread& strands,
                PathSink& sink) {
  std::vector<PathStyle> styles = line.styles;
  if (styles.empty()) styles.push_back(plainStyleOf(layer));
  for (PathStyle& style : styles) {
    const double apart = style.width * target.fromPage.scale();
    style.width = lineWidth(layer.style, target, apart);
    // The finished picture has a tone there.
    if (target.reveal.share < 1 && target.pixels && apart < kFinestLine) style.width = widthForTone(style.width, apart);
    if (layer.style.colouring == Colouring::plain ||
        (layer.style.colouring == Colouring::loop && layer.style.fill != Fill::none))
      style.colour = layer.style.colour;
  }
  play(strands, styles, sink, target.reveal.share);
}

bool isHeldWhole(const CurveLayer& layer, const Target& target) {
  if (target.liftAtMargin || target.widenAtCap || !isOneLine(*layer.rule)) return false;
  if (target.reveal.share < 1) return canBeHeld(layer, kMostKnotsAnimated);
  return !target.pixels && target.fromPage.scale() <= 1 + 1e-9;
}

std::vector<Box> changedFence(const Fence& before, const Fence& after) {
  std::vector<Box> boxes;
  if (&before == &after) return boxes;
  // What lies between the sides that differ has changed too.
  Box all;
  for (const auto& [one, other] : {std::pair(&before, &after), std::pair(&after, &before)}) {
    for (std::size_t i = 0; i < one->sides().size(); ++i) {
      const Segment& side = one->sides()[i];
      const auto same = [&, others = other](std::size_t j) {
        return distance(others->sides()[j].from, side.from) + distance(others->sides()[j].to, side.to) < 1e-4;
      };
      if (!other->sides().any(boxOf(side).grown(1e-4), same)) all.add(boxOf(side));
    }
  }
  if (!all.empty()) boxes.push_back(all);
  return boxes;
}

std::vector<Box> changedSeams(const Seams& before, const Seams& after) {
  if (&before == &after) return {};
  using Mark = std::array<double, 7>;
  const auto marksOf = [](const Seams& seams) {
    std::vector<Mark> marks;
    for (std::size_t i = 0; i < seams.boxes.size(); ++i) {
      const auto [min, max] = seams.boxes[i];
      const Strand& join = seams.joins.thread[i];
      const PathStyle style = seams.joins.styles.empty() ? PathStyle() : seams.joins.styles[join.knots.front().style];
      marks.push_back({min.x, min.y, max.x, max.y, lengthOf({join}), style.width, 1.0 * style.colour.packed()});
    }
    std::ranges::sort(marks);
    return marks;
  };
  std::vector<Mark> changed;
  std::ranges::set_symmetric_difference(marksOf(before), marksOf(after), std::back_inserter(changed));
  std::vector<Box> boxes;
  boxes.reserve(changed.size());
  for (const Mark& mark : changed) boxes.push_back({{mark[0], mark[1]}, {mark[2], mark[3]}});
  return boxes;
}

}  // namespace

Box seenOnPage(const CurveLayer& layer, const Target& target) {
  if (target.box == Box::everything()) return target.box;
  const Box seen = target.seen(inkMargin(layer.style, target));
  return target.fromPage.anchor ? seen.mapped(Frame::shift(target.fromPage.anchor->rounded())).grown(1e-12) : seen;
}

void fromPage(const Target& target, PathSink& sink, const std::function<void(PathSink&)>& send) {
  if (target.fromPage.scale() > kFinestOnPage) return;
  fromAnyDistance(target, sink, [&](PathSink& to) {
    MappingSink mapping(to, target.fromPage.from({}));
    send(mapping);
  });
}

void cutAtFence(const CurveLayer& layer, const Target& target, const Fence& fence, const Notches& notches,
                PathSink& sink, const std::function<void(PathSink&)>& send) {
  const Box seen = seenOnPage(layer, target);
  Cover cover = fence.cover(seen.within(fence.box().grown(1)));
  if (target.fromPage.scale() > kFinestOnPage)
    cover = fence.contains(roughCentre(target)) ? Cover::whole : Cover::outside;
  if (cover == Cover::outside) return;
  if (cover == Cover::whole && (target.fromPage.scale() > kFinestOnPage || !notches.meet(seen))) return send(sink);
  fromPage(target, sink, [&](PathSink& back) {
    FenceSink cut(back, fence, notches, seen, std::min(0.004, 0.1 / target.fromPage.scale()),
                  2 / target.fromPage.scale());
    MappingSink onPage(cut, target.fromPage.from({}).inverse());
    send(onPage);
  });
}

void drawRim(const CurveLayer& layer, const Target& target, PathSink& sink) {
  const Thread rim = isLinked(layer) ? Thread() : rimOf(layer);
  const std::array style{PathStyle{Ink::line, layer.style.colour, baseWidth(layer.style, target)}};
  if (!rim.empty()) fromPage(target, sink, [&](PathSink& to) { play(rim, style, to); });
}

void drawFencedLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  if (isHeldWhole(layer, target)) {
    const std::shared_ptr<const StyledThread> line =
        (target.reveal.share < 1 ? revealedLineOf : sewnLineOf)(layer, target.cap);
    return fromPage(target, sink, [&](PathSink& to) { drawStyled(layer, target, *line, line->thread, to); });
  }
  const std::shared_ptr<const Stitching> stitching = stitchingOf(layer, target.cap);
  const Seams none;
  const Seams& seams = target.liftAtMargin || target.reveal.share < 1 ? none : *stitching->seams;
  CurveLayer even = layer;
  even.tree = stitching->tree;
  Target own = target;
  if (layer.style.colouring == Colouring::level) own.reveal.paletteEnds = colouredLevels(layer, target.reveal);
  Window window = lineWindow(even, own);
  if (stitching->fence->box().empty()) return;
  window.box = window.box.within(target.fromPage.boxOf(stitching->fence->box()).grown(inkMargin(layer.style, target)));
  cutAtFence(layer, target, *stitching->fence, seams.notches, sink,
             [&](PathSink& to) { drawLine(even, own, window, to, stop); });

  const Box seen = seenOnPage(layer, target).grown(layer.style.width == WidthMode::ribbon ? kInfinity : 0);
  Thread shown;
  for (std::size_t i = 0; i < seams.boxes.size(); ++i)
    if (seams.boxes[i].meets(seen)) shown.push_back(seams.joins.thread[i]);
  if (shown.empty()) return;
  const auto joins = [&](PathSink& to) {
    fromPage(target, to, [&](PathSink& onPage) { drawStyled(layer, target, seams.joins, shown, onPage); });
  };
  stitching->seamsFence ? cutAtFence(layer, target, *stitching->seamsFence, Notches(), sink, joins) : joins(sink);
}

std::vector<Box> changedEdges(const CurveLayer& before, const CurveLayer& after) {
  std::vector<Box> boxes = changedFence(*fenceOf(before, 0), *fenceOf(after, 0));
  if (!flows(after))
    std::ranges::copy(changedSeams(*stitchingOf(before)->seams, *stitchingOf(after)->seams), std::back_inserter(boxes));
  for (Box& box : boxes) box = box.grown(2 * penOf(after.style));
  return boxes;
}

}  // namespace fp
