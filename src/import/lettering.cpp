#include "import/lettering.h"

#include <fmt/core.h>
#include <stb_truetype.h>

#include <algorithm>
#include <bit>
#include <span>

#include "base/words.h"
#include "geom/frame.h"

namespace fp {
namespace embedded {
extern const std::string_view kLetteringFont;
}
namespace {

constexpr double kLineSpacing = 1.45;
constexpr double kGlyphTolerance = 0.0004;  // How far a chord may lie from its curve, in capital heights.

struct Character {
  int code = 0;
  std::string_view bytes;
};

// Removes the first character of text that is not empty.
Result<Character> takeCharacter(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text.front());
  const int ones = std::countl_one(first);
  const std::string_view bytes = text.substr(0, std::max(ones, 1));
  bool whole = ones != 1 && ones <= 4 && std::ssize(bytes) == std::max(ones, 1);
  unsigned code = first & (0x7fU >> ones);
  for (const char byte : bytes.substr(1)) {
    whole = whole && std::countl_one(static_cast<unsigned char>(byte)) == 1;
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  }
  if (!whole) return fail("The text is not valid UTF-8."_t, "Type it again."_t);
  text.remove_prefix(bytes.size());
  return Character{static_cast<int>(code), bytes};
}

void addGlyph(const stbtt_fontinfo& font, int glyph, const Frame& frame, Area& area) {
  stbtt_vertex* vertices = nullptr;
  const int count = stbtt_GetGlyphShape(&font, glyph, &vertices);
  for (const stbtt_vertex& vertex : std::span(vertices, count)) {
    const Vec to = frame({static_cast<double>(vertex.x), static_cast<double>(vertex.y)});
    if (vertex.type == STBTT_vmove) area.emplace_back();
    std::vector<Vec>& outline = area.back();
    if (vertex.type == STBTT_vcurve) {
      const Vec from = outline.back();
      const Vec control = frame({static_cast<double>(vertex.cx), static_cast<double>(vertex.cy)});
      const int chords = 1 + static_cast<int>(std::sqrt(length(from + to - control * 2) / (4 * kGlyphTolerance)));
      for (int i = 1; i < chords; ++i) {
        const double t = static_cast<double>(i) / chords;
        outline.push_back(lerp(lerp(from, control, t), lerp(control, to, t), t));
      }
    }
    outline.push_back(to);
  }
  stbtt_FreeShape(&font, vertices);
}

Result<> addLine(const stbtt_fontinfo& font, std::string_view text, double baseline, Area& area) {
  int capital = 1;
  stbtt_GetCodepointBox(&font, 'H', nullptr, nullptr, nullptr, &capital);
  const double unit = 1.0 / capital;
  const std::size_t first = area.size();
  double pen = 0;
  for (int previous = 0; !text.empty();) {
    const auto character = takeCharacter(text);
    if (!character) return fail(character.error());
    if (character->code == '\r') continue;
    const int glyph = stbtt_FindGlyphIndex(&font, character->code == '\t' ? ' ' : character->code);
    if (glyph == 0)
      return fail(
          "The lettering font has no {} ({})."_t(inQuotes(character->bytes), fmt::format("U+{:04X}", character->code)),
          "Use Latin, Greek or Cyrillic letters, digits and punctuation."_t);
    if (previous != 0) pen += stbtt_GetGlyphKernAdvance(&font, previous, glyph) * unit;
    addGlyph(font, glyph, {{pen, baseline}, {unit, 0}, {0, -unit}}, area);
    int advance = 0;
    stbtt_GetGlyphHMetrics(&font, glyph, &advance, nullptr);
    pen += advance * unit;
    previous = glyph;
  }
  for (std::vector<Vec>& outline : std::span(area).subspan(first)) {
    if (outline.size() > 1 && outline.front() == outline.back()) outline.pop_back();
    for (Vec& p : outline) p.x -= pen / 2;
  }
  return {};
}

}  // namespace

Result<Area> lettering(std::string_view utf8) {
  const auto starts = [](char byte) { return std::countl_one(static_cast<unsigned char>(byte)) != 1; };
  if (static_cast<std::size_t>(std::ranges::count_if(utf8, starts)) > kMaxLetters)
    return fail("The text is longer than the limit of {} characters."_t(kMaxLetters), "Shorten it."_t);
  stbtt_fontinfo font{};
  stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(embedded::kLetteringFont.data()), 0);
  Area area;
  for (int line = 0; !utf8.empty(); ++line) {
    const std::size_t end = std::min(utf8.find('\n'), utf8.size());
    if (const auto added = addLine(font, utf8.substr(0, end), line * kLineSpacing, area); !added)
      return fail(added.error());
    utf8.remove_prefix(std::min(end + 1, utf8.size()));
  }
  if (area.empty()) return fail("The text is empty."_t, "Type a letter or a word."_t);
  return area;
}

}  // namespace fp
