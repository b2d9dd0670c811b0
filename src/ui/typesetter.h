// Text in the panels' fonts. What those cannot show, the browser shapes and paints: web/core/shaper.ts.
#pragma once

#include <imgui.h>

#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "editor/controls/arrange.h"
#include "ui/pictures.h"

namespace fp::ui {

class Typesetter final : public Ruler {
 public:
  // ImGui works in device pixels, so that text is sharp at every ratio.
  void setScreen(double ratio, bool compact);
  ImFontAtlas& atlas() { return atlas_; }

  double width(Font font, std::string_view text) override;
  // In CSS pixels.
  [[nodiscard]] double height(Font font) const { return of(font).FontSize / ratio_; }
  // On one line, from its top left corner and within `clip`, which are in device pixels.
  void write(ImDrawList& list, Pictures& pictures, Font font, ImVec2 at, ImU32 colour, std::string_view text,
             const ImVec4& clip, float scale = 1);

 private:
  [[nodiscard]] const ImFont& of(Font font) const { return *atlas_.Fonts[static_cast<int>(font)]; }
  [[nodiscard]] bool hasGlyphs(Font font, std::string_view text) const;

  ImFontAtlas atlas_;
  double ratio_ = 0;
  bool compact_ = false;
  std::map<std::pair<Font, std::string>, double> shapedWidths_;
};

}  // namespace fp::ui
