#include "import/fonts.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace fp {
namespace embedded {
extern const std::string_view kFontSamples;
}
namespace {

constexpr std::array<BuiltInFont, 7> kBuiltInFonts{
    {{"serif", "Serif"_t, "EB Garamond"_t},
     {"italic", "Italic"_t, "EB Garamond Italic"_t},
     {"script", "Script"_t, "Great Vibes"_t},
     {"sans", "Sans"_t, "Inter"_t},
     {"heavy", "Heavy"_t, "Inter Black, which has room for a line or flowers"_t},
     {"arabic", "Arabic"_t, "Amiri"_t},
     {"stroke", "Single stroke"_t, "EMS Readability, for plotters"_t, true}}};

// Four bytes, the highest first; zero beyond the end.
std::uint64_t sfntNumber(std::string_view bytes, std::uint64_t at) {
  std::uint64_t number = 0;
  if (at + 4 > bytes.size()) return 0;
  for (const char byte : bytes.substr(static_cast<std::size_t>(at), 4))
    number = number << 8U | static_cast<unsigned char>(byte);
  return number;
}

}  // namespace

std::string_view BuiltInFont::sample() const {
  const std::string_view all = embedded::kFontSamples;
  const std::string_view rest = all.substr(all.find(std::string(name) + ":") + name.size() + 1);
  return rest.substr(0, rest.find('\n'));
}

std::span<const BuiltInFont> builtInFonts() { return kBuiltInFonts; }

const BuiltInFont* findBuiltInFont(std::string_view name) {
  const auto* found = std::ranges::find(kBuiltInFonts, name, &BuiltInFont::name);
  return found != kBuiltInFonts.end() ? found : nullptr;
}

bool looksLikeFont(std::string_view bytes) {
  constexpr std::array<std::string_view, 6> kSignatures{
      std::string_view("\0\1\0\0", 4), "OTTO", "true", "ttcf", "wOFF", "wOF2"};
  // Text may start with the same words, but has no zero byte soon after.
  return std::ranges::count(kSignatures, bytes.substr(0, 4)) > 0 && bytes.substr(0, 12).find('\0', 4) < 12;
}

Error damagedFont() { return {"The font is damaged or cut short."_t, "Open another copy of it."_t}; }

Result<> checkFont(std::string_view bytes) {
  if (bytes.starts_with("wOF")) return fail("This is a web font (WOFF)."_t, "Open its TTF or OTF file."_t);
  if (bytes.size() > kMaxFontBytes)
    return fail("The font is larger than the limit of {} MB."_t(kMaxFontBytes >> 20U), "Open one weight of it."_t);
  if (!looksLikeFont(bytes)) return fail(damagedFont());
  const std::uint64_t start = bytes.starts_with("ttcf") ? sfntNumber(bytes, 12) : 0;
  const std::uint64_t end = start + 12 + 16 * (sfntNumber(bytes, start + 4) >> 16U);
  if (end > bytes.size()) return fail(damagedFont());
  int needed = 0;
  bool outlines = false;
  for (std::uint64_t entry = start + 12; entry < end; entry += 16) {
    if (sfntNumber(bytes, entry + 8) + sfntNumber(bytes, entry + 12) > bytes.size()) return fail(damagedFont());
    const std::string_view tag = bytes.substr(static_cast<std::size_t>(entry), 4);
    needed += tag == "cmap" || tag == "head" || tag == "hmtx" ? 1 : 0;
    outlines = outlines || tag == "glyf" || tag == "CFF " || tag == "CFF2";
  }
  if (needed != 3) return fail(damagedFont());
  if (!outlines) return fail("The font has only pictures of its letters."_t, "Open one that has outlines."_t);
  return {};
}

}  // namespace fp
