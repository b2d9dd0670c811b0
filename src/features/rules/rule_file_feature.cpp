#include <fmt/core.h>

#include "base/words.h"
#include "curve/rule_compiler.h"
#include "curve/rule_file.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/curve/curve_panels.h"
#include "features/list.h"

#include "base/slices.h"
#include "import/text_file.h"

namespace fp {
namespace {

constexpr std::size_t kMostOpenedRules = 60;

Result<> use(State& state, const RulePtr& rule) {
  return state.chooseCurve(rule).map([&] {
    if (const Message remark = remarkOn(*rule); !remark.empty()) state.tell(remark);
  });
}

// A file with one rule becomes the current layer's curve. One with several offers them in the gallery, and tells of
// those that have a fault. Fails only if none can be used.
Result<> openRuleFile(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<std::string> decoded = once([&] { return toUtf8(bytes); }, 0);
  if (!decoded) return fail(decoded.error().in(fileName));
  const auto file = once(
      [&] {
        return std::make_shared<const RuleFile>(*decoded, fileName.empty() ? "Rule"_t.text() : std::string(fileName));
      },
      0);
  const std::vector<std::string> names = file->names();
  std::vector<RulePtr> rules;
  std::optional<Error> fault;
  for (std::size_t i = 0; i < std::min(names.size(), kMostOpenedRules); ++i) {
    if (names[i].empty() && i > 0) continue;
    const auto rule =
        once([&] { return loadRule(*file, names[i]); }, shareOfRest(i, std::min(names.size(), kMostOpenedRules)));
    if (rule) rules.push_back(*rule);
    if (!rule && !fault) fault = rule.error();
  }
  if (rules.empty()) return fail(fault.value_or(Error{"The file holds no rule."_t, {}}));
  state.of<OpenedRules>().all = rules;
  if (fault) state.warn({fault->cause, "The file's other rules were opened."_t});
  if (names.size() > kMostOpenedRules) state.tell("Only the file's first {} rules are shown."_t(kMostOpenedRules));
  if (names.size() == 1) return use(state, rules.front());
  return setSetting(state, "ui.dialog", std::string("curves"));
}

Result<> useOpenedRule(State& state, const std::string& name) {
  for (const RulePtr& rule : state.of<OpenedRules>().all)
    if (rule->name() == lowerCase(name)) return use(state, rule);
  return fail("The last rule file has no rule called {}."_t(inQuotes(name)));
}

}  // namespace

Feature ruleFileFeature() {
  return {.commands = {rows::scripted("layer.use-rule", "Use a rule from the last rule file"_t,
                                      rows::withName(useOpenedRule))},
          .openers = {{FileKind::rules, openRuleFile}}};
}

}  // namespace fp
