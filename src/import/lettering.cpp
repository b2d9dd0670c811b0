#include "import/lettering.h"

#include <fmt/core.h>
#include <stb_truetype.h>
#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <span>

#include "base/words.h"
#include "geom/frame.h"

namespace fp {
namespace embedded {
extern const std::string_view kLetteringFont;
extern const std::string_view kAccents;  // A letter, an accent and what they make; then the next three.
}  // namespace embedded
namespace {

constexpr double kLineSpacing = 1.45;
constexpr double kGlyphTolerance = 0.0004;  // How far a chord may lie from its curve, in capital heights.

struct Character {
  int code = 0;
  std::string_view bytes;
};

// Removes the first character of text that is not empty.
Result<Character> takeCharacter(std::string_view& text) {
  utf8proc_int32_t code = 0;
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
  if (size <= 0) return fail("The text is not valid UTF-8."_t, "Type it again."_t);
  const Character character{code, text.substr(0, size)};
  text.remove_prefix(size);
  return character;
}

// Keyboards and pasted text add these: a soft hyphen, joiners, marks of direction, and the choice of emoji or not.
bool isUnseen(int code) {
  return code == '\r' || code == 0xAD || (code >= 0x200B && code <= 0x200F) || code == 0x2060 ||
         (code >= 0xFE00 && code <= 0xFE0F) || code == 0xFEFF;
}

int lookAlike(int code) {
  if (code == '\t' || (code >= 0x2000 && code <= 0x200A) || code == 0x202F) return ' ';
  if (code == 0x2010 || code == 0x2011) return '-';
  if (code == U'❤') return U'♥';
  return code == U'⭐' ? U'★' : code;
}

// As the font has them.
Result<std::vector<Character>> charactersOf(std::string_view text) {
  std::vector<Character> all;
  while (!text.empty()) {
    const auto next = takeCharacter(text);
    if (!next) return fail(next.error());
    const bool accent = !all.empty() && next->code >= 0x300 && next->code < 0x370;
    const std::string pair = accent ? fmt::format("{}{}", all.back().bytes, next->bytes) : "";
    if (const std::size_t at = embedded::kAccents.find(pair); accent && at != std::string_view::npos) {
      std::string_view made = embedded::kAccents.substr(at + pair.size());
      all.back() = takeCharacter(made).value();
    } else if (!isUnseen(next->code)) {
      all.push_back({lookAlike(next->code), next->bytes});
    }
  }
  return all;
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
  const auto characters = charactersOf(text);
  if (!characters) return fail(characters.error());
  for (int previous = 0; const auto& [code, bytes] : *characters) {
    const int glyph = stbtt_FindGlyphIndex(&font, code);
    if (glyph == 0)
      return fail("The lettering font has no {} ({})."_t(inQuotes(bytes), fmt::format("U+{:04X}", code)),
                  "Leave it out, or use the Text tool with a font that has it."_t);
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
