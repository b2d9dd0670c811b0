#pragma once

#include <optional>
#include <span>
#include <vector>

#include "doc/draw.h"
#include "render/gl.h"

namespace fp {

// The four strips of a box round a hole in it. Some may have no area.
std::vector<Box> around(const Box& hole, const Box& box);

// A texture, and the map from a pixel of the target to the one of the texture that it shows.
struct ScreenSource {
  GLuint texture = 0;
  std::optional<Frame> toOld;  // None if they are the same.
  Vec texels;
  Vec size;  // Of the target.
};

// The two passes that run a shader over every pixel of a box in the bound framebuffer.
class ScreenPass {
 public:
  // How far the page's shadow reaches, in pixels; page.frag draws it.
  static constexpr double kShadow = 7;

  ScreenPass();

  void copy(const ScreenSource& source, const Box& box);
  // Shows a layer's cache: over what is there, or, given a desk colour, on the page and its desk.
  void colour(const ScreenSource& source, const Box& whole, const Page& page, const Layer& layer, const Lens& fromPage,
              std::optional<Colour> desk);

 private:
  void cover(gl::Program& program, const ScreenSource& source, std::span<const Box> boxes);

  gl::Program move_;
  gl::Program page_;
  gl::Program ink_;
  gl::Program paint_;
  gl::VertexArray empty_;
};

}  // namespace fp
