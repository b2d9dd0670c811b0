#include "format/codes/base64.h"

#include <array>
#include <cstdint>

namespace fp {
namespace {

constexpr std::string_view kAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::uint8_t kNotADigit = 64;

constexpr auto kDigits = [] {
  std::array<std::uint8_t, 256> digits{};
  digits.fill(kNotADigit);
  for (std::uint8_t i = 0; i < kNotADigit; ++i) digits[static_cast<unsigned char>(kAlphabet[i])] = i;
  return digits;
}();

}  // namespace

bool isBase64(char c) { return kDigits[static_cast<unsigned char>(c)] != kNotADigit; }

std::string toBase64(std::string_view bytes) {
  std::string text;
  std::uint32_t held = 0;
  std::uint32_t bits = 0;
  for (const char byte : bytes) {
    held = held << 8U | static_cast<unsigned char>(byte);
    for (bits += 8; bits >= 6; bits -= 6) text += kAlphabet[held >> (bits - 6) & 63U];
  }
  if (bits > 0) text += kAlphabet[held << (6 - bits) & 63U];
  return text;
}

std::optional<std::string> fromBase64(std::string_view text) {
  std::string bytes;
  std::uint32_t held = 0;
  std::uint32_t bits = 0;
  for (const char c : text) {
    if (!isBase64(c)) return std::nullopt;
    held = held << 6U | kDigits[static_cast<unsigned char>(c)];
    for (bits += 6; bits >= 8; bits -= 8) bytes += static_cast<char>(held >> (bits - 8));
  }
  return bytes;
}

}  // namespace fp
