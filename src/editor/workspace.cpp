#include "editor/workspace.h"

#include "editor/app.h"
#include "editor/controls/paper_panels.h"

namespace fp {
namespace {

class PaperWorkspace final : public Workspace {
 public:
  [[nodiscard]] bool outlastsDrawing() const override { return true; }
  [[nodiscard]] bool allows(std::string_view /*name*/) const override { return true; }
  [[nodiscard]] const Tool& pointerTool(const State& state) const override {
    return state.rights() == Rights::edit ? state.tool() : panTool();
  }
};

}  // namespace

const Drawing& Workspace::shown(const State& state) const { return state.drawing(); }
const Camera& Workspace::shownBy(const State& state) const { return state.camera; }
const Tool& Workspace::pointerTool(const State& /*state*/) const { return panTool(); }
void Workspace::toolStrip(Panel& strip, std::size_t places) const { paperTools(strip, places); }
void Workspace::inspector(Panel& panel) const { paperInspector(panel); }
void Workspace::status(Panel& line) const { paperStatus(line); }
void Workspace::overlay(const App& app, Sketch& sketch) const { paperOverlay(app, sketch); }

Phrase Workspace::description(const State& state) const {
  if (!state.painting()) return "The drawing. The arrow keys move it; plus and minus zoom."_t;
  return "The paper. The arrow keys move the tool, and Enter puts it down or lifts it. F10 goes to the menus."_t;
}

std::optional<Counterpart> Workspace::counterpart(std::string_view command) const {
  if (command == "file.export" && ownExport() != nullptr) return {{"export.choose", {}}};
  return std::nullopt;
}

const Workspace& paperWorkspace() {
  static const PaperWorkspace kPaper;
  return kPaper;
}

}  // namespace fp
