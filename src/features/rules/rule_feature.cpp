#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/value.h"
#include "curve/library.h"
#include "curve/rule_file.h"
#include "editor/controls/panes.h"
#include "editor/feature.h"
#include "editor/input/key.h"
#include "editor/state.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "features/list.h"
#include "features/rules/rule_draft.h"
#include "features/rules/rule_editor.h"
#include "features/rules/rule_finding.h"

namespace fp {
namespace {

using DraftAction = std::function<Result<>(State&, RuleDraft&, const Args&)>;

Command onDraft(std::string_view id, Phrase label, const DraftAction& action) {
  return {.id = std::string(id),
          .label = label,
          .run =
              [=](State& state, const Args& args) {
                return state.of<RuleEditing>().draft ? action(state, *state.of<RuleEditing>().draft, args) : Result<>();
              },
          .enabled = [](const State& state) { return state.of<RuleEditing>().draft.has_value(); }};
}

Result<std::size_t> indexUpTo(const Args& args, std::size_t last) {
  return rows::numberIn(args, "index", 0, static_cast<double>(last)).map([](double index) {
    return static_cast<std::size_t>(index);
  });
}

Command onSegment(std::string_view id, Phrase label, const std::function<void(RuleDraft&, std::size_t)>& change) {
  return onDraft(id, label, [=](State& state, RuleDraft& draft, Args args) {
    if (state.caller == Caller::artist) args.emplace("index", static_cast<double>(draft.chosen()));
    return indexUpTo(args, draft.segments().size() - 1).map([&](std::size_t index) { change(draft, index); });
  });
}

Command flipping(std::string_view id, Phrase label, RuleDraft::Flip what) {
  return onSegment(id, label, [=](RuleDraft& draft, std::size_t index) { draft.flip(index, what); });
}

// Its undo and redo are the draft's.
const Workspace& ruleWorkspace();
constexpr Dialog kRuleDialog{
    .name = "rule", .title = "Make a curve"_t, .width = 1000, .body = ruleEditor, .workspace = ruleWorkspace};

class RuleWorkspace final : public Workspace {
 public:
  [[nodiscard]] Phrase refusal() const override {
    return "That cannot be done in the curve editor. Go back to the paper first."_t;
  }
  [[nodiscard]] const Dialog* dialog() const override { return &kRuleDialog; }

  void enter(State& state) const override {
    auto& editing = state.of<RuleEditing>();
    const RulePtr& rule = state.shownCurve();
    const bool byArtist = state.caller == Caller::artist;
    // After "Paint with it", the curve is the draft's own.
    if (!editing.draft || (editing.from != rule && !(byArtist && *editing.draft->shown() == *rule))) {
      editing.draft.emplace(*rule, (byArtist ? RuleDraft::starts().front() : RuleDraft::starts().back()).text);
      state.of<OfferedRules>() = {};
    }
    if (byArtist && !editing.draft->rule()) editing.draft->mend();
    editing.from = rule;
    state.ui.dialog = nullptr;
  }

  void leave(State& state) const override { state.jobs.drop(kFindRulesJob); }

  [[nodiscard]] Chrome chrome(const State& state, Chrome editor) const override {
    return state.host().chrome(state, editor);
  }
  void toolStrip(Panel& strip, std::size_t places) const override { strip.state().host().toolStrip(strip, places); }
  void inspector(Panel& panel) const override { panel.state().host().inspector(panel); }
  void player(Panel& panel) const override { panel.state().host().player(panel); }

  [[nodiscard]] bool allows(std::string_view command) const override {
    return familyOf(command) == "rule" || command == "file.open" || command == "file.save";
  }

  [[nodiscard]] std::optional<Counterpart> counterpart(std::string_view command) const override {
    if (command == "edit.undo") return {{"rule.undo", {}}};
    if (command == "edit.redo") return {{"rule.redo", {}}};
    if (command == "select.erase") return {{"rule.remove", {}}};
    return std::nullopt;
  }

