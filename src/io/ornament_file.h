#pragma once

// An ornament layer in the drawing format.

#include "doc/ornament_layer.h"
#include "io/json_reader.h"
#include "io/json_writer.h"

namespace fp {

// The layer's own keys; the drawing adds "kind", "name", "visible", "locked" and "opacity".
Json writeOrnament(const OrnamentLayer& layer);
// Faults go to fields.report().
OrnamentLayer readOrnament(Fields& fields);

}  // namespace fp
