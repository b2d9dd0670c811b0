#pragma once

// A curve layer's outline and Flow in the drawing format.

#include "doc/shaping/settled.h"
#include "format/layers/photo_list.h"

namespace fp {

// Without `result`, the settled line is left out.
void writeOutlineAndFlow(const CurveLayer& layer, bool result, Json& into);
// Requires a layer that has all else.
Result<> readOutlineAndFlow(Fields& from, CurveLayer& layer);

std::string codeOf(const Thread& settled);
// The result for a layer, from its code.
Result<Settled> settledFrom(std::string code, const CurveLayer& layer);

}  // namespace fp
