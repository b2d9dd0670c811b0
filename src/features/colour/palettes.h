#pragma once

#include <vector>

#include "base/param.h"

namespace fp {

inline std::vector<Choice> paletteChoices() {
  return {{"harbour", "Harbour"_t}, {"ember", "Ember"_t}, {"dusk", "Dusk"_t},       {"sea", "Sea"_t},
          {"forest", "Forest"_t},   {"rose", "Rose"_t},   {"rainbow", "Rainbow"_t}, {"pastel", "Pastel"_t}};
}

}  // namespace fp
