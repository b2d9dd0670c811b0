#include "render/renderer.h"

#include <utility>

namespace fp {

std::vector<Box> Renderer::update(const State& state, double time, Vec focus) {
  const Drawing& drawing = state.shown();
  const Target target = state.target(state.screen.ratio);
  glViewport(0, 0, static_cast<GLsizei>(target.box.max.x), static_cast<GLsizei>(target.box.max.y));
  pace(time);
  if (target.box != canvas_ || caches_.size() != drawing.layers.size()) caches_.clear();
  canvas_ = target.box;
  const bool resized = std::exchange(pageSize_, drawing.page.size) != drawing.page.size;
  if (resized) invalidate();

  // The desk looks the same in every view.
  const Box shaded = target.fromPage.boxOf(drawing.page.box()).grown(ScreenPass::kShadow);
  Box pages = std::exchange(page_, shaded.meets(canvas_) ? shaded.within(canvas_).snapped() : Box{});
  pages.add(page_);

  bool whole = resized;
  hurried_ = false;
  std::vector<Box> parts;
  // The parts of an animation's frame must all be of one moment.
  FrameBudget budget{std::chrono::steady_clock::now() + std::chrono::milliseconds(25), budget_};
  if (state.workspace().showsFilm()) budget = {std::chrono::steady_clock::time_point::max(), kInfinity};
  std::vector<double> looks{1.0 * drawing.page.paper.packed()};
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    const Layer& layer = drawing.layers[i];
    const bool fresh = i == caches_.size() || caches_[i].plain() != isPlain(layer);
    if (fresh && i < caches_.size()) caches_[i] = LayerCache(layer, target);
    if (i == caches_.size()) caches_.emplace_back(layer, target);
    const bool moved = !fresh && caches_[i].follow(layer, target);
    whole = whole || fresh || moved;
    // While the user moves the view, the old picture moves with it.
    if (moved && layer.visible && caches_[i].slowToRepaint() && !state.workspace().playing(state)) {
      hurried_ = true;
    } else {
      std::ranges::copy(caches_[i].refine(batch_, pass_, page_, focus * state.screen.ratio, budget),
                        std::back_inserter(parts));
    }
    looks.insert(looks.end(), {layer.visible ? layer.opacity : 0, layer.overprint ? 1.0 : 0.0});
    if (const auto* curve = layer.as<CurveLayer>())
      looks.insert(looks.end(), {1.0 * curve->style.colour.packed(), 1.0 * curve->style.cellColour.packed()});
  }
  whole = whole || looks != looks_;
  looks_ = std::move(looks);
  exhaustedBudgetAt_ = budget.vertices > 0 ? std::nullopt : std::optional(time);
  return whole ? std::vector{pages} : parts;
}

// GL works behind our back, so its cost shows only in how late the next frame comes.
void Renderer::pace(double time) {
  if (!exhaustedBudgetAt_) return;
  constexpr double kWantedFrame = 0.035;
  const double factor = std::clamp(kWantedFrame / std::max(time - *exhaustedBudgetAt_, 1e-3), 0.6, 1.5);
  budget_ = std::clamp(budget_ * factor, 20'000.0, 2'000'000.0);
}

void Renderer::present(const State& state, const Box& box, Colour desk) {
  const Drawing& drawing = state.shown();
  const Lens fromPage = state.target(state.screen.ratio).fromPage;
  for (std::size_t i = 0; i < caches_.size(); ++i) {
    if (i > 0 && !drawing.layers[i].visible) continue;
    pass_.colour(caches_[i].source(), box, drawing.page, drawing.layers[i], fromPage,
                 i == 0 ? std::optional(desk) : std::nullopt);
  }
}

void Renderer::invalidate() {
  for (LayerCache& cache : caches_) cache.invalidate();
}

std::size_t Renderer::vertices() const {
  std::size_t total = 0;
  for (const LayerCache& cache : caches_) total += cache.vertices();
  return total;
}

}  // namespace fp
