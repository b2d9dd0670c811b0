#pragma once

#include <vector>

#include "features/trail/trail_state.h"
#include "render/gl.h"

namespace fp {

// A model on the GPU, with the blurred heights that its shading needs.
class TrailMesh {
 public:
  explicit TrailMesh(TrailModelPtr model);

  [[nodiscard]] const TrailModelPtr& model() const { return model_; }
  // Draws `count` triangles of one list of faces, from the `first`.
  void draw(std::size_t list, std::size_t first, std::size_t count) const;

  [[nodiscard]] GLuint relief() const { return relief_.id(); }
  // The square that the relief covers.
  [[nodiscard]] const Box& reliefBox() const { return reliefBox_; }

 private:
  void makeRelief();

  TrailModelPtr model_;
  gl::VertexArray array_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  std::vector<std::size_t> starts_;  // Of each list in `indices_`, in bytes.
  gl::Texture relief_;
  Box reliefBox_;
};

}  // namespace fp
