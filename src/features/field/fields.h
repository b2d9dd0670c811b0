#pragma once

#include <optional>
#include <string>

#include "doc/drawing.h"
#include "editor/controls/panel.h"
#include "geom/area.h"
#include "paint/area_fill.h"

namespace fp {

struct FieldState {
  struct Applied {
    RulePtr rule;  // An even tree is the same on any curve, but the one under it is not.
    LevelTree base;
    LevelTree result;
    Selection selection;
    Box span;
  };

  // What a field spans, in the rule's coordinates. Another page or margin can change it and leave the tree as it is.
  static Box spanOn(const CurveLayer& layer) { return layer.box().mapped(layer.placement.frame().inverse()); }

  Field field;
  std::string curve;          // The one that its levels suit.
  bool levelsChosen = false;  // Until then they go deeper in a selection that is seen close up.
  bool levelsTyped = false;   // By the artist, so that they stay when the curve changes.
  Blend blend = Blend::replace;
  std::optional<Applied> applied;

  // While the tree, its span and the selection are as the field left them, a change of it starts again from this tree.
  // After that there is none, and the next field goes over the last.
  [[nodiscard]] const LevelTree* baseUnder(const CurveLayer& layer, const Selection& selection) const {
    const bool holds = applied && *applied->rule == *layer.rule && applied->result.sameAs(layer.tree) &&
                       applied->selection == selection &&
                       distance(applied->span.min, spanOn(layer).min) + distance(applied->span.max, spanOn(layer).max) <
                           1e-3 * length(applied->span.size());
    return holds ? &applied->base : nullptr;
  }
};

// The tool's field, with levels that suit the current curve until the user has set them.
Field fieldOf(const State& state);

// How many levels deeper than on the whole layer a field in the selection needs to go.
double fieldDeeper(const State& state);

// Puts a field on the current layer of `drawing`, within the selection. Commits that if `keep`, or else previews it.
Result<> applyField(State& state, Drawing drawing, const Field& field, bool keep);

void fieldPanel(Panel& panel);

}  // namespace fp
