// Whatever loads as a rule has a point at any time, can be drawn, and loads the same from its own definition.
#include "curve/rule_compiler.h"
#include "curve/traversal.h"
#include "doc/picture.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const auto rule = fp::loadRule({data, size}, "");
  if (!rule) return 0;
  if (!std::isfinite(fp::pointAt(**rule, {0.3, 3, 10}).x)) std::abort();
  const fp::Drawing drawing = fp::Drawing::uniform(*rule, (*rule)->ground());
  fp::picture(drawing, drawing.page.box(), 16, 16);
  if (fp::writeRule(fp::readRule((*rule)->definition(), "").value()) != (*rule)->definition()) std::abort();
  return 0;
}
