#include "app/rule_files.h"

#include <fmt/core.h>

#include "curve/rule_compiler.h"
#include "geom/words.h"
#include "io/text_file.h"

namespace fp {
namespace {

constexpr std::size_t kMostOpenedRules = 60;

Result<> use(State& state, const RulePtr& rule) {
  return state.chooseCurve(rule).map([&] {
    if (const std::string remark = remarkOn(*rule); !remark.empty()) state.tell(remark);
  });
}

}  // namespace

bool isRuleFile(std::string_view bytes) { return looksLikeRuleFile(toRoughUtf8(bytes.substr(0, 65536))); }

Result<> openRuleFile(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<std::string> decoded = toUtf8(bytes);
  if (!decoded) return fail(decoded.error().in(fileName));
  const std::string& text = *decoded;
  const std::vector<std::string> names = ruleNames(text);
  std::vector<RulePtr> rules;
  std::optional<Error> fault;
  for (std::size_t i = 0; i < std::min(names.size(), kMostOpenedRules); ++i) {
    if (names[i].empty() && i > 0) continue;
    const auto rule = loadRule(text, fileName.empty() ? "Rule" : fileName, names[i]);
    if (rule) rules.push_back(*rule);
    if (!rule && !fault) fault = rule.error();
  }
  if (rules.empty()) return fail(fault.value_or(Error{"The file holds no rule.", {}}));
  state.openedRules = rules;
  if (fault) state.warn({fault->cause, "The file's other rules were opened."});
  if (names.size() > kMostOpenedRules)
    state.tell(fmt::format("Only the file's first {} rules are shown.", kMostOpenedRules));
  if (names.size() == 1) return use(state, rules.front());
  state.enter(state.host());
  state.dialog = Dialog::curves;
  return {};
}

Result<> withCurve(State& state, const std::string& name, Result<> (State::*action)(const RulePtr&)) {
  return curveCalled(state.drawing().current(), name).and_then([&](const RulePtr& rule) {
    return (state.*action)(rule);
  });
}

Result<> useOpenedRule(State& state, const std::string& name) {
  for (const RulePtr& rule : state.openedRules)
    if (rule->name() == lowerCase(name)) return use(state, rule);
  return fail(fmt::format("The last rule file has no rule called {}.", inQuotes(name)));
}

}  // namespace fp
