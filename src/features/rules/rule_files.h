#pragma once

#include <string_view>

#include "curve/rule_file.h"
#include "import/text_file.h"

namespace fp {

inline bool isRuleFile(std::string_view bytes) { return looksLikeRuleFile(toRoughUtf8(bytes.substr(0, 65536))); }

}  // namespace fp
