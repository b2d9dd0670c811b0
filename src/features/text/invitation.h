#pragma once

#include "doc/drawing.h"

namespace fp {

// An A5 invitation with a border, and words to replace. They get their letters once the drawing is open.
Drawing invitation();

// With a bar for each line of text, for a small picture that cannot wait for fonts.
Drawing withBarsForWords(Drawing drawing);

}  // namespace fp
