#include "doc/shaping/stitching.h"

#include "base/recent.h"
#include "base/slices.h"
#include "curve/measure.h"
#include "doc/draw_parts.h"
#include "doc/shaping/settled.h"
#include "geom/area_boolean.h"
#include "thread/sew.h"

namespace fp {
namespace {

constexpr std::size_t kRemembered = 2 * kMaxLayers + 2;  // Each layer as it is, and as it was last drawn.
constexpr double kReach = 12;                            // Of the sewing, in pens.
constexpr double kTolerance = 0.004;
constexpr std::size_t kMostLinksKept = 200'000;  // Of a whole line, once it has been used.

std::shared_ptr<const Area> shapeOf(const CurveLayer& layer) { return layer.outline ? layer.outline->shape : nullptr; }

// Just what the seams depend on.
CurveLayer forSewing(const CurveLayer& layer) {
  const LineStyle& style = layer.style;
  CurveLayer plain{layer.rule, layer.tree, layer.placement, {}, layer.bleed};
  plain.style = {.corners = style.corners,
                 .width = style.width,
                 .pen = style.pen,
                 .ribbon = style.ribbon,
                 .apart = style.apart,
                 .colouring = style.colouring,
                 .palette = style.palette};
  plain.outline = layer.outline;
  plain.sheet = layer.sheet;
  endDraft(plain);
  return plain;
}

Window windowOnPage(const CurveLayer& layer, const Fence& fence, Level cap) {
  return lineWindow(layer, {.box = fence.box(), .cap = std::min(cap, penLevel(layer))});
}

LevelTree balancedTree(const CurveLayer& layer, const Fence& fence, Level cap) {
  struct Known {
    CurveLayer layer;  // With no tree.
    Level cap;
    Balanced balanced;
  };
  thread_local Recent<Known, kRemembered> recent;
  CurveLayer bare = layer;
  bare.tree = {};
  const auto alike = [&](const Known& known) { return known.cap == cap && known.layer == bare; };
  const auto make = [&] {
    const Known* earlier = recent.find(alike);
    // A line that thins with its cells never turns solid, and has too many of them to search. It counts as the pen's.
    CurveLayer even = bare;
    if (variesInWidth(even.style)) even.style.width = WidthMode::pen;
    return Known{bare, cap,
                 balanced(*layer.rule, layer.tree, windowOnPage(even, fence, cap), corneringOf(layer),
                          earlier != nullptr ? &earlier->balanced : nullptr)};
  };
  return recent.get([&](const Known& known) { return alike(known) && known.balanced.given == layer.tree; }, make)
      .balanced.tree;
}

enum class Part : std::uint8_t { nearFence, whole, wholeAndStraight };

// Cells outside the fence are always left out, and so may those be that are far inside it.
Thread tracedLine(const CurveLayer& layer, const Fence& fence, Level cap, Part part, double tolerance,
                  std::vector<PathStyle>& styles, double* shortening = nullptr) {
  const double near = kReach * penOf(layer.style);
  Window window = windowOnPage(layer, fence, cap);
  window.box = Box::everything();
  Measurer measurer(*layer.rule);
  window.skips = [&](const Box& bound, const Cell& cell, const LevelTree& tree) {
    const Cover cover = fence.cover(bound);
    if (cover == Cover::outside && shortening != nullptr) *shortening += measurer.within(cell, tree).length * cell.size;
    return cover == Cover::outside ||
           (cover == Cover::whole && part == Part::nearFence && !fence.meets(bound.grown(near)));
  };

  ThreadSink sink([&](const Box& box) { return part == Part::wholeAndStraight || fence.meets(box.grown(near)); },
                  tolerance);
  CurveLayer measured = layer;
  if (variesInWidth(layer.style))
    std::tie(measured.style.width, measured.style.ribbon) = std::pair(WidthMode::ribbon, 1);
  drawLine(measured, {.reveal = {.paletteEnds = colouredLevels(layer)}}, window, sink, nullptr);
  styles = std::move(sink.styles);
  Thread& thread = sink.thread;
  if (shortening != nullptr) *shortening += lengthOf(thread);
  if (isOneLine(*layer.rule) && !thread.empty()) {
    Strand& line = thread.front();
    for (Strand& next : std::span(thread).subspan(1)) {
      next.knots.front().kind = Knot::Kind::beyond;
      line.knots.insert(line.knots.end(), next.knots.begin(), next.knots.end());
    }
    line.closed = layer.rule->paths().front().closed;
    if (line.closed && line.knots.front().at != line.knots.back().at) line.knots.front().kind = Knot::Kind::beyond;
    thread.resize(1);
  }
  return std::move(thread);
}

Cuttings cutAt(const Fence& fence, const Thread& thread) {
  Cuttings cuttings;
  cuttings.take(thread, fence, true, kLane);
  return cuttings;
}

Sewn sewn(const CurveLayer& layer, Cuttings cuttings, const Fence& fence, bool generous = false) {
  if (!isOneLine(*layer.rule)) return {std::move(cuttings.pieces)};
  return sew(
      std::move(cuttings), fence,
      {kReach * penOf(layer.style), layer.rule->smooth() || layer.style.corners == Corners::rounded, true, generous});
}

std::pair<Sewn, std::vector<Link>> sewnAndLinked(const CurveLayer& layer, Cuttings cuttings, const Fence& fence,
                                                 std::vector<PathStyle>& styles) {
  if (!isLinked(layer)) return {sewn(layer, std::move(cuttings), fence), {}};
  if (styles.empty()) styles.push_back(plainStyleOf(layer));
  if (variesInWidth(layer.style)) styles.push_back({Ink::line, styles.back().colour, plainStyleOf(layer).width});
  Thread rim = rimOf(layer);
  for (Strand& strand : rim)
    for (Knot& knot : strand.knots)
      knot.style = static_cast<std::uint16_t>(std::min<std::size_t>(styles.size() - 1, UINT16_MAX));
  // A link starts where the line runs along the fence, and a coarse line may do so only on the far side.
  for (bool generous = false;; generous = true) {
    Sewn made = sewn(layer, cuttings, fence, generous);
    std::vector<Link> links = linksBetween(made.joins, rim, fence, penOf(layer.style) / 2, true);
    for (Thread* thread : {&made.whole, &made.joins}) thread->insert(thread->end(), rim.begin(), rim.end());
    if (generous || links.size() + 1 >= made.whole.size()) return {std::move(made), std::move(links)};
  }
}

std::shared_ptr<const Seams> seamsOf(const CurveLayer& layer, const Fence& fence, Level cap) {
  auto seams = once([] { return std::make_shared<Seams>(); }, 0);
  if (!isOneLine(*layer.rule)) return seams;
  const auto cuttings = once(
      [&] {
        const auto traced = once(
            [&] {
              return std::make_shared<Thread>(
                  tracedLine(layer, fence, cap, Part::nearFence, kTolerance, seams->joins.styles, &seams->shortening));
            },
            0.6);
        return once([&] { return std::make_shared<Cuttings>(cutAt(fence, *traced)); }, 1);
      },
      0.5);
  StyledThread& joins = seams->joins;
  const auto sewing = [&] { return sewnAndLinked(layer, std::move(*cuttings), fence, joins.styles); };
  auto [made, links] = isLinked(layer) ? atOnce(sewing) : sewing();
  seams->lines = made.whole.size() - std::min(links.size(), made.whole.size());
  seams->shortening -= lengthOf(made.whole);
  for (const Link& link : links)
    for (const Segment& stroke : link.strokes) made.joins.push_back({{{stroke.from}, {stroke.to}}});
  joins.thread = std::move(made.joins);
  for (const Strand& join : joins.thread) {
    Box& box = seams->boxes.emplace_back();
    for (const Knot& knot : join.knots) box.add(knot.at);
  }
  seams->notches = Notches(std::move(made.notches));
  return seams;
}

// `tree` where it differs from `before`, and `balanced` elsewhere.
LevelTree stillBalanced(const LevelTree& tree, const LevelTree& before, const LevelTree& balanced) {
  if (tree.sameAs(before)) return balanced;
  if (balanced.sameAs(before) || tree.isLeaf()) return tree;
  std::vector<LevelTree> children;
  children.reserve(tree.childCount());
  for (std::size_t i = 0; i < tree.childCount(); ++i)
    children.push_back(stillBalanced(tree.child(i), before.child(i), balanced.child(i)));
  return LevelTree::join(children);
}

// The sewing runs just outside the fence that the lattice is cut at.
FencePtr cuttingFence(const CurveLayer& layer) { return lineFence(layer, 2 * kLane); }

template <class Made>
struct Remembered {
  CurveLayer layer;
  Level cap;
  std::shared_ptr<const Made> made;

