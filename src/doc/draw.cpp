#include "doc/draw.h"

#include "base/recent.h"
#include "curve/changes.h"
#include "curve/measure.h"
#include "doc/draw_parts.h"
#include "doc/shaping/settled_index.h"
#include "geom/rejoin.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kFinestShown = 0.06;  // Millimetres between runs, where the line never turns solid.

double markRadius(const LineStyle& style, const Target& target) {
  return widestLine(style, target) + 3.5 * target.hairline;
}

std::array<Vec, 2> lineEnds(const CurveLayer& layer, const Target& target) {
  const Rule& rule = *layer.rule;
  const Cell top = layer.top(target.fromPage);
  const std::size_t last = top.childCount() - 1;
  return {firstPoint(rule, rule.child(top, 0), layer.tree.child(0)),
          lastPoint(rule, rule.child(top, last), layer.tree.child(last))};
}

// A dot at the start and a ring at the end.
void drawEndMarks(const CurveLayer& layer, const Target& target, PathSink& sink) {
  auto [start, end] = lineEnds(layer, target);
  for (Vec* mark : {&start, &end})
    if (length(*mark) > FarPathSink::kRadius) *mark = {FarPathSink::kRadius, 0};
  const double radius = markRadius(layer.style, target);
  const std::array dot{start, start};
  sink.path({Ink::line, layer.style.colour, 2 * radius}, dot, false);
  std::array<Vec, 32> ring;
  for (std::size_t i = 0; i < ring.size(); ++i)
    ring[i] = end + maths::heading(360.0 * static_cast<double>(i) / ring.size()) * radius;
  sink.path({Ink::line, layer.style.colour, baseWidth(layer.style, target)}, ring, true);
}

// The edge is that of cells of one size, so it is left out once those would look large.
void drawGuide(const CurveLayer& layer, const Target& target, PathSink& sink) {
  const Frame frame = layer.top(target.fromPage).frame;
  for (const Segment& side : layer.rule->edge()) {
    const std::array ends{frame(side.from), frame(side.to)};
    if (distance(ends[0], ends[1]) > 30 * target.hairline) return;
    sink.path({Ink::cells, layer.style.cellColour, target.hairline, 0.3}, ends, false);
  }
}

double tintGrain(const CurveLayer& layer, const Target& target) {
  return target.pixels ? 2 : std::max(0.6, 2 * baseWidth(layer.style, target));
}

bool isSolid(const CurveLayer& layer, const Target& target, double spacing) {
  return spacing < kFinestShown ||
         (layer.style.fill != Fill::only && lineWidth(layer.style, target, spacing) >= kSolidInk * spacing);
}

// Whether the target shows any of the bleed's edge, or what lies beyond it.
bool showsCut(const CurveLayer& layer, const Target& target) {
  const bool endless = target.box == Box::everything();
  return layer.bleed &&
         (endless || !target.fromPage.local(layer.bleed->box).contains(target.seen(inkMargin(layer.style, target))));
}

enum class Rejoin : std::uint8_t { never, along, joinsOnly };

// Runs `send` with a sink that cuts at the bleed's box. That is upright on the page, so it is done there.
template <class Send>
void cutToBleed(const Box& bleed, const Target& target, Rejoin rejoin, PathSink& sink, const Send& send) {
  const Box box = target.fromPage.local(bleed);
  MappingSink back(sink, target.fromPage.fromAnchor);
  RejoiningSink rejoined(back, box, rejoin == Rejoin::joinsOnly);
  const double tolerance = std::max(1e-4, (target.pixels ? 0.1 : 0.005) / target.fromPage.scale());
  ClippingSink clipped(rejoin == Rejoin::never ? static_cast<PathSink&>(back) : rejoined, box, tolerance);
  MappingSink onPage(clipped, target.fromPage.fromAnchor.inverse());
  send(onPage);
  rejoined.finish();
}

// The straight paths that rejoin a line along its margin, on the page.
struct MarginJoins {
  CurveLayer layer;
  std::tuple<double, double, Level, Reveal> seen;
  std::vector<std::pair<PathStyle, std::vector<Vec>>> paths;
};

