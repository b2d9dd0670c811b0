#include "import/text_file.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <optional>

namespace fp {
namespace {

struct DecodedText {
  std::string text;
  std::optional<Error> fault;
};

void appendCharacter(std::string& text, utf8proc_int32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
}

std::ptrdiff_t lastLineOf(std::string_view text) { return 1 + std::ranges::count(text, '\n'); }

DecodedText fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) {
    const auto byte = [&](bool first) { return static_cast<unsigned char>(bytes[first ? at : at + 1]); };
    return at + 1 < bytes.size() ? byte(bigEndian) * 256 + byte(!bigEndian) : 0;
  };
  DecodedText decoded;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    utf8proc_int32_t code = unit(at);
    if (code / 1024 == 0xD800 / 1024 && unit(at + 2) / 1024 == 0xDC00 / 1024) {
      at += 2;
      code = 0x10000 + code % 1024 * 1024 + unit(at) % 1024;
    }
    const bool whole = utf8proc_codepoint_valid(code);
    if (!whole && !decoded.fault)
      decoded.fault = {"The file has half of a UTF-16 character on line {}."_t(lastLineOf(decoded.text)),
                       "Type that line again, or open another copy."_t};
    appendCharacter(decoded.text, whole ? code : '?');
  }
  return decoded;
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (const unsigned char code : bytes)
    appendCharacter(text, code >= 0x80 && code < 0xA0 ? kFrom0x80[code - 0x80] : code);
  return text;
}

// UTF-8 if all that is beyond ASCII is that, and Windows-1252 if none of it is.
DecodedText fromEightBits(std::string_view bytes) {
  std::optional<std::size_t> valid;
  std::optional<std::size_t> invalid;
  const auto* data = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
  for (std::size_t at = 0; at < bytes.size() && !(valid && invalid); ++at) {
    if (data[at] < 0x80) continue;
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(data + at, static_cast<utf8proc_ssize_t>(bytes.size() - at), &code);
    std::optional<std::size_t>& first = size > 0 ? valid : invalid;
    first = first.value_or(at);
    if (size > 0) at += size - 1;
  }
  if (!invalid) return {std::string(bytes)};
  if (!valid) return {fromWindows1252(bytes)};
  return {fromWindows1252(bytes),
          Error{"The file mixes encodings: line {} has a byte that is not UTF-8, and line {} has UTF-8."_t(
                    lastLineOf(bytes.substr(0, *invalid)), lastLineOf(bytes.substr(0, *valid))),
                "Correct the letters that an editor shows wrongly, and save it as UTF-8."_t}};
}

DecodedText decodeText(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows by the zero byte of its first letter.
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return fromUtf16(bytes, bytes[0] == 0);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return fromEightBits(bytes);
}

}  // namespace

Result<std::string> toUtf8(std::string_view bytes) {
  DecodedText decoded = decodeText(bytes);
  if (decoded.fault) return fail(*decoded.fault);
  return std::move(decoded.text);
}

std::string toRoughUtf8(std::string_view bytes) { return decodeText(bytes).text; }

}  // namespace fp
