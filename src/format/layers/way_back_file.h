// What a layer remembers so that a change of form or page can be taken back: the keys `painted`, `shelved` and `home`.
#pragma once

#include "doc/drawing.h"
#include "format/layers/json_writer.h"
#include "import/json_reader.h"

namespace fp {

// Adds those keys that the layer needs to its JSON.
void writeWayBack(const Layer& layer, Json& into);
// Completes a layer that was read from `fields`. Takes the tree's inner nodes from `nodesLeft`.
Result<Layer> withWayBack(Layer layer, Fields& fields, const Page& page, std::size_t& nodesLeft);

}  // namespace fp
