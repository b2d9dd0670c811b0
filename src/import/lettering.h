#pragma once

#include <string_view>

#include "base/result.h"
#include "geom/area.h"

namespace fp {

inline constexpr std::size_t kMaxLetters = 500;

// The outline of text in Inter Black, with y down and capitals 1 high. Each line is centred on x = 0, and the first
// stands on y = 0. Fails for text that draws nothing, and names any character that the font lacks.
Result<Area> lettering(std::string_view utf8);

}  // namespace fp
