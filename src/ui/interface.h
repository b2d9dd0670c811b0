#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "ui/damage.h"
#include "ui/list_sketch.h"
#include "ui/panel_painter.h"

namespace fp::ui {

// Paints the panes and the workspace's overlay with ImGui's draw lists. It needs a current GL context; after a context
// loss, make a new one.
class Interface {
 public:
  // Makes one frame. Returns the device pixels that it changes on the screen, given that the ones before were drawn.
  std::vector<Box> update(const Panes& panes, Typesetter& type, const Theme& theme, const Control* lit,
                          bool withTooltip);
  // Draws that frame, inside boxes of device pixels that do not overlap.
  void draw(std::span<const Box> boxes) { painter_.draw(frame_, size_, damage_, boxes); }

  // Whether that frame has all its pictures.
  [[nodiscard]] bool complete() const { return pictures_.complete(); }

  // The words in the panes that are cut short. Requires a frame.
  std::vector<std::string> cutWords(const Panes& panes, Typesetter& type, const Theme& theme);

 private:
  ImDrawList& beginList(const std::string& name, const ImFontAtlas& atlas);

  ImDrawListSharedData shared_;
  std::map<std::string, ImDrawList> lists_;
  std::vector<const ImDrawList*> frame_;  // From the back to the front.
  ImVec2 size_;
  std::pair<double, bool> fontsFor_{0, false};
  Pictures pictures_;
  Damage damage_;
  PanelPainter painter_;
};

}  // namespace fp::ui
