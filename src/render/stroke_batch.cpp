#include "render/stroke_batch.h"

#include <algorithm>
#include <span>
#include <string_view>

#include "geom/stroker.h"

namespace fp {
namespace embedded {
extern const std::string_view kStrokeVert;
extern const std::string_view kStrokeFrag;
}  // namespace embedded
namespace {

constexpr std::size_t kQuads = 16'000;  // Their vertices fit 16-bit indices.

float narrow(double value) { return static_cast<float>(value); }

}  // namespace

class StrokeBatch::Sink final : public Stroker {
 public:
  Sink(StrokeBatch& batch, const Box& canvas, const Box& part) : Stroker(canvas, part), batch_(batch) {}

  std::size_t patched = 0;

 private:
  std::size_t takeCapsules(Vec from, std::span<const Vec> points, const PathStyle& style) override {
    const std::size_t taken = batch_.patch_.takeTiny(from, points, style);
    patched += taken;
    return taken;
  }

  void capsule(Vec from, Vec to, const PathStyle& style) override {
    if (batch_.patch_.take(from, to, style)) {
      ++patched;
      return;
    }
    const double halfLength = distance(from, to) / 2;
    const Vec along = halfLength > 1e-6 ? (to - from) / (2 * halfLength) : Vec{1, 0};
    // Rasterisers snap vertices to a grid as coarse as a sixteenth of a pixel, which would make lines tremble as the
    // view moves. Corners are put on that grid here, a little outside, and carry their true distances.
    constexpr double kGrid = 16;
    const double reach = style.width / 2 + 0.5 + 1 / kGrid;
    const Vec middle = lerp(from, to, 0.5);
    const auto corner = [&](double ahead, double aside) {
      const Vec wanted = (middle + along * ahead + perpendicular(along) * aside) * kGrid;
      const Vec p = Vec{std::rint(wanted.x), std::rint(wanted.y)} / kGrid;
      return Vertex{
          narrow(p.x),        narrow(p.y),         narrow(dot(along, p - middle)), narrow(cross(along, p - middle)),
          narrow(halfLength), narrow(style.width), narrow(style.opacity)};
    };
    const double end = halfLength + reach;
    batch_.add(style.ink, {corner(-end, -reach), corner(end, -reach), corner(end, reach), corner(-end, reach)});
  }

  // A fan of quads, each deep inside an imagined capsule.
  void polygon(std::span<const Vec> corners, const PathStyle& style) override {
    const auto corner = [&](std::size_t i) {
      const Vec p = corners[std::min(i, corners.size() - 1)];
      return Vertex{narrow(p.x), narrow(p.y), 0, 0, 0, 1, narrow(style.opacity)};
    };
    for (std::size_t i = 1; i + 1 < corners.size(); i += 2)
      batch_.add(style.ink, {corner(0), corner(i), corner(i + 1), corner(i + 2)});
  }

  StrokeBatch& batch_;
};

StrokeBatch::StrokeBatch() : program_(embedded::kStrokeVert, embedded::kStrokeFrag) {
  std::vector<GLushort> indices;
  for (std::size_t quad = 0; quad < kQuads; ++quad)
    for (const std::size_t corner : {0, 1, 2, 0, 2, 3}) indices.push_back(static_cast<GLushort>(4 * quad + corner));
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer_.id());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(GLushort)), indices.data(),
               GL_STATIC_DRAW);
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_.id());
  gl::attribute(0, 2, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, x));
  gl::attribute(1, 2, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, along));
  gl::attribute(2, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, halfLength));
  glBindVertexArray(0);
}

StrokeBatch::Cost StrokeBatch::draw(const Layer& layer, const Target& target, const Box& part) {
  patch_.reset(part);
  for (std::vector<Quad>& quads : quads_) quads.clear();
  Sink sink(*this, target.box, part);
  Target narrowed = target;
  narrowed.box = part;
  fp::draw(layer, narrowed, sink);

  const int height = static_cast<int>(target.box.max.y);
  gl::scissor(part, height);
  patch_.upload(height);
  const std::size_t sent = 4 * (quads_[0].size() + quads_[1].size());
  if (sent > 0) send(target.box.max);
  return {4 * sink.patched + sent, sent};
}

void StrokeBatch::send(Vec size) {
  program_.use();
  glUniform2f(program_.uniform("size"), narrow(size.x), narrow(size.y));
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_.id());
  glEnable(GL_BLEND);
  glBlendEquation(GL_MAX);
  for (std::size_t ink = 0; ink < quads_.size(); ++ink) {
    glColorMask(ink == 0 ? GL_TRUE : GL_FALSE, ink == 1 ? GL_TRUE : GL_FALSE, GL_FALSE, GL_FALSE);
    for (std::size_t first = 0; first < quads_[ink].size(); first += kQuads) {
      const std::size_t count = std::min(kQuads, quads_[ink].size() - first);
      glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count * sizeof(Quad)), &quads_[ink][first], GL_STREAM_DRAW);
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(6 * count), GL_UNSIGNED_SHORT, nullptr);
    }
  }
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glBlendEquation(GL_FUNC_ADD);
}

}  // namespace fp
