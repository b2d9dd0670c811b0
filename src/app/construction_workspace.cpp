#include <map>

#include "app/commands.h"
#include "app/construction.h"

namespace fp {
namespace {

class ConstructionWorkspace final : public Workspace {
 public:
  [[nodiscard]] std::string_view whereabouts() const override { return "in the construction view"; }
  void enter(State& state) const override { refreshStage(state); }
  void resize(State& state) const override { refreshStage(state); }
  void leave(State& state) const override {
    Construction& view = state.teach.construction;
    view.playing = false;
    view.goal.reset();
    view.stage.reset();
    view.walk.reset();
  }

  [[nodiscard]] bool ownsCamera() const override { return true; }
  [[nodiscard]] bool ownsCurve() const override { return true; }
  [[nodiscard]] Chrome chrome(const State& /*state*/, Chrome /*editor*/) const override { return Chrome::none; }
  [[nodiscard]] const Drawing& shown(const State& state) const override {
    const std::optional<Drawing>& stage = state.teach.construction.stage;
    return stage ? *stage : state.drawing();
  }

  // A lesson may have opened it, and a stray key must not take the pupil out.
  [[nodiscard]] bool allows(std::string_view command) const override {
    const std::string_view family = familyOf(command);
    const bool leadsOut = family == "tool" || family == "motion" || family == "trail" || command == "view.panels";
    return choosesCurve(command) || (onlyLooks(command) && !leadsOut);
  }

  bool key(State& state, const Key& key) const override {
    // A presenter's remote control sends Page Up and Page Down.
    static const std::map<std::string_view, std::string_view> kCommands{
        {"ArrowLeft", "construction.previous"}, {"PageUp", "construction.previous"},
        {"ArrowRight", "construction.next"},    {"PageDown", "construction.next"},
        {"ArrowUp", "construction.deeper"},     {"ArrowDown", "construction.coarser"},
        {"Enter", "construction.play"},         {"Escape", "construction.toggle"}};
    const auto found = kCommands.find(key.key);
    if (found == kCommands.end() || !key.plain() || state.teach.embedded) return false;
    if (key.key == "Escape" && state.history.entry().lent) return false;
    state.report(runCommand(state, found->second));
    return true;
  }

  // A click on the stage sets t.
  void click(State& state, Vec at) const override {
    Construction& view = state.teach.construction;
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
