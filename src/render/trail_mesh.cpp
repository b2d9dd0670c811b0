#include "render/trail_mesh.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace fp {
namespace {

// Blurs a square of values with a box of this radius, twice each way. Outside it all is zero.
std::vector<float> blurredSquare(std::vector<float> values, int side, int radius) {
  std::vector<float> turned(values.size());
  const float weight = 1 / static_cast<float>(2 * radius + 1);
  for (int pass = 0; pass < 4; ++pass) {
    for (int row = 0; row < side; ++row) {
      const float* line = &values[row * side];
      double sum = 0;
      for (int at = -radius; at < side; ++at) {
        if (at + radius < side) sum += line[at + radius];
        if (at > radius) sum -= line[at - radius - 1];
        if (at >= 0) turned[at * side + row] = static_cast<float>(sum) * weight;
      }
    }
    values.swap(turned);
  }
  return values;
}

}  // namespace

TrailMesh::TrailMesh(TrailModelPtr model) : model_(std::move(model)) {
  const trail::Mesh& mesh = model_->mesh;
  glBindVertexArray(array_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.id());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.vertices).size_bytes()), mesh.vertices.data(),
               GL_STATIC_DRAW);
  gl::attribute(0, 3, GL_FLOAT, 0, 0);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.id());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(12 * mesh.triangles()), nullptr, GL_STATIC_DRAW);
  std::size_t at = 0;
  for (const std::vector<std::uint32_t>& faces : mesh.faces) {
    starts_.push_back(at);
    if (faces.empty()) continue;
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLintptr>(at), static_cast<GLsizeiptr>(4 * faces.size()),
                    faces.data());
    at += 4 * faces.size();
  }
  glBindVertexArray(0);
  makeRelief();
}

void TrailMesh::makeRelief() {
  const trail::Landscape& landscape = model_->landscape;
  const trail::HexGrid& grid = landscape.grid;
  constexpr double kNear = 0.012;
  constexpr double kFar = 0.08;
  const Box used = grid.box();
  reliefBox_ = Box::around({used.centre(), std::max(used.size().x, used.size().y) / 2 + 2.2 * kFar});
  const int side = static_cast<int>(std::clamp(reliefBox_.size().x / grid.across(), 128.0, 1024.0));
  const double step = reliefBox_.size().x / side;

  std::vector<float> heights(side * side);
  for (int i = 0; i < side * side; ++i) {
    const int row = i / side;
    const int cell = grid.at(reliefBox_.min + Vec{i % side + 0.5, row + 0.5} * step);
    if (cell >= 0) heights[i] = static_cast<float>(landscape.heightOf(cell));
  }
  const auto blurred = [&](double radius) {
    return blurredSquare(heights, side, std::max(1, static_cast<int>(std::lround(radius / step))));
  };
  const std::vector<float> close = blurred(grid.cell);
  const std::vector<float> near = blurred(kNear);
  const std::vector<float> far = blurred(kFar);
  std::vector<std::array<float, 4>> texels(heights.size());
  const auto perStep = static_cast<float>(0.5 / step);
  for (int i = side; i < side * (side - 1); ++i)
    texels[i] = {(close[i + 1] - close[i - 1]) * perStep, (close[i + side] - close[i - side]) * perStep, near[i],
                 far[i]};

  relief_ = gl::makeTexture(1, 1, GL_RGBA);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, side, side, 0, GL_RGBA, GL_FLOAT, texels.data());
}

void TrailMesh::draw(std::size_t list, std::size_t first, std::size_t count) const {
  glBindVertexArray(array_.id());
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * count), GL_UNSIGNED_INT,
                 gl::offset(starts_[list] + 12 * first));
}

}  // namespace fp
