#include "editor/view/camera.h"

#include <algorithm>

namespace fp {
namespace {

constexpr double kFarthest = 1e5;  // Millimetres from the page.

}  // namespace

Frame Camera::toScreen() const { return Frame::shift(anchor_) * linear() * Frame::shift(-centre_); }

View Camera::view(const Box& viewport) const {
  return {toPage(viewport.centre()), viewport.size() / (zoom_ * fittedScale_), angle_, flipped_};
}

void Camera::fit(const Page& page, const Box& viewport) {
  *this = {};
  centre_ = page.box().centre();
  resize(page, viewport);
}

void Camera::show(const View& view, const Page& page, const Box& viewport) {
  fit(page, viewport);
  const double scale = std::min(viewport.size().x / view.size.x, viewport.size().y / view.size.y);
  zoom_ = std::clamp(scale / fittedScale_, kMinZoom, kMaxZoom);
  angle_ = std::remainder(view.angle, 360);
  flipped_ = view.flipped;
  pin(view.centre, anchor_);
}

void Camera::resize(const Page& page, const Box& viewport) {
  const Vec room = viewport.grown(-std::min(20.0, 0.025 * std::min(viewport.size().x, viewport.size().y))).size();
  fittedScale_ = std::min(room.x / page.size.x, room.y / page.size.y);
  anchor_ = viewport.centre();
}

void Camera::zoomBy(double factor, Vec about) {
  const Vec held = toPage(about);
  zoom_ = std::clamp(zoom_ * factor, kMinZoom, kMaxZoom);
  pin(held, about);
}

void Camera::turnTo(double angle, Vec about) {
  const Vec held = toPage(about);
  angle_ = std::remainder(angle, 360);
  pin(held, about);
}

void Camera::flip(Vec about) {
  const Vec held = toPage(about);
  flipped_ = !flipped_;
  angle_ = 0 - angle_;
  pin(held, about);
}

void Camera::pan(Vec by) { pin(centre_, anchor_ + by); }

void Camera::pin(Vec onPage, Vec onScreen) {
  const Vec centre = onPage - linear().inverse()(onScreen - anchor_);
  centre_ = {std::clamp(centre.x, -kFarthest, kFarthest), std::clamp(centre.y, -kFarthest, kFarthest)};
  fitted_ = false;
}

}  // namespace fp