// A join may come from far outside the target, so all the cells on the edge are walked. Each part of a picture needs
// the same ones.
const MarginJoins& marginJoins(const CurveLayer& layer, const Box& box, const Target& target) {
  struct Keeper final : PathSink {
    void begin(const PathStyle& style) override { joins.paths.emplace_back().first = style; }
    void points(std::span<const Vec> points) override {
      std::ranges::copy(points, std::back_inserter(joins.paths.back().second));
    }
    void cubics(std::span<const Cubic> /*cubics*/) override {}
    void end(bool /*closed*/) override {}
    MarginJoins joins;
  };
  const std::tuple seen(target.penScale, target.hairline, target.cap, target.reveal);
  const auto fits = [&](const MarginJoins& known) {
    return known.layer.tree.sameAs(layer.tree) && known.seen == seen && *known.layer.rule == *layer.rule &&
           known.layer.placement == layer.placement && known.layer.style == layer.style &&
           known.layer.bleed == layer.bleed;
  };
  thread_local Recent<MarginJoins, 4> recent;
  return recent.get(fits, [&] {
    const Target whole{.penScale = target.penScale, .hairline = target.hairline, .reveal = target.reveal};
    Window edge = lineWindow(layer, {.cap = std::min(target.cap, finestLevel(layer, {})), .reveal = target.reveal});
    edge.box = box;
    edge.skips = [&](const Box& bound, const Cell&, const LevelTree&) { return box.contains(bound); };
    Keeper keeper;
    keeper.joins = {{layer.rule, layer.tree, layer.placement, layer.style, layer.bleed}, seen};
    RejoiningSink joins(keeper, box, true);
    ClippingSink clipped(joins, box, 0.005);
    drawLine(layer, whole, edge, clipped, nullptr);
    return std::move(keeper.joins);
  });
}

void drawCutLine(const CurveLayer& layer, const Box& box, const Target& target, PathSink& sink, const bool* stop) {
  Window window = lineWindow(layer, target);
  const Box cut = target.fromPage.boxOf(box);
  const bool rejoins = !target.liftAtMargin && !layer.rule->jumps() && layer.rule->paths().size() == 1;
  const bool inOneGo = rejoins && !target.pixels && window.box.contains(cut);
  window.box = window.box.within(cut.grown(inkMargin(layer.style, target)));
  if (!window.box.empty())
    cutToBleed(box, target, inOneGo ? Rejoin::along : Rejoin::never, sink,
               [&](PathSink& to) { drawLine(layer, target, window, to, stop); });
  if (!rejoins || inOneGo) return;
  fromAnyDistance(target, sink, [&](PathSink& to) {
    MappingSink back(to, target.fromPage.from({}));
    for (const auto& [style, corners] : marginJoins(layer, box, target).paths) back.path(style, corners, false);
  });
}

// Measured from the target's anchor.
Tints tintsSeen(const CurveLayer& layer, const Target& target) {
  if (layer.tints.empty() || !target.fromPage.anchor) return layer.tints;
  const Box seen = target.seen(inkMargin(layer.style, target) + 64 * tintGrain(layer, target));
  return TintWindow(layer.tints, target.fromPage.anchor, seen).part;
}

void drawColouredLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  const Tints tints = tintsSeen(layer, target);
  TintingSink tinted(sink, tints, target.fromPage.fromAnchor, target.box.grown(inkMargin(layer.style, target)),
                     tintGrain(layer, target), target.pixels ? 0.15 : 0.01);
  PathSink& to = layer.tints.empty() ? sink : tinted;
  drawRim(layer, target, to);
  if (flows(layer)) return drawSettledLine(layer, target, to, stop);
  if (isFenced(layer)) return drawFencedLine(layer, target, to, stop);
  if (layer.bleed && showsCut(layer, target)) return drawCutLine(layer, layer.bleed->box, target, to, stop);
  drawLine(layer, target, lineWindow(layer, target), to, stop);
}

void drawUnderLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  fromAnyDistance(target, sink, [&](PathSink& to) {
    if (layer.style.show != Show::curve) drawCells(layer, target, to, stop);
    if (layer.style.fill != Fill::none && !flows(layer)) drawFill(layer, target, to, stop);
  });
}

void drawBackdrop(const CurveLayer& layer, const Target& target, PathSink& sink) {
  if (!layer.backdrop) return;
  for (const Backdrop::Band& band : layer.backdrop->bands(layer.fieldSize()))
    fill(band.area, target.fromPage.rough() * layer.fieldFrame(), {Ink::backdrop, band.colour}, sink);
}

