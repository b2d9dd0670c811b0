// Painting with a user's own rules.
#pragma once

#include "app/state.h"

namespace fp {

bool isRuleFile(std::string_view bytes);

// A file with one rule becomes the current layer's curve. One with several offers them in the gallery, and tells of
// those that have a fault. Fails only if none can be used.
Result<> openRuleFile(State& state, std::string_view bytes, std::string_view fileName);

Result<> useOpenedRule(State& state, const std::string& name);

// Acts with the curve of this name.
Result<> withCurve(State& state, const std::string& name, Result<> (State::*action)(const RulePtr&));

}  // namespace fp
