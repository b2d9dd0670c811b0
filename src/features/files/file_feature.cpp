// The File menu: what starts, opens and hands on a whole drawing.

#include <optional>

#include "base/value.h"
#include "editor/controls/control.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/files/starts.h"
#include "features/list.h"
#include "features/photo/photos.h"

namespace fp {
namespace {

using namespace rows;

void editCopy(State& state) {
  const std::optional<View> view = state.chosenView();
  state.enter(state.workspace().outlastsDrawing() ? state.workspace() : paperWorkspace());
  state.history.entry().standing = Histories::Standing::own;
  ++state.revision;
  state.fit();
  if (view) state.camera.show(*view, state.drawing().page, state.panels().viewport);
  Drawing copy = state.drawing();
  if (state.caller != Caller::artist || copy.author.empty()) return;
  const std::string author = std::exchange(copy.author, {});
  // It is no undo step, or one Undo too many would put that name under the artist's own work.
  state.history.entry().history = History(std::move(copy));
  state.request("copied", {{"author", author}});
}

}  // namespace

Feature fileFeature() {
  return {
      .commands =
          {{"file.new", "File"_t, "New…"_t, {}, startAfresh},
           {"file.open", "File"_t, "Open…"_t, {"Mod+O"}, requesting("open")},
           {"file.library", "File"_t, "My drawings…"_t, {}, requesting("library")},
           {.id = "file.back",
            .menu = "File"_t,
            .label = "Back to the last drawing"_t,
            .run = doing(goBack),
            .enabled = [](const State& s) { return s.history.wayBack() != nullptr; },
            .needs = "The last drawing is no longer open. File > My drawings has it."_t},
           {"file.edit-copy", {}, "Edit a copy"_t, {}, doing(editCopy), [](const State& s) { return s.viewing(); }},
           {.id = "file.save",
            .menu = "File"_t,
            .label = "Save"_t,
            .keys = {"Mod+S"},
            .run = withFinalTones(requesting("save")),
            .startsGroup = true},
           {"file.export", "File"_t, "Export…"_t, {}, showing("export")},
           {"file.share", "File"_t, "Share…"_t, {}, withFinalTones(requesting("share"))}},
      .scopes = {{"file.", Scope::Does::look}},
      .bar = {{50,
               [](Panel& bar) {
                 if (!bar.state().viewing()) barCommand(bar, "file.share", "Share"_t, icons::kShare);
               }},
              {60,
               [](Panel& bar) {
                 if (bar.state().viewing())
                   barCommand(bar, "file.library", "My drawings"_t, icons::kFolder, 1000).looks(Control::Look::plain);
               }},
              {70,
               [](Panel& bar) {
                 if (bar.state().viewing())
                   barCommand(bar, "file.edit-copy", "Edit a copy"_t, icons::kPencil, 0).looks(Control::Look::primary);
               }}},
      .requests = {{"open"}, {"library"}, {"save"}, {"share"}, {"copied", "{ author: string }"}}};
}

}  // namespace fp
