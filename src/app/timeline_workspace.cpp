#include <map>

#include "app/timeline.h"

namespace fp {
namespace {

class TimelineWorkspace final : public Workspace {
 public:
  [[nodiscard]] std::string_view whereabouts() const override { return "while animating"; }
  void enter(State& state) const override { resetTimeline(state, true); }
  void leave(State& state) const override { resetTimeline(state, false); }

  [[nodiscard]] Chrome chrome(const State& /*state*/, Chrome /*editor*/) const override { return Chrome::player; }
  [[nodiscard]] const Drawing& shown(const State& state) const override {
    return state.motion.frame ? *state.motion.frame : state.drawing();
  }
  [[nodiscard]] const Camera& shownBy(const State& state) const override {
    return state.motion.camera ? *state.motion.camera : state.camera;
  }
  [[nodiscard]] std::optional<Counterpart> counterpart(std::string_view command) const override {
    return command == "file.export" ? std::optional(Counterpart{"export.choose", {}}) : std::nullopt;
  }

  bool key(State& state, const Key& key) const override {
    MotionState& timeline = state.motion;
    if (!key.plain()) return false;
    if (key.code == "Space") {
      setPlaying(state, !timeline.playing);
      return true;
    }
    if (key.key == "Escape") state.enter(Place::paper);
    if (!timeline.animation || !state.uiVisible) return false;
    const double step = (key.shift ? 1 : 0.1) / timeline.animation->seconds();
    const std::map<std::string_view, double> steps{
        {"ArrowLeft", -step}, {"ArrowRight", step}, {"Home", -1}, {"End", 1}};
    const auto found = steps.find(key.key);
    if (found == steps.end()) return false;
    setPlaying(state, false);
    timeline.position = std::clamp(timeline.position + found->second, 0.0, 1.0);
    return true;
  }

  bool pointer(State& state, const PointerEvent& event) const override {
    if (!aiming(state)) return false;
    const Vec point = state.shownBy().toScreen().inverse()(event.at);
    if (event.phase != Phase::down || !state.drawing().page.box().contains(point)) return true;
    setAim(state, {point, aimOf(state).factor});
    // From the whole page there is nothing to see but the flight; closer in, the click only corrects the aim.
    if (state.motion.position == 0) setPlaying(state, true);
    return true;
  }
  bool wheel(State& state, const Wheel& /*wheel*/) const override { return aiming(state); }
  [[nodiscard]] Tool pointerTool(const State& state) const override {
    return aiming(state) ? Tool::eyedropper : Tool::pan;
  }
};

}  // namespace

const Workspace& timelineWorkspace() {
  static const TimelineWorkspace kTimeline;
  return kTimeline;
}

}  // namespace fp
