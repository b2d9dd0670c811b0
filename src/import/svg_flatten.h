#pragma once

#include <set>
#include <string>

#include "base/result.h"
#include "geom/box.h"

namespace fp {

// An SVG file reduced to a plain list of shapes.
struct FlatSvg {
  std::string text;
  Box page;                      // Its view box, or else its size; empty if it gives neither.
  std::set<std::string> unused;  // What the file has and the list has not, such as "text".
};

// Resolves style sheets, inheritance, <use> and nesting, which nanosvg does not or does only in part. Only geometry and
// colours are copied, so nothing in the file is run or fetched.
Result<FlatSvg> flattenSvg(std::string_view bytes);

}  // namespace fp
