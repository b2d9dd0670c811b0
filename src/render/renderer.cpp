#include "render/renderer.h"

#include <utility>

#include "base/slices.h"
#include "editor/actions.h"
#include "editor/preparing.h"

namespace fp {

namespace {

constexpr FrameBudget kEndless{std::chrono::steady_clock::time_point::max(), kInfinity};

// Below 1 if the layers' textures, and a spare of each format, would pass the budget at the screen's own resolution.
double finenessFor(const Drawing& drawing, Vec pixels, bool touch) {
  const double budget = touch ? 256e6 : 1024e6;
  double bytes = 2 + 4;
  for (const Layer& layer : drawing.layers) bytes += isPlain(layer) ? 2 : 4;
  return std::clamp(std::floor(8 * std::sqrt(budget / (bytes * pixels.x * pixels.y))) / 8, 0.125, 1.0);
}

// Each box costs several draws.
std::vector<Box> joinedIfDense(const std::vector<Box>& parts) {
  Box all;
  double area = 0;
  for (const Box& part : parts) {
    all.add(part);
    area += part.size().x * part.size().y;
  }
  return parts.size() > 1 && area > 0.95 * all.size().x * all.size().y ? std::vector{all} : parts;
}

bool isBlurred(const LayerCache& cache) { return cache.layer().visible && cache.stretch() > 2; }

// While the view moves, a heavy layer's old picture moves with it, until it is a blur.
bool onlyMoves(const LayerCache& cache, const State& state) {
  return cache.layer().visible && cache.slowToRepaint() && !isBlurred(cache) && !state.workspace().playing(state);
}

// All that present() shows and the caches do not hold.
std::vector<double> looksOf(const Drawing& drawing) {
  std::vector<double> looks{1.0 * drawing.page.paper.packed()};
  for (const Layer& layer : drawing.layers) {
    looks.insert(looks.end(), {layer.visible ? layer.opacity : 0, layer.overprint ? 1.0 : 0.0});
    if (const auto* curve = layer.as<CurveLayer>())
      looks.insert(looks.end(), {1.0 * curve->style.colour.packed(), 1.0 * curve->style.cellColour.packed()});
  }
  return looks;
}

}  // namespace

// The new cache starts bare, so the screen is right as it is until that is drawn on.
bool Renderer::addLayer(const Drawing& drawing, const Target& target) {
  if (caches_.empty() || drawing.layers.size() != caches_.size() + 1) return false;
  const auto [cache, layer] = std::ranges::mismatch(caches_, drawing.layers, {}, &LayerCache::layer);
  Drawing before = drawing;
  before.layers.erase(before.layers.begin() + (cache - caches_.begin()));
  if (looksOf(before) != looks_) return false;
  caches_.insert(cache, LayerCache(*layer, target, tools_));
  return true;
}

bool Renderer::matchCaches(const Drawing& drawing, const Target& target) {
  const bool added = target.box == canvas_ && addLayer(drawing, target);
  // A layer that goes leaves the others their pictures.
  if (caches_.size() == drawing.layers.size() + 1)
    caches_.erase(std::ranges::mismatch(caches_, drawing.layers, {}, &LayerCache::layer).in1);
  if (target.box != canvas_ || caches_.size() != drawing.layers.size()) {
    caches_.clear();
    tools_.dropSpares();
  }
  canvas_ = target.box;
  return added;
}

// A layer that is being prepared stays as it was last drawn, and one that was not there is left bare. A drag's last
// preview stays until its result is ready.
void Renderer::choosePicture(const State& state) {
  const bool sameSheet = std::exchange(document_, state.history.now().document) == state.history.now().document &&
                         state.shown().page.size == drawn_.page.size;
  previewed_ = state.live || (previewed_ && sameSheet && state.in(paperWorkspace()) && state.jobs.named(kActionJob));
  if (previewed_ && !state.live) return;
  const std::vector<Layer> wanted = std::exchange(wanted_, state.shown().layers);
  const std::vector<Layer> drawn = std::exchange(drawn_, state.shown()).layers;
  for (std::size_t i = 0; i < wanted_.size() && state.jobs.named(kPreparingJob); ++i) {
    if (!state.awaits(wanted_[i])) continue;
    const std::size_t was = wanted.size() == wanted_.size()
                                ? i
                                : std::ranges::find(wanted, wanted_[i].content, &Layer::content) - wanted.begin();
    drawn_.layers[i] = sameSheet && was < drawn.size() && !state.awaits(drawn[was])
                           ? drawn[was]
                           : Layer{.content = blankCurve(drawn_.page), .visible = false};
  }
}

std::vector<Box> Renderer::update(const State& state, double time, Vec focus) {
  choosePicture(state);
  const Drawing& drawing = drawn_;
  const Box screen = state.target(state.screen.ratio).box;
  const double fineness = finenessFor(drawing, screen.max, state.screen.touch);
  const double ratio = state.screen.ratio * fineness;
  const Target target = state.target(ratio);
  glViewport(0, 0, static_cast<GLsizei>(target.box.max.x), static_cast<GLsizei>(target.box.max.y));
  pace(time);
  const bool added = matchCaches(drawing, target);
  const bool refitted = std::exchange(fineness_, fineness) != fineness;
  const bool resized = std::exchange(pageSize_, drawing.page.size) != drawing.page.size;
  if (resized) invalidate();

  // The desk looks the same in every view.
  const Box shaded = target.fromPage.boxOf(drawing.page.box()).grown(ScreenPass::kShadow);
  Box pages = std::exchange(page_, shaded.meets(canvas_) ? shaded.within(canvas_).snapped() : Box{});
  pages.add(page_);

  bool whole = resized;
  hurried_ = false;
  std::vector<Box> parts;
  const Duration allowed = state.live ? kSlice : SharedSlice::grant(kSlice);
  FrameBudget budget{std::chrono::steady_clock::now() + allowed, budget_, state.live.has_value()};
  // The parts of an animation's frame must all be of one moment.
  if (state.workspace().showsFilm()) budget = kEndless;

  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    const Layer& layer = drawing.layers[i];
    const bool fresh = i == caches_.size() || caches_[i].plain() != isPlain(layer);
    if (fresh && i < caches_.size()) caches_[i] = LayerCache(layer, target, tools_);
    if (i == caches_.size()) caches_.emplace_back(layer, target, tools_);
    const bool moved = !fresh && caches_[i].follow(layer, target, tools_);
    whole = whole || fresh || moved;
    sharpening_ = sharpening_ || isBlurred(caches_[i]);
    if (moved && onlyMoves(caches_[i], state)) {
      hurried_ = true;
    } else {
      std::ranges::copy(caches_[i].refine(tools_, page_, focus * ratio, budget), std::back_inserter(parts));
    }
  }
  sharpening_ = sharpening_ && !complete();
  const std::vector<double> before = std::exchange(looks_, looksOf(drawing));
  whole = whole || (before != looks_ && !added);
  exhaustedBudgetAt_ = budget.vertices > 0 ? std::nullopt : std::optional(time);
  glViewport(0, 0, static_cast<GLsizei>(screen.max.x), static_cast<GLsizei>(screen.max.y));
  if (refitted) return {screen};
  parts = whole ? std::vector{pages} : joinedIfDense(parts);
  for (Box& part : parts)
    if (fineness < 1 && !part.empty()) part = part.grown(1).mapped(Frame::scaling(1 / fineness)).snapped();
  return parts;
}

