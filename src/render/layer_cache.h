#pragma once

#include "app/stale_tiles.h"
#include "render/screen_pass.h"
#include "render/stroke_batch.h"

namespace fp {

// One layer's coverage of the window, kept in a texture and redrawn only where it is out of date.
class LayerCache {
 public:
  LayerCache(const CurveLayer& layer, const Target& target);

  // Notes what has changed, and moves the old picture at once to where a new view has it.
  // The target's size must stay the same. Returns whether the picture moved.
  bool follow(const CurveLayer& layer, const Target& target, ScreenPass& pass);
  // Redraws stale parts, nearest to `focus` first, until it has used up `budget` vertices. Returns the box round them.
  Box refine(StrokeBatch& batch, Vec focus, double& budget);
  void invalidate();

  [[nodiscard]] bool complete() const { return !stale_.any(); }
  [[nodiscard]] GLuint texture() const { return front_.texture.id(); }
  // Drawn in the last full repaint, or so far in the one under way.
  [[nodiscard]] std::size_t vertices() const { return vertices_; }

 private:
  struct Surface {
    Surface(int width, int height);
    gl::Texture texture;
    gl::Framebuffer framebuffer;
  };

  void move(const Target& target, ScreenPass& pass);
  [[nodiscard]] int width() const { return static_cast<int>(target_.box.max.x); }
  [[nodiscard]] int height() const { return static_cast<int>(target_.box.max.y); }

  CurveLayer layer_;
  Target target_;
  Surface front_;
  Surface back_;
  StaleTiles stale_;
  bool repaintingAll_ = true;
  std::size_t vertices_ = 0;
};

}  // namespace fp
