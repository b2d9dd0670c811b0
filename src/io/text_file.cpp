#include "io/text_file.h"

#include <cstdint>

namespace fp {
namespace {

void append(std::string& text, std::uint32_t code) {
  const auto tail = [&](std::uint32_t shift) { text += static_cast<char>(0x80U | (code >> shift & 63U)); };
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  if (code < 0x800) {
    text += static_cast<char>(0xC0U | code >> 6U);
  } else if (code < 0x10000) {
    text += static_cast<char>(0xE0U | code >> 12U);
    tail(6);
  } else {
    text += static_cast<char>(0xF0U | code >> 18U);
    tail(12);
    tail(6);
  }
  tail(0);
}

std::uint32_t byteAt(std::string_view bytes, std::size_t at) {
  return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
}

bool isSurrogate(std::uint32_t code) { return code >> 11U == 0xD800U >> 11U; }

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) {
    return byteAt(bytes, at + (bigEndian ? 0 : 1)) << 8U | byteAt(bytes, at + (bigEndian ? 1 : 0));
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >> 10U == 0x36 && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 1023U) << 10U) + (unit(at) & 1023U);
    }
    append(text, isSurrogate(code) ? 0xFFFD : code);
  }
  return text;
}

bool isUtf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    std::uint32_t code = byteAt(bytes, at++);
    if (code < 0x80) continue;
    if (code < 0xC2 || code > 0xF4) return false;
    const std::uint32_t tails = 1U + (code >= 0xE0 ? 1U : 0U) + (code >= 0xF0 ? 1U : 0U);
    code &= 63U >> tails;
    for (std::uint32_t i = 0; i < tails; ++i, ++at) {
      if (byteAt(bytes, at) >> 6U != 2) return false;
      code = code << 6U | (byteAt(bytes, at) & 63U);
    }
    if ((tails > 1 && code >> (5 * tails + 1) == 0) || code > 0x10FFFF || isSurrogate(code)) return false;
  }
  return true;
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::uint32_t code = byteAt(bytes, at);
    append(text, code >= 0x80 && code < 0xA0 ? kFrom0x80[code - 0x80] : code);
  }
  return text;
}

}  // namespace

std::string toUtf8(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows by the zero byte of its first letter.
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return fromUtf16(bytes, bytes[0] == 0);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

}  // namespace fp
