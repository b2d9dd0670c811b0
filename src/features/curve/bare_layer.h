#pragma once

#include "doc/drawing.h"

namespace fp {

// Whether a curve layer is all one level, with no photo, and hides no painting that another curve would show.
inline bool isBare(const CurveLayer& layer) {
  return layer.tree.isLeaf() && !layer.photo && paintingOf(layer).tree.isLeaf();
}

}  // namespace fp
