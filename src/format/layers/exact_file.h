// Numbers that doubles cannot hold are written as decimals in strings.
#pragma once

#include "format/layers/json_writer.h"
#include "geom/exact.h"
#include "import/json_reader.h"

namespace fp {

Json writeExact(const ExactVec& point);
// Each coordinate must be at most `most` from zero.
ExactVec readExact(Fields fields, double most);

// Neither takes a key for a rest of zero.
void writeRest(const char* key, const Rest& rest, Json& into);
// `scale` is what it is the rest of.
Rest readRest(const char* key, Fields& from, double scale);

}  // namespace fp
