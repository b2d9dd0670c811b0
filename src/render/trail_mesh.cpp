#include "render/trail_mesh.h"
#include "base/slices.h"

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

std::shared_ptr<TrailMesh> TrailMesh::of(const TrailModelPtr& model) {
  auto made = once([&] { return std::make_shared<TrailMesh>(model); });
  const trail::Mesh& mesh = model->mesh;
  made->send(GL_ARRAY_BUFFER, 0, std::as_bytes(std::span(mesh.vertices)));
  for (std::size_t list = 0; list < mesh.faces.size(); ++list)
    made->send(GL_ELEMENT_ARRAY_BUFFER, made->starts_[list], std::as_bytes(std::span(mesh.faces[list])));
  doOnce([&] { made->makeRelief(); });
  return made;
}

TrailMesh::TrailMesh(TrailModelPtr model) : model_(std::move(model)) {
  const trail::Mesh& mesh = model_->mesh;
  glBindVertexArray(array_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.id());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(mesh.vertices).size_bytes()), nullptr,
               GL_STATIC_DRAW);
  gl::attribute(0, 3, GL_FLOAT, 0, 0);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.id());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(12 * mesh.triangles()), nullptr, GL_STATIC_DRAW);
  glBindVertexArray(0);
  std::size_t at = 0;
  for (const std::vector<std::uint32_t>& faces : mesh.faces)
    starts_.push_back(std::exchange(at, at + 4 * faces.size()));
}

void TrailMesh::send(GLenum buffer, std::size_t start, std::span<const std::byte> bytes) const {
  constexpr std::size_t kPart = std::size_t{1} << 19U;
  forEachOnce(static_cast<int>((bytes.size() + kPart - 1) / kPart), [&](int part) {
    const std::size_t at = part * kPart;
    glBindVertexArray(array_.id());
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.id());
    glBufferSubData(buffer, static_cast<GLintptr>(start + at),
                    static_cast<GLsizeiptr>(std::min(kPart, bytes.size() - at)), &bytes[at]);
    glBindVertexArray(0);
  });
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

  const auto heights = once([&] { return std::make_shared<std::vector<float>>(side * side); }, 0);
  forEachOnce(side, [&](int row) {
    for (int column = 0; column < side; ++column) {
      const int cell = grid.at(reliefBox_.min + Vec{column + 0.5, row + 0.5} * step);
      if (cell >= 0) (*heights)[row * side + column] = static_cast<float>(landscape.heightOf(cell));
    }
  });
  const auto blurred = [&](double radius) {
    return once([&] {
      return std::make_shared<const std::vector<float>>(
          blurredSquare(*heights, side, std::max(1, static_cast<int>(std::lround(radius / step)))));
    });
  };
  const std::array blurs{blurred(grid.cell), blurred(kNear), blurred(kFar)};
  const auto& [close, near, far] = std::tie(*blurs[0], *blurs[1], *blurs[2]);
  std::vector<std::array<float, 4>> texels(heights->size());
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
