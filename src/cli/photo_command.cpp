#include "cli/usage.h"

namespace fp::cli {

void addPhotoCommand(Usage& /*usage*/) {}

}  // namespace fp::cli
