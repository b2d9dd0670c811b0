#pragma once

#include <array>
#include <vector>

#include "doc/draw.h"
#include "render/cover_patch.h"

namespace fp {

// Draws layers as coverage: the line's into red and the cells' into green, where the greatest coverage wins.
// What is too large for a CoverPatch becomes plain triangles in one vertex buffer; instancing is thirty times slower
// where WebGL runs without a GPU.
class StrokeBatch {
 public:
  StrokeBatch();

  struct Cost {
    std::size_t vertices = 0;  // Four for each shape.
    std::size_t sent = 0;      // Those that went to GL.
  };

  // Redraws `part` of the bound framebuffer, whose extent is target.box, and whose texture is bound too.
  Cost draw(const Layer& layer, const Target& target, const Box& part);

 private:
  class Sink;
  struct Vertex {
    float x;
    float y;
    float along;
    float across;
    float halfLength;
    float width;
    float opacity;
  };

  using Quad = std::array<Vertex, 4>;

  void add(Ink ink, const Quad& quad) { quads_[ink == Ink::line ? 0 : 1].push_back(quad); }
  void send(Vec size);

  gl::Program program_;
  gl::VertexArray layout_;
  gl::Buffer vertexBuffer_;
  gl::Buffer indexBuffer_;
  CoverPatch patch_;
  std::array<std::vector<Quad>, 2> quads_;  // The line's and the cells'.
};

}  // namespace fp
