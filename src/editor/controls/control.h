// The interface as data. src/ui lays it out and paints it, and the page keeps a real element over each control.
#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <optional>
#include <string>
#include <string_view>

#include "base/param.h"
#include "doc/draw.h"
#include "doc/history.h"
#include "editor/controls/sketch.h"

namespace fp {

class App;
struct State;

// The artist's use of a control.
struct Use {
  // A press on a pad, so far.
  struct Drag {
    Box pad;
    Vec start;
    Vec last;
    Vec at;
    bool ends = false;
  };
  struct Given {
    Value value;  // A slider's number, or a field's text.
    Vec step;     // How far the arrow keys move a handle, with y down.
    std::optional<Drag> drag;
  };

  App& app;
  const Given& given;
  UndoGroup group;  // All that one press sets is one undo step.

  [[nodiscard]] State& state() const;
  [[nodiscard]] Result<> set(std::string_view key, const Value& value) const;
  [[nodiscard]] Result<> run(std::string_view command, const Args& args = {}) const;
};

struct Control {
  enum class Kind : std::uint8_t {
    // These hold others. A grid has rows of equal cells, and a choice puts its segments in as few as their labels
    // allow.
    column,
    row,
    grid,
    choice,
    space,
    rule,
    text,
    paragraph,
    heading,
    picture,  // It draws itself.
    button,
    item,  // A button whose label starts at its side, as in a list.
    fold,  // The heading of a section, which opens and closes it.
    segment,
    tab,
    tile,  // A button that draws itself, with its label below if it has one.
    toggle,
    slider,
    field,
    pad,     // A picture that can be dragged on. Its children are handles.
    handle,  // The arrow keys move it.
  };
  enum class Look : std::uint8_t { plain, outlined, primary };
  // What a holder is to the keyboard: in any but a mere group, Tab stops once and the arrow keys go from one to the
  // next.
  enum class Set : std::uint8_t { group, toolbar, radios, menu, menubar, tabs };

  Kind kind = Kind::column;
  std::string name;  // As widgets() and the page know it. One that can be used has one, which no other in its pane has.
  Message label;
  Message title;  // What it is called where it shows no label, or where that does not say enough.
  Message help;
  Message detail;    // At an item's far end; a tile's badge; a field's or a slider's value in words.
  Message obstacle;  // Why it is not enabled.
  std::string text;  // What a field starts with when it is edited.
  std::string shortcut;
  const char* icon = nullptr;
  const char* mark = nullptr;  // An icon at an item's far end.
  std::optional<Paint> ink;    // Of a text, or of an icon.
  Look look = Look::plain;
  Set set = Set::group;
  Font font = Font::regular;
  Align align = Align::start;
  std::optional<bool> on;    // For what can be chosen or switched on.
  std::optional<bool> open;  // For what opens a section or a popup.
  bool opensMenu = false;
  bool enabled = true;
  bool closes = false;  // Using it closes the popup.
  bool silent = false;  // It says nothing that a control beside it does not.
  bool numeric = false;
  bool live = false;   // A field that has the focus at once, and acts on each key; Enter gives it a step down.
  bool lines = false;  // A field of several lines, which acts on each key.
  Track track;
  double value = 0;

  // In CSS pixels. With no width it shares what is left of its row, unless it `fits` its content or is an icon alone.
  double width = 0;
  double height = 0;
  bool fits = false;
  double gap = 4;
  std::size_t across = 0;  // A grid's cells in a row; with none, as many as are `cell` wide.
  double cell = 0;

  // An item draws a picture at its start that is `cell` wide, and a slider draws under its track.
  std::function<void(Sketch&, const Box&)> draw;
  std::function<Box(const Box& pad)> place;  // A handle's.
  std::function<Result<>(const Use&)> act;
  std::list<Control> children;
  Box box;  // Where arrange() has put it.

  Control();
  Control(const Control& other);
  Control(Control&& other) noexcept;
  Control& operator=(const Control& other);
  Control& operator=(Control&& other) noexcept;
  ~Control();

  [[nodiscard]] const Message& spoken() const { return title.empty() ? label : title; }
  // The words in a field.
  [[nodiscard]] Message content() const { return numeric || text.empty() ? detail : verbatim(text); }
  // A field with an icon shows as a button until it is used.
  [[nodiscard]] bool looksLikeButton() const {
    return kind == Kind::button || (kind == Kind::field && icon != nullptr);
  }
  [[nodiscard]] const Control* find(std::string_view wanted) const;

  Control& called(const Message& words);
  Control& helps(const Message& words);
  Control& looks(Look how);
  Control& chosen(bool is);
  Control& inked(Paint paint);
  Control& sized(double wide, double high = 0);
  Control& fitted();
  Control& shows(const Tile& tile);
  // What it does: sets a setting to this value, or else to the one that it is given; flips one; runs a command.
  Control& sets(std::string_view key, const Value& to = {});
  Control& flips(std::string_view key, bool now);
  Control& runs(std::string_view command, const Args& args = {});
};

// To two decimals, or as many as steps of this size need.
double shortened(double value, double step = 0.01);

}  // namespace fp
