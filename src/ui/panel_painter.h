#pragma once

#include <span>

#include "render/gl.h"
#include "ui/damage.h"

namespace fp::ui {

// Draws parts of ImGui's frames. ImGui's own back end draws only whole frames, and before each one asks for GL's state,
// which in a browser waits for the GPU's process.
class PanelPainter {
 public:
  PanelPainter();

  // Call it after each change of ImGui's fonts.
  void takeFonts(ImFontAtlas& atlas);
  // Draws the frame that `damage` last saw, inside boxes of pixels that do not overlap.
  void draw(std::span<const ImDrawList* const> frame, ImVec2 size, const Damage& damage, std::span<const Box> boxes);

 private:
  gl::Program program_;
  gl::VertexArray layout_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::Texture fonts_;
};

// ImGui's name for a texture.
ImTextureID idOf(const gl::Texture& texture);

}  // namespace fp::ui