  [[nodiscard]] std::span<const Binding> bindings() const override {
    static const std::vector<Binding> kBindings{{"Escape", "rule.close"}};
    return kBindings;
  }
};

const Workspace& ruleWorkspace() {
  static const RuleWorkspace kRuleEditor;
  return kRuleEditor;
}

Command stepping(std::string_view id, Phrase label, void (RuleDraft::*step)(), bool (*enabled)(const State&)) {
  Command command = onDraft(id, label, [=](State&, RuleDraft& draft, const Args&) -> Result<> {
    (draft.*step)();
    return {};
  });
  command.enabled = enabled;
  command.needs = "The curve has no more steps that way."_t;
  return command;
}

Result<> movePoint(State& /*state*/, RuleDraft& draft, const Args& args) {
  const auto coordinate = [&](const char* name) {
    return rows::numberIn(args, name, -RuleDraft::kFarthest, RuleDraft::kFarthest);
  };
  const auto x = coordinate("x");
  const auto y = coordinate("y");
  if (!x || !y) return fail((x ? y : x).error());
  return indexUpTo(args, draft.segments().size()).map([&](std::size_t index) { draft.movePoint(index, {*x, *y}); });
}

Result<> chooseGrid(State& /*state*/, RuleDraft& draft, const Args& args) {
  const auto grid = named<Grid>(toText(argument(args, "name"), {}).value_or(""));
  if (!grid || grid == Grid::cubic)
    return fail(mustBe(verbatim("name"), oneOf(names("square", "triangular")), argument(args, "name")));
  draft.setGrid(*grid);
  return {};
}

Result<> chooseStart(State& state, RuleDraft& draft, const Args& args) {
  std::vector<std::string_view> known;
  for (const RuleDraft::Start& start : RuleDraft::starts()) {
    known.push_back(start.name);
    if (argument(args, "name") != Value(std::string(start.name))) continue;
    draft.replace(start.text);
    // As a lesson's step does.
    if (state.caller != Caller::artist) draft.beginHere();
    state.jobs.drop(kFindRulesJob);
    state.of<OfferedRules>() = {};
    return {};
  }
  return fail(mustBe(verbatim("name"), oneOf(known), argument(args, "name")));
}

Result<> takeOffer(State& state, RuleDraft& draft, const Args& args) {
  const std::vector<OfferedRule>& offers = state.of<OfferedRules>().all;
  if (offers.empty()) return fail("No curves have been looked for yet."_t);
  return indexUpTo(args, offers.size() - 1).map([&](std::size_t index) { draft.replace(offers[index].rule.text); });
}

Result<> findNearDraft(State& state, RuleDraft& draft, const Args& /*args*/) {
  findRules(state, draft.text());
  return {};
}

Result<> resetDraft(State& /*state*/, RuleDraft& draft, const Args& /*args*/) {
  draft.reset();
  return {};
}

// A starter link that allows the editor has it in sight.
void editorButton(Panel& bar) {
  if (!bar.state().viewing() && std::ranges::count(bar.state().audience.tools, "editor") > 0)
    barCommand(bar, "rule.edit", "Make a curve"_t, icons::kPencil);
}

Result<> paintWithDraft(State& state, RuleDraft& draft, const Args& /*args*/) {
  if (!draft.rule()) return fail(draft.verdict().words);
  return state.chooseCurve(*draft.rule()).map([&] { state.showDialog(nullptr); });
}

Result<> saveDraft(State& state, RuleDraft& draft, const Args& /*args*/) {
  state.request("save-rule", {{"name", draft.text().name}, {"text", writeRule(draft.text())}});
  return {};
}

Command withArguments(Command command) {
  command.needsArguments = true;
  return command;
}

}  // namespace

Feature ruleEditorFeature() {
  return {.commands = {{"rule.edit",
                        "Edit"_t,
                        "Make a curve…"_t,
                        {},
                        rows::doing([](State& s) {
                          // The editor says which of them a draft is.
                          for (const LibraryEntry& entry : library()) entry.ruleInSlices();
                          s.enter(ruleWorkspace());
                        }),
                        rows::choosingCurves},
                       withArguments(onSegment("rule.choose", "Choose a segment"_t, &RuleDraft::choose)),
                       stepping("rule.undo", "Undo in the curve editor"_t, &RuleDraft::undo,
                                [](const State& s) {
                                  return s.of<RuleEditing>().draft && s.of<RuleEditing>().draft->canUndo();
                                }),
                       stepping("rule.redo", "Redo in the curve editor"_t, &RuleDraft::redo,
                                [](const State& s) {
                                  return s.of<RuleEditing>().draft && s.of<RuleEditing>().draft->canRedo();
                                }),
                       withArguments(onDraft("rule.move-point", "Move a point of the rule"_t, movePoint)),
                       withArguments(onDraft("rule.grid", "Choose the rule's grid"_t, chooseGrid)),
                       onSegment("rule.split", "Add a point"_t, &RuleDraft::splitSegment),
                       onSegment("rule.remove", "Remove a segment"_t, &RuleDraft::removeSegment),
                       flipping("rule.flip-direction", "Flip a segment's direction"_t, RuleDraft::Flip::direction),
                       flipping("rule.flip-side", "Flip a segment's side"_t, RuleDraft::Flip::side),
                       flipping("rule.flip-jump", "Make a segment a jump, or a part again"_t, RuleDraft::Flip::jump),
                       withArguments(onDraft("rule.start", "Start the rule from a simple shape"_t, chooseStart)),
                       onDraft("rule.reset", "Go back to the rule that the editor began with"_t, resetDraft),
                       onDraft("rule.find", "Look for rules near this one that fill the plane"_t, findNearDraft),
                       withArguments(onDraft("rule.take", "Take a rule that was found"_t, takeOffer)),
                       onDraft("rule.use", "Paint with the rule"_t, paintWithDraft),
                       onDraft("rule.save", "Save the rule as a file"_t, saveDraft),
                       {"rule.close",
                        {},
                        "Close the curve editor"_t,
                        {},
                        rows::doing([](State& s) { s.enter(s.host()); }),
                        [](const State& s) { return s.in(ruleWorkspace()); }}},
          .scopes = {{"rule.", Scope::Does::chooseCurve, "editor"}},
          .dialogs = {kRuleDialog},
          .bar = {{15, editorButton}},
          .requests = {{"save-rule", "{ name: string; text: string }"}}};
}

}  // namespace fp
