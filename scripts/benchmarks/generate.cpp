// What flowpaint.vertices() runs, without the copy that hands the array to the page.
#include <emscripten.h>

#include "curve/library.h"
#include "curve/vertices.h"

extern "C" EMSCRIPTEN_KEEPALIVE const float* fp_generate(int level) {
  static std::vector<float> buffer;
  return fp::writeVertices(*fp::flowsnake(), fp::LevelTree(fp::Level::whole(level)), {}, buffer).data();
}
