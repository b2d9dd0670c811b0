#include "ui/theme.h"

#include <array>
#include <cmath>

namespace fp::embedded {
extern const std::string_view kRegularFont;
extern const std::string_view kBoldFont;
extern const std::string_view kIconFont;
}  // namespace fp::embedded

namespace fp::ui {
namespace {

ImFont* addFont(std::string_view file, float pixels, bool asciiOnly = false) {
  // Wider than any of the subsets; ImGui skips what a font lacks.
  static constexpr std::array<ImWchar, 7> kRanges{0x20, 0x45f, 0x2013, 0x20ac, 0xe000, 0xe7ff, 0};
  static constexpr std::array<ImWchar, 3> kAscii{0x20, 0x7e, 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = 2;
  config.RasterizerMultiply = 1.15F;
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                                    std::round(pixels), &config,
                                                    asciiOnly ? kAscii.data() : kRanges.data());
}

}  // namespace

Fonts applyTheme(float ratio, bool compact) {
  ImGuiStyle& style = ImGui::GetStyle();
  style = {};
  ImGui::StyleColorsLight();
  style.WindowPadding = {};
  style.WindowBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.ItemSpacing = {4, 4};
  style.PopupRounding = 8;
  style.FrameRounding = 4;
  style.ScrollbarSize = 10;
  style.ScaleAllSizes(ratio);
  const auto colour = [&](ImGuiCol which, ImU32 value) { style.Colors[which] = ImGui::ColorConvertU32ToFloat4(value); };
  colour(ImGuiCol_Text, kText);
  colour(ImGuiCol_WindowBg, kPanel);
  colour(ImGuiCol_PopupBg, kRaised);
  colour(ImGuiCol_Border, kBorder);
  colour(ImGuiCol_ScrollbarBg, 0);
  colour(ImGuiCol_ScrollbarGrab, kBorder);
  colour(ImGuiCol_ScrollbarGrabHovered, kDisabled);
  colour(ImGuiCol_ScrollbarGrabActive, kMuted);

  ImGui::GetIO().Fonts->Clear();
  const float size = (compact ? 17.F : 16.F) * ratio;
  return {addFont(embedded::kRegularFont, size), addFont(embedded::kRegularFont, 14 * ratio),
          addFont(embedded::kBoldFont, size), addFont(embedded::kIconFont, (compact ? 20.F : 18.F) * ratio),
          addFont(embedded::kBoldFont, 32 * ratio, true)};
}

}  // namespace fp::ui
