#pragma once

#include <string>

#include "doc/summary.h"

namespace fp {

// Facts about a drawing as a JSON object, for `flowpaint info` and the page's stats().
std::string writeInfo(const Drawing& drawing, const Summary& summary);

}  // namespace fp
