#include "editor/controls/control.h"

#include <cmath>

#include "editor/app.h"

namespace fp {

State& Use::state() const { return app.edit(); }

Result<> Use::set(std::string_view key, const Value& value) const {
  return findSetting(key) && app.shown(key) == value ? Result<>() : app.set(key, value, group, Caller::artist);
}

Result<> Use::run(std::string_view command, const Args& args) const { return app.run(command, args, Caller::artist); }

// Out of line, since it has many members.
Control::Control() = default;
Control::Control(const Control& other) = default;
Control::Control(Control&& other) noexcept = default;
Control& Control::operator=(const Control& other) = default;
Control& Control::operator=(Control&& other) noexcept = default;
Control::~Control() = default;

const Control* Control::find(std::string_view wanted) const {
  if (name == wanted && act) return this;
  for (const Control& child : children)
    if (const Control* found = child.find(wanted)) return found;
  return nullptr;
}

Control& Control::called(const Message& words) {
  title = words;
  return *this;
}

Control& Control::helps(const Message& words) {
  help = words;
  return *this;
}

Control& Control::looks(Look how) {
  look = how;
  return *this;
}

Control& Control::chosen(bool is) {
  on = is;
  return *this;
}

Control& Control::inked(Paint paint) {
  ink = paint;
  return *this;
}

Control& Control::sized(double wide, double high) {
  width = wide;
  height = high;
  return *this;
}

Control& Control::fitted() {
  fits = true;
  return *this;
}

Control& Control::shows(const Tile& tile) {
  draw = [tile = tile](Sketch& sketch, const Box& room) { sketch.picture(room, tile, 5); };
  return *this;
}

Control& Control::sets(std::string_view key, const Value& to) {
  act = [setting = std::string(key), to](const Use& use) {
    return use.set(setting, to == Value() ? use.given.value : to);
  };
  return *this;
}

Control& Control::flips(std::string_view key, bool now) { return chosen(now).sets(key, !now); }

Control& Control::runs(std::string_view command, const Args& args) {
  act = [id = std::string(command), args](const Use& use) { return use.run(id, args); };
  return *this;
}

double shortened(double value, double step) {
  const double parts = step > 0 && step < 0.01 ? 1000 : 100;
  return std::round(value * parts) / parts + 0.0;
}

}  // namespace fp
