#include "doc/stamp.h"
namespace fp {
LevelTree stamped(const CurveLayer& curve, const OrnamentLayer&, const Page&, Level) { return curve.tree; }
}
