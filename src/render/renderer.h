#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "editor/state.h"
#include "render/layer_cache.h"

namespace fp {

// Shows a drawing on its desk. After a context loss, make a new one.
class Renderer {
 public:
  // Brings the cached pictures towards the state, as far as one frame allows. Returns the pixels that now look
  // different. `time` is in seconds; `focus` is where the user looks, in CSS pixels.
  std::vector<Box> update(const State& state, double time, Vec focus);
  // Draws a box of whole pixels into the bound framebuffer, which is as large as the window.
  void present(const State& state, const Box& box, Colour desk);
  // Returns the pixels that update() will report as it draws them again.
  Box invalidate();

  [[nodiscard]] bool complete() const { return std::ranges::all_of(caches_, &LayerCache::complete); }
  // Whether the last update only moved a heavy picture, and left its redrawing until the view rests.
  [[nodiscard]] bool hurried() const { return hurried_; }
  // Whether a picture that had been stretched to a blur is still being redrawn.
  [[nodiscard]] bool sharpening() const { return sharpening_; }
  [[nodiscard]] std::size_t vertices() const;

 private:
  // If one layer is new and the others look as they did, gives it a cache among theirs, and returns true.
  bool addLayer(const Drawing& drawing, const Target& target);
  // Leaves a cache for each layer, or none at all. Returns whether one was added.
  bool matchCaches(const Drawing& drawing, const Target& target);
  void pace(double time);
  void choosePicture(const State& state);

  Drawing drawn_;
  std::vector<Layer> wanted_;  // What its layers stand for.
  bool previewed_ = false;
  int document_ = -1;
  CacheTools tools_;
  std::vector<LayerCache> caches_;
  bool hurried_ = false;
  bool sharpening_ = false;
  Box canvas_;
  double fineness_ = 1;  // The caches' pixels to one of the screen's, each way.
  Vec pageSize_;
  Box page_;  // The pixels that the page and its shadow touch.
  std::vector<double> looks_;
  double budget_ = 150'000;                  // Vertices a frame.
  std::optional<double> exhaustedBudgetAt_;  // The time of the last frame, if it used its whole budget.
};

}  // namespace fp
