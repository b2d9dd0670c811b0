// Remembering the curves that the artist has made or opened.

#include "base/words.h"
#include "curve/rule_compiler.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/value_json.h"
#include "features/curve/curve_panels.h"
#include "features/list.h"

namespace fp {
namespace {

constexpr std::size_t kMostOwnCurves = 9;
constexpr std::size_t kLongestOwnCurve = 20'000;  // Bytes.

struct OwnCurves {
  struct Entry {
    std::string definition;
    mutable std::optional<RulePtr> rule;  // Compiled when first shown; null if that failed.
  };

  std::vector<Entry> all;
};

// One of each name is kept.
void noteOwnCurve(State& state, const Drawing& before, Drawing& after) {
  if (state.caller != Caller::artist || !after.hasCurve() || state.history.entry().lent) return;
  const RulePtr& rule = after.current().rule;
  const std::string& text = rule->definition();
  if (text.empty() || text.size() > kLongestOwnCurve || *state.curveOf(before).rule == *rule) return;
  std::vector<OwnCurves::Entry>& all = state.of<OwnCurves>().all;
  std::erase_if(all, [&](const OwnCurves::Entry& each) { return ruleNames(each.definition) == ruleNames(text); });
  all.insert(all.begin(), {text, rule});
  all.resize(std::min(all.size(), kMostOwnCurves));
  state.request("preferences");
}

Result<> useOwnCurve(State& state, const std::string& name) {
  for (const RulePtr& rule : ownCurves(state))
    if (rule->name() == lowerCase(name)) return state.chooseCurve(rule);
  return fail("You have no curve of your own called {}."_t(inQuotes(name)));
}

void rememberCurves(const State& state, nlohmann::json& preferences) {
  for (const OwnCurves::Entry& each : state.of<OwnCurves>().all) preferences["curves"].push_back(each.definition);
}

void recallCurves(State& state, const nlohmann::json& preferences) {
  std::vector<OwnCurves::Entry>& all = state.of<OwnCurves>().all;
  all.clear();
  for (const nlohmann::json& each : memberOf(preferences, "curves"))
    if (each.is_string() && all.size() < kMostOwnCurves) all.push_back({each.get<std::string>()});
}

}  // namespace

std::vector<RulePtr> ownCurves(const State& state) {
  std::vector<RulePtr> rules;
  for (const OwnCurves::Entry& each : state.of<OwnCurves>().all) {
    const RulePtr& rule = each.rule ? *each.rule : each.rule.emplace(loadRule(each.definition, {}).value_or(nullptr));
    if (rule) rules.push_back(rule);
  }
  return rules;
}

Feature ownCurveFeature() {
  return {.commands = {rows::scripted("layer.use-own", "Use a curve of your own"_t, rows::withName(useOwnCurve))},
          .settle = noteOwnCurve,
          .remember = rememberCurves,
          .recall = recallCurves};
}

}  // namespace fp
