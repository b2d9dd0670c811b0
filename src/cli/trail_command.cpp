#include "cli/usage.h"

namespace fp::cli {

void addTrailCommand(Usage& /*usage*/) {}

}  // namespace fp::cli
