#pragma once

#include "curve/rule.h"
#include "curve/rule_file.h"

namespace fp {

// Works out a rule's maps, dimension and time weights, in the file's own coordinates. Refuses one that does not shrink.
Result<RuleSource> compileRule(const RuleText& text);

// Reads and compiles an entry of a rule file.
Result<RulePtr> loadRule(const RuleFile& file, std::string_view name);
Result<RulePtr> loadRule(std::string_view text, std::string_view file, std::string_view name = {});

// What a user should know of a rule that does not simply fill the plane, or lacks `fills`; otherwise empty.
Message remarkOn(const Rule& rule);

}  // namespace fp
