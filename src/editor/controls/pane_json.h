// Arranged panes as the page is told of them.
#pragma once

#include <nlohmann/json.hpp>

#include <string_view>

#include "editor/controls/panes.h"

namespace fp {

// For web/access/, which keeps an element over each control. Holders that only lay out are left out.
nlohmann::json panesToJson(const Panes& panes);
inline constexpr std::string_view kPanesType = "{ picture: { box: number[]; name: string }; panes: PaneData[] }";

// The box of each named control that can be seen, for widgets().
nlohmann::json widgetsToJson(const Panes& panes);

}  // namespace fp
