#pragma once

#include "app/stale_tiles.h"
#include "render/screen_pass.h"
#include "render/stroke_batch.h"

namespace fp {

// One layer's picture, kept in a texture and redrawn only where it is out of date. Shaders draw a plain layer, as
// coverage; any other is painted on the CPU, in colour.
class LayerCache {
 public:
  LayerCache(const Layer& layer, const Target& target);

  // Notes what has changed, and moves the old picture at once to where a new view has it.
  // The target's size, and whether the layer is plain, must stay the same. Returns whether the picture moved.
  bool follow(const Layer& layer, const Target& target, ScreenPass& pass);
  // Redraws stale parts, nearest to `focus` first, until it has used up `budget` vertices. Returns the box round them.
  Box refine(StrokeBatch& batch, Vec focus, double& budget);
  void invalidate();

  [[nodiscard]] bool complete() const { return !stale_.any() || !layer_.visible; }
  [[nodiscard]] bool plain() const { return isPlain(layer_); }
  [[nodiscard]] GLuint texture() const { return front_.texture.id(); }
  // Drawn in the last full repaint, or so far in the one under way.
  [[nodiscard]] std::size_t vertices() const { return vertices_; }

 private:
  struct Surface {
    Surface(int width, int height, bool plain);
    gl::Texture texture;
    gl::Framebuffer framebuffer;
  };

  void move(const Target& target, ScreenPass& pass);
  // Returns what it cost, in vertices.
  std::size_t paintPart(const Box& part);
  [[nodiscard]] int width() const { return static_cast<int>(target_.box.max.x); }
  [[nodiscard]] int height() const { return static_cast<int>(target_.box.max.y); }

  Layer layer_;
  Target target_;
  Surface front_;
  Surface back_;
  StaleTiles stale_;
  bool repaintingAll_ = true;
  std::size_t vertices_ = 0;
};

}  // namespace fp
