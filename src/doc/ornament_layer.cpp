#include "doc/ornament_layer.h"

namespace fp {

void draw(const OrnamentLayer& /*layer*/, const Target& /*target*/, PathSink& /*sink*/) {}
void moveBy(OrnamentLayer& /*layer*/, Vec /*by*/) {}
void refit(OrnamentLayer& /*layer*/, const Page& /*before*/, const Page& /*after*/) {}
std::size_t bytesBeyond(const OrnamentLayer& /*layer*/, const OrnamentLayer* /*other*/) { return 0; }

}  // namespace fp
