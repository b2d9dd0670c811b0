#include "doc/page.h"

#include <fmt/core.h>

#include "base/words.h"

namespace fp {

std::string Page::sizeName() const {
  const Vec upright{std::min(size.x, size.y), std::max(size.x, size.y)};
  const auto* found = std::ranges::find(kPaperSizes, upright, &PaperSize::portrait);
  return found == kPaperSizes.end() ? fmt::format("{}x{}", size.x, size.y) : std::string(found->name);
}

Result<Vec> parsePageSize(std::string_view text) {
  const std::string lower = lowerCase(text);
  for (const PaperSize& size : kPaperSizes)
    if (lowerCase(size.name) == lower) return size.portrait;
  const std::size_t times = lower.find('x');
  const auto width = parseNumber(lower.substr(0, times));
  const auto height = times == std::string::npos ? std::nullopt : parseNumber(lower.substr(times + 1));
  if (!width || !height)
    return fail("{} is not a page size."_t(inQuotes(text)),
                "Use A5 to A0, Letter, Square, or millimetres such as 300x200."_t);
  if (std::min(*width, *height) < kMinPageSide || std::max(*width, *height) > kMaxPageSide)
    return fail("A page's sides must be {} to {} mm, not {}."_t(kMinPageSide, kMaxPageSide, text));
  return Vec{*width, *height};
}

}  // namespace fp
