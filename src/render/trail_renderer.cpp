#include "render/trail_renderer.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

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
  if (work->triangles == 0) {
    // Without a GPU a frame costs its pixels, far more than its triangles.
    if (factor < 0.6 || factor > 1.5)
      sketchScale_ = std::clamp(sketchScale_ + (factor < 1 ? -0.125 : 0.125), 0.375, 1.0);
  } else if (factor < 1 || work->triangles > budget_ / 2) {
    budget_ = std::clamp(std::min(budget_, 2 * work->triangles) * factor, 25'000.0, 4e7);
  }
}

void TrailRenderer::sketch(Vec size, double scale) {
  const Vec pixels{std::ceil(size.x * scale), std::ceil(size.y * scale)};
  if (!quick_ || quick_->size() != pixels)
    quick_ = std::make_unique<TrailCanvas>(programs_, static_cast<int>(pixels.x), static_cast<int>(pixels.y), false);
  if (shot_) quick_->begin(coarseMesh_, *shot_);
  quick_->resume(kInfinity);
  shown_ = quick_.get();
}

void TrailRenderer::upload(const TrailState& view, std::optional<Duration> time) {
  if (!coarseMesh_ || coarseMesh_->model() != view.coarse) {
    coarseMesh_ = bestMesh_ = TrailMesh::of(view.coarse);
    shot_.reset();
  }
  if (uploading_.first != view.model()) uploading_ = {};
  if (bestMesh_->model() == view.model()) return;
  uploading_.first = view.model();
  if (!uploading_.second.run(time, [&] { bestMesh_ = TrailMesh::of(view.model()); })) return;
  uploading_ = {};
  owesFine_ = true;
}

Box TrailRenderer::update(const State& state, double time) {
  const TrailState& view = state.of<TrailState>();
  const Box viewport = state.panels().viewport;
  pace(time);
  if (const Box box = wholePixels(viewport, state.screen.ratio); box != box_) {
    box_ = box;
    shown_ = nullptr;
    fine_ =
        std::make_unique<TrailCanvas>(programs_, static_cast<int>(box.size().x), static_cast<int>(box.size().y), true);
    checked_ = false;
    shot_.reset();
  }
  if (!view.coarse) {
    fine_->abandon();
    uploading_ = {};
    owesFine_ = false;
    shown_ = nullptr;
    return box_;
  }
  upload(view, kSlice);

  Box changed;
  const bool refining = refiningTrail(state) || uploading_.first;
  const bool atOnce = view.fine && !refining && TrailCanvas::costOf(*bestMesh_) <= budget_;
  if (TrailShot shot = TrailShot::of(view, viewport.size().x / viewport.size().y); shot != shot_) {
    shot_ = std::move(shot);
    restsAt_ = atOnce ? time : time + (view.dragging ? 4 : 1) * kRestSeconds;
    owesFine_ = true;
    refining_ = refining;
    fine_->abandon();
    if (!atOnce) {
      sketch(viewport.size(), sketchScale_);
      lastWork_ = {time, 0};
      return box_;
    }
  }
  // However a build ends, the best model is now due.
  if (std::exchange(refining_, refining) && !refining) owesFine_ = true;
  if (owesFine_ && shot_ && time >= restsAt_) {
    owesFine_ = false;
    if (!refining) {
      // Asking waits for all of GL's work, of which there is least now.
      if (!std::exchange(checked_, true)) fine_->require();
      fine_->begin(bestMesh_, *shot_);
    } else if (quick_ && quick_->size().x < viewport.size().x) {
      sketch(viewport.size(), 1);
      changed = box_;
    }
  }
  if (fine_->busy()) {
    lastWork_ = {time, std::max(1.0, fine_->resume(atOnce ? kInfinity : budget_))};
    if (!fine_->busy()) shown_ = fine_.get();
    changed = fine_->busy() ? barBox() : box_;
  }
  return changed;
}

void TrailRenderer::present(const State& state, const Box& box, Colour desk, Colour bar) const {
  const auto height = static_cast<GLint>(wholePixels({{}, state.screen.size}, state.screen.ratio).max.y);
  const auto fill = [&](const Box& part, Colour colour) {
    if (part.empty()) return;
    const auto share = [](std::uint8_t value) { return static_cast<float>(value) / 255; };
    gl::scissor(part, height);
    glClearColor(share(colour.red), share(colour.green), share(colour.blue), 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 0);
  };
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  if (shown_ == nullptr || box.empty()) return fill(box, desk);
  const auto whole = [](double value) { return static_cast<GLint>(value); };
  gl::scissor(box, height);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, shown_->framebuffer());
  glBlitFramebuffer(0, 0, whole(shown_->size().x), whole(shown_->size().y), whole(box_.min.x),
                    height - whole(box_.max.y), whole(box_.max.x), height - whole(box_.min.y), GL_COLOR_BUFFER_BIT,
                    shown_->size() == box_.size() ? GL_NEAREST : GL_LINEAR);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  if (!fine_->busy()) return;
  Box done = barBox();
  done.max.x = std::round(done.min.x + done.size().x * fine_->share());
  fill(done.within(box), bar);
}

Result<Vec> TrailRenderer::beginPicture(const State& state) {
  const TrailState& view = state.of<TrailState>();
  if (!view.model()) return fail("There is no landscape to take a picture of."_t, view.problem);
  upload(view, std::nullopt);
  const Vec shape = state.panels().viewport.size();
  const Vec size = shape * (view.pictureSize / std::max(shape.x, shape.y));
  const auto whole = [](double value) { return std::max(1, static_cast<int>(std::lround(value))); };
  picture_ = std::make_unique<TrailCanvas>(programs_, whole(size.x), whole(size.y), true);
  if (!picture_->usable()) {
    picture_.reset();
    return fail("This device cannot draw so large a picture."_t, "Choose a smaller size."_t);
  }
  picture_->begin(bestMesh_, TrailShot::of(view, shape.x / shape.y));
  return picture_->size();
}

Result<double> TrailRenderer::resumePicture(const std::function<void(std::string_view)>& out) {
  if (!picture_) return fail("The picture was interrupted."_t, "Export it again."_t);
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
