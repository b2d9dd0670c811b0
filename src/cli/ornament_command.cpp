#include "cli/usage.h"

namespace fp::cli {

void addOrnamentCommand(Usage& /*usage*/) {}

}  // namespace fp::cli
