#pragma once

#include <span>
#include <string_view>

#include "curve/rule.h"
#include "geom/result.h"

namespace fp {

// The built-in curves, the Flowsnake first.
std::span<const RulePtr> builtInRules();

inline const RulePtr& flowsnake() { return builtInRules().front(); }

// By name or alias, in any letter case. The error lists the names.
Result<RulePtr> findRule(std::string_view name);

}  // namespace fp
