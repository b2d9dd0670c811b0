// Gives each pane and control its box, from the size of its words.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "editor/controls/panes.h"

namespace fp {

// Measures text, in CSS pixels.
class Ruler {
 public:
  Ruler() = default;
  Ruler(const Ruler&) = delete;
  Ruler& operator=(const Ruler&) = delete;
  virtual ~Ruler() = default;

  virtual double width(Font font, std::string_view text) = 0;
  // Breaks at spaces, and inside a word only if that is too long for a line.
  std::vector<std::string_view> lines(Font font, std::string_view text, double most);
};

inline constexpr double kLineHeight = 18;   // Of a paragraph.
inline constexpr double kTileCaption = 18;  // The room under a tile for its label.

// How far each pane is scrolled, by its name.
using Scrolls = std::map<std::string, double, std::less<>>;

void arrange(Panes& panes, Ruler& ruler, const Scrolls& scrolls);

// The part of a slider that its knob's middle moves along.
Box grooveOf(const Control& slider, bool compact);
// Empty unless the pane scrolls.
Box scrollThumbOf(const Pane& pane);

}  // namespace fp
