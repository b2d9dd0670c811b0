// The animations that unfold a drawing in place: its levels, its tiles and its ornament.

#include "doc/shaping/settled.h"
#include "geom/maths.h"
#include "motion/levels.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

constexpr double kGrowingSeconds = 6;
constexpr double kTileFadeSeconds = 1;

// A layer's way through the levels, with a rest at each.
class Ladder {
 public:
  void climbTo(Level level, double seconds) { rungs_.push_back({level, seconds_ += seconds}); }
  [[nodiscard]] double seconds() const { return seconds_; }

  struct Place {
    Level level;
    bool falling = false;
  };
  [[nodiscard]] Place at(double position) const {
    const double time = position * seconds_;
    const auto next = std::ranges::upper_bound(rungs_, time, {}, &Rung::time);
    if (next == rungs_.end()) return {kNoLimit};
    const Rung& last = *std::prev(next);
    const double share = eased((time - last.time) / (next->time - last.time));
    return {last.level + Level::of((next->level - last.level).value() * share), next->level < last.level};
  }

 private:
  struct Rung {
    Level level;
    double time = 0;
  };

  std::vector<Rung> rungs_{Rung{}};
  double seconds_ = 0;
};

// From level 0 to the deepest that shows, with the seconds that `pace` gives to the step up from each level.
// Levels that are far larger than a deep view take no time.
template <class Pace>
Ladder ladderOf(const CurveLayer& layer, const Subject& subject, const Pace& pace) {
  const Level top = std::min(layer.tree.most(), finestShown(layer, subject.finished().page, subject.view));
  Ladder ladder;
  const double unseen = subject.view && subject.view->deep() ? 10 * length(subject.view->size) : kInfinity;
  for (Level level; level < top; level = level + Level::whole(1))
    ladder.climbTo(std::min(top, level + Level::whole(1)), spacing(layer.top(), level) > unseen ? 0 : pace(level));
  return ladder;
}

// Colours stay with their levels while the tree changes.
void showTree(Layer& layer, LevelTree tree) {
  auto& curve = std::get<CurveLayer>(layer.content);
  if (curve.style.colouring == Colouring::level) layer.reveal.paletteEnds = colouredLevels(curve);
  curve.tree = std::move(tree);
}

void growTo(Drawing& drawing, double share) {
  for (Layer& layer : drawing.layers)
    if (layer.as<OrnamentLayer>() != nullptr) layer.reveal.share = share;
}

// A settled line takes the place of its lattice once that has unfolded.
void addUnfolded(std::vector<Layer>& layers, const Layer& layer, const Ladder& ladder, double position) {
  constexpr double kSettlingShare = 0.2;
  Layer lattice = layer;
  if (auto* curve = lattice.as<CurveLayer>()) {
    const double unfolding = flows(*curve) ? 1 - kSettlingShare : 1;
    curve->flow.on = false;
    if (position > unfolding) return addDissolve(layers, lattice, layer, (position - unfolding) / kSettlingShare);
    showTree(lattice, lesser(curve->tree, LevelTree(ladder.at(position / unfolding).level)));
  }
  layers.push_back(std::move(lattice));
}

// Tiles that are hardly open would hardly move, so they open fully and close again.
bool swingsBack(const CurveLayer& layer) { return layer.tree.most() < Level::whole(2); }

Ladder hingeLadder(const CurveLayer& layer, const Subject& subject) {
  constexpr double kSwing = 2.2;
  const double legible = longerSide(subject.finished().page) / 50;
  if (!swingsBack(layer))
    return ladderOf(layer, subject, [&](Level level) { return spacing(layer.top(), level) > legible ? kSwing : 0.9; });
  Ladder ladder;
  for (const int depth : {1, 2, 1, 0})
    if (depth > 0 || layer.tree.least() < Level::whole(1)) ladder.climbTo(Level::whole(depth), kSwing);
  return ladder;
}

// `ending` goes from 0 to 1 once the tiles have come to rest.
void addHinged(std::vector<Layer>& layers, const Layer& layer, const Ladder::Place& place, double ending) {
  Layer tiled = layer;
  auto& curve = std::get<CurveLayer>(tiled.content);
  const bool hidesTiles = curve.style.show == Show::curve;
  if (hidesTiles) curve.style.show = Show::both;
  if (ending > 0 && hidesTiles) return addDissolve(layers, tiled, layer, ending);
  const LevelTree even(place.level);
  if (place.falling) {
    showTree(tiled, greater(curve.tree, even));
  } else if (place.level != kNoLimit) {
    showTree(tiled, swingsBack(curve) ? even : lesser(curve.tree, even));
  }
  layers.push_back(std::move(tiled));
}

}  // namespace

Animation replay(const Subject& subject) {
  std::vector<Ladder> ladders;
  double seconds = 1;
  for (const Layer& layer : subject.finished().layers) {
    Ladder& ladder = ladders.emplace_back();
    if (const auto* curve = layer.as<CurveLayer>()) {
      // A level takes the longer, the more it changes.
      const double pace = std::clamp(0.75 * maths::log(curve->rule->growth()), 0.7, 1.5);
      ladder = ladderOf(*curve, subject, [=](Level) { return pace; });
    }
    if (layer.visible)
      seconds = std::max(seconds, layer.as<OrnamentLayer>() != nullptr ? kGrowingSeconds : ladder.seconds());
  }
  return {seconds, [ladders, finished = subject.finished()](double position) {
            Moment moment{finished};
            growTo(moment.drawing, position);
            const std::vector<Layer> layers = std::exchange(moment.drawing.layers, {});
            for (std::size_t i = 0; i < ladders.size(); ++i)
              addUnfolded(moment.drawing.layers, layers[i], ladders[i], position);
            return moment;
          }};
}

Animation hinge(const Subject& subject) {
  std::vector<std::optional<Ladder>> ladders;
  double swinging = 1;
  double fading = 0;
  for (const Layer& layer : subject.finished().layers) {
    const auto* curve = layer.as<CurveLayer>();
    std::optional<Ladder>& ladder = ladders.emplace_back();
    if (curve == nullptr || !curve->rule->tiling() || !layer.visible) continue;
    swinging = std::max(swinging, ladder.emplace(hingeLadder(*curve, subject)).seconds());
    if (curve->style.show == Show::curve) fading = kTileFadeSeconds;
  }
  return {swinging + fading, [=, finished = subject.finished()](double position) {
            const double time = position * (swinging + fading);
            Moment moment{finished};
            moment.drawing.layers.clear();
            for (std::size_t i = 0; i < ladders.size(); ++i) {
              if (const std::optional<Ladder>& ladder = ladders[i]) {
                addHinged(moment.drawing.layers, finished.layers[i], ladder->at(time / swinging),
                          (time - swinging) / kTileFadeSeconds);
              } else {
                moment.drawing.layers.push_back(finished.layers[i]);
              }
            }
            return moment;
          }};
}

Animation growth(const Subject& subject) {
  return {kGrowingSeconds, [finished = subject.finished()](double position) {
            Moment moment{finished};
            growTo(moment.drawing, position);
            return moment;
          }};
}

}  // namespace fp::motion