// The tree whose line is drawn.
LevelTree drawnTree(const CurveLayer& layer, const Target& target) {
  if (flows(layer)) return patchesOf(layer, target);
  return isFenced(layer) ? stitchingOf(layer)->tree : layer.tree;
}

std::vector<Box> changedTints(const CurveLayer& before, const CurveLayer& after, const Target& target, double grain) {
  const Box seen = target.seen(inkMargin(after.style, target) + grain);
  const auto part = [&](const Tints& tints) { return TintWindow(tints, target.fromPage.anchor, seen).part; };
  return changedBounds(part(before.tints), part(after.tints), grain / target.fromPage.scale());
}

// What differs between the target's share of the line and another.
std::vector<Box> revealedBounds(const CurveLayer& layer, const Target& target, double share, double grain) {
  const auto [from, to] = std::minmax(share, target.reveal.share);
  // A join can reach far beyond the cell that it leads to.
  if (layer.rule->hasJoins() || layer.rule->smooth()) return {target.box};
  if ((flows(layer) || isFenced(layer)) && (to >= 1 || layer.style.width == WidthMode::ribbon)) return {target.box};
  if (!isRevealedByLength(layer))
    return boundsBetween(*layer.rule, drawnTree(layer, target), lineWindow(layer, target), from, to, grain);
  const Box between =
      flows(layer) ? settledBetween(layer, from, to) : boundsBetween(revealedLineOf(layer)->thread, from, to);
  return between.empty() ? std::vector<Box>() : std::vector{target.fromPage.boxOf(between)};
}

bool sameButForTrees(const CurveLayer& before, const CurveLayer& after) {
  LineStyle style = before.style;
  // A plain layer's colours are applied to the finished picture.
  if (isPlain(after)) std::tie(style.colour, style.cellColour) = std::pair(after.style.colour, after.style.cellColour);
  return *before.rule == *after.rule && before.placement == after.placement && style == after.style &&
         before.bleed == after.bleed && before.backdrop == after.backdrop &&
         before.tints.square == after.tints.square && before.tints.rest == after.tints.rest &&
         isFenced(before) == isFenced(after) &&
         before.outline.value_or(Outline()).drawn == after.outline.value_or(Outline()).drawn &&
         before.flow.on == after.flow.on && before.flow.settled == after.flow.settled &&
         (!flows(after) || before.outline.value_or(Outline()).linked == after.outline.value_or(Outline()).linked);
}

}  // namespace

bool isPlain(const CurveLayer& layer) {
  return layer.style.colouring == Colouring::plain && layer.style.fill == Fill::none && !showsTiles(layer) &&
         !layer.backdrop && layer.tints.empty();
}

Level finestLevel(const CurveLayer& layer, const Target& target) {
  const Rule& rule = *layer.rule;
  const Cell top = layer.top(target.fromPage);
  Cell largest = rule.child(top, 0);
  Level level;
  for (; level < rule.limitUnder(top) && !isSolid(layer, target, spacing(rule.uneven() ? largest : top, level));
       level = level + Level::whole(1))
    largest = rule.child(largest, std::ranges::max(largest.symbol->children, {},
                                                   [](const Child& child) { return child.frame.scale(); }));
  return level;
}

Window lineWindow(const CurveLayer& layer, const Target& target) {
  const LineStyle& style = layer.style;
  const bool varies = variesInWidth(style);
  const bool shaped = !layer.rule->smooth() && (style.corners == Corners::rounded || style.apart);
  // Where cells differ in size, the small ones turn solid long before the level does.
  const bool stopsBySize = layer.rule->uneven() && !target.pixels && target.cap != kNoLimit;
  const Cell top = layer.top(target.fromPage);
  return {.frame = top.frame,
          .box = target.box.grown(inkMargin(style, target)),
          // A shaped corner reaches into the next cell by half a segment of this one, and a ribbon by half its spacing.
          .reach = 1.0 + (shaped ? 1 : 0) + (style.width == WidthMode::ribbon ? 1 : 0),
          .finest = target.pixels ? kFinestLine : 0,
          .cap = target.cap,
          // Then every join gets its own width, and every cell its own colour, however the tree happens to be split.
          .singleCells = varies && (layer.rule->hasJoins() || style.colouring == Colouring::along),
          .singleWhereMixed = target.widenAtCap,
          .colourSteps = style.colouring == Colouring::along ? kBlendSteps : 0,
          .solid = stopsBySize ? (varies ? kFinestShown : baseWidth(style, target) / kSolidInk) : 0,
          .until = target.reveal.share < 1 ? target.reveal.share : kInfinity,
          .bearing = top.bearing};
}

