// The app is in exactly one workspace, which says what is shown and what keys, the pointer and commands do.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "doc/drawing.h"
#include "editor/audience.h"
#include "editor/input/key.h"
#include "editor/input/pointer.h"
#include "editor/view/camera.h"
#include "editor/view/layout.h"

namespace fp {

class App;
class Panel;
class Sketch;
struct Dialog;
struct Tool;

// The command that another one stands for.
struct Counterpart {
  std::string_view command;
  Args args;
};

// What the Export button opens in a workspace that does not export the drawing.
struct OwnExport {
  std::string_view name;  // The button's.
  Phrase title;
  void (*body)(Panel&);
};

// This base is a workspace in which the drawing is only looked at, between the paper's panels. It holds nothing: what
// one remembers is in State.
class Workspace {
 public:
  Workspace() = default;
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  virtual ~Workspace() = default;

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

  [[nodiscard]] virtual const Drawing& shown(const State& state) const;
  [[nodiscard]] virtual const Camera& shownBy(const State& state) const;
  // Whether what is shown is a frame of a film, which is drawn whole and as an export has it; and whether that runs.
  [[nodiscard]] virtual bool showsFilm() const { return false; }
  [[nodiscard]] virtual bool playing(const State& /*state*/) const { return false; }
  // Tells a screen reader what the picture is, and which keys act on it.
  [[nodiscard]] virtual Phrase description(const State& state) const;

  // `editor` is what the paper would have.
  [[nodiscard]] virtual Chrome chrome(const State& /*state*/, Chrome editor) const { return editor; }
  // The dialog that it is, over its host.
  [[nodiscard]] virtual const Dialog* dialog() const { return nullptr; }
  [[nodiscard]] virtual const OwnExport* ownExport() const { return nullptr; }
  // Each fills the panel of its name. The strip has room for so many buttons.
  virtual void toolStrip(Panel& strip, std::size_t places) const;
  virtual void inspector(Panel& panel) const;
  virtual void status(Panel& line) const;
  virtual void player(Panel& /*panel*/) const {}
  // Draws over the picture.
  virtual void overlay(const App& app, Sketch& sketch) const;

  // Whether the artist can use a command or a setting here, and what they are told if not.
  [[nodiscard]] virtual bool allows(std::string_view name) const { return onlyLooks(name); }
  [[nodiscard]] virtual Phrase refusal() const { return {}; }
  [[nodiscard]] virtual std::optional<Counterpart> counterpart(std::string_view command) const;
  [[nodiscard]] virtual std::span<const Binding> bindings() const { return {}; }

  // The tool that the pointer is like here.
  [[nodiscard]] virtual const Tool& pointerTool(const State& state) const;
  // Each returns whether it took the input. What is left moves the camera, or on the paper goes to the tool.
  virtual bool pointer(State& /*state*/, const PointerEvent& /*event*/) const { return false; }
  virtual bool wheel(State& /*state*/, const Wheel& /*wheel*/) const { return false; }
  virtual void click(State& /*state*/, Vec /*at*/) const {}
  // Whether a drag of its own has this pointer.
  [[nodiscard]] virtual bool holds(const State& /*state*/, int /*pointer*/) const { return false; }
  virtual void dropInput(State& /*state*/) const {}
};

const Workspace& paperWorkspace();

}  // namespace fp
