#include <map>

#include "doc/shaping/stitching.h"
#include "editor/app.h"
#include "features/motion/motion_state.h"
#include "features/motion/timeline.h"
#include "features/motion/timeline_panel.h"

namespace fp {
namespace {

bool aimsByHand(const State& state) { return aiming(state) && !toursPlaces(state); }

void showCaption(const State& state, Sketch& sketch) {
  const MotionState& timeline = state.of<MotionState>();
  if (!timeline.animation || !timeline.captions) return;
  const Box viewport = state.panels().viewport;
  const double position = std::min(timeline.position, 1.0);
  for (const motion::Caption& caption : timeline.animation->captions)
    if (position >= caption.from && position <= caption.to)
      sketch.label({viewport.centre().x, viewport.max.y - 20}, verbatim(caption.text), Font::large, kLead);
}

class TimelineWorkspace final : public Workspace {
 public:
  [[nodiscard]] Phrase refusal() const override {
    return "That cannot be done while animating. Go back to the paper first."_t;
  }
  [[nodiscard]] Phrase description(const State& /*state*/) const override {
    return "The animation. Space plays it, the arrow keys step through it, and Esc leaves."_t;
  }
  [[nodiscard]] bool showsFilm() const override { return true; }
  [[nodiscard]] bool playing(const State& state) const override { return state.of<MotionState>().playing; }
  void player(Panel& panel) const override { timelinePanel(panel); }

  // A ring round the point that a zoom goes to, unless that would spoil the show.
  void overlay(const App& app, Sketch& sketch) const override {
    const State& state = app.state();
    showCaption(state, sketch);
    if (!aimsByHand(state) || state.of<MotionState>().playing || state.of<MotionState>().position >= 1) return;
    const Vec at = state.shownBy().lens()(aimOf(state).point);
    for (const auto& [colour, width] : {std::pair{kHalo, 5.0}, {kBlue, 2.0}}) {
      sketch.circle(at, 12, colour, width);
      sketch.disc(at, 1 + width / 2, colour);
    }
  }
  void enter(State& state) const override { resetTimeline(state, true); }
  void leave(State& state) const override {
    resetTimeline(state, false);
    forgetLongSewnLine();
  }

  [[nodiscard]] Chrome chrome(const State& /*state*/, Chrome /*editor*/) const override { return Chrome::player; }
  [[nodiscard]] const Drawing& shown(const State& state) const override {
    const auto& frame = state.of<MotionState>().frame;
    return frame ? *frame : state.drawing();
  }
  [[nodiscard]] const Camera& shownBy(const State& state) const override {
    const auto& camera = state.of<MotionState>().camera;
    return camera ? *camera : state.camera;
  }
  [[nodiscard]] const OwnExport* ownExport() const override {
    static constexpr OwnExport kFilm{"film.choose-export", "Export the film"_t, filmPanel};
    return &kFilm;
  }

  [[nodiscard]] std::span<const Binding> bindings() const override {
    const auto skipping = [](std::string_view key, double seconds) {
      return Binding{key, "motion.skip", {{"seconds", seconds}}, [](const State& s) {
                       return s.of<MotionState>().animation && s.ui.panels;
                     }};
    };
    static const std::vector<Binding> kBindings{{"Space", "motion.pause"},       {"Escape", "motion.close"},
                                                skipping("Shift+ArrowLeft", -1), skipping("Shift+ArrowRight", 1),
                                                skipping("ArrowLeft", -0.1),     skipping("ArrowRight", 0.1),
                                                skipping("Home", -1e9),          skipping("End", 1e9)};
    return kBindings;
  }

  bool pointer(State& state, const PointerEvent& event) const override {
    if (!aiming(state)) return false;
    const ExactVec point = state.shownBy().lens().back(event.at);
    if (event.phase != Phase::down || toursPlaces(state) || !state.drawing().page.box().contains(point.rounded()))
      return true;
    setAim(state, {point, aimOf(state).factor});
    // From the whole page there is nothing to see but the flight; closer in, the click only corrects the aim.
    if (state.of<MotionState>().position == 0) setPlaying(state, true);
    return true;
  }
  bool wheel(State& state, const Wheel& /*wheel*/) const override { return aiming(state); }
  [[nodiscard]] const Tool& pointerTool(const State& state) const override {
    return aimsByHand(state) ? *findTool("eyedropper") : panTool();
  }
};

}  // namespace

const Workspace& timelineWorkspace() {
  static const TimelineWorkspace kTimeline;
  return kTimeline;
}

}  // namespace fp
