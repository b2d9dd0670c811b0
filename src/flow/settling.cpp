#include "flow/settling.h"

#include "geom/area_boolean.h"
#include "geom/contours.h"
#include "paint/photo_tone.h"
#include "thread/sew.h"

namespace fp {
namespace {

constexpr double kFullVigour = 0.4;  // Under this amount, the line starts as the layer's own, and moves less.

constexpr double kMostMended = 0.4;  // If more of the area than this has changed, all of it settles afresh.

bool fillsPlane(const Rule& rule) { return rule.dimension() == 2; }

Box roomOf(const CurveLayer& layer) {
  return boundsOf(areaOf(layer)).within(boundsOf(areaOf(CurveLayer{layer.rule, {}, layer.placement, layer.style})));
}

Plane part(const Plane& plane, const Box& box) {
  Plane cut(static_cast<int>(box.size().x), static_cast<int>(box.size().y));
  for (int y = 0; y < cut.height; ++y)
    for (int x = 0; x < cut.width; ++x)
      cut.at(x, y) = plane.near(x + static_cast<int>(box.min.x), y + static_cast<int>(box.min.y));
  return cut;
}

// Asks for about one run of line along a shape's edge, so that the shape shows however light it is.
void addRim(const Area& shape, bool drawn, Plane& ink) {
  const Plane inside = coverOf(drawn ? grown(shape, -1, 0.1) : shape, ink.width, ink.height);
  const Plane soft = spread(inside, 1.9);
  for (std::size_t i = 0; i < ink.values.size(); ++i)
    ink.values[i] = std::max(ink.values[i], inside.values[i] * std::min(0.45F, 1.2F * (1 - soft.values[i])));
}

// What a layer asks for, in the parts that are compared to see what has changed.
struct Wanted {
  Plane ink;  // Regardless of the fence.
  Plane inside;
  std::vector<Combing> comb;

  Wanted(const CurveLayer& layer, const PenGrid& grid)
      : ink(fillsPlane(*layer.rule) ? inkWanted(layer, grid) : grid.plane()),
        inside(coverOf(mapped(lineFence(layer, -penOf(layer.style) / 2)->area(), grid.toPixels()), ink.width,
                       ink.height)) {
    if (!fillsPlane(*layer.rule)) std::ranges::fill(ink.values, 0.3F);
    const Frame frame = grid.toPixels() * layer.sheetFrame();
    if (layer.outline && layer.outline->shape) addRim(mapped(*layer.outline->shape, frame), layer.outline->drawn, ink);
    if (layer.flow.comb) comb = *layer.flow.comb;
    for (Combing& stroke : comb) {
      mapPoints(frame, stroke.points, stroke.points.data());
      stroke.radius *= frame.scale();
    }
  }

  [[nodiscard]] Grain combAlone() const {
    Grain grain{Plane(ink.width, ink.height), Plane(ink.width, ink.height)};
    fp::comb(grain, comb);
    return grain;
  }

