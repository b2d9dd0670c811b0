#pragma once

#include <optional>

#include "curve/rule.h"
#include "curve/rule_file.h"

namespace fp {

// What to say of a rule of one generator, to someone of fourteen.
struct Verdict {
  Message words;
  bool fills = false;
  std::optional<std::size_t> fault;  // The segment that keeps it from being a curve at all.
};

Verdict verdictOn(const RuleText& text, const Result<RulePtr>& compiled);

}  // namespace fp
