#include "editor/app.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <memory>
#include <utility>

#include "base/recent.h"
#include "editor/feature.h"
#include "editor/input/keys.h"
#include "editor/preparing.h"
#include "editor/tables/commands.h"
#include "editor/tables/value_json.h"
#include "format/drawing_file.h"
#include "format/open.h"

namespace fp {

const Summary& App::summary(bool thorough) const {
  if (summarised_ == state_.revision && !thorough) return summary_;
  const std::optional<Duration> time = state_.slice && !thorough ? std::optional(*state_.slice / 3) : std::nullopt;
  const auto awaited = [&](const Layer& layer) { return layer.as<CurveLayer>() != nullptr && state_.awaits(layer); };
  summarising_ = (time && std::ranges::any_of(state_.drawing().layers, awaited)) ||
                 !Slices().run(time, [&] { summary_ = summariser_.of(state_.drawing(), thorough); });
  if (!summarising_) summarised_ = state_.revision;
  return summary_;
}

Value App::shown(std::string_view key) const {
  const Value now = getSetting(state_, key).value();
  const Value* awaited = valueAwaited(state_, key);
  return awaited != nullptr && awaited->index() == now.index() ? *awaited : now;
}

Result<> App::act(Caller caller, Errand action) {
  gestures_.finish();
  if (caller == Caller::artist) return takeAction(state_, std::move(action));
  finishActions(state_);
  const Acting acting(state_, caller, action.group);
  return action.run();
}

Result<> App::run(std::string_view command, const Args& args, Caller caller) {
  const bool looks = familyOf(command) == "view";
  const auto now = [this, id = std::string(command), args, counts = caller == Caller::artist && !looks] {
    const auto row = findCommand(id);
    const bool deed = counts && row && (*row)->enabledIn(state_);
    return runCommand(state_, id, args).map([&] { state_.deeds += deed ? 1 : 0; });
  };
  const std::shared_ptr<Job> waiting = caller == Caller::artist ? state_.jobs.named(kActionJob) : nullptr;
  // Pressing Print again while it waits does not ask for a second print.
  const bool single =
      args.empty() && (familyOf(command) == "file" || familyOf(command) == "export") && command != "file.back";
  if (!waiting || (!looks && command != "edit.undo")) return act(caller, {now, {}, std::string(single ? command : "")});
  // The artist can look around meanwhile, and Undo takes back what is not yet done.
  const Acting acting(state_, caller);
  if (!looks) cancelJob(state_, waiting->id);
  return looks ? now() : Result<>();
}

Result<> App::set(std::string_view key, const Value& value, UndoGroup group, Caller caller) {
  const auto now = [this, name = std::string(key), value, caller] {
    return setSetting(state_, name, value).map([&] {
      if (caller == Caller::artist) ++state_.deeds;
      if (name.starts_with("input.")) state_.request("preferences");
    });
  };
  return act(caller, {now, group, std::string(key), value});
}

void App::setScreen(const Screen& screen) {
  if (screen.size != state_.screen.size) gestures_.finish();
  state_.setScreen(screen);
}

Result<> App::open(std::string_view bytes, const Opening& how, std::string_view fileName) {
  ++edits_;
  if (how.patient)
    return act(how.caller,
               {[=, this, own = std::string(bytes), name = std::string(fileName)] { return openNow(own, how, name); }});
  gestures_.finish();
  finishActions(state_);
  const Acting acting(state_, how.caller);
  return openNow(bytes, how, fileName);
}

Result<> App::openNow(std::string_view bytes, const Opening& how, std::string_view fileName) {
  const FileKind kind = once([&] { return identify(bytes); }, 0);
  std::optional<Result<>> taken;
  for (const Opener& opener : allOf<&Feature::openers>())
    if (opener.kind == kind && taken.value_or(Result<>())) taken = opener.open(state_, bytes, fileName);
  if (taken) return *taken;
  return openDrawing(bytes)
      .and_then([&](Stored stored) {
        auto opened = state_.open(std::move(stored.drawing), stored.view, how.toView);
        if (opened && how.first) state_.history.forgetOthers();
        if (opened && how.then) how.then(state_);
        return opened;
      })
      .map_error([&](const Error& error) { return error.in(fileName); });
}

Panes App::describe() {
  const Acting acting(state_, Caller::artist);
  Panes panes = describePanes(*this);
  // A popup goes with the control that opened it.
  if (panes.ofKind(Pane::Kind::popup) == nullptr) state_.ui.popup.clear();
  return panes;
}

void App::use(const Control& control, const Use::Given& given, UndoGroup group) {
  if (!control.act) return;
  if (control.closes && control.enabled) edit().ui.popup.clear();
  const Acting acting(edit(), Caller::artist);
  if (control.enabled) return report(control.act({*this, given, group}));
  if (!control.obstacle.empty()) state_.tell(control.obstacle);
}

std::string App::preferences() const {
  nlohmann::json file{{"version", 1}, {"settings", argsToJson(settingsUnder(state_, "input."))}};
  for (const Feature& feature : features())
    if (feature.remember != nullptr) feature.remember(state_, file);
  return file.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void App::loadPreferences(std::string_view text) {
  const auto file = parseJson(text);
  if (!file) return;
  ++edits_;
  for (const Feature& feature : features())
    if (feature.recall != nullptr) feature.recall(state_, *file);
  for (const auto& [key, value] : argsFromJson(memberOf(*file, "settings")))
    if (key.starts_with("input.")) static_cast<void>(setSetting(state_, key, value));
}

void App::advance(double time) {
  gestures_.advance(time);
  const Acting acting(state_, Caller::clock);
  animating_ = false;
  prepareLayers(state_);
  if (summarising_) static_cast<void>(summary());
  const int revision = state_.revision;
  for (const Feature& feature : features())
    if (feature.advance != nullptr && feature.advance(state_, time)) animating_ = true;
  if (state_.revision != revision) prepareLayers(state_);
}

bool App::work() {
  const auto standing = [&] { return std::tuple(state_.revision, state_.deeds, state_.jobs.all().size()); };
  const auto before = standing();
  const Acting acting(state_, Caller::clock);
  const bool any = advanceJobs(state_);
  if (standing() != before) ++edits_;
  return any;
}

bool App::busy() const {
  const auto awaited = [&](const auto& job) {
    return job->awaited && !(job->runner == Job::Runner::clock && state_.live);
  };
  return summarising_ || std::ranges::any_of(state_.jobs.all(), awaited) ||
         std::ranges::any_of(features(),
                             [&](const Feature& each) { return each.busy != nullptr && each.busy(state_); });
}

bool App::keyDown(const Key& key) {
  if (key.key == "Escape" && !std::exchange(state_.ui.popup, {}).empty()) return true;
  const bool behindDialog = state_.ui.dialog != nullptr || !state_.ui.popup.empty();
  if (const Binding* binding = behindDialog ? nullptr : bindingFor(key, state_)) {
    runForKey(binding->command, binding->args, false);
    return true;
  }
  if (state_.dialog() == nullptr && !behindDialog && keyPointer_.take(key)) return true;
  if (key.code == "Space" && key.plain()) {
    gestures_.holdSpace(true);
    return true;
  }
  if (key.key == "Escape") {
    escape();
    return true;
  }
  const Command* command = commandFor(key, state_);
  if (command == nullptr) return false;
  const bool reaches = !behindDialog || familyOf(command->id) == "file" || familyOf(command->id) == "help";
  if (reaches && state_.audience.takesKeyFor(command->id)) runForKey(command->id, {}, true);
  return true;
}

void App::runForKey(std::string_view command, const Args& args, bool spoken) {
  const Command& row = *findCommand(command).value();
  const bool lifts = keyPointer_.down();
  const auto say = [&](const Message& words) { state_.announce(lifts ? joined("Lifted."_t, words) : words); };
  // This comes first, so that a command can say more itself.
  const bool speaks = (spoken || lifts) && row.enabledIn(state_);
  if (speaks) say(row.label);
  const Result<> result = run(command, args, Caller::artist);
  report(result);
  if (speaks && result && !row.toggles.empty())
    say((findSetting(row.toggles).value()->get(state_) == Value(true) ? "{}: on"_t : "{}: off"_t)(row.label));
}

void App::escape() {
  keyPointer_.putAway();
  gestures_.abandon();
  if (std::exchange(state_.ui.dialog, nullptr) != nullptr) return;
  for (const std::shared_ptr<Job>& job : Jobs::List(state_.jobs.all()))
    if (job->runner == Job::Runner::clock) cancelJob(state_, job->id);
  state_.setSheet(false);
}

void App::keyUp(const Key& key) {
  if (key.code == "Space") gestures_.holdSpace(false);
}

void App::loseFocus() {
  gestures_.holdSpace(false);
  gestures_.finish();
  gestures_.abandon();
}

Error App::recoverMemory() {
  gestures_.abandon();
  state_.jobs.dropAll();
  for (const Feature& feature : features())
    if (feature.shed != nullptr) feature.shed(state_);
  // A view's models or frames are the likeliest cause, and would only be made again.
  state_.enter(paperWorkspace());
  state_.history.shed();
  Forgetful::forgetAll();
  return {"There is not enough memory for that, so it was not done. Your drawing is as it was."_t,
          "The oldest undo steps were dropped to make room; save your work, and close other tabs."_t};
}

}  // namespace fp
