#pragma once

#include "import/svg/picture.h"

namespace fp::svg {

// The same picture without transparency, which clip art and plotters do not have: a mark that can be seen through
// takes the colour that it shows. Over marks of several colours it is cut into pieces, none smaller than `speck`.
std::vector<Mark> opaqueMarks(const std::vector<Mark>& marks, double speck);

}  // namespace fp::svg
