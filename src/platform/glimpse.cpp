// The picture of a link, for its reader to look at while the rest of the program loads. It runs on the program's first
// part alone, so it may use nothing that scripts/lib/parts.mjs leaves for the second.
#include <emscripten.h>

#include "doc/picture.h"
#include "format/link.h"

// Returns `size` by `size` RGBA pixels, or null if the link cannot be read.
extern "C" EMSCRIPTEN_KEEPALIVE const void* fp_glimpse(const char* link, std::size_t length, int size) {
  static fp::Image shown;
  const fp::Result<fp::Stored> stored = fp::readLink({link, length});
  if (!stored) return nullptr;
  shown = fp::squarePicture(stored->drawing, stored->view, size);
  return shown.rgba.data();
}
