#pragma once

#include "doc/text_layer.h"
#include "format/layers/json_writer.h"
#include "import/json_reader.h"

namespace fp {

Json writeTextLayer(const TextLayer& layer);
TextLayer readTextLayer(Fields& fields);

// These leave out, and fill in, what the letters' wording has in common with `wording`.
Json writeLetters(const Letters& letters, const Wording& wording);
Letters readLetters(Fields fields, const Wording& wording);

}  // namespace fp
