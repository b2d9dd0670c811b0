#include "render/renderer.h"

namespace fp {

Box Renderer::update(const State& state, double time, Vec focus) {
  const Drawing& drawing = state.shown();
  const Target target = state.target(state.screen.ratio);
  glViewport(0, 0, static_cast<GLsizei>(target.box.max.x), static_cast<GLsizei>(target.box.max.y));
  pace(time);
  if (target.box != canvas_ || caches_.size() != drawing.layers.size()) caches_.clear();
  canvas_ = target.box;

  Box changed;
  // The parts of an animation's frame must all be of one moment.
  FrameBudget budget{std::chrono::steady_clock::now() + std::chrono::milliseconds(25), budget_};
  if (state.motion.open) budget = {std::chrono::steady_clock::time_point::max(), kInfinity};
  std::vector<double> looks{1.0 * drawing.page.paper.packed(), drawing.page.size.x, drawing.page.size.y};
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    const Layer& layer = drawing.layers[i];
    const bool fresh = i == caches_.size() || caches_[i].plain() != isPlain(layer);
    if (fresh && i < caches_.size()) caches_[i] = LayerCache(layer, target);
    if (i == caches_.size()) caches_.emplace_back(layer, target);
    const bool moved = !fresh && caches_[i].follow(layer, target, pass_);
    if (fresh || moved) changed = canvas_;
    // While the view moves, the moved picture does; the next move would blur whatever was drawn now.
    if (!moved || !caches_[i].slowToRepaint() || state.motion.playing)
      changed.add(caches_[i].refine(batch_, focus * state.screen.ratio, budget));
    looks.insert(looks.end(), {layer.visible ? layer.opacity : 0, layer.overprint ? 1.0 : 0.0});
    if (const auto* curve = layer.as<CurveLayer>())
      looks.insert(looks.end(), {1.0 * curve->style.colour.packed(), 1.0 * curve->style.cellColour.packed()});
  }
  if (looks != looks_) changed = canvas_;
  looks_ = std::move(looks);
  exhaustedBudgetAt_ = budget.vertices > 0 ? std::nullopt : std::optional(time);
  return changed;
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
  const Frame fromPage = state.target(state.screen.ratio).fromPage;
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  if (box.empty()) return;
  gl::scissor(box, static_cast<int>(canvas_.max.y));
  for (std::size_t i = 0; i < caches_.size(); ++i) {
    if (i > 0 && !drawing.layers[i].visible) continue;
    glBindTexture(GL_TEXTURE_2D, caches_[i].texture());
    pass_.colour(drawing.page, drawing.layers[i], fromPage, canvas_.max, i == 0 ? std::optional(desk) : std::nullopt);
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
