#pragma once

#include "doc/draw.h"
#include "render/gl.h"

namespace fp {

// The two passes that run a shader over every pixel of the bound framebuffer, reading the bound texture.
class ScreenPass {
 public:
  ScreenPass();

  // `toOld` takes a pixel to the one of the texture that it should show.
  void move(const Frame& toOld, Vec size);
  // Shows a layer's cache: over what is there, or, given a desk colour, on the page and its desk.
  void colour(const Page& page, const Layer& layer, const Frame& fromPage, Vec size, std::optional<Colour> desk);

 private:
  void cover(gl::Program& program, Vec size);

  gl::Program move_;
  gl::Program page_;
  gl::VertexArray empty_;
};

}  // namespace fp
