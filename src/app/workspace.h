// The app is in exactly one workspace, which says what is shown and what keys, the pointer and commands do.
#pragma once

#include <optional>

#include "app/camera.h"
#include "app/key.h"
#include "app/layout.h"
#include "app/pointer.h"
#include "app/value.h"
#include "doc/drawing.h"

namespace fp {

struct State;
enum class Tool : std::uint8_t;

enum class Place : std::uint8_t { paper, timeline, landscape, construction, ruleEditor };

// What the artist may do with the open drawing, in any workspace.
enum class Rights : std::uint8_t { edit, view, embed };

// "view" of "view.fit".
inline std::string_view familyOf(std::string_view command) { return command.substr(0, command.find('.')); }

// The command that another one stands for.
struct Counterpart {
  std::string_view command;
  Args args;
};

// This base is a workspace in which the drawing is only looked at. It holds nothing: what one remembers is in State.
class Workspace {
 public:
  Workspace() = default;
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  virtual ~Workspace() = default;

  // Ends "That cannot be done ...".
  [[nodiscard]] virtual std::string_view whereabouts() const = 0;
  virtual void enter(State& /*state*/) const {}
  virtual void leave(State& /*state*/) const {}
  // The window's size has changed.
  virtual void resize(State& /*state*/) const {}
  // Whether it stays open when another drawing comes.
  [[nodiscard]] virtual bool outlastsDrawing() const { return false; }

  // Whether it has a camera of its own, and leaves the drawing's as it is.
  [[nodiscard]] virtual bool ownsCamera() const { return false; }
  // Whether a curve that is chosen in it is only for it to show.
  [[nodiscard]] virtual bool ownsCurve() const { return false; }
  // The artist has chosen one.
  virtual void curveChosen(State& /*state*/) const {}
  // `editor` is what the paper would have.
  [[nodiscard]] virtual Chrome chrome(const State& /*state*/, Chrome editor) const { return editor; }
  [[nodiscard]] virtual const Drawing& shown(const State& state) const;
  [[nodiscard]] virtual const Camera& shownBy(const State& state) const;

  // Whether the artist can use a command here.
  [[nodiscard]] virtual bool allows(std::string_view command) const { return onlyLooks(command); }
  [[nodiscard]] virtual std::optional<Counterpart> counterpart(std::string_view /*command*/) const { return {}; }

  // The tool that the pointer is like here.
  [[nodiscard]] virtual Tool pointerTool(const State& state) const;
  // Each returns whether it took the input. What is left moves the camera, or on the paper goes to the tool.
  virtual bool key(State& /*state*/, const Key& /*key*/) const { return false; }
  virtual bool pointer(State& /*state*/, const PointerEvent& /*event*/) const { return false; }
  virtual bool wheel(State& /*state*/, const Wheel& /*wheel*/) const { return false; }
  virtual void click(State& /*state*/, Vec /*at*/) const {}
  // Whether a drag of its own has this pointer.
  [[nodiscard]] virtual bool holds(const State& /*state*/, int /*pointer*/) const { return false; }
  virtual void dropInput(State& /*state*/) const {}

  // Whether a command leaves the open drawing alone, whatever its arguments.
  static bool onlyLooks(std::string_view command);
  // Whether it leads to State::chooseCurve() and to no other change.
  static bool choosesCurve(std::string_view command);
};

// In feature.cpp, with the list of features.
const Workspace& workspaceAt(Place place);

// Each is in the file of its name.
const Workspace& paperWorkspace();
const Workspace& timelineWorkspace();
const Workspace& trailWorkspace();
const Workspace& constructionWorkspace();
const Workspace& ruleWorkspace();

}  // namespace fp
