#include "app/commands.h"

#include <fmt/core.h>

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/presets.h"
#include "app/rule_files.h"
#include "app/selection_fill.h"
#include "app/settings.h"
#include "geom/words.h"

namespace fp {
namespace {

using namespace rows;

Handler setting(std::string_view key, const Value& value) {
  return [=](State& state, const Args&) { return setSetting(state, key, value); };
}

Result<> toggle(State& state, std::string_view key) {
  return getSetting(state, key).and_then([&](const Value& on) { return setSetting(state, key, !std::get<bool>(on)); });
}

Handler toggling(std::string_view key) {
  return [=](State& state, const Args&) { return toggle(state, key); };
}

Handler picking(DepthEnd end) {
  return doing([=](State& state) {
    state.setTool(Tool::eyedropper);
    state.picking = end;
  });
}

Handler resizingBrush(double factor) {
  return doing([=](State& state) {
    const double size = state.brush.size;
    const double next = factor > 1 ? std::max(size + 1, size * factor) : std::min(size - 1, size * factor);
    state.brush.size = std::clamp(std::round(next), 1.0, 2000.0);
  });
}

Handler withName(Result<> (*action)(State&, const std::string&)) {
  return [=](State& state, const Args& args) {
    return toText(argument(args, "name"), "name").and_then([&](const std::string& name) {
      return action(state, name);
    });
  };
}

Handler zooming(const Value& usualFactor) {
  return [=](State& state, const Args& args) {
    return toNumber(argument(args, "factor", usualFactor), "factor", 1e-30, 1e30).and_then([&](double factor) {
      return pointOf(args, state.panels().viewport.centre()).map([&](Vec about) {
        state.camera.zoomBy(factor, about);
      });
    });
  };
}

Handler turningBy(double degrees) {
  return doing([=](State& s) { s.camera.turnTo(s.camera.angle() + degrees, s.panels().viewport.centre()); });
}

Result<> pan(State& state, const Args& args) {
  return pointOf(args, {}).map([&](Vec by) { state.camera.pan(by); });
}

// Puts a point of the page, in millimetres, in the middle.
Result<> lookAt(State& state, const Args& args) {
  const auto zoom = toNumber(argument(args, "zoom", state.camera.zoom()), "zoom", Camera::kMinZoom, Camera::kMaxZoom);
  const auto point = pointOf(args, state.view().centre);
  if (!zoom || !point) return fail(zoom ? point.error() : zoom.error());
  View view = state.view();
  view.centre = *point;
  view.size = view.size * (state.camera.zoom() / *zoom);
  state.camera.show(view, state.shown().page, state.panels().viewport);
  return {};
}

Result<> startAfresh(State& state, const Args& /*args*/) {
  return state.open(Drawing::blank(), {}, false).map([&] {
    if (state.tool == Tool::photo) state.setTool(Tool::brush);  // It has nothing to act on now.
  });
}

Result<> clear(State& state, const Args& /*args*/) {
  Drawing drawing = state.drawing();
  drawing.current().tree = withSelectionAt(state, std::max(Level{}, state.depth().min - zoomLevels(state)));
  return state.commit(std::move(drawing), "There is nothing painted to clear.");
}

void editCopy(State& state) {
  const std::optional<View> view = state.chosenView();
  state.enter(state.workspace().outlastsDrawing() ? state.place() : Place::paper);
  state.history.entry().standing = Histories::Standing::own;
  ++state.revision;
  state.fit();
  if (view) state.camera.show(*view, state.drawing().page, state.panels().viewport);
}

Result<> togglePanels(State& state, const Args& /*args*/) {
  if (state.uiVisible) state.tell("Press U to bring the panels back.");
  return toggle(state, "ui.visible");
}

std::vector<Command> makeCommands() {
  const auto text = [](const char* word) { return Value(std::string(word)); };
  return {
      {"file.new", "File", "New", {}, startAfresh},
      {"file.open", "File", "Open…", {"Mod+O"}, requesting("open")},
      {"file.library", "File", "My drawings…", {}, requesting("library")},
      {.id = "file.back",
       .menu = "File",
       .label = "Back to the last drawing",
       .run = doing([](State& s) { s.reopen(s.history.wayBack()->document); }),
       .enabled = [](const State& s) { return s.history.wayBack() != nullptr; },
       .needs = "The last drawing is no longer open. File > My drawings has it."},
      {"file.edit-copy", {}, "Edit a copy", {}, doing(editCopy), [](const State& s) { return s.viewing(); }},
      {.id = "file.save",
       .menu = "File",
       .label = "Save",
       .keys = {"Mod+S"},
       .run = requesting("save"),
       .startsGroup = true},
      {"file.export", "File", "Export…", {}, setting("ui.dialog", text("export"))},
      {"export.choose",
       {},
       "Show this view's export options",
       {},
       doing([](State& s) { ++s.exportPrompts; }),
       [](const State& s) { return s.workspace().counterpart("file.export").has_value(); }},
      {"file.share", "File", "Share…", {}, requesting("share")},
      {.id = "edit.undo",
       .menu = "Edit",
       .label = "Undo",
       .keys = {"Mod+Z"},
       .run = doing(&State::undo),
       .enabled = [](const State& s) { return s.canUndo(); },
       .needs = "There is nothing more to undo in this drawing."},
      {.id = "edit.redo",
       .menu = "Edit",
       .label = "Redo",
       .keys = {"Mod+Shift+Z", "Mod+Y"},
       .run = doing(&State::redo),
       .enabled = [](const State& s) { return s.canRedo(); },
       .needs = "There is nothing to redo."},
      {.id = "edit.clear",
       .menu = "Edit",
       .label = "Clear the painting",
       .run = clear,
       .enabled = editing,
       .startsGroup = true},
      {"layer.choose-curve", "Edit", "Choose a curve…", {"C"}, setting("ui.dialog", text("curves")), choosingCurves},
      {"layer.use-curve", {}, "Use a built-in curve", {}, withName([](State& s, const std::string& name) {
         return withCurve(s, name, &State::chooseCurve);
       })},
      {"layer.use-rule", {}, "Use a rule from the last rule file", {}, withName(useOpenedRule)},

      {"view.fit", "View", "Fit the page", {"F", "0"}, doing(&State::fit)},
      {"view.zoom-in", "View", "Zoom in", {"+", "="}, zooming(2.0)},
      {"view.zoom-out", "View", "Zoom out", {"-"}, zooming(0.5)},
      {"view.zoom", {}, "Zoom by a factor", {}, zooming({})},
      {"view.pan", {}, "Pan by pixels", {}, pan},
      {"view.look", {}, "Look at a point of the page", {}, lookAt},
      {.id = "view.turn-right",
       .menu = "View",
       .label = "Turn right",
       .keys = {"R"},
       .run = turningBy(15),
       .startsGroup = true},
      {"view.turn-left", "View", "Turn left", {"Shift+R"}, turningBy(-15)},
      {.id = "view.flip",
       .menu = "View",
       .label = "Flip",
       .keys = {"M"},
       .run = toggling("view.flipped"),
       .toggles = "view.flipped"},
      {.id = "view.true-width",
       .menu = "View",
       .label = "Pen grows with the zoom",
       .run = toggling("view.true-width"),
       .toggles = "view.true-width",
       .startsGroup = true},
      {.id = "view.guide",
       .menu = "View",
       .label = "Edge of the curve's region",
       .run = toggling("view.guide"),
       .toggles = "view.guide"},
      // Without a keyboard there would be no way back.
      {.id = "view.panels",
       .menu = "View",
       .label = "Hide the panels",
       .keys = {"U"},
       .run = togglePanels,
       .enabled = [](const State& s) { return !s.screen.touch; },
       .needs = "On a touch screen the panels stay."},

      {"tool.brush", {}, "Brush", {"B"}, choosing(Tool::brush)},
      {"tool.eraser", {}, "Unsubdivide", {"E"}, choosing(Tool::eraser)},
      {"tool.smooth", {}, "Smooth", {"S"}, choosing(Tool::smooth)},
      {"tool.eyedropper", {}, "Pick a depth", {"I"}, choosing(Tool::eyedropper)},
      {"tool.ornament", {}, "Ornament", {"O"}, choosing(Tool::ornament)},
      {"tool.pan", {}, "Pan", {"H"}, choosing(Tool::pan)},
      {"depth.pick-max", {}, "Pick the depth to paint to", {}, picking(DepthEnd::max)},
      {"depth.pick-min", {}, "Pick the depth to erase to", {}, picking(DepthEnd::min)},
      {"brush.smaller", {}, "Smaller brush", {"["}, resizingBrush(0.8)},
      {"brush.larger", {}, "Larger brush", {"]"}, resizingBrush(1.25)},
      {"brush.preset", {}, "Use a preset", {}, withName([](State& s, const std::string& name) {
         return applyPreset(s, name);
       })},
      {"brush.save-preset", {}, "Save the brush as a preset", {}, withName(savePreset)},
      {"brush.delete-preset", {}, "Delete a preset", {}, withName([](State& s, const std::string& name) {
         return deletePreset(s, name);
       })},

      {"help.shortcuts", "Help", "Shortcuts and gestures", {"?"}, setting("ui.dialog", text("shortcuts"))},
      {"help.about", "Help", "About FlowPaint", {}, setting("ui.dialog", text("about"))},
  };
}

}  // namespace

std::span<const Command> commands() {
  static const std::vector<Command> kCommands = [] {
    std::vector<Command> all = makeCommands();
    for (const Feature& feature : features()) all.insert(all.end(), feature.commands.begin(), feature.commands.end());
    return all;
  }();
  return kCommands;
}

Result<const Command*> findCommand(std::string_view id) {
  const auto found = std::ranges::find(commands(), id, &Command::id);
  if (found == commands().end())
    return fail(fmt::format("There is no command called {}.", inQuotes(id)), "flowpaint.commands() lists them.");
  return &*found;
}

std::string Command::obstacle(const State& state) const {
  if (!state.teach.allows(id))
    return "This drawing came with fewer tools. View > Bring back all the tools has the rest.";
  if (state.caller == Caller::artist) {
    const Workspace& workspace = state.workspace();
    if (const auto other = workspace.counterpart(id)) return findCommand(other->command).value()->obstacle(state);
    if (!workspace.allows(id))
      return fmt::format("That cannot be done {}. Go back to the paper first.", workspace.whereabouts());
    const bool forTheView = workspaceAt(state.host()).ownsCurve() && Workspace::choosesCurve(id);
    if (state.rights() != Rights::edit && !Workspace::onlyLooks(id) && !forTheView)
      return state.viewing() ? "This drawing is only being viewed. Press Edit a copy to change it."
                             : "The drawing cannot be changed while presenting. Press Esc to stop.";
  }
  if (enabled == nullptr || enabled(state)) return {};
  return needs.empty() ? fmt::format("{} has nothing to act on.", inQuotes(label)) : std::string(needs);
}

Result<> runCommand(State& state, std::string_view id, const Args& args) {
  const bool byArtist = state.caller == Caller::artist;
  if (const auto other = byArtist ? state.workspace().counterpart(id) : std::nullopt)
    return runCommand(state, other->command, other->args);
  return findCommand(id).and_then([&](const Command* command) -> Result<> {
    if (const std::string obstacle = command->obstacle(state); !obstacle.empty()) {
      if (byArtist) state.tell(obstacle);
      return {};
    }
    // Taking up a tool is asking to paint.
    if (byArtist && familyOf(id) == "tool") state.enter(Place::paper);
    return command->run(state, args);
  });
}

}  // namespace fp
