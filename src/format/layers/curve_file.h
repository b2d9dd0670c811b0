#pragma once

// A curve layer in the drawing format.

#include "doc/curve_layer.h"
#include "format/layers/photo_list.h"

namespace fp {

// Unless it is written `whole`, its settled line is left out, and so is its photo, but for the guide that Flow needs.
Json writeCurve(const CurveLayer& layer, PhotoList& photos, bool whole);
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
