#include "ui/panel_painter.h"

#include <bit>

namespace fp::embedded {
extern const std::string_view kPanelVert;
extern const std::string_view kPanelFrag;
}  // namespace fp::embedded

namespace fp::ui {

ImTextureID idOf(const gl::Texture& texture) { return std::bit_cast<ImTextureID>(texture.id()); }

PanelPainter::PanelPainter() : program_(embedded::kPanelVert, embedded::kPanelFrag) {
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.id());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.id());
  gl::attribute(0, 2, GL_FLOAT, sizeof(ImDrawVert), offsetof(ImDrawVert, pos));
  gl::attribute(1, 2, GL_FLOAT, sizeof(ImDrawVert), offsetof(ImDrawVert, uv));
  gl::attribute(2, 4, GL_UNSIGNED_BYTE, sizeof(ImDrawVert), offsetof(ImDrawVert, col));
  glBindVertexArray(0);
}

void PanelPainter::takeFonts(ImFontAtlas& atlas) {
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  atlas.GetTexDataAsRGBA32(&pixels, &width, &height);
  fonts_ = gl::makeTexture(width, height, GL_RGBA, pixels);
  atlas.SetTexID(idOf(fonts_));
  atlas.ClearTexData();
}

void PanelPainter::draw(std::span<const ImDrawList* const> frame, ImVec2 size, const Damage& damage,
                        std::span<const Box> boxes) {
  glViewport(0, 0, static_cast<GLsizei>(size.x), static_cast<GLsizei>(size.y));
  program_.use();
  glUniform2f(program_.uniform("size"), size.x, size.y);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.id());
  for (const ImDrawList* list : frame) {
    const std::vector<Damage::Run> runs = damage.runsIn(*list, boxes);
    if (runs.empty()) continue;
    glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data, GL_STREAM_DRAW);
    for (const Damage::Run& run : runs) {
      gl::scissor(run.clip, static_cast<int>(size.y));
      glBindTexture(GL_TEXTURE_2D, std::bit_cast<GLuint>(run.texture));
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * run.count), GL_UNSIGNED_INT,
                     gl::offset(3 * run.first * sizeof(ImDrawIdx)));
    }
  }
  glBindVertexArray(0);
}

}  // namespace fp::ui
