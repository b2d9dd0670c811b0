#include "render/screen_pass.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace fp {
namespace embedded {
extern const std::string_view kScreenVert;
extern const std::string_view kMoveFrag;
extern const std::string_view kPageFrag;
extern const std::string_view kInkFrag;
extern const std::string_view kPaintFrag;
}  // namespace embedded
namespace {

using Rgba = std::array<float, 4>;

// All zero for none.
Rgba shares(std::optional<Colour> colour, double opacity = 1) {
  if (!colour) return {};
  const auto share = [&](double value) { return static_cast<float>(opacity * value / 255); };
  return {share(colour->red), share(colour->green), share(colour->blue), share(255)};
}

void clear(std::span<const Box> boxes, Colour colour, Vec size) {
  for (const Box& box : boxes) {
    if (!box.overlaps({{}, size})) continue;
    gl::scissor(box, static_cast<int>(size.y));
    glClearBufferfv(GL_COLOR, 0, shares(colour).data());
  }
}

}  // namespace

std::vector<Box> around(const Box& hole, const Box& box) {
  return {{box.min, {box.max.x, hole.min.y}},
          {{box.min.x, hole.max.y}, box.max},
          {{box.min.x, hole.min.y}, {hole.min.x, hole.max.y}},
          {{hole.max.x, hole.min.y}, {box.max.x, hole.max.y}}};
}

ScreenPass::ScreenPass()
    : move_(embedded::kScreenVert, embedded::kMoveFrag),
      page_(embedded::kScreenVert, embedded::kPageFrag),
      ink_(embedded::kScreenVert, embedded::kInkFrag),
      paint_(embedded::kScreenVert, embedded::kPaintFrag) {}

void ScreenPass::copy(const ScreenSource& source, const Box& box) {
  move_.use();
  glDisable(GL_BLEND);
  cover(move_, source, {{box}});
}

void ScreenPass::colour(const ScreenSource& source, const Box& whole, const Page& page, const Layer& layer,
                        const Lens& fromPage, std::optional<Colour> desk) {
  // The bare desk needs no shader.
  const Box box = fromPage.boxOf(page.box()).grown(kShadow + 1).within(whole).snapped();
  if (desk) clear(box.overlaps(whole) ? around(box, whole) : std::vector{whole}, *desk, source.size);
  if (!box.overlaps(whole)) return;

  // Each edge's distance is worked out in doubles; one that is far off the screen only has to stay far.
  std::array<float, 12> edges{};
  const auto corners = page.box().corners();
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec direction = fromPage.fromAnchor.direction(perpendicular(corners[(i + 1) % 4] - corners[i]));
    const Vec inwards = direction / length(direction);
    edges[i] = static_cast<float>(inwards.x);
    edges[4 + i] = static_cast<float>(inwards.y);
    edges[8 + i] = static_cast<float>(std::clamp(-dot(inwards, fromPage(corners[i])), -1e5, 1e5));
  }
  const CurveLayer* plain = isPlain(layer) ? layer.as<CurveLayer>() : nullptr;
  // In the order of screen.vert.
  const std::array colours{
      shares(desk), desk ? shares(page.paper) : Rgba{}, plain != nullptr ? shares(plain->style.colour) : Rgba{},
      plain != nullptr ? shares(plain->style.cellColour) : Rgba{},
      shares(desk && layer.overprint ? page.paper : Colour::rgb(0xffffff), layer.visible ? layer.opacity : 0)};
  (desk ? glDisable : glEnable)(GL_BLEND);
  glBlendFunc(layer.overprint ? GL_DST_COLOR : GL_ONE, GL_ONE_MINUS_SRC_ALPHA);

  const bool upright = fromPage.fromAnchor.u.y == 0 && fromPage.fromAnchor.v.x == 0;
  const Box inner = fromPage.boxOf(page.box()).grown(-2).snapped().within(box);
  std::vector<Box> rest{box};
  if (upright && inner.overlaps(box)) {
    gl::Program& program = plain != nullptr ? ink_ : paint_;
    program.use();
    glUniform4fv(program.uniform("colours"), colours.size(), colours.front().data());
    cover(program, source, {{inner}});
    if (inner == box) return;
    rest = around(inner, box);
  }
  page_.use();
  glUniformMatrix3x4fv(page_.uniform("toEdges"), 1, GL_FALSE, edges.data());
  glUniform4fv(page_.uniform("colours"), colours.size(), colours.front().data());
  cover(page_, source, rest);
}

void ScreenPass::cover(gl::Program& program, const ScreenSource& source, std::span<const Box> boxes) {
  const Vec size = source.size;
  const Frame toTexture =
      Frame{{0, 1}, {1 / source.texels.x, 0}, {0, -1 / source.texels.y}} * source.toOld.value_or(Frame{});
  std::array<float, 6> matrix{};
  std::size_t at = 0;
  for (const Vec column : {toTexture.u, toTexture.v, toTexture.origin}) {
    matrix[at++] = static_cast<float>(column.x);
    matrix[at++] = static_cast<float>(column.y);
  }
  glUniformMatrix3x2fv(program.uniform("toSource"), 1, GL_FALSE, matrix.data());
  glUniform2f(program.uniform("size"), static_cast<float>(size.x), static_cast<float>(size.y));
  glBindTexture(GL_TEXTURE_2D, source.texture);
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glTexParameteri(GL_TEXTURE_2D, filter, source.toOld ? GL_LINEAR : GL_NEAREST);
  glBindVertexArray(empty_.id());
  for (const Box& box : boxes) {
    if (!box.overlaps({{}, size})) continue;
    gl::scissor(box, static_cast<int>(size.y));
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}

}  // namespace fp
