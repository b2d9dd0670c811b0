#include "format/embedding.h"

#include "format/codes/base64.h"
#include "format/codes/deflate.h"
#include "format/codes/deflater.h"
#include "import/read_limits.h"

namespace fp {
namespace {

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

Result<std::string> embeddedDrawing(std::string_view file) {
  return inflated(packedDrawing(file), limits::kFileBytes).map_error([](InflateFault fault) -> Error {
    if (fault != InflateFault::tooLarge)
      return {"The drawing inside this picture is damaged or cut short."_t, "Open another copy, or its .json file."_t};
    return {"The drawing inside this picture is larger than the limit of {} MB."_t(limits::kFileBytes >> 20U), {}};
  });
}

}  // namespace fp
