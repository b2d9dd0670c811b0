#include "editor/view/layout.h"

#include <utility>

namespace fp {
namespace {

// Each takes a strip off one side of `rest`.
Box takeTop(Box& rest, double height) {
  const double top = std::exchange(rest.min.y, rest.min.y + height);
  return {{rest.min.x, top}, {rest.max.x, rest.min.y}};
}
Box takeBottom(Box& rest, double height) {
  const double bottom = std::exchange(rest.max.y, rest.max.y - height);
  return {{rest.min.x, rest.max.y}, {rest.max.x, bottom}};
}
Box takeLeft(Box& rest, double width) {
  const double left = std::exchange(rest.min.x, rest.min.x + width);
  return {{left, rest.min.y}, {rest.min.x, rest.max.y}};
}
Box takeRight(Box& rest, double width) {
  const double right = std::exchange(rest.max.x, rest.max.x - width);
  return {{rest.max.x, rest.min.y}, {right, rest.max.y}};
}

}  // namespace

Panels layOut(const Screen& screen, Chrome chrome, bool sheetOpen, bool aside) {
  Panels panels;
  panels.compact = screen.touch || screen.size.x < 800 || screen.size.y < 420;
  Box rest{{}, screen.size};
  if (chrome != Chrome::none) {
    panels.topBar = takeTop(rest, panels.compact ? 52 : 42);
    if (chrome == Chrome::player) {
      panels.timeline = takeBottom(rest, panels.compact ? 144 : 122);
    } else {
      panels.status = takeBottom(rest, 26);
    }
  }
  if (chrome == Chrome::editor && !panels.compact) {
    panels.tools = takeLeft(rest, 50);
    panels.inspector = takeRight(rest, 292);
  } else if (chrome == Chrome::editor) {
    const bool upright = screen.size.x < screen.size.y;
    panels.tools = upright ? takeBottom(rest, 56) : takeLeft(rest, 56);
    if (sheetOpen)
      panels.inspector =
          upright ? takeBottom(rest, std::min(420.0, std::floor(rest.size().y * 0.55))) : takeRight(rest, 372);
  }
  if (chrome == Chrome::editor && aside && !(panels.compact && sheetOpen))
    panels.aside = rest.size().x < rest.size().y ? takeTop(rest, std::floor(rest.size().y * 0.34))
                                                 : takeLeft(rest, std::floor(rest.size().x * 0.3));
  panels.viewport = {rest.min, {std::max(rest.max.x, rest.min.x + 16), std::max(rest.max.y, rest.min.y + 16)}};
  if (!screen.mirrored) return panels;
  for (Box* box : {&panels.tools, &panels.inspector, &panels.aside, &panels.viewport})
    if (!box->empty()) *box = {{screen.size.x - box->max.x, box->min.y}, {screen.size.x - box->min.x, box->max.y}};
  return panels;
}

}  // namespace fp
