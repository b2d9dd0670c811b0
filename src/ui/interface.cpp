#include "ui/interface.h"

#include "ui/panels.h"
#include "ui/trail_panels.h"

namespace fp::ui {
namespace {

void panels(Context& ui) {
  const Panels& layout = ui.panels();
  if (!layout.topBar.empty()) topBar(ui);
  if (!layout.status.empty()) statusLine(ui);
  const bool in3d = ui.state().in(Place::landscape);
  if (!layout.tools.empty()) (in3d ? trailTools : toolStrip)(ui);
  if (!layout.inspector.empty()) (in3d ? trailInspector : inspector)(ui);
  if (!layout.timeline.empty()) timeline(ui);
  if (ui.state().in(Place::construction)) {
    constructionOverlay(ui);
  } else if (ui.state().uiVisible && !ui.state().in(Place::timeline)) {
    (in3d ? trailOverlay : overlay)(ui);
  }
  dialogs(ui);
}

}  // namespace

Interface::Interface(App& app) : context_(app) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().LogFilename = nullptr;
}

Interface::~Interface() { ImGui::DestroyContext(); }

bool Interface::layOut(double time) {
  const State& state = context_.state();
  if (const std::pair wanted{state.screen.ratio, state.panels().compact}; wanted != themedFor_) {
    context_.fonts = applyTheme(static_cast<float>(wanted.first), wanted.second);
    context_.dropPictures();
    painter_.takeFonts();
    themedFor_ = wanted;
  }
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = context_.px(state.screen.size);
  io.DeltaTime = static_cast<float>(std::clamp(time - std::exchange(lastTime_, time), 1e-4, 1.0));
  ImGui::NewFrame();
  context_.beginFrame(time);
  panels(context_);
  ImGui::Render();
  return context_.endFrame();
}

bool Interface::hasInput() { return !GImGui->InputEventsQueue.empty(); }

bool Interface::closePopups() {
  if (GImGui->OpenPopupStack.empty()) return false;
  ImGui::ClosePopupToLevel(0, false);
  return true;
}

}  // namespace fp::ui
