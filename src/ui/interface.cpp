
#include "ui/interface.h"

#include <cmath>

#include "editor/app.h"
#include "ui/looks.h"

namespace fp::ui {

ImDrawList& Interface::beginList(const std::string& name, const ImFontAtlas& atlas) {
  ImDrawList& list = lists_.try_emplace(name, &shared_).first->second;
  list._ResetForNewFrame();
  list.PushTextureID(atlas.TexID);
  list.PushClipRect({0, 0}, size_);
  frame_.push_back(&list);
  return list;
}

std::vector<Box> Interface::update(const Panes& panes, Typesetter& type, const Theme& theme, const Control* lit,
                                   bool withTooltip) {
  const State& state = panes.app().state();
  const Screen& screen = state.screen;
  ImFontAtlas& atlas = type.atlas();
  if (const std::pair wanted{screen.ratio, panes.layout().compact}; std::exchange(fontsFor_, wanted) != wanted) {
    pictures_.clear();
    painter_.takeFonts(atlas);
    shared_.TexUvWhitePixel = atlas.TexUvWhitePixel;
    shared_.TexUvLines = atlas.TexUvLines;
    shared_.InitialFlags =
        ImDrawListFlags_AntiAliasedLines | ImDrawListFlags_AntiAliasedLinesUseTex | ImDrawListFlags_AntiAliasedFill;
    shared_.SetCircleTessellationMaxError(0.3F);
  }
  size_ = {static_cast<float>(std::round(screen.size.x * screen.ratio)),
           static_cast<float>(std::round(screen.size.y * screen.ratio))};
  frame_.clear();
  pictures_.nextFrame();
  const Easel easel{screen, panes.layout(), theme, type, pictures_};
  ListSketch overlay(beginList("overlay", atlas), easel);
  state.workspace().overlay(panes.app(), overlay);
  for (const Pane& pane : panes.all) {
    ListSketch sketch(beginList("pane " + pane.name, atlas), easel);
    paintPane(sketch, pane, lit);
  }
  if (lit != nullptr && withTooltip) {
    ListSketch sketch(beginList("tooltip", atlas), easel);
    paintTooltip(sketch, *lit);
  }
  return damage_.update(frame_);
}

std::vector<std::string> Interface::cutWords(const Panes& panes, Typesetter& type, const Theme& theme) {
  std::vector<std::string> cut;
  const Easel easel{panes.app().state().screen, panes.layout(), theme, type, pictures_, &cut};
  for (const Pane& pane : panes.all) {
    ImDrawList list(&shared_);
    list._ResetForNewFrame();
    list.PushClipRect({-1e5, -1e5}, {1e5, 1e5});
    ListSketch sketch(list, easel);
    paintContent(sketch, pane, nullptr);
  }
  return cut;
}

}  // namespace fp::ui
