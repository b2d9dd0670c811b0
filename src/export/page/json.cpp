#include "export/writers.h"
#include "format/drawing_file.h"
#include "import/read_limits.h"

namespace fp {
namespace {

Result<Message> writeJson(const Drawing& drawing, const ExportOptions& /*options*/, const ByteSink& out,
                          const Progress& /*progress*/) {
  // Indenting makes an ornament's points several times as long.
  for (const Layout layout : {Layout::indented, Layout::compact}) {
    const std::string text = writeDrawing(drawing, {}, layout);
    if (text.size() > limits::kFileBytes) continue;
    out(text);
    return Message();
  }
  return fail("The file would be larger than the {} MB that FlowPaint opens."_t(limits::kFileBytes >> 20U),
              "Remove an image or a layer."_t);
}

}  // namespace

constinit const Format kJsonFormat{.name = "json", .mediaType = "application/json", .holds = Format::Holds::drawing};
constinit const FormatWriter kJsonWriter{.write = writeJson};

}  // namespace fp
