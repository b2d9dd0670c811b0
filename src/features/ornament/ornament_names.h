// What the panels call the things that scripts and files know by an id.
#pragma once

#include "base/message.h"

namespace fp {

// Of a kind of branch, or of clip art. The artist's own art keeps its name.
Message motifTitle(std::string_view name);
Message paletteTitle(std::string_view name);

}  // namespace fp
