// "Show me ones that work": the worker searches, and draws what it finds.
#pragma once

#include <memory>

#include "curve/rule_search.h"
#include "editor/state.h"
#include "raster/image.h"

namespace fp {

inline constexpr std::string_view kFindRulesJob = "findRules";

struct OfferedRule {
  FoundRule rule;
  std::shared_ptr<const Image> picture;
};

// What the last search found.
struct OfferedRules {
  std::vector<OfferedRule> all;
};

void findRules(State& state, const RuleText& near);

// With about so many segments.
Image pictureOfRule(const RulePtr& rule, double segments, double pen, int columns, int rows);

}  // namespace fp
