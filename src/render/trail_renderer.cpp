#include "render/trail_renderer.h"

namespace fp {
namespace {

constexpr double kRestSeconds = 0.12;

Box wholePixels(const Box& css, double ratio) {
  const auto round = [&](Vec p) { return Vec{std::round(p.x * ratio), std::round(p.y * ratio)}; };
  return {round(css.min), round(css.max)};
}

}  // namespace

// GL works behind our back, so its cost shows only in how late the next frame comes.
void TrailRenderer::pace(double time) {
  const auto work = std::exchange(lastWork_, std::nullopt);
  if (!work) return;
  constexpr double kWantedFrame = 0.04;
  const double factor = std::clamp(kWantedFrame / std::max(time - work->time, 1e-3), 0.4, 1.6);
  if (factor < 1 || work->triangles > budget_ / 2)
    budget_ = std::clamp(std::min(budget_, 2 * work->triangles) * factor, 60'000.0, 4e7);
}

void TrailRenderer::upload(const TrailState& view) {
  if (!coarseMesh_ || coarseMesh_->model() != view.coarse) {
    coarseMesh_ = bestMesh_ = std::make_shared<TrailMesh>(view.coarse);
    shot_.reset();
  }
  if (bestMesh_->model() != view.model()) {
    bestMesh_ = std::make_shared<TrailMesh>(view.model());
    owesFine_ = true;
  }
}

Box TrailRenderer::update(const State& state, double time) {
  const TrailState& view = state.trail;
  const Box viewport = state.panels().viewport;
  pace(time);
  if (const Box box = wholePixels(viewport, state.screen.ratio); box != box_) {
    const auto make = [&](Vec size, bool fine) {
      return std::make_unique<TrailCanvas>(programs_, static_cast<int>(size.x), static_cast<int>(size.y), fine);
    };
    box_ = box;
    shown_ = nullptr;
    quick_ = make(box.size() / std::max(1.0, state.screen.ratio), false);
    fine_ = make(box.size(), true);
    shot_.reset();
  }
  if (!view.coarse) {
    fine_->abandon();
    owesFine_ = false;
    shown_ = nullptr;
    return box_;
  }
  upload(view);

  Box changed;
  const bool atOnce = view.fine && TrailCanvas::costOf(*bestMesh_) <= budget_;
  if (TrailShot shot = TrailShot::of(view, viewport.size().x / viewport.size().y); shot != shot_) {
    shot_ = std::move(shot);
    changedAt_ = atOnce ? -kInfinity : time;
    owesFine_ = true;
    fine_->abandon();
    if (!atOnce) {
      quick_->begin(coarseMesh_, *shot_);
      quick_->resume(kInfinity);
      shown_ = quick_.get();
      changed = box_;
    }
  }
  // The fine model's arrival calls for it again.
  if (view.refining) owesFine_ = false;
  if (owesFine_ && shot_ && time >= changedAt_ + (view.dragging ? 4 : 1) * kRestSeconds) {
    fine_->begin(bestMesh_, *shot_);
    owesFine_ = false;
  }
  if (fine_->busy()) {
    lastWork_ = {time, fine_->resume(atOnce ? kInfinity : budget_)};
    if (!fine_->busy()) {
      shown_ = fine_.get();
      changed = box_;
    }
  }
  return changed;
}

void TrailRenderer::present(const State& state, const Box& box, Colour desk) const {
  if (box.empty()) return;
  const Vec canvas = wholePixels({{}, state.screen.size}, state.screen.ratio).max;
  const auto height = static_cast<GLint>(canvas.y);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  gl::scissor(box, height);
  if (shown_ == nullptr) {
    const auto share = [](std::uint8_t value) { return static_cast<float>(value) / 255; };
    glClearColor(share(desk.red), share(desk.green), share(desk.blue), 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 0);
    return;
  }
  const auto whole = [](double value) { return static_cast<GLint>(value); };
  glBindFramebuffer(GL_READ_FRAMEBUFFER, shown_->framebuffer());
  glBlitFramebuffer(0, 0, whole(shown_->size().x), whole(shown_->size().y), whole(box_.min.x),
                    height - whole(box_.max.y), whole(box_.max.x), height - whole(box_.min.y), GL_COLOR_BUFFER_BIT,
                    shown_->size() == box_.size() ? GL_NEAREST : GL_LINEAR);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

Result<Vec> TrailRenderer::beginPicture(const State& state) {
  const TrailState& view = state.trail;
  if (!view.model()) return fail("There is no landscape to take a picture of.", view.problem);
  upload(view);
  const Vec shape = state.panels().viewport.size();
  const Vec size = shape * (view.pictureSize / std::max(shape.x, shape.y));
  const auto whole = [](double value) { return std::max(1, static_cast<int>(std::lround(value))); };
  picture_ = std::make_unique<TrailCanvas>(programs_, whole(size.x), whole(size.y), true);
  if (!picture_->usable()) {
    picture_.reset();
    return fail("This device cannot draw so large a picture.", "Choose a smaller size.");
  }
  picture_->begin(bestMesh_, TrailShot::of(view, shape.x / shape.y));
  return picture_->size();
}

Result<double> TrailRenderer::resumePicture(const std::function<void(std::string_view)>& out) {
  if (!picture_) return fail("The picture was interrupted.", "Export it again.");
  picture_->resume(budget_);
  if (picture_->busy()) return std::min(0.99, picture_->share());
  const auto width = static_cast<std::size_t>(picture_->size().x);
  const auto height = static_cast<std::size_t>(picture_->size().y);
  std::string pixels(4 * width * height, '\0');
  glBindFramebuffer(GL_FRAMEBUFFER, picture_->framebuffer());
  glReadPixels(0, 0, static_cast<GLsizei>(width), static_cast<GLsizei>(height), GL_RGBA, GL_UNSIGNED_BYTE,
               pixels.data());
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  picture_.reset();
  for (std::size_t row = 0; row < height / 2; ++row)
    std::swap_ranges(&pixels[4 * width * row], &pixels[4 * width * (row + 1)], &pixels[4 * width * (height - 1 - row)]);
  out(pixels);
  return 1;
}

}  // namespace fp
