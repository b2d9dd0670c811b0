#pragma once

// A curve layer in the drawing format.

#include "doc/curve_layer.h"
#include "format/layers/photo_list.h"

namespace fp {

// Without a list, the layer's photo is left out.
Json writeCurve(const CurveLayer& layer, PhotoList* photos);
// Takes the trees' inner nodes from `nodesLeft`.
Result<CurveLayer> readCurve(Fields& fields, const PhotoList& photos, std::size_t& nodesLeft);

// Its parts, which the way back has too.
void writeRuleKeys(const Rule& rule, Json& into);
Result<RulePtr> readRuleKeys(Fields& from);
Json writeTiling(const Tiling& tiling);
Tiling readTiling(Fields fields);
Json writePlacement(const Placement& placement);
Placement readPlacement(Fields fields);
Json writeBleed(const Bleed& bleed);
Bleed readBleed(Fields fields);
Json writeField(const Field& field);
Field readField(Fields fields);

}  // namespace fp
