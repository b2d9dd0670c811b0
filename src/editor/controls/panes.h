#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <string>
#include <string_view>

#include "editor/controls/panel.h"

namespace fp {

struct Pane {
  // From the back to the front.
  enum class Kind : std::uint8_t { bar, tools, inspector, aside, player, status, card, dialog, popup };

  Kind kind = Kind::bar;
  std::string name;  // A popup has that of the control that opened it.
  Box box;           // Of a popup only the width counts, and of a dialog also the top, unless that is zero.
  Vec padding;
  Control body;  // Its title is the pane's.
  // Both from arrange(): how far its content is scrolled, and how far it can be.
  double scroll = 0;
  double overflow = 0;
};

// All the controls that there are at one moment.
class Panes {
 public:
  explicit Panes(const App& app);

  [[nodiscard]] const App& app() const { return *app_; }
  [[nodiscard]] const Panels& layout() const { return layout_; }
  Panel open(Pane::Kind kind, std::string_view name, const Message& title, const Box& box, Vec padding);
  // Each is null if there is none. Of controls with the same name, it finds the one in front.
  [[nodiscard]] const Pane* ofKind(Pane::Kind kind) const;
  [[nodiscard]] const Control* find(std::string_view name) const;

  std::list<Pane> all;

 private:
  const App* app_;
  Panels layout_;
};

Panes describePanes(const App& app);

// A folding part of the paper's inspector, under the tool's own.
struct Section {
  std::string_view name;
  Phrase title;
  void (*body)(Panel&);
  bool onRequest = false;  // Only the tools that ask for it have it.
  bool (*shown)(const State&) = nullptr;
  bool (*openAtFirst)(const State&) = nullptr;
};

struct Dialog {
  std::string_view name;  // A value of the setting ui.dialog.
  Phrase title;
  double width = 0;
  void (*body)(Panel&) = nullptr;
  const Workspace& (*workspace)() = nullptr;  // If it is one.
  bool hangs = false;                         // From the top of the window, since its height keeps changing.
};

// Adds a button, or none, at the far end of the top bar. They stand in the order of their places.
struct BarButton {
  int place = 0;
  void (*add)(Panel&) = nullptr;
};

// A command's button for that place, which shows its label in a window at least `labelledFrom` wide.
Control& barCommand(Panel& bar, std::string_view id, Phrase label, const char* icon, double labelledFrom = 700);
void topBar(Panel& bar);
// The drawing's title, and for a link's reader its author.
Message captionOf(const State& state);
// Whether the status line has it, since the top bar has no room.
bool captionGoesBelow(const State& state);
// Whether the bars have room for whole phrases.
inline bool isRoomy(const State& state) { return state.screen.size.x >= 560; }

// Adds a handle to a pad, round the point that `spot` gives for the pad's box.
Control& addHandle(Control& pad, std::string_view name, const Message& title,
                   const std::function<Vec(const Box&)>& spot, double reach = 9);
// One of `count` equal upright parts of a box.
Box sliceOf(const Box& box, std::size_t index, std::size_t count);

}  // namespace fp
