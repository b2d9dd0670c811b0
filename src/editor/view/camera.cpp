#include "editor/view/camera.h"

#include <algorithm>

namespace fp {
namespace {

constexpr double kFarthest = 1e5;  // Millimetres from the page.
// Pixels from the anchor at which the view takes another. Doubles place a point there to a millionth of one.
constexpr double kLongestTether = 1e10;

}  // namespace

void Camera::focus() {
  const Lens fresh = Lens::about(centre_, linear());
  if (fresh.anchor && lens_.anchor && length(lens_.local(centre_)) * fresh.scale() < kLongestTether) {
    lens_.fromAnchor = Frame::shift(middle_) * linear() * Frame::shift(-lens_.local(centre_));
  } else {
    lens_ = Frame::shift(middle_) * fresh;
  }
}

View Camera::view(const Box& viewport) const {
  return {toPage(viewport.centre()), viewport.size() / (zoom_ * fittedScale_), angle_, flipped_};
}

void Camera::fit(const Page& page, const Box& viewport) {
  zoom_ = 1;
  angle_ = 0;
  flipped_ = false;
  fitted_ = true;
  centre_ = page.box().centre();
  resize(page, viewport);
}

void Camera::show(const View& view, const Page& page, const Box& viewport) {
  const Lens before = lens_;
  fit(page, viewport);
  lens_ = before;  // Its anchor may still do.
  const double scale = std::min(viewport.size().x / view.size.x, viewport.size().y / view.size.y);
  zoom_ = std::clamp(scale / fittedScale_, kMinZoom, mostZoom_);
  angle_ = std::remainder(view.angle, 360);
  flipped_ = view.flipped;
  pin(view.centre, middle_);
}

void Camera::resize(const Page& page, const Box& viewport) {
  const Vec room = viewport.grown(-std::min(20.0, 0.025 * std::min(viewport.size().x, viewport.size().y))).size();
  fittedScale_ = std::min(room.x / page.size.x, room.y / page.size.y);
  middle_ = viewport.centre();
  focus();
}

void Camera::zoomBy(double factor, Vec about) {
  const ExactVec held = toPage(about);
  zoom_ = std::clamp(zoom_ * factor, kMinZoom, mostZoom_);
  pin(held, about);
}

void Camera::turnTo(double angle, Vec about) {
  const ExactVec held = toPage(about);
  angle_ = std::remainder(angle, 360);
  pin(held, about);
}

void Camera::flip(Vec about) {
  const ExactVec held = toPage(about);
  flipped_ = !flipped_;
  angle_ = 0 - angle_;
  pin(held, about);
}

void Camera::pan(Vec by) { pin(centre_, middle_ + by); }

void Camera::pin(const ExactVec& onPage, Vec onScreen) {
  centre_ = onPage - linear().inverse()(onScreen - middle_);
  for (Exact* axis : {&centre_.x, &centre_.y})
    if (std::abs(axis->rounded()) > kFarthest) *axis = std::copysign(kFarthest, axis->rounded());
  fitted_ = false;
  focus();
}

}  // namespace fp
