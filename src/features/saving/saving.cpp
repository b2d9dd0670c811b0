// web/storage/autosave.ts is the other side.

#include "features/saving/saving.h"

#include <fmt/core.h>

#include "base/slices.h"
#include "doc/painting.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/protocol.h"
#include "features/list.h"
#include "features/saving/saving_changes.h"
#include "features/saving/saving_state.h"
#include "format/codes/tree_code.h"
#include "format/drawing_parts.h"

namespace fp {
namespace {

using Snapshot = SavingState::Snapshot;

void handOver(State& state, Snapshot snapshot) {
  if (state.audience.embedded) return;  // Its page may change the drawing, but nothing of it is stored.
  snapshot.blank = state.history.entry().blank(snapshot.drawing);
  state.request("keep", {{"why", std::string(nameOf(snapshot.why))}});
  if (state.of<SavingState>().seen) state.of<SavingState>().waiting.push_back(std::move(snapshot));
}

// Keeps the start of a run of changes, once they have together changed most of it.
void judge(State& state, int document, std::optional<UndoGroup> group, const Drawing& before, const Drawing& after) {
  SavingState::Run& run = state.of<SavingState>().run;
  if (group == UndoGroup() || group != run.group) run = {group, before};
  if (!run.start || !changesMost(*run.start, after)) return;
  handOver(state, {Snapshot::Why::version, document, std::move(*run.start), {}});
  run.start.reset();
}

// What has changed without a commit was undone or redone. Undoing a whole painting must not lose it either.
void catchUp(State& state, int document, const Drawing& now) {
  std::optional<Snapshot>& seen = state.of<SavingState>().seen;
  if (!seen || seen->document != document) {
    state.of<SavingState>().run = {UndoGroup(), {}};
  } else if (seen->drawing != now) {
    judge(state, document, std::nullopt, seen->drawing, now);
  }
  seen = {Snapshot::Why::open, document, now, {}};
}

void noteChange(State& state, const Drawing& before, Drawing& after) {
  Slices::noMoreBreaks();
  if (!state.of<SavingState>().seen) return;
  const int document = state.history.now().document;
  catchUp(state, document, before);
  judge(state, document, state.group, before, after);
  state.of<SavingState>().seen = {Snapshot::Why::open, document, after, {}};
}

// Replies with the first snapshot that waits, or else with the open drawing's; null if that is only being viewed.
// Outputs the texts of its `fresh` parts: those that are not among the `known` keys.
Result<nlohmann::json> snapshotCall(App& app, const Call& call) {
  State& state = app.editUnseen();
  SavingState& saving = state.of<SavingState>();
  const int document = state.history.now().document;
  catchUp(state, document, state.history.now().drawing);
  if (saving.waiting.empty() && state.viewing()) return nlohmann::json();
  const Snapshot snapshot = saving.waiting.empty()
                                ? Snapshot{Snapshot::Why::open, document, state.drawing(), state.chosenView(),
                                           state.history.entry().blank(state.drawing())}
                                : saving.waiting.front();
  const Parts parts = saving.writer.write(snapshot.drawing, call.args.value("known", std::set<std::string>()));
  nlohmann::json reply{{"why", nameOf(snapshot.why)},
                       {"document", snapshot.document},
                       {"title", snapshot.drawing.title},
                       {"blank", snapshot.blank},
                       {"record", snapshot.record},
                       {"view", snapshot.view ? writeView(*snapshot.view).dump() : "null"},
                       {"keys", parts.keys},
                       {"fresh", nlohmann::json::array()}};
  for (const auto& [key, text] : parts.texts) {
    reply["fresh"].push_back(key);
    call.output(text);
  }
  if (!saving.waiting.empty()) saving.waiting.pop_front();
  return reply;
}

// `view` is "chosen" for the view unless it is the whole page, or "current" for the view in any case.
Result<nlohmann::json> saveCall(App& app, const Call& call) {
  const State& state = app.state();
  const std::string view = call.text("view").value_or("");
  const std::optional<View> chosen = view == "chosen" ? state.chosenView() : std::nullopt;
  call.output(writeDrawing(state.drawing(), view == "current" ? state.view() : chosen));
  return nlohmann::json();
}

// Does a slice of encoding the drawing's trees, which is most of the work of writing it. Replies whether that is done.
Result<nlohmann::json> encodeAheadCall(App& app, const Call& /*call*/) {
  struct Ahead {
    int revision = -1;
    Slices slices;
  };
  const State& state = app.state();
  auto& ahead = state.memo<Ahead>();
  // The first slice is short, since it may follow other work in the same task.
  const bool first = ahead.revision != state.revision;
  if (first) ahead = {state.revision};
  return state.live || ahead.slices.run(first ? kSlice / 3 : kSlice, [&] {
    for (const Layer& layer : state.drawing().layers) {
      const auto* curve = layer.as<CurveLayer>();
      if (curve == nullptr) continue;
      for (const LevelTree& tree : {curve->tree, treeKeptBy(*curve)}) encodeTree(tree);
      if (curve->photo)
        for (const Coat& coat : curve->photo->coats) encodeTree(coat.marks);
    }
  });
}

// The page asks after every frame, and a deep view has a hundred digits.
struct WrittenView {
  std::optional<View> view;
  std::string text;
};

// What autosave needs to tell whether there is anything to write.
Result<nlohmann::json> documentCall(App& app, const Call& /*call*/) {
  const State& state = app.state();
  auto& written = state.memo<WrittenView>();
  if (const std::optional<View> view = state.chosenView(); view != written.view)
    written = {view, view ? writeView(*view).dump() : ""};
  return nlohmann::json{{"document", state.history.now().document},
                        {"revision", state.revision},
                        {"view", written.text},
                        {"places", state.drawing().places.size()},
                        {"title", state.drawing().title},
                        {"blank", state.history.entry().blank(state.drawing())},
                        {"viewing", state.viewing()},
                        {"painting", state.live.has_value()}};
}

// Opens a drawing that the page has stored. However long that takes, the first snapshot of it is of it as it came.
Reply openStoredCall(App& app, const Call& call) {
  const auto then = [record = call.text("record").value_or(""), replaces = call.flag("replaces")](State& state) {
    const auto& now = state.history.now();
    handOver(state, {Snapshot::Why::opened, now.document, now.drawing, state.chosenView(), false, record});
    if (replaces) state.request("arrived");  // With no drawing to go back to.
  };
  const Caller caller = app.edit().caller;
  return nothing(app.open(call.input, {false, call.flag("first"), caller, caller == Caller::artist, then}));
}

// Autosave may not have seen the last change of a drawing that is about to go.
void saveLeft(State& state) {
  if (state.viewing()) return;
  const int document = state.history.now().document;
  if (state.of<SavingState>().seen) catchUp(state, document, state.history.now().drawing);
  handOver(state, {Snapshot::Why::left, document, state.history.now().drawing, state.chosenView()});
}

}  // namespace

void keepVersion(State& state, const Message& notice) {
  state.tell(state.viewing() ? notice : joined(notice, "File > My drawings has the version before."_t));
  const auto& now = state.history.now();
  if (!state.viewing()) doOnce([&] { handOver(state, {Snapshot::Why::version, now.document, now.drawing, {}}); }, 0);
}

Feature savingFeature() {
  return {
      .calls = {{"save", saveCall, R"({ view?: "chosen" | "current" })"},
                {"openStored", openStoredCall, "{ record: string; first: boolean; replaces: boolean }"},
                {"encodeAhead", encodeAheadCall, "object", "boolean"},
                {"document", documentCall, "object",
                 "{ document: number; revision: number; view: string; title: string; places: number; blank: boolean; "
                 "viewing: boolean; painting: boolean }"},
                {"snapshot", snapshotCall, "{ known: string[] }",
                 R"({ why: "open" | "left" | "version" | "opened"; document: number; title: string;
    blank: boolean; record: string; view: string; keys: string[]; fresh: string[] } | null)"}},
      .requests = {{"keep", "{ why: string }"}},
      .settle = noteChange,
      .leaves = saveLeft};
}

}  // namespace fp
