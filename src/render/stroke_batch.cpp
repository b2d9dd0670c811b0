#include "render/stroke_batch.h"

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

 private:
  void capsule(Vec from, Vec to, const PathStyle& style) override {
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
  quads_.reserve(kQuads);
  std::vector<GLushort> indices;
  for (std::size_t quad = 0; quad < kQuads; ++quad)
    for (const std::size_t corner : {0, 1, 2, 0, 2, 3}) indices.push_back(static_cast<GLushort>(4 * quad + corner));
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer_.id());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(GLushort)), indices.data(),
               GL_STATIC_DRAW);
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_.id());
  GLuint attribute = 0;
  for (const auto& [count, offset] :
       {std::pair{2, offsetof(Vertex, x)}, {2, offsetof(Vertex, along)}, {3, offsetof(Vertex, halfLength)}}) {
    glEnableVertexAttribArray(attribute);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes offsets as pointers.
    const auto* start = reinterpret_cast<const void*>(offset);
    glVertexAttribPointer(attribute++, count, GL_FLOAT, GL_FALSE, sizeof(Vertex), start);
  }
  glBindVertexArray(0);
}

std::size_t StrokeBatch::draw(const Layer& layer, const Target& target, const Box& part) {
  program_.use();
  glUniform2f(program_.uniform("size"), narrow(target.box.max.x), narrow(target.box.max.y));
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer_.id());
  glEnable(GL_BLEND);
  glBlendEquation(GL_MAX);
  quads_.clear();
  drawn_ = 0;

  Sink sink(*this, target.box, part);
  Target narrowed = target;
  narrowed.box = part;
  fp::draw(layer, narrowed, sink);
  flush();
  glBlendEquation(GL_FUNC_ADD);
  return drawn_;
}

void StrokeBatch::add(Ink ink, const std::array<Vertex, 4>& quad) {
  if (ink != ink_ || quads_.size() == kQuads) flush();
  ink_ = ink;
  quads_.push_back(quad);
}

void StrokeBatch::flush() {
  if (quads_.empty()) return;
  glColorMask(ink_ == Ink::line ? GL_TRUE : GL_FALSE, ink_ == Ink::cells ? GL_TRUE : GL_FALSE, GL_FALSE, GL_FALSE);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(quads_.size() * sizeof(quads_[0])), quads_.data(),
               GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(6 * quads_.size()), GL_UNSIGNED_SHORT, nullptr);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  drawn_ += 4 * quads_.size();
  quads_.clear();
}

}  // namespace fp
