#include "app/feature.h"

namespace fp {

Feature ornamentFeature() { return {}; }

}  // namespace fp
