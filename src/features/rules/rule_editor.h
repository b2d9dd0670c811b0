#pragma once

#include <optional>

#include "editor/controls/panel.h"
#include "features/rules/rule_draft.h"

namespace fp {

// A draft is kept while the curve stays the same, so closing the editor loses nothing.
struct RuleEditing {
  std::optional<RuleDraft> draft;
  RulePtr from;  // The curve that the draft began as.
};

void ruleEditor(Panel& panel);

// The corners of a rule's first generator, as large as fit in a box, with y down.
std::vector<Vec> outlineIn(const RuleText& text, const Box& room);

}  // namespace fp
