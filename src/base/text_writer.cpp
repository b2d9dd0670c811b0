#include "base/text_writer.h"

#include <array>
#include <cmath>
#include <cstdint>

namespace fp {

TextWriter& TextWriter::operator<<(std::string_view text) {
  held_ += text;
  if (held_.size() >= std::size_t{1} << 18U) flush();
  return *this;
}

TextWriter& TextWriter::fixed(double value, int decimals) {
  double scale = 1;
  int places = 0;
  for (; places < decimals && std::abs(value) * scale < 1e17; ++places) scale *= 10;
  decimals = places;
  auto rest = static_cast<std::uint64_t>(std::llround(std::abs(value) * scale));
  const bool negative = value < 0 && rest > 0;
  for (; decimals > 0 && rest % 10 == 0; --decimals) rest /= 10;
  std::array<char, 32> digits{};
  std::size_t at = digits.size();
  for (int place = 0; place <= decimals || rest > 0; ++place, rest /= 10) {
    if (place == decimals && place > 0) digits[--at] = '.';
    digits[--at] = static_cast<char>('0' + rest % 10);
  }
  if (negative) digits[--at] = '-';
  return *this << std::string_view(&digits[at], digits.size() - at);
}

void TextWriter::flush() {
  if (!held_.empty()) sink_(held_);
  held_.clear();
}

}  // namespace fp
