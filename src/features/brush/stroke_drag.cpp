#include <memory>
#include <optional>
#include <utility>

#include "curve/measure.h"
#include "features/brush/brush.h"

namespace fp {
namespace {

Phrase whyNoDeeper(const CurveLayer& layer) {
  return layer.photo ? "The line of a photo goes no deeper. Add a curve, under Layers, and paint on that."_t
                     : "This curve goes no deeper. The Flowsnake and most others do."_t;
}

bool showsLineAt(const State& state, Vec at) {
  const CurveLayer& layer = state.curve();
  return state.levelAt(at) && (!layer.bleed || layer.bleed->box.contains(state.onPage(at)));
}

void sayOutOfReach(State& state) {
  if (state.curve().bleed)
    return state.tell("That is beyond the line's margin or outline, or the layer has been moved away from there."_t);
  state.offer("The curve does not reach there."_t, "layer.fill-page");
}

// For a stroke that has changed nothing, and ended here.
Phrase whyNoMark(const State& state, Action action, Vec at) {
  if (!state.selection.empty() && !contains(state.selection.seenBy(state.camera.lens()), at))
    return "Brushes act only within the selection. Edit > Deselect drops it."_t;
  if (action != Action::erase && state.levelAt(at) >= state.curve().deepest()) return whyNoDeeper(state.curve());
  if (action == Action::smooth) return "The line is already smooth there."_t;
  return action == Action::erase ? "The line is already that light there. Choose a lower level to erase to."_t
                                 : "The line is already that dark there. Choose more ink, or zoom in."_t;
}

class StrokeDrag final : public ToolDrag {
 public:
  StrokeDrag(State& state, const StrokeSetup& setup, Action action, const Sample& first)
      : state_(state), stroke_(setup, state.curve().tree, first), action_(action), last_(first), brushAt_(first.at) {
    publish();
  }

  void moveTo(const Sample& sample) override {
    last_ = sample;
    const double string = sample.straight ? 0 : state_.input.stabiliser;
    const double gap = distance(brushAt_, sample.at);
    if (gap > string) brushAt_ = lerp(sample.at, brushAt_, string / gap);
    Sample pulled = sample;
    pulled.at = brushAt_;
    stroke_.moveTo(pulled);
    publish();
  }

  void advance(double time) override {
    stroke_.advance(time);
    publish();
  }

  void lift(const Sample& sample) override {
    last_ = sample;
    if (sample.at != brushAt_) stroke_.moveTo(sample);
  }

  [[nodiscard]] bool timed() const override { return stroke_.timed(); }
  [[nodiscard]] std::optional<Vec> cursor() const override { return brushAt_; }

  Result<> finish() override {
    stroke_.finish(last_.time);
    publish();
    state_.hasPainted = true;
    if (met_ || showsLineAt(state_, last_.at))
      return state_.commit(state_.drawing(), whyNoMark(state_, action_, last_.at));
    // The brush's rim may have reached the line all the same.
    const Drawing before = state_.history.now().drawing;
    const bool beside = state_.curve().bleed && !state_.camera.lens().boxOf(state_.curve().box()).meets(swept_);
    return state_.commit(state_.drawing()).map([&] {
      if (beside || state_.drawing() == before) sayOutOfReach(state_);
    });
  }

 private:
  // Shows the stroke as far as it has got.
  void publish() {
    met_ = met_ || showsLineAt(state_, brushAt_);
    swept_.add(Box::around({brushAt_, state_.brush.size / 2}));
    if (stroke_.tree().sameAs(state_.curve().tree)) return;
    Drawing drawing = state_.drawing();
    drawing.ensureCurve().tree = state_.inSelection(state_.curveOf(state_.history.now().drawing).tree, stroke_.tree());
    state_.preview(std::move(drawing));
  }

  State& state_;
  Stroke stroke_;
  Action action_;
  Sample last_;  // The pointer's own, before the stabiliser.
  Vec brushAt_;
  bool met_ = false;  // Whether its middle has been over the line,
  Box swept_;         // and where all of it has been.
};

}  // namespace

Started startStroke(State& state, const Press& press, Action action) {
  const Cell top = state.top();
  if (action != Action::erase && spacing(top, state.curve().deepest()) > 100 * length(state.screen.size))
    return fail(whyNoDeeper(state.curve()));
  const RulePtr& rule = state.curve().rule;
  StrokeSetup setup{rule, top.frame, state.brush, action, state.depth(), ++state.of<BrushState>().strokes};
  setup.bearing = top.bearing;
  setup.copies = copiesOf(state);
  if (const Level closer = zoomLevels(state) - Level::whole(1); closer > Level{})
    setup.slowFrom = rule->ground() + closer;
  return std::make_unique<StrokeDrag>(state, setup, action, press.first);
}

}  // namespace fp
