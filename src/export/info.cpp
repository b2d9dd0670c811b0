#include "export/info.h"

#include <nlohmann/json.hpp>

namespace fp {

std::string writeInfo(const Drawing& drawing, const Summary& summary) {
  using nlohmann::ordered_json;
  const auto count = [](double value) {
    return value < 9e15 ? ordered_json(static_cast<std::int64_t>(value)) : ordered_json(value);
  };
  const ordered_json info{{"title", drawing.title},
                          {"author", drawing.author},
                          {"curve", (drawing.hasCurve() ? drawing.current() : blankCurve(drawing.page)).rule->name()},
                          {"page_mm", {drawing.page.size.x, drawing.page.size.y}},
                          {"segments", count(summary.segments)},
                          {"lines", count(summary.lines)},
                          {"length_mm", summary.lengthMm},
                          {"min_level", summary.minLevel.value()},
                          {"max_level", summary.maxLevel.value()}};
  return info.dump(2, ' ', false, ordered_json::error_handler_t::replace);
}

}  // namespace fp
