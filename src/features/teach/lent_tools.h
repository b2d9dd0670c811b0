#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "editor/depths.h"
#include "editor/repeats.h"
#include "paint/brush.h"

namespace fp {

// The user's own tools, while a lesson has its own in hand.
struct LentTools {
  struct Kit {
    std::string_view tool = "brush";
    Brush brush;
    Depths depths;
    std::vector<std::string> tools;
    Repeats repeats;
  };

  std::optional<Kit> own;
};

}  // namespace fp
