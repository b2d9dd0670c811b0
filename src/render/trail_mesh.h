#pragma once

#include <memory>
#include <span>
#include <vector>

#include "features/trail/trail_state.h"
#include "render/gl.h"

namespace fp {

// A model on the GPU, with the blurred heights that its shading needs.
class TrailMesh {
 public:
  // Sends a model to GL, in slices.
  static std::shared_ptr<TrailMesh> of(const TrailModelPtr& model);
  // With its buffers still empty.
  explicit TrailMesh(TrailModelPtr model);

  [[nodiscard]] const TrailModelPtr& model() const { return model_; }
  // Draws `count` triangles of one list of faces, from the `first`.
  void draw(std::size_t list, std::size_t first, std::size_t count) const;

  [[nodiscard]] GLuint relief() const { return relief_.id(); }
  // The square that the relief covers.
  [[nodiscard]] const Box& reliefBox() const { return reliefBox_; }

 private:
  void send(GLenum buffer, std::size_t start, std::span<const std::byte> bytes) const;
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
