// Whatever opens as a drawing can be measured and drawn, and saves to something that opens the same.
#include "doc/picture.h"
#include "doc/summary.h"
#include "format/open.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const auto opened = fp::openDrawing({data, size});
  if (!opened) return 0;
  const fp::Drawing& drawing = opened->drawing;
  fp::Summariser().of(drawing);
  fp::picture(drawing, drawing.page.box(), 16, 16);
  const std::string saved = fp::writeDrawing(drawing);
  if (fp::writeDrawing(fp::readDrawing(saved).value().drawing) != saved) std::abort();
  return 0;
}
