#pragma once

#include "doc/page.h"
#include "doc/view.h"

namespace fp {

// Where the page lies on the screen, in CSS pixels. A viewport is the part of the window that panels leave free.
class Camera {
 public:
  static constexpr double kMinZoom = 0.1;
  static constexpr double kMaxZoom = 1e100;
  // Beyond this zoom, the artist is at work on a scene and not on the page.
  static constexpr double kSceneZoom = 8;
  static constexpr double kZoomOfDoubles = 1e10;  // They place a point to a hundredth of a pixel here, and no further.

  [[nodiscard]] const Lens& lens() const { return lens_; }
  // For what lies on the page in plain doubles.
  [[nodiscard]] Frame toScreen() const { return lens_.rough(); }
  [[nodiscard]] bool inScene() const { return zoom_ >= kSceneZoom; }
  [[nodiscard]] double zoom() const { return zoom_; }                // 1 in the fitted view.
  [[nodiscard]] double fittedScale() const { return fittedScale_; }  // Pixels to the millimetre in the fitted view.
  [[nodiscard]] double angle() const { return angle_; }
  [[nodiscard]] bool flipped() const { return flipped_; }
  [[nodiscard]] bool fitted() const { return fitted_; }
  [[nodiscard]] View view(const Box& viewport) const;

  // Shows the whole page, upright.
  void fit(const Page& page, const Box& viewport);
  void show(const View& view, const Page& page, const Box& viewport);
  // Keeps the zoom and what is in the middle.
  void resize(const Page& page, const Box& viewport);

  // For a picture that has only doubles.
  void keepToDoubles() { mostZoom_ = kZoomOfDoubles; }

  // Each of these keeps the page's point under `about` where it is.
  void zoomBy(double factor, Vec about);
  void turnTo(double angle, Vec about);
  void flip(Vec about);
  void pan(Vec by);

 private:
  [[nodiscard]] Frame linear() const { return turning(angle_, flipped_) * Frame::scaling(zoom_ * fittedScale_); }
  [[nodiscard]] ExactVec toPage(Vec p) const { return centre_ + linear().inverse()(p - middle_); }
  void pin(const ExactVec& onPage, Vec onScreen);
  void focus();

  Vec middle_;  // The point of the screen that shows centre_.
  ExactVec centre_;
  Lens lens_;
  double mostZoom_ = kMaxZoom;
  double fittedScale_ = 1;
  double zoom_ = 1;
  double angle_ = 0;
  bool flipped_ = false;
  bool fitted_ = true;
};

}  // namespace fp
