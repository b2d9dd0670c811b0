#pragma once

#include <vector>

#include "editor/tables/protocol.h"

namespace fp {

// The calls that serve every feature: its commands, settings, files, controls and jobs.
std::vector<AppCall> kernelCalls();

}  // namespace fp
