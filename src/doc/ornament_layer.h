#pragma once

#include "doc/page.h"
#include "doc/target.h"
#include "geom/path.h"

namespace fp {

struct OrnamentLayer {
  bool operator==(const OrnamentLayer&) const = default;
};

// The screen calls this for each tile that it repaints, with the tile as target.box.
void draw(const OrnamentLayer& layer, const Target& target, PathSink& sink);
void moveBy(OrnamentLayer& layer, Vec by);
// Fits the layer to a page whose size has changed.
void refit(OrnamentLayer& layer, const Page& before, const Page& after);
// The memory that `layer` holds and `other`, if given, does not share. Undo counts it.
std::size_t bytesBeyond(const OrnamentLayer& layer, const OrnamentLayer* other);

}  // namespace fp
