#pragma once

#include "doc/drawing.h"

namespace fp {

// An A5 invitation with a border, and words to replace. They get their letters once the drawing is open.
Drawing invitation();

}  // namespace fp
