// Whatever is read as clip art can be planted, and a drawing that holds it opens the same.
#include "import/clip_art.h"

#include "format/drawing_file.h"
#include "ornament/design.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  fp::looksLikeSvg({data, size});
  const auto read = fp::readClipArt({data, size}, "leaf.svg");
  if (!read) return 0;
  if (read->art.upright()->parts.empty()) std::abort();
  const auto design = std::make_shared<const fp::ornament::Design>(fp::ornament::Design{.ownArt = {read->art}});
  const fp::Drawing drawing{.layers = {{fp::OrnamentLayer{design}}}};
  const auto opened = fp::readDrawing(fp::writeDrawing(drawing));
  if (!opened || opened->drawing != drawing) std::abort();
  return 0;
}