  [[nodiscard]] bool isOf(const CurveLayer& given, Level limit) const { return cap == limit && layer == given; }
};

auto& stitchedLately() {
  thread_local Recent<Remembered<Stitching>, kRemembered> recent;
  return recent;
}

auto& sewnLately() {
  thread_local Recent<Remembered<StyledThread>, 1> recent;
  return recent;
}

// In slices.
std::shared_ptr<const Stitching> stitched(const CurveLayer& layer, Level cap) {
  const CurveLayer given = forSewing(layer);
  cap = std::min(cap, penLevel(layer));
  const auto make = [&] {
    const FencePtr fence = once([&] { return cuttingFence(layer); }, 0.01);
    CurveLayer even = given;
    even.tree = once([&] { return balancedTree(given, *fence, cap); }, 0.7);
    const Stitching made{even.tree, layer.tree, fence, seamsOf(even, *fence, cap)};
    return Remembered<Stitching>{given, cap, std::make_shared<const Stitching>(made)};
  };
  return stitchedLately().get([&](const auto& known) { return known.isOf(given, cap); }, make).made;
}

double segmentsOfTree(const CurveLayer& layer) {
  using Known = std::tuple<RulePtr, LevelTree, double>;
  thread_local Recent<Known, kMaxLayers> recent;
  const auto fits = [&](const Known& known) {
    return std::get<RulePtr>(known) == layer.rule && std::get<LevelTree>(known).sameAs(layer.tree);
  };
  return std::get<double>(recent.get(
      fits, [&] { return Known{layer.rule, layer.tree, Measurer(*layer.rule).measure(layer.tree).segments}; }));
}

bool needsStitching(const CurveLayer& layer) {
  return isFenced(layer) && layer.outline && !layer.outline->draft && !flows(layer);
}

}  // namespace

double penOf(const LineStyle& style) { return baseWidth(style, {}); }

Area areaOf(const CurveLayer& layer) {
  const Box all = layer.rule->extent().mapped(layer.placement.frame());
  const std::shared_ptr<const Area> shape = shapeOf(layer);
  if (!shape) return areaOf(layer.bleed ? layer.bleed->box : all.grown(4 * penOf(layer.style)));
  const Area onPage = mapped(*shape, layer.sheetFrame());
  return layer.bleed ? combined(onPage, areaOf(layer.bleed->box), Combine::intersect) : onPage;
}

FencePtr fenceOf(const CurveLayer& layer, double inset) {
  struct Known {
    std::shared_ptr<const Area> shape;
    Box sheet;
    Box box;
    double inset;
    FencePtr fence;
  };
  thread_local Recent<Known, 2 * kRemembered> recent;
  const std::shared_ptr<const Area> shape = shapeOf(layer);
  const Box sheet = shape ? layer.sheet : Box();
  const Box box = layer.bleed ? layer.bleed->box : shape ? Box() : boundsOf(areaOf(layer));
  const auto fits = [&](const Known& known) {
    return known.shape == shape && known.sheet == sheet && known.box == box && known.inset == inset;
  };
  const auto make = [&] {
    return Known{shape, sheet, box, inset, std::make_shared<const Fence>(grown(areaOf(layer), -inset, kTolerance))};
  };
  return recent.get(fits, make).fence;
}

FencePtr lineFence(const CurveLayer& layer, double margin) {
  const bool drawn = isFenced(layer) && layer.outline && layer.outline->drawn;
  return fenceOf(layer, penOf(layer.style) * (drawn ? 1.5 : 0.5) + margin);
}

Thread rimOf(const CurveLayer& layer) {
  if (!isFenced(layer) || !layer.outline || !layer.outline->drawn) return {};
  Thread rim = threadOf(fenceOf(layer, penOf(layer.style) / 2)->area());
  if (!isLinked(layer)) return rim;
  // A link starts from the middle of a segment.
  for (Strand& strand : rim) {
    const Strand whole = std::exchange(strand, {.closed = true});
    for (std::size_t i = 0; i < whole.links(); ++i) {
      const auto [from, to] = whole.link(i);
      const int parts = 1 + static_cast<int>(distance(from, to) / (4 * penOf(layer.style)));
      for (int part = 0; part < parts; ++part) strand.knots.push_back({lerp(from, to, 1.0 * part / parts)});
    }
  }
  return rim;
}

std::shared_ptr<const Stitching> stitchingOf(const CurveLayer& layer, Level cap) {
  const auto before = layer.outline ? layer.outline->draft : nullptr;
  if (!before) return atOnce([&] { return stitched(layer, cap); });
  const FencePtr fence = cuttingFence(layer);
  return std::make_shared<const Stitching>(Stitching{stillBalanced(layer.tree, before->given, before->tree), layer.tree,
                                                     fence, before->seams,
                                                     fence != before->fence ? fenceOf(layer, 0) : nullptr});
}

bool isPrepared(const CurveLayer& layer) {
  if (!needsStitching(layer)) return true;
  const CurveLayer given = forSewing(layer);
  return stitchedLately().find([&, cap = penLevel(layer)](const auto& known) { return known.isOf(given, cap); }) !=
         nullptr;
}

void prepare(const CurveLayer& layer) {
  if (needsStitching(layer)) once([&] { return stitched(layer, kNoLimit); }, 1);
}

std::shared_ptr<const StyledThread> sewnLineOf(const CurveLayer& layer, Level cap) {
  const CurveLayer given = forSewing(layer);
  cap = std::min(cap, penLevel(layer));
  const auto make = [&] {
    const FencePtr fence = cuttingFence(layer);
    CurveLayer even = given;
    even.tree = balancedTree(given, *fence, cap);
    auto line = std::make_shared<StyledThread>();
    Cuttings cuttings = cutAt(*fence, tracedLine(even, *fence, cap, Part::whole, kTolerance, line->styles));
    auto [made, links] = sewnAndLinked(even, std::move(cuttings), *fence, line->styles);
    line->thread = links.empty() ? std::move(made.whole) : withLinks(std::move(made.whole), links);
    return Remembered<StyledThread>{given, cap, std::move(line)};
  };
  return atOnce([&] { return sewnLately().get([&](const auto& known) { return known.isOf(given, cap); }, make).made; });
}

std::shared_ptr<const StyledThread> revealedLineOf(const CurveLayer& layer, Level cap) {
  CurveLayer spaced = layer;
  if (!variesInWidth(layer.style))
    std::tie(spaced.style.width, spaced.style.pen) = std::pair(WidthMode::ribbon, penOf(layer.style));
  return sewnLineOf(spaced, std::min(cap, penLevel(layer)));
}

void forgetLongSewnLine() {
  sewnLately().drop([](const auto& known) { return linksOf(known.made->thread) > kMostLinksKept; });
}

bool canBeHeld(const CurveLayer& layer, double mostKnots) {
  const bool curved = layer.rule->smooth() || layer.style.corners == Corners::rounded;
  const double most = mostKnots / (curved ? 4 : 1);
  // Between two levels it has the segments of the deeper.
  const double finest = spacing(layer.top(), Level::whole(std::min(layer.tree.most(), penLevel(layer)).ceiling()));
  const Box& box = lineFence(layer)->box();
  return box.empty() || box.size().x * box.size().y < most * finest * finest || segmentsOfTree(layer) < most;
}

Thread latticeOf(const CurveLayer& layer, const LevelTree& tree, double tolerance) {
  CurveLayer plain = forSewing(layer);
  plain.tree = tree;
  // Corners are cut off, which parts a curve that touches itself.
  plain.style = {.pen = penOf(layer.style), .apart = !layer.rule->smooth()};
  const FencePtr fence = cuttingFence(layer);
  std::vector<PathStyle> styles;
  Cuttings cuttings = cutAt(*fence, tracedLine(plain, *fence, kNoLimit, Part::wholeAndStraight, tolerance, styles));
  return cuttings.cuts.empty() && !isFenced(layer)
             ? cuttings.pieces
             : atOnce([&] { return sewn(plain, std::move(cuttings), *fence).whole; });
}

void draft(CurveLayer& layer, const CurveLayer& before) {
  if (!layer.outline || !isFenced(layer) || flows(layer) || forSewing(layer) == forSewing(before))
    return endDraft(layer);
  const bool inPlace = isFenced(before) && *layer.rule == *before.rule && layer.placement == before.placement;
  layer.outline->draft = inPlace
                             ? stitchingOf(before)
                             : std::make_shared<const Stitching>(Stitching{.seams = std::make_shared<const Seams>()});
}

}  // namespace fp
