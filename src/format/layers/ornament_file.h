#pragma once

// An ornament layer in the drawing format.

#include "doc/ornament_layer.h"
#include "format/layers/json_writer.h"
#include "import/json_reader.h"

namespace fp {

// The layer's own keys; the drawing adds "kind", "name", "visible", "locked" and "opacity".
Json writeOrnament(const OrnamentLayer& layer);
// Faults go to fields.report().
OrnamentLayer readOrnament(Fields& fields);

}  // namespace fp
