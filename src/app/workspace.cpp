#include "app/workspace.h"

#include "app/state.h"

namespace fp {
namespace {

class PaperWorkspace final : public Workspace {
 public:
  [[nodiscard]] std::string_view whereabouts() const override { return "on the paper"; }
  [[nodiscard]] bool outlastsDrawing() const override { return true; }
  [[nodiscard]] bool allows(std::string_view /*command*/) const override { return true; }
  [[nodiscard]] Tool pointerTool(const State& state) const override {
    return state.rights() == Rights::edit ? state.tool : Tool::pan;
  }
};

}  // namespace

const Drawing& Workspace::shown(const State& state) const { return state.drawing(); }

const Camera& Workspace::shownBy(const State& state) const { return state.camera; }

Tool Workspace::pointerTool(const State& /*state*/) const { return Tool::pan; }

// A new family of commands counts as editing until it is listed here.
bool Workspace::onlyLooks(std::string_view command) {
  constexpr auto kFamilies =
      names("class", "construction", "export", "file", "film", "help", "learn", "motion", "tool", "trail", "view");
  return std::ranges::count(kFamilies, familyOf(command)) > 0;
}

bool Workspace::choosesCurve(std::string_view command) {
  return familyOf(command) == "rule" || command == "layer.choose-curve" || command.starts_with("layer.use-");
}

const Workspace& paperWorkspace() {
  static const PaperWorkspace kPaper;
  return kPaper;
}

}  // namespace fp
