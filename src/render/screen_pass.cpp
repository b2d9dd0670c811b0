#include "render/screen_pass.h"

namespace fp {
namespace embedded {
extern const std::string_view kScreenVert;
extern const std::string_view kMoveFrag;
extern const std::string_view kPageFrag;
}  // namespace embedded
namespace {

void setColour(GLint uniform, std::optional<Colour> colour) {
  const auto share = [](std::uint8_t value) { return static_cast<float>(value) / 255; };
  const Colour rgb = colour.value_or(Colour{});
  glUniform4f(uniform, share(rgb.red), share(rgb.green), share(rgb.blue), colour ? 1 : 0);
}

}  // namespace

ScreenPass::ScreenPass()
    : move_(embedded::kScreenVert, embedded::kMoveFrag), page_(embedded::kScreenVert, embedded::kPageFrag) {}

void ScreenPass::move(const Frame& toOld, Vec size) {
  const Frame toTexture = Frame{{0, 1}, {1 / size.x, 0}, {0, -1 / size.y}} * toOld;
  std::array<float, 6> matrix{};
  std::size_t at = 0;
  for (const Vec column : {toTexture.u, toTexture.v, toTexture.origin}) {
    matrix[at++] = static_cast<float>(column.x);
    matrix[at++] = static_cast<float>(column.y);
  }
  move_.use();
  glUniformMatrix3x2fv(move_.uniform("toSource"), 1, GL_FALSE, matrix.data());
  glDisable(GL_BLEND);
  cover(move_, size);
}

void ScreenPass::colour(const Page& page, const Layer& layer, const Frame& fromPage, Vec size,
                        std::optional<Colour> desk) {
  // Each edge's distance is worked out in doubles; one that is far off the screen only has to stay far.
  std::array<float, 12> edges{};
  const auto corners = page.box().corners();
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec direction = fromPage.direction(perpendicular(corners[(i + 1) % 4] - corners[i]));
    const Vec inwards = direction / length(direction);
    edges[i] = static_cast<float>(inwards.x);
    edges[4 + i] = static_cast<float>(inwards.y);
    edges[8 + i] = static_cast<float>(std::clamp(-dot(inwards, fromPage(corners[i])), -1e5, 1e5));
  }
  page_.use();
  glUniformMatrix3x4fv(page_.uniform("toEdges"), 1, GL_FALSE, edges.data());
  setColour(page_.uniform("desk"), desk);
  setColour(page_.uniform("paper"), desk ? std::optional(page.paper) : std::nullopt);
  const CurveLayer* plain = isPlain(layer) ? layer.as<CurveLayer>() : nullptr;
  setColour(page_.uniform("lineColour"), plain != nullptr ? std::optional(plain->style.colour) : std::nullopt);
  if (plain != nullptr) setColour(page_.uniform("cellColour"), plain->style.cellColour);
  glUniform1f(page_.uniform("opacity"), layer.visible ? static_cast<float>(layer.opacity) : 0);
  (desk ? glDisable : glEnable)(GL_BLEND);
  setColour(page_.uniform("through"), desk && layer.overprint ? page.paper : Colour::rgb(0xffffff));
  glBlendFunc(layer.overprint ? GL_DST_COLOR : GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  cover(page_, size);
}

void ScreenPass::cover(gl::Program& program, Vec size) {
  glUniform2f(program.uniform("size"), static_cast<float>(size.x), static_cast<float>(size.y));
  glBindVertexArray(empty_.id());
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace fp
