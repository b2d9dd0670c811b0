#pragma once

#include <vector>

#include "editor/controls/panel.h"
#include "editor/controls/panes.h"

namespace fp {

void layerPanel(Panel& panel);
void tilingPanel(Panel& panel);
void curveGallery(Panel& panel);
// What its curves would hide of the painting is worked out over several frames.
bool galleryIsBehind(const State& state);
bool advanceGallery(State& state, double time);
// Shows a curve, and leads to the gallery.
void curveButton(Panel& panel, const RulePtr& rule, double height);
// What the colours of a background that follows the level stand for.
void levelLegend(Panes& panes);

// The rules that the artist has made or opened, and used, the latest first. They outlive a visit.
std::vector<RulePtr> ownCurves(const State& state);

// From the last rule file that was opened.
struct OpenedRules {
  std::vector<RulePtr> all;
};

}  // namespace fp
