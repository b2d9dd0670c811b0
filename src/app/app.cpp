#include "app/app.h"

#include "app/feature.h"
#include "app/presets.h"
#include "app/rule_files.h"
#include "app/settings.h"
#include "app/timeline.h"
#include "io/open.h"

namespace fp {
namespace {

// Says, while it lives, who acts and in which gesture.
class Acting {
 public:
  Acting(State& state, Caller caller, int gesture = 0) : state_(state) {
    state.caller = caller;
    state.gesture = gesture;
  }
  Acting(const Acting&) = delete;
  Acting& operator=(const Acting&) = delete;
  ~Acting() {
    state_.caller = Caller::artist;
    state_.gesture = 0;
  }

 private:
  State& state_;
};

}  // namespace

const Summary& App::summary() {
  if (summarised_ != state_.revision) summary_ = summariser_.of(state_.drawing());
  summarised_ = state_.revision;
  return summary_;
}

Result<> App::run(std::string_view command, const Args& args, Caller caller) {
  gestures_.finish();
  const Acting acting(state_, caller);
  return runCommand(state_, command, args);
}

Result<> App::set(std::string_view key, const Value& value, int gesture, Caller caller) {
  gestures_.finish();
  const Acting acting(state_, caller, gesture);
  auto result = setSetting(state_, key, value);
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
        if (opened && how.first) state_.history = History(state_.history.now());
        return opened;
      })
      .map_error([&](const Error& error) { return error.in(fileName); });
}

void App::advance(double time) {
  gestures_.advance(time);
  animating_ = false;
  for (const Feature& feature : features())
    if (feature.advance != nullptr && feature.advance(state_, time)) animating_ = true;
}

void App::loadPreferences(std::string_view text) { readPreferences(state_, text); }

bool App::keyDown(const Key& key) {
  if (timelineKey(state_, key)) return true;
  if (key.code == "Space" && !key.mod && !key.alt) {
    gestures_.holdSpace(true);
    return true;
  }
  if (key.key == "Escape") {
    gestures_.abandon();
    state_.photo.work.reset();
    state_.dialog = Dialog::none;
    state_.setSheet(false);
    return true;
  }
  const Command* command = commandFor(key, state_);
  if (command != nullptr && state_.teach.takesKeyFor(command->id)) report(run(command->id, {}, Caller::artist));
  return command != nullptr;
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
  setTimelineOpen(state_, false);
  state_.history.shed();
  return {"There is not enough memory for that, so it was not done. Your drawing is as it was.",
          "The oldest undo steps were dropped to make room; save your work, and close other tabs."};
}

void App::report(const Result<>& result) {
  if (!result) state_.warn(result.error());
}

}  // namespace fp