void draw(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  const LineStyle& style = layer.style;
  const bool shaped = layer.hasShape();
  if (!shaped) drawBackdrop(layer, target, sink);
  if (target.guide && style.show == Show::curve && !layer.bleed && !layer.rule->tiling() && !layer.backdrop &&
      style.fill == Fill::none && !shaped && !layer.flow.on)
    drawGuide(layer, target, sink);
  const auto under = [&](PathSink& to) {
    if (shaped) drawBackdrop(layer, target, to);
    if (!isFenced(layer) || flows(layer) || style.fill == Fill::none) return drawUnderLine(layer, target, to, stop);
    CurveLayer even = layer;
    even.tree = stitchingOf(layer, target.cap)->tree;
    drawUnderLine(even, target, to, stop);
  };
  if (shaped) {
    cutAtFence(layer, target, *lineFence(layer), Notches(), sink, under);
  } else if (layer.bleed && showsCut(layer, target)) {
    const Box box = isFenced(layer) ? lineFence(layer)->box() : layer.bleed->box;
    if (!box.empty()) cutToBleed(box, target, Rejoin::never, sink, under);
  } else {
    under(sink);
  }
  if (flows(layer) && style.fill != Fill::none) drawSettledFill(layer, target, sink);
  if (style.show != Show::cells && (style.fill != Fill::only || layer.rule->jumps()))
    drawColouredLine(layer, target, sink, stop);
  if (style.endMarks && !layer.bleed && !shaped) drawEndMarks(layer, target, sink);
}

std::vector<Box> changedBounds(const CurveLayer& before, const CurveLayer& after, const Target& target,
                               const Reveal& earlier) {
  if (!sameButForTrees(before, after)) return {target.box};
  const LineStyle& style = after.style;
  if (style.colouring == Colouring::level && colouredLevels(before, earlier) != colouredLevels(after, target.reveal))
    return {target.box};
  // A tone stands for its whole cell, so the comparison stops above the largest.
  const double grain = 2 * kToneCell * kFinestCells;
  Window window = lineWindow(after, target);
  std::vector<Box> boxes =
      changedBounds(*after.rule, drawnTree(before, target), drawnTree(after, target), window, grain);
  if (flows(after) && style.show != Show::curve && !before.tree.sameAs(after.tree)) return {target.box};
  if (earlier.share != target.reveal.share) {
    if (!boxes.empty()) return {target.box};
    boxes = revealedBounds(after, target, earlier.share, grain);
  }
  if (isFenced(after)) {
    for (const Box& box : changedEdges(before, after)) boxes.push_back(target.fromPage.boxOf(box));
  } else if (after.bleed && !boxes.empty() && !flows(after)) {
    // A change on the edge can move a join anywhere along it.
    const Box cut = target.fromPage.local(after.bleed->box);
    const Frame toPage = target.fromPage.fromAnchor.inverse();
    const auto corners = cut.corners();
    const bool onEdge = std::ranges::any_of(boxes, [&](const Box& box) { return !cut.contains(box.mapped(toPage)); });
    for (std::size_t i = 0; onEdge && i < corners.size(); ++i)
      boxes.push_back(boundsOf({{corners[i], corners[(i + 1) % 4]}}).mapped(target.fromPage.fromAnchor));
  }
  const std::vector<Box> tinted =
      before.tints.tree.sameAs(after.tints.tree) ? std::vector<Box>() : changedTints(before, after, target, grain);
  if (!tinted.empty() && style.width == WidthMode::ribbon) return {target.box};
  for (const Box& box : tinted) boxes.push_back(box.mapped(target.fromPage.fromAnchor).grown(2 * kToneCell));
  for (Box& box : boxes) box = box.grown(inkMargin(style, target));
  if (style.endMarks && lineEnds(before, target) != lineEnds(after, target)) {
    for (const CurveLayer* layer : {&before, &after})
      for (const Vec end : lineEnds(*layer, target)) boxes.push_back(Box::around({end, 2 * markRadius(style, target)}));
  }
  return boxes;
}

}  // namespace fp
