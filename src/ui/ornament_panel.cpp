#include "ui/panels.h"

namespace fp::ui {

void ornamentPanel(Context& /*ui*/) {}

}  // namespace fp::ui