// GL works behind our back, so its cost shows only in how late the next frame comes.
void Renderer::pace(double time) {
  if (!exhaustedBudgetAt_) return;
  constexpr double kWantedFrame = 0.035;
  const double factor = std::clamp(kWantedFrame / std::max(time - *exhaustedBudgetAt_, 1e-3), 0.6, 1.5);
  budget_ = std::clamp(budget_ * factor, 20'000.0, 2'000'000.0);
}

void Renderer::present(const State& state, const Box& box, Colour desk) {
  const Drawing& drawing = drawn_;
  const Target target = state.target(state.screen.ratio);
  for (std::size_t i = 0; i < caches_.size(); ++i) {
    if (i > 0 && !drawing.layers[i].visible) continue;
    ScreenSource source = caches_[i].source();
    source.size = target.box.max;
    if (fineness_ < 1) source.toOld = source.toOld.value_or(Frame()) * Frame::scaling(fineness_);
    tools_.pass.colour(source, box, drawing.page, drawing.layers[i], target.fromPage,
                       i == 0 ? std::optional(desk) : std::nullopt);
  }
}

Box Renderer::invalidate() {
  for (LayerCache& cache : caches_) cache.invalidate();
  return complete() ? Box() : page_.within(canvas_);
}

std::size_t Renderer::vertices() const {
  std::size_t total = 0;
  for (const LayerCache& cache : caches_) total += cache.vertices();
  return total;
}

}  // namespace fp
