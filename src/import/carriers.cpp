#include "import/carriers.h"

#include <algorithm>
#include <charconv>

#include "import/text_file.h"

namespace fp {

bool startsAsPng(std::string_view file) { return file.starts_with("\x89PNG\r\n\x1A\n"); }

std::vector<std::string_view> partsInPng(std::string_view file) {
  std::vector<std::string_view> parts;
  for (file.remove_prefix(8); file.size() >= 12;) {
    std::size_t size = 0;
    for (const char byte : file.substr(0, 4)) size = size << 8U | static_cast<unsigned char>(byte);
    size = std::min(size, file.size() - 12);
    if (file.substr(4, 4) == kDrawingChunk) parts.push_back(file.substr(8, size));
    file.remove_prefix(size + 12);
  }
  return parts;
}

// Editors keep the elements and their prefix, but may move the namespace and wrap the text.
std::vector<std::string> partsInSvg(std::string_view bytes) {
  std::vector<std::string> parts;
  const std::string head = toRoughUtf8(bytes.substr(0, 8192));
  const std::size_t start = head.find_first_not_of(" \t\r\n");
  if (start == std::string::npos || head[start] != '<') return parts;
  const std::string file = toRoughUtf8(bytes);
  for (std::size_t at = 0; (at = file.find('>', file.find(kDrawingTag, at))) != std::string::npos;) {
    const std::size_t first = at + 1;
    at = file.find('<', first);
    parts.push_back(file.substr(first, at - first));
  }
  return parts;
}

bool holdsDrawing(std::string_view bytes) {
  return startsAsPng(bytes) ? !partsInPng(bytes).empty() : !partsInSvg(bytes).empty();
}

std::string unwrappedLink(std::string_view text) {
  std::string plain;
  for (const char c : text) {
    plain += c;
    for (unsigned code = 0; plain.size() >= 3 && plain[plain.size() - 3] == '%';) {
      const char* end = plain.data() + plain.size();
      if (std::from_chars(end - 2, end, code, 16).ptr != end) break;
      plain.replace(plain.size() - 3, 3, 1, static_cast<char>(code));
    }
  }
  std::erase_if(plain, [](unsigned char c) { return c <= ' ' || c == '>' || c == '=' || c == '\\' || c >= 0x80; });
  return plain;
}

bool hasLink(std::string_view text) { return unwrappedLink(text).find(kLinkMarker.substr(0, 3)) != std::string::npos; }

}  // namespace fp
