// Whatever is read as preferences is saved as text that reads the same.
#include <string>
#include <string_view>

#include "editor/app.h"

namespace {

std::string keptOf(std::string_view text) {
  fp::App app;
  app.loadPreferences(text);
  return app.preferences();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string kept = keptOf({data, size});
  if (keptOf(kept) != kept) std::abort();
  return 0;
}
