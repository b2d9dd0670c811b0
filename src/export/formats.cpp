#include "export/formats.h"

#include <algorithm>

#include "base/words.h"

namespace fp {

std::span<const Format* const> formats() {
#define FP_ADDRESS(name) &k##name##Format,
  static constexpr std::array kFormats{FP_PAGE_FORMATS(FP_ADDRESS)};
#undef FP_ADDRESS
  return kFormats;
}

Result<const Format*> findFormat(std::string_view name) {
  const std::string lower = lowerCase(name);
  std::vector<std::string_view> known;
  for (const Format* format : formats()) {
    if (format->name == lower || (!lower.empty() && std::ranges::count(format->otherExtensions, lower) > 0))
      return format;
    known.push_back(format->name);
  }
  return fail("FlowPaint cannot write the format {}."_t(inQuotes(name)), "Choose {}."_t(oneOf(known)));
}

}  // namespace fp
