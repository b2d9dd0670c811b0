#include "io/embedding.h"

#include <fmt/core.h>

#include "io/base64.h"
#include "io/deflate.h"
#include "io/deflater.h"
#include "io/read_limits.h"
#include "io/text_file.h"

namespace fp {
namespace {

constexpr std::string_view kDrawingTag = "<flowpaint:drawing";

std::vector<std::string> deflatedParts(std::string_view drawing) {
  std::vector<std::string> parts;
  Deflater deflater([&](std::string_view part) {
    if (parts.empty() || parts.back().size() > 50'000) parts.emplace_back();
    parts.back() += part;
  });
  deflater.write(drawing);
  deflater.finish();
  return parts;
}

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

bool startsAsPng(std::string_view file) { return file.starts_with("\x89PNG\r\n\x1A\n"); }

std::string packedDrawing(std::string_view file) {
  std::string packed;
  if (startsAsPng(file)) {
    for (const std::string_view part : partsInPng(file)) packed += part;
    return packed;
  }
  for (std::string& digits : partsInSvg(file)) {
    std::erase_if(digits, [](unsigned char c) { return c <= ' '; });
    packed += fromBase64(digits).value_or("");
  }
  return packed;
}

}  // namespace

void embedInSvg(std::string_view drawing, TextWriter& out) {
  out << "<metadata xmlns:flowpaint=\"urn:flowpaint:drawing\">\n";
  for (const std::string& part : deflatedParts(drawing))
    out << kDrawingTag << ">" << toBase64(part) << "</flowpaint:drawing>\n";
  out << "</metadata>\n";
}

std::vector<std::string> drawingChunks(std::string_view drawing) { return deflatedParts(drawing); }

bool hasEmbeddedDrawing(std::string_view file) {
  return startsAsPng(file) ? !partsInPng(file).empty() : !partsInSvg(file).empty();
}

Result<std::string> embeddedDrawing(std::string_view file) {
  return inflated(packedDrawing(file), limits::kFileBytes).map_error([](InflateFault fault) -> Error {
    if (fault != InflateFault::tooLarge)
      return {"The drawing inside this picture is damaged or cut short.", "Open another copy, or its .json file."};
    return {
        fmt::format("The drawing inside this picture is larger than the limit of {} MB.", limits::kFileBytes >> 20U),
        {}};
  });
}

}  // namespace fp