  // For a box of its pixels.
  [[nodiscard]] Wish wish(const PenGrid& grid, const Box& box) const {
    Wish made{grid.box.min + box.min, part(ink, box)};
    made.grain = grainOf(made.ink);
    std::vector<Combing> strokes = comb;
    for (Combing& stroke : strokes) mapPoints(Frame::shift(-box.min), stroke.points, stroke.points.data());
    fp::comb(made.grain, strokes);
    const Plane within = part(inside, box);
    for (std::size_t i = 0; i < within.values.size(); ++i) made.ink.values[i] *= within.values[i];
    return made;
  }
};

// A lattice with about the right amount of line in each place, so that none has to travel far.
Thread startOf(const CurveLayer& layer, const Wanted& wanted, const PenGrid& grid) {
  LevelTree tree = layer.tree;
  if (fillsPlane(*layer.rule) && layer.flow.amount >= kFullVigour && (layer.photo || !tree.isLeaf())) {
    // It starts short of line, and grows. That leaves far fewer kinks than squeezing a lattice does.
    constexpr double kShare = 0.64;
    constexpr float kScale = 0.6F;  // Makes a cover, which is at most 1, of the ink.
    Plane asked = spread(wanted.ink, 1);
    for (float& value : asked.values) value *= kScale;
    tree = treeForCover(
        asked, [](double spacing) { return kScale / kShare / spacing; }, *layer.rule, layer.top(grid.toPixels()));
  }
  return mapped(latticeOf(layer, tree, penOf(layer.style) / 8), grid.fromPage);
}

// In pens. `before` is where the earlier line may lie.
Area changesOf(const Wanted& old, const Wanted& now, const PenGrid& grid, const Box& before) {
  Plane changed = grid.plane();
  const bool combed = old.comb != now.comb;
  const Grain was = combed ? old.combAlone() : Grain();
  const Grain is = combed ? now.combAlone() : Grain();
  for (std::size_t i = 0; i < changed.values.size(); ++i) {
    const auto apart = [=](const Plane& a, const Plane& b) { return std::abs(a.values[i] - b.values[i]); };
    const bool toned = apart(old.ink, now.ink) > 0.004F + 0.07F * std::min(old.ink.values[i], now.ink.values[i]);
    const bool turned = combed && apart(was.cosine, is.cosine) + apart(was.sine, is.sine) > 0.2F;
    changed.values[i] = apart(old.inside, now.inside) > 0.1F || ((toned || turned) && now.inside.values[i] > 0) ? 1 : 0;
  }
  const Plane near = spread(std::move(changed), 1);
  const Contours contours(grid.box, std::max(near.width, near.height) / 2,
                          [&](Vec p) { return sampleOf(near, p - grid.box.min); });
  const Area lost = grid.box.contains(before) ? Area() : combined(areaOf(before), areaOf(grid.box), Combine::subtract);
  return combined(combined(contours.atLeast(0.04), {}, Combine::unite), lost, Combine::unite);
}

// `fresh` within an area, and `old` outside it, sewn together inside the fence.
Thread withPatch(const Thread& old, const Thread& fresh, const Area& patch, const Fence& fence) {
  Cuttings cuttings;
  const Fence edge(patch);
  cuttings.take(old, edge, false, 0);
  cuttings.take(fresh, edge, true, 0);
  const Fence seam(combined(patch, grown(fence.area(), 0.3, 0.1), Combine::intersect));
  for (Cuttings::Cut& cut : cuttings.cuts) {
    const std::optional<Fence::Post> post = seam.nearest(cut.post.at, 2);
    if (!post) return {};
    cut.post = *post;
  }
  return sew(std::move(cuttings), seam, {.reach = 2}).whole;
}

bool mayMend(const CurveLayer& layer) {
  if (!hasSettledLine(layer) || layer.flow.settled->rough || !isOneLine(*layer.rule) || !fillsPlane(*layer.rule))
    return false;
  const CurveLayer& before = layer.flow.settled->from;
  const auto toning = [](const CurveLayer& each) { return each.photo.value_or(PhotoSource{}).toning; };
  return toning(before) == toning(layer) && before.style == recipeOf(layer).style &&
         before.flow.amount == layer.flow.amount && checkFlows(before) &&
         before.outline.value_or(Outline()).drawn == recipeOf(layer).outline.value_or(Outline()).drawn;
}

}  // namespace

Result<> checkFlows(const CurveLayer& layer) {
  const Box room = roomOf(layer);
  const double pen = penOf(layer.style);
  if (room.empty() || room.size().x * room.size().y <= kMaxFlowArea * pen * pen) return {};
  return fail("This is too large for Flow, which settles up to A1 with a 0.3 mm pen."_t,
              "Use a pen of {:.2f} mm or more, or a smaller page."_t(
                  std::ceil(100 * std::sqrt(room.size().x * room.size().y / kMaxFlowArea)) / 100));
}

Settling::Settling(const CurveLayer& layer) : layer_(recipeOf(layer)) {
  if (lineFence(layer_)->area().empty() || roomOf(layer_).empty()) return;
  const double amount = layer_.flow.amount;
  steps_ = 1 + static_cast<int>(std::lround(17 * amount));
  const PenGrid grid(layer_, roomOf(layer_));
  fence_ = std::make_unique<Fence>(mapped(lineFence(layer_)->area(), grid.fromPage));
  const Wanted wanted(layer_, grid);
  Thread thread = startOf(layer_, wanted, grid);
  Relaxing how{std::min(1.0, amount / kFullVigour), amount / 0.7, fillsPlane(*layer_.rule)};
  Box window{{}, grid.box.size()};

  if (mayMend(layer)) {
    const Settled& old = *layer.flow.settled;
    PenGrid oldGrid = grid;
    oldGrid.fromPage = frameOf(old, old.from).inverse();
    const Area changed = changesOf(Wanted(old.from, oldGrid), wanted, grid, roomOf(old.from).mapped(oldGrid.fromPage));
    mends_ = changed.empty();
    if (mends_) {
      unchanged_ = old.thread;
      steps_ = 1;
      return;
    }
    const bool local = extentOf(changed) < kMostMended * extentOf(fence_->area());
    // The new line must meet the old one, which may be far away in a light part.
    for (double reach = 3; local && !mends_ && reach < 200; reach *= 2) {
      const Area anew = grown(changed, reach, 0.3);
      Thread mended = withPatch(old.thread, thread, anew, *fence_);
      mends_ = mended.size() == thread.size();
      if (!mends_) continue;
      thread = std::move(mended);
      const Area free = mapped(grown(anew, 8, 0.3), Frame::shift(-grid.box.min));
      window = boundsOf(free).grown(30).snapped().within(window);
      how.freedom = coverOf(mapped(free, Frame::shift(-window.min)), static_cast<int>(window.size().x),
                            static_cast<int>(window.size().y));
    }
  }
  relaxation_.emplace(std::move(thread), wanted.wish(grid, window), *fence_, std::move(how));
}

void Settling::step() {
  ++step_;
  if (relaxation_) relaxation_->advance(progress());
}

Thread Settling::thread() const { return relaxation_ ? relaxation_->result(0.003 / layer_.style.pen) : unchanged_; }

}  // namespace fp
