#include "ui/interface.h"

#include <imgui_impl_opengl3.h>

#include <bit>

#include "ui/panels.h"
#include "ui/trail_panels.h"

namespace fp::ui {
namespace {

void panels(Context& ui) {
  const Panels& layout = ui.panels();
  if (!layout.topBar.empty()) topBar(ui);
  if (!layout.status.empty()) statusLine(ui);
  const bool in3d = ui.state().trail.open;
  if (!layout.tools.empty()) (in3d ? trailTools : toolStrip)(ui);
  if (!layout.inspector.empty()) (in3d ? trailInspector : inspector)(ui);
  if (!layout.timeline.empty()) timeline(ui);
  if (ui.state().teach.construction.open) {
    constructionOverlay(ui);
  } else if (ui.state().uiVisible && !ui.state().motion.open) {
    (in3d ? trailOverlay : overlay)(ui);
  }
  dialogs(ui);
}

// Any change of the vertices, the textures or the clipping changes this.
ImGuiID fingerprint(const ImDrawList& list) {
  ImGuiID hash = 0;
  const auto mix = [&](const void* data, std::size_t bytes) {
    for (std::size_t at = 0; at < bytes; at += sizeof hash) {
      ImGuiID word = 0;
      std::memcpy(&word, static_cast<const char*>(data) + at, sizeof word);
      hash = (std::rotl(hash, 5) ^ word) * 0x9E3779B1U;
    }
  };
  mix(list.VtxBuffer.Data, list.VtxBuffer.size_in_bytes());
  mix(list.CmdBuffer.Data, list.CmdBuffer.size_in_bytes());
  return hash;
}

Box extent(const ImDrawList& list) {
  Box vertices;
  for (const ImDrawVert& vertex : list.VtxBuffer) vertices.add(Vec{vertex.pos.x, vertex.pos.y});
  Box clips;
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    clips.add(Box{{clip.x, clip.y}, {clip.z, clip.w}});
  }
  const Box box = vertices.within(clips);
  return {{std::floor(box.min.x), std::floor(box.min.y)}, {std::ceil(box.max.x), std::ceil(box.max.y)}};
}

}  // namespace

Interface::Interface(App& app) : context_(app) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().LogFilename = nullptr;
  ImGui_ImplOpenGL3_Init("#version 300 es");
}

Interface::~Interface() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

bool Interface::layOut(double time) {
  const State& state = context_.state();
  if (const std::pair wanted{state.screen.ratio, state.panels().compact}; wanted != themedFor_) {
    context_.fonts = applyTheme(static_cast<float>(wanted.first), wanted.second);
    context_.dropPictures();
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    themedFor_ = wanted;
  }
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = context_.px(state.screen.size);
  io.DeltaTime = static_cast<float>(std::clamp(time - std::exchange(lastTime_, time), 1e-4, 1.0));
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  context_.beginFrame(time);
  panels(context_);
  ImGui::Render();
  return context_.endFrame();
}

std::vector<Box> Interface::damage() {
  std::vector<Drawn> now;
  for (const ImDrawList* list : ImGui::GetDrawData()->CmdLists) now.push_back({extent(*list), fingerprint(*list)});
  std::vector<Box> boxes;
  const auto addMissing = [&](const std::vector<Drawn>& these, const std::vector<Drawn>& others) {
    for (const Drawn& drawn : these)
      if (std::ranges::find(others, drawn) == others.end()) boxes.push_back(drawn.box);
  };
  addMissing(now, drawn_);
  addMissing(drawn_, now);
  drawn_ = std::move(now);
  return boxes;
}

void Interface::draw(std::span<const Box> boxes) {
  // ImGui's back end draws whole lists, so it is given copies of the commands that are cut to the boxes.
  ImDrawData part = *ImGui::GetDrawData();
  part.CmdLists.clear();
  std::vector<ImVector<ImDrawCmd>> originals;
  for (ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    const Box reach = extent(*list);
    ImVector<ImDrawCmd> cut;
    for (const Box& box : boxes) {
      const Box shared = reach.within(box);
      if (shared.size().x <= 0 || shared.size().y <= 0) continue;
      for (ImDrawCmd command : list->CmdBuffer) {
        ImRect clip(command.ClipRect);
        clip.ClipWithFull({static_cast<float>(box.min.x), static_cast<float>(box.min.y), static_cast<float>(box.max.x),
                           static_cast<float>(box.max.y)});
        command.ClipRect = clip.ToVec4();
        cut.push_back(command);
      }
    }
    if (cut.empty()) continue;
    part.CmdLists.push_back(list);
    list->CmdBuffer.swap(cut);
    originals.push_back(cut);
  }
  part.CmdListsCount = part.CmdLists.size();
  if (part.CmdListsCount > 0) ImGui_ImplOpenGL3_RenderDrawData(&part);
  for (int i = 0; i < part.CmdListsCount; ++i) part.CmdLists[i]->CmdBuffer = originals[i];
}

bool Interface::hasInput() { return !GImGui->InputEventsQueue.empty(); }

bool Interface::closePopups() {
  if (GImGui->OpenPopupStack.empty()) return false;
  ImGui::ClosePopupToLevel(0, false);
  return true;
}

}  // namespace fp::ui
