#include "app/app.h"

#include "app/feature.h"
#include "app/presets.h"
#include "app/rule_files.h"
#include "app/settings.h"
#include "io/open.h"

namespace fp {

const Summary& App::summary() {
  if (summarised_ != state_.revision) summary_ = summariser_.of(state_.drawing());
  summarised_ = state_.revision;
  return summary_;
}

Result<> App::run(std::string_view command, const Args& args, Caller caller) {
  gestures_.finish();
  const Acting acting(state_, caller);
  const auto row = findCommand(command);
  const bool counts = caller == Caller::artist && familyOf(command) != "view" && row && (*row)->enabledIn(state_);
  return runCommand(state_, command, args).map([&] { state_.deeds += counts ? 1 : 0; });
}

Result<> App::set(std::string_view key, const Value& value, int gesture, Caller caller) {
  gestures_.finish();
  const Acting acting(state_, caller, gesture);
  auto result = setSetting(state_, key, value);
  if (result && caller == Caller::artist) ++state_.deeds;
  if (result && key.starts_with("input.")) request({"preferences", {}});
  return result;
}

void App::setScreen(const Screen& screen) {
  if (screen.size != state_.screen.size) gestures_.finish();
  state_.setScreen(screen);
}

Result<> App::open(std::string_view bytes, Opening how, std::string_view fileName) {
  gestures_.finish();
  const Acting acting(state_, how.caller);
  for (const Feature& feature : features())
    if (const auto opened = feature.opens != nullptr ? feature.opens(state_, bytes, fileName) : std::nullopt)
      return *opened;
  if (isRuleFile(bytes)) return openRuleFile(state_, bytes, fileName);
  return openDrawing(bytes)
      .and_then([&](Stored stored) {
        auto opened = state_.open(std::move(stored.drawing), stored.view, how.toView);
        if (opened && how.first) state_.history.forgetOthers();
        return opened;
      })
      .map_error([&](const Error& error) { return error.in(fileName); });
}

void App::advance(double time) {
  gestures_.advance(time);
  animating_ = false;
  const Acting acting(state_, Caller::clock);
  for (const Feature& feature : features())
    if (feature.advance != nullptr && feature.advance(state_, time)) animating_ = true;
}

void App::loadPreferences(std::string_view text) { readPreferences(state_, text); }

bool App::keyDown(const Key& key) {
  const bool behindDialog = state_.dialog != Dialog::none;
  if (!behindDialog && state_.workspace().key(state_, key)) return true;
  if (key.code == "Space" && key.plain()) {
    gestures_.holdSpace(true);
    return true;
  }
  if (key.key == "Escape") {
    gestures_.abandon();
    state_.dialog = Dialog::none;
    if (behindDialog) return true;
    state_.photo.work.reset();
    state_.setSheet(false);
    return true;
  }
  const Command* command = commandFor(key, state_);
  if (command == nullptr) return false;
  const bool reaches = !behindDialog || familyOf(command->id) == "file" || familyOf(command->id) == "help";
  if (reaches && state_.teach.takesKeyFor(command->id)) report(run(command->id, {}, Caller::artist));
  return true;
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
  state_.photo = {};
  state_.motion.film.reset();
  // A view's models or frames are the likeliest cause, and would only be made again.
  state_.enter(Place::paper);
  state_.history.shed();
  return {"There is not enough memory for that, so it was not done. Your drawing is as it was.",
          "The oldest undo steps were dropped to make room; save your work, and close other tabs."};
}

}  // namespace fp
