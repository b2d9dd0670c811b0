#include <map>

#include "editor/app.h"
#include "features/construction/construction.h"

namespace fp {
namespace {

class ConstructionWorkspace final : public Workspace {
 public:
  [[nodiscard]] Phrase refusal() const override {
    return "That cannot be done in the construction view. Go back to the paper first."_t;
  }
  [[nodiscard]] Phrase description(const State& /*state*/) const override {
    return "How the curve is built. The arrow keys step through it, and Enter plays it."_t;
  }
  void overlay(const App& app, Sketch& sketch) const override { constructionOverlay(app, sketch); }
  void enter(State& state) const override { refreshStage(state); }
  void resize(State& state) const override { refreshStage(state); }
  void leave(State& state) const override {
    Construction& view = state.of<Construction>();
    view.playing = false;
    view.goal.reset();
    view.stage.reset();
    view.walk.reset();
  }

  [[nodiscard]] bool ownsCamera() const override { return true; }
  [[nodiscard]] bool ownsCurve() const override { return true; }
  [[nodiscard]] Chrome chrome(const State& /*state*/, Chrome /*editor*/) const override { return Chrome::none; }
  [[nodiscard]] const Drawing& shown(const State& state) const override {
    const std::optional<Drawing>& stage = state.of<Construction>().stage;
    return stage ? *stage : state.drawing();
  }

  // A lesson may have opened it, and a stray key must not take the pupil out.
  [[nodiscard]] bool allows(std::string_view command) const override {
    const std::string_view family = familyOf(command);
    const bool leadsOut = family == "tool" || family == "motion" || family == "trail" || command == "view.panels";
    return choosesCurve(command) || (onlyLooks(command) && !leadsOut);
  }

  [[nodiscard]] std::span<const Binding> bindings() const override {
    constexpr auto kSteered = [](const State& s) { return !s.audience.embedded; };
    // A presenter's remote control sends Page Up and Page Down.
    static const std::vector<Binding> kBindings{{"ArrowLeft", "construction.previous", {}, kSteered},
                                                {"PageUp", "construction.previous", {}, kSteered},
                                                {"ArrowRight", "construction.next", {}, kSteered},
                                                {"PageDown", "construction.next", {}, kSteered},
                                                {"ArrowUp", "construction.deeper", {}, kSteered},
                                                {"ArrowDown", "construction.coarser", {}, kSteered},
                                                {"Enter", "construction.play", {}, kSteered},
                                                {"Escape", "construction.toggle", {}, [](const State& s) {
                                                   return !s.audience.embedded && !s.history.entry().lent;
                                                 }}};
    return kBindings;
  }

  // A click on the stage sets t.
  void click(State& state, Vec at) const override {
    Construction& view = state.of<Construction>();
    if (view.topic != Topic::time && view.topic != Topic::interval) return;
    view.t = timeUnder(state, at).value_or(view.t);
    view.playing = false;
  }
};

}  // namespace

const Workspace& constructionWorkspace() {
  static const ConstructionWorkspace kConstruction;
  return kConstruction;
}

}  // namespace fp
