#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <vector>

#include "base/slices.h"
#include "editor/view/stale_tiles.h"
#include "render/screen_pass.h"
#include "render/stroke_batch.h"

namespace fp {

// What is left of a frame: time on the CPU, and vertices for GL, which works behind our back.
struct FrameBudget {
  std::chrono::steady_clock::time_point until;
  double vertices = 0;

  bool stroking = false;  // A layer that the stroke has brought then comes a few parts at a time.
  bool used = false;

  [[nodiscard]] bool spent() const { return used && (vertices <= 0 || std::chrono::steady_clock::now() > until); }
};

struct CacheSurface {
  CacheSurface(Vec size, bool plain);
  gl::Texture texture;
  gl::Framebuffer framebuffer;
};

// What all the layers draw with.
class CacheTools {
 public:
  CacheSurface surface(Vec size, bool plain);
  // A cache that moves its picture copies it to this, and leaves its own in exchange.
  CacheSurface& spare(Vec size, bool plain);
  void dropSpares() { spares_ = {}; }

  StrokeBatch batch;
  ScreenPass pass;

 private:
  std::array<std::optional<CacheSurface>, 2> spares_;
  std::array<Vec, 2> asked_;
};

// One layer's picture, kept in a texture and redrawn only where it is out of date. Shaders draw a plain layer, as
// coverage; any other is painted on the CPU, in colour.
class LayerCache {
 public:
  LayerCache(const Layer& layer, const Target& target, CacheTools& tools);

  // Notes what has changed. The target's size, and whether the layer is plain, must stay the same.
  // Returns whether the view has moved.
  bool follow(const Layer& layer, const Target& target, CacheTools& tools);
  // Redraws stale parts, nearest to `focus` first, until the budget is spent. Returns those parts. Only the pixels in
  // `page` are ever shown, so the others are left undefined.
  std::vector<Box> refine(CacheTools& tools, const Box& page, Vec focus, FrameBudget& budget);
  void invalidate();

  [[nodiscard]] bool complete() const { return !stale_.any() || !layer_.visible; }
  // Whether all of it is out of date, and took too long last time to redraw while the view moves.
  [[nodiscard]] bool slowToRepaint() const { return repaintingAll_ && lastVertices_ > 60'000; }
  // How many times larger or smaller that picture is shown than it was drawn.
  [[nodiscard]] double stretch() const;
  [[nodiscard]] bool plain() const { return isPlain(layer_); }
  [[nodiscard]] const Layer& layer() const { return layer_; }
  // The picture, which may still be that of an earlier view.
  [[nodiscard]] ScreenSource source() const;
  // Drawn in the last full repaint, or so far in the one under way.
  [[nodiscard]] std::size_t vertices() const { return vertices_; }

 private:
  static constexpr double kFirstPart = 96 * 96;

  void sizeParts(const Box& last, Duration taken);
  // Moves a sharp picture by whole pixels, if that is all that the new view does. Returns whether it is.
  bool slide(const Lens& fromPage, CacheTools& tools);
  StrokeBatch::Cost paintPart(const Box& part);
  [[nodiscard]] int width() const { return static_cast<int>(target_.box.max.x); }
  [[nodiscard]] int height() const { return static_cast<int>(target_.box.max.y); }

  Layer layer_;
  Target target_;
  Lens drawnFor_;  // The view that the surface shows. While it is not the target's, all is stale.
  CacheSurface surface_;
  StaleTiles stale_;
  double partPixels_ = kFirstPart;
  bool arriving_ = true;  // It has never been complete.
  bool repaintingAll_ = true;
  std::size_t vertices_ = 0;
  std::size_t lastVertices_ = 0;  // Of the last repaint that was finished, or the most of any since.
};

}  // namespace fp
