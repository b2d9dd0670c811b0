#include "ui/typesetter.h"

#include <emscripten.h>
#include <fmt/format.h>
#include <imgui_internal.h>

namespace fp {

// clang-format off
EM_JS(double, shapedWidth, (const char* text, int size, double height, bool bold), { return Module.shaper.width(UTF8ToString(text, size), height, bold); });
EM_JS(void, paintShaped, (const char* text, int size, double height, bool bold, int columns, int rows, std::uint8_t* rgba), { HEAPU8.set(Module.shaper.paint(UTF8ToString(text, size), height, bold, columns, rows), rgba); });
// clang-format on

namespace embedded {
extern const std::string_view kRegularFont;
extern const std::string_view kBoldFont;
extern const std::string_view kIconFont;
}  // namespace embedded

namespace ui {

void Typesetter::setScreen(double ratio, bool compact) {
  if (ratio == ratio_ && compact == compact_) return;
  ratio_ = ratio;
  compact_ = compact;
  shapedWidths_.clear();
  atlas_.Clear();
  // Wider than any of the subsets; ImGui skips what a font lacks.
  static constexpr std::array<ImWchar, 7> kRanges{0x20, 0x45f, 0x2013, 0x20ac, 0xe000, 0xe7ff, 0};
  static constexpr std::array<ImWchar, 3> kAscii{0x20, 0x7e, 0};
  const auto add = [&](std::string_view file, double size, const ImWchar* ranges) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    atlas_.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                static_cast<float>(std::max(1.0, std::round(size * ratio))), &config, ranges);
  };
  // In the order of Font.
  add(embedded::kRegularFont, compact ? 17 : 16, kRanges.data());
  add(embedded::kRegularFont, 14, kRanges.data());
  add(embedded::kBoldFont, compact ? 17 : 16, kRanges.data());
  add(embedded::kIconFont, compact ? 20 : 18, kRanges.data());
  add(embedded::kBoldFont, 32, kAscii.data());
  atlas_.Build();
}

bool Typesetter::hasGlyphs(Font font, std::string_view text) const {
  for (const char *at = text.data(), *end = at + text.size(); at < end;) {
    unsigned code = static_cast<unsigned char>(*at);
    at += code < 0x80 ? 1 : ImTextCharFromUtf8(&code, at, end);
    if (code > 0x7e && (code > 0xffff || of(font).FindGlyphNoFallback(static_cast<ImWchar>(code)) == nullptr))
      return false;
  }
  return true;
}

double Typesetter::width(Font font, std::string_view text) {
  const ImFont& own = of(font);
  if (hasGlyphs(font, text))
    return own.CalcTextSizeA(own.FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()).x / ratio_;
  constexpr std::size_t kMostKept = 4000;
  if (shapedWidths_.size() > kMostKept) shapedWidths_.clear();
  const auto [entry, fresh] = shapedWidths_.try_emplace({font, std::string(text)});
  if (fresh)
    entry->second = shapedWidth(text.data(), static_cast<int>(text.size()), own.FontSize, font >= Font::bold) / ratio_;
  return entry->second;
}

void Typesetter::write(ImDrawList& list, Pictures& pictures, Font font, ImVec2 at, ImU32 colour, std::string_view text,
                       const ImVec4& clip, float scale) {
  const ImFont& own = of(font);
  const float size = own.FontSize * scale;
  if (hasGlyphs(font, text))
    return list.AddText(&own, size, at, colour, text.data(), text.data() + text.size(), 0, &clip);
  // Some scripts reach well above and below a Latin line.
  const float margin = std::ceil(size / 4);
  const float wanted = static_cast<float>(width(font, text) * ratio_) * scale + 2;
  const int columns = static_cast<int>(std::clamp(std::min(wanted, clip.z - at.x), 1.F, 4096.F));
  const int rows = static_cast<int>(size + 2 * margin);
  ImTextureID texture =
      pictures.texture(fmt::format("text {} {} {} {}", static_cast<int>(font), size, columns, text), [&] {
        Image image(columns, rows);
        paintShaped(text.data(), static_cast<int>(text.size()), size, font >= Font::bold, columns, rows,
                    image.rgba.data());
        return image;
      });
  list.AddImage(texture, {at.x, at.y - margin},
                {at.x + static_cast<float>(columns), at.y - margin + static_cast<float>(rows)}, {0, 0}, {1, 1}, colour);
}

}  // namespace ui

}  // namespace fp
