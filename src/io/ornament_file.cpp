#include "io/ornament_file.h"

namespace fp {

Json writeOrnament(const OrnamentLayer& /*layer*/) { return Json::object(); }
OrnamentLayer readOrnament(Fields& /*fields*/) { return {}; }

}  // namespace fp
