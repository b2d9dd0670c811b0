#include "app/feature.h"

namespace fp {

Feature trailFeature() { return {}; }

}  // namespace fp
