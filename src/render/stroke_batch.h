#pragma once

#include <vector>

#include "doc/draw.h"
#include "render/gl.h"

namespace fp {

// Draws layers as coverage: the line's into red and the cells' into green, where the greatest coverage wins.
// Plain triangles in one vertex buffer; instancing is thirty times slower where WebGL runs without a GPU.
class StrokeBatch {
 public:
  StrokeBatch();

  // Draws what reaches `part` of the bound framebuffer, whose extent is target.box. Returns the number of vertices.
  std::size_t draw(const Layer& layer, const Target& target, const Box& part);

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

  void add(Ink ink, const std::array<Vertex, 4>& quad);
  void flush();

  gl::Program program_;
  gl::VertexArray layout_;
  gl::Buffer vertexBuffer_;
  gl::Buffer indexBuffer_;
  std::vector<std::array<Vertex, 4>> quads_;
  Ink ink_ = Ink::line;
  std::size_t drawn_ = 0;
};

}  // namespace fp
