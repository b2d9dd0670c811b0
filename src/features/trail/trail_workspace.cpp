// Turns pointer events and keys in the 3D view into its commands.

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "editor/app.h"
#include "editor/tables/commands.h"
#include "features/trail/trail_panels.h"
#include "features/trail/trail_state.h"

namespace fp {
namespace {

void runInTrail(State& state, std::string_view command, const Args& args) {
  state.report(runCommand(state, command, args));
}

void pressTrail(TrailState& view, const PointerEvent& event) {
  TrailDrag& drag = view.drag;
  const bool otherButton = (event.buttons & (PointerEvent::kRight | PointerEvent::kMiddle)) != 0;
  if (event.device == Device::mouse) drag.held.clear();
  drag.isClick = drag.held.empty() && !otherButton;
  drag.pans = otherButton || event.shift || view.tool == TrailTool::pan;
  if (drag.held.size() < 2) drag.held[event.id] = event.at;
}

void dragTrail(State& state, const PointerEvent& event) {
  TrailDrag& drag = state.of<TrailState>().drag;
  Vec& last = drag.held[event.id];
  if (drag.isClick && distance(last, event.at) < (event.device == Device::mouse ? 4 : 10)) return;
  drag.isClick = false;
  state.of<TrailState>().dragging = true;
  state.of<TrailState>().pointer.reset();
  const Vec from = std::exchange(last, event.at);
  const Vec by = event.at - from;
  if (drag.held.size() == 2) {
    const Vec other = (drag.held.begin()->first == event.id ? drag.held.rbegin()->second : drag.held.begin()->second);
    const Vec middle = (other + event.at) / 2;
    const double factor = std::max(8.0, distance(other, event.at)) / std::max(8.0, distance(other, from));
    runInTrail(state, "trail.pan", {{"x", by.x / 2}, {"y", by.y / 2}});
    runInTrail(state, "trail.magnify", {{"factor", factor}, {"x", middle.x}, {"y", middle.y}});
  } else if (drag.pans) {
    runInTrail(state, "trail.pan", {{"x", by.x}, {"y", by.y}});
  } else {
    constexpr double kDegreesPerPixel = 0.35;
    runInTrail(state, "trail.orbit", {{"azimuth", -by.x * kDegreesPerPixel}, {"elevation", by.y * kDegreesPerPixel}});
  }
}

void releaseTrail(State& state, const PointerEvent& event) {
  TrailDrag& drag = state.of<TrailState>().drag;
  drag.held.erase(event.id);
  if (drag.held.empty()) state.of<TrailState>().dragging = false;
  if (!std::exchange(drag.isClick, false) || event.phase != Phase::up) return;
  // A finger cannot hover, so a tap also points.
  state.of<TrailState>().pointer = event.at;
  runInTrail(state, "trail.centre-at", {{"x", event.at.x}, {"y", event.at.y}});
}

class TrailWorkspace final : public Workspace {
 public:
  [[nodiscard]] Phrase refusal() const override {
    return "That cannot be done in the 3D view. Go back to the paper first."_t;
  }
  [[nodiscard]] Phrase description(const State& /*state*/) const override {
    return "The landscape. The arrow keys turn it, and with Shift move it. Enter places the close-up, and Space walks the trail."_t;
  }
  void toolStrip(Panel& strip, std::size_t /*places*/) const override { trailTools(strip); }
  void inspector(Panel& panel) const override { trailInspector(panel); }
  void status(Panel& line) const override { trailStatus(line); }
  void overlay(const App& app, Sketch& sketch) const override {
    if (app.state().ui.panels) trailOverlay(app.state(), sketch);
  }
  [[nodiscard]] const OwnExport* ownExport() const override {
    static constexpr OwnExport kLandscape{"trail.choose-export", "Export the landscape"_t, trailExport};
    return &kLandscape;
  }
  void leave(State& state) const override { state.of<TrailState>().walking = false; }
  [[nodiscard]] bool outlastsDrawing() const override { return true; }
  [[nodiscard]] bool ownsCurve() const override { return true; }
  void curveChosen(State& state) const override {
    state.report(setSetting(state, "trail.subject", std::string("curve")));
  }

  // The paper is out of sight, and so is what would move it.
  [[nodiscard]] bool allows(std::string_view command) const override {
    const bool forPaper = familyOf(command) == "view" && command != "view.panels" && command != "view.all-tools";
    return choosesCurve(command) || (onlyLooks(command) && !forPaper);
  }
  [[nodiscard]] std::optional<Counterpart> counterpart(std::string_view command) const override {
    if (command == "view.fit") return {{"trail.fit", {}}};
    if (command == "view.zoom-in") return {{"trail.magnify", {{"factor", 1.5}}}};
    if (command == "view.zoom-out") return {{"trail.magnify", {{"factor", 1 / 1.5}}}};
    if (command == "view.turn-right") return {{"trail.orbit", {{"azimuth", 15.0}}}};
    if (command == "view.turn-left") return {{"trail.orbit", {{"azimuth", -15.0}}}};
    return Workspace::counterpart(command);
  }

  [[nodiscard]] std::span<const Binding> bindings() const override {
    static const std::vector<Binding> kBindings{{"Shift+ArrowLeft", "trail.pan", {{"x", 40.0}}},
                                                {"Shift+ArrowRight", "trail.pan", {{"x", -40.0}}},
                                                {"Shift+ArrowUp", "trail.pan", {{"y", 40.0}}},
                                                {"Shift+ArrowDown", "trail.pan", {{"y", -40.0}}},
                                                {"ArrowLeft", "trail.orbit", {{"azimuth", 15.0}}},
                                                {"ArrowRight", "trail.orbit", {{"azimuth", -15.0}}},
                                                {"ArrowUp", "trail.orbit", {{"elevation", -10.0}}},
                                                {"ArrowDown", "trail.orbit", {{"elevation", 10.0}}},
                                                {"Enter", "trail.centre-at"},
                                                {"Space", "trail.walk"}};
    return kBindings;
  }

  [[nodiscard]] const Tool& pointerTool(const State& state) const override {
    return state.of<TrailState>().dragging || state.of<TrailState>().tool == TrailTool::pan ? panTool()
                                                                                            : *findTool("eyedropper");
  }
  bool pointer(State& state, const PointerEvent& event) const override {
    if (event.phase == Phase::down) {
      pressTrail(state.of<TrailState>(), event);
    } else if (!holds(state, event.id)) {
      state.of<TrailState>().pointer = event.phase == Phase::move ? std::optional(event.at) : std::nullopt;
    } else if (event.phase == Phase::move) {
      dragTrail(state, event);
    } else if (event.ends()) {
      releaseTrail(state, event);
    }
    return true;
  }
  bool wheel(State& state, const Wheel& wheel) const override {
    if (wheel.pans()) {
      runInTrail(state, "trail.pan", {{"x", -wheel.delta.x}, {"y", -wheel.delta.y}});
    } else {
      runInTrail(state, "trail.magnify",
                 {{"factor", maths::pow(1.2, -wheel.notches())}, {"x", wheel.at.x}, {"y", wheel.at.y}});
    }
    return true;
  }
  [[nodiscard]] bool holds(const State& state, int pointer) const override {
    return state.of<TrailState>().drag.held.contains(pointer);
  }
  void dropInput(State& state) const override {
    state.of<TrailState>().drag = {};
    state.of<TrailState>().dragging = false;
    state.of<TrailState>().pointer.reset();
  }
};

}  // namespace

const Workspace& trailWorkspace() {
  static const TrailWorkspace kTrail;
  return kTrail;
}

}  // namespace fp
