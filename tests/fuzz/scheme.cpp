// Whatever is read as colour schemes gives colours, and is written as text that reads the same.
#include "trail/scheme.h"

#include "import/text_file.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string text = fp::toRoughUtf8({data, size});
  fp::trail::looksLikeSchemes(text);
  const auto schemes = fp::trail::readSchemes(text, "");
  if (!schemes) return 0;
  for (const fp::trail::Scheme& scheme : *schemes) {
    for (std::size_t step = 0; step < 5; ++step)
      if (!std::isfinite(scheme.step(step, 5).red)) std::abort();
    const auto again = fp::trail::readSchemes(fp::trail::writeScheme(scheme), "");
    if (!again || again->front().trail != scheme.trail || again->front().parapets != scheme.parapets) std::abort();
  }
  return 0;
}
