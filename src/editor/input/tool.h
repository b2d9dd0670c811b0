#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "base/message.h"
#include "base/result.h"
#include "editor/input/tool_drag.h"
#include "editor/state.h"
#include "paint/stroke.h"

namespace fp {

class Panel;
class Sketch;

struct Press {
  Sample first;
  bool secondary = false;  // The right button, or a pen's eraser.
  bool alt = false;
};

// Null if there is nothing to drag.
using Started = Result<std::unique_ptr<ToolDrag>>;

struct Tool {
  std::string_view name;  // Scripts and starter links depend on it.
  Phrase label;
  Phrase help;
  const char* icon = nullptr;
  std::string_view key;
  // The state outlives the drag.
  Started (*press)(State&, const Press&) = nullptr;
  void (*panel)(Panel&) = nullptr;
  // Draws over the paper. `cursor` is where the tool is, if it is over it.
  void (*overlay)(const State&, Sketch&, std::optional<Vec> cursor) = nullptr;
  bool opensKeyboard = false;  // Whether a tap of it may.
  bool paintsCurve = false;    // Then a press on a hidden or locked curve is refused at once.
  // The inspector's sections that it asks for, of those that not every tool has; with "-" first, those that it omits.
  std::vector<std::string_view> sections;
  // Another tool that such a press is for, if any.
  const Tool* (*instead)(const State&, const Press&) = nullptr;
  // It is about to be taken in hand.
  void (*taken)(State&) = nullptr;
  // The places on the screen that the keyboard can jump to.
  std::vector<Vec> (*handles)(const State&) = nullptr;
  // It has jumped to one of them.
  void (*reached)(State&, std::size_t index) = nullptr;

  [[nodiscard]] bool asksFor(std::string_view section) const { return std::ranges::count(sections, section) > 0; }
};

// In the strip's order. The first is in hand on a first visit.
const std::vector<Tool>& tools();
// Null if there is none.
const Tool* findTool(std::string_view name);
// What the pointer is wherever it is nothing else.
inline const Tool& panTool() { return *findTool("pan"); }

}  // namespace fp
