#include "ui/panels.h"

namespace fp::ui {

void ornamentOverlay(Context& /*ui*/) {}

}  // namespace fp::ui
