#include "app/rule_commands.h"

#include "app/command_kinds.h"

namespace fp {
namespace {

using DraftAction = std::function<Result<>(State&, RuleDraft&, const Args&)>;

Command onDraft(std::string_view id, std::string_view label, const DraftAction& action) {
  return {.id = id,
          .label = label,
          .run = [=](State& state,
                     const Args& args) { return state.draft ? action(state, *state.draft, args) : Result<>(); },
          .enabled = [](const State& state) { return state.draft.has_value(); }};
}

Result<std::size_t> indexUpTo(const Args& args, std::size_t last) {
  return toNumber(argument(args, "index"), "index", 0, static_cast<double>(last)).map([](double index) {
    return static_cast<std::size_t>(index);
  });
}

Command onSegment(std::string_view id, std::string_view label,
                  const std::function<void(RuleDraft&, std::size_t)>& change) {
  return onDraft(id, label, [=](State& state, RuleDraft& draft, Args args) {
    if (state.caller == Caller::artist) args.emplace("index", static_cast<double>(draft.chosen()));
    return indexUpTo(args, draft.segments().size() - 1).map([&](std::size_t index) { change(draft, index); });
  });
}

Command flipping(std::string_view id, std::string_view label, RuleDraft::Flip what) {
  return onSegment(id, label, [=](RuleDraft& draft, std::size_t index) { draft.flip(index, what); });
}

// Its undo and redo are the draft's.
class RuleWorkspace final : public Workspace {
 public:
  [[nodiscard]] std::string_view whereabouts() const override { return "in the curve editor"; }

  // A draft is kept while the curve stays the same, so closing the editor loses nothing.
  void enter(State& state) const override {
    const RulePtr& rule = state.shownCurve();
    if (!state.draft || state.draftFrom != rule) state.draft.emplace(*rule);
    state.draftFrom = rule;
    state.dialog = Dialog::none;
  }
  [[nodiscard]] Chrome chrome(const State& state, Chrome editor) const override {
    return workspaceAt(state.host()).chrome(state, editor);
  }

  [[nodiscard]] bool allows(std::string_view command) const override {
    return familyOf(command) == "rule" || command == "file.open" || command == "file.save";
  }
  [[nodiscard]] std::optional<Counterpart> counterpart(std::string_view command) const override {
    if (command == "edit.undo") return {{"rule.undo", {}}};
    if (command == "edit.redo") return {{"rule.redo", {}}};
    if (command == "select.erase") return {{"rule.remove", {}}};
    return std::nullopt;
  }
  bool key(State& state, const Key& key) const override {
    if (key.key == "Escape") state.enter(state.host());
    return key.key == "Escape";
  }
};

Command stepping(std::string_view id, std::string_view label, void (RuleDraft::*step)(),
                 bool (*enabled)(const State&)) {
  Command command = onDraft(id, label, [=](State&, RuleDraft& draft, const Args&) -> Result<> {
    (draft.*step)();
    return {};
  });
  command.enabled = enabled;
  command.needs = "The curve has no more steps that way.";
  return command;
}

Result<> movePoint(State& /*state*/, RuleDraft& draft, const Args& args) {
  const auto coordinate = [&](const char* name) {
    return toNumber(argument(args, name), name, -RuleDraft::kFarthest, RuleDraft::kFarthest);
  };
  const auto x = coordinate("x");
  const auto y = coordinate("y");
  if (!x || !y) return fail((x ? y : x).error());
  return indexUpTo(args, draft.segments().size()).map([&](std::size_t index) { draft.movePoint(index, {*x, *y}); });
}

Result<> chooseGrid(State& /*state*/, RuleDraft& draft, const Args& args) {
  const auto grid = named<Grid>(toText(argument(args, "name"), {}).value_or(""));
  if (!grid || grid == Grid::cubic) return fail(mustBe("name", "square or triangular", argument(args, "name")));
  draft.setGrid(*grid);
  return {};
}

Result<> paintWithDraft(State& state, RuleDraft& draft, const Args& /*args*/) {
  return draft.rule().and_then([&](const RulePtr& rule) { return state.chooseCurve(rule); }).map([&] {
    state.dialog = Dialog::none;
    state.enter(state.host());
  });
}

Result<> saveDraft(State& state, RuleDraft& draft, const Args& /*args*/) {
  state.requests.push_back({"save-rule", {{"name", draft.text().name}, {"text", writeRule(draft.text())}}});
  return {};
}

}  // namespace

const Workspace& ruleWorkspace() {
  static const RuleWorkspace kRuleEditor;
  return kRuleEditor;
}

std::vector<Command> ruleCommands() {
  return {{"rule.edit",
           "Edit",
           "Make a curve…",
           {},
           rows::doing([](State& s) { s.enter(Place::ruleEditor); }),
           rows::choosingCurves},
          onSegment("rule.choose", "Choose a segment", &RuleDraft::choose),
          stepping("rule.undo", "Undo in the curve editor", &RuleDraft::undo,
                   [](const State& s) { return s.draft && s.draft->canUndo(); }),
          stepping("rule.redo", "Redo in the curve editor", &RuleDraft::redo,
                   [](const State& s) { return s.draft && s.draft->canRedo(); }),
          onDraft("rule.move-point", "Move a point of the rule", movePoint),
          onDraft("rule.grid", "Choose the rule's grid", chooseGrid),
          onSegment("rule.split", "Add a point", &RuleDraft::splitSegment),
          onSegment("rule.remove", "Remove a segment", &RuleDraft::removeSegment),
          flipping("rule.flip-direction", "Flip a segment's direction", RuleDraft::Flip::direction),
          flipping("rule.flip-side", "Flip a segment's side", RuleDraft::Flip::side),
          flipping("rule.flip-jump", "Make a segment a jump, or a part again", RuleDraft::Flip::jump),
          onDraft("rule.use", "Paint with the rule", paintWithDraft),
          onDraft("rule.save", "Save the rule as a file", saveDraft)};
}

}  // namespace fp
