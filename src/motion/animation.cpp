#include "motion/animation.h"

#include "doc/draw.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

template <class Test>
bool showsAny(const Drawing& drawing, const Test& test) {
  return std::ranges::any_of(drawing.layers, [&](const Layer& layer) { return layer.visible && test(layer); });
}

bool isOrnament(const Layer& layer) { return layer.as<OrnamentLayer>() != nullptr; }
bool isTiling(const Layer& layer) {
  return layer.as<CurveLayer>() != nullptr && layer.as<CurveLayer>()->rule->tiling();
}

Result<Animation> scripted(Kind kind, Subject subject) {
  const Drawing& drawing = subject.finished();
  switch (kind) {
    case Kind::timeLapse: {
      const auto alike = [](const Drawing& a, const Drawing& b) { return a.page == b.page && a.layers == b.layers; };
      subject.states.erase(std::ranges::unique(subject.states, alike).begin(), subject.states.end());
      if (subject.states.size() > 1) return timeLapse(std::move(subject));
      return fail("Nothing has been painted since this drawing was opened."_t, "Paint a few strokes first."_t);
    }
    case Kind::growth:
      if (suits(kind, drawing)) return growth(subject);
      return fail("This drawing shows no ornament."_t, "Add one with the Ornament tool."_t);
    case Kind::hinge:
      if (suits(kind, drawing)) return hinge(subject);
      return fail("This drawing shows no tiles."_t, "Choose the Truchet curve first."_t);
    case Kind::zoom:
      return subject.aim || drawing.places.empty() ? zoom(subject) : tour(subject);
    default:
      if (kind == Kind::pen && subject.view && subject.view->deep())
        return fail("The pen cannot be followed at so deep a zoom."_t, "Zoom out first."_t);
      if (showsAny(drawing, isDrawn)) return kind == Kind::pen ? pen(subject) : replay(subject);
      return fail("This drawing shows no curve and no ornament."_t, "Show one under Layers."_t);
  }
}

}  // namespace

Result<Animation> Animation::of(Kind kind, Subject subject) {
  const auto finished = std::make_shared<Drawing>(subject.finished());
  return scripted(kind, std::move(subject)).map([&](Animation made) {
    if (kind == Kind::zoom) return made;
    return Animation(made.seconds_, [finished, script = std::move(made.script_)](double position) {
      return position < 1 ? script(position) : Moment{*finished};
    });
  });
}

bool suits(Kind kind, const Drawing& drawing) {
  if (kind == Kind::growth) return showsAny(drawing, isOrnament);
  return kind != Kind::hinge || showsAny(drawing, isTiling);
}

bool isDrawn(const Layer& layer) {
  return layer.visit([](const CurveLayer&) { return true; }, [](const OrnamentLayer&) { return true; },
                     [](const ImageLayer&) { return false; }, [](const TextLayer&) { return false; });
}

Level finestShown(const CurveLayer& layer, const Page& page, const std::optional<View>& view) {
  constexpr double kRunsAcross = 1500;
  const double closer = view ? std::max(page.size.x / view->size.x, page.size.y / view->size.y) : 1;
  const Target target{.fromPage = view && view->deep() ? view->lens(closer) : Frame::scaling(closer),
                      .penScale = std::min(1.0, closer)};
  const Level solid = finestLevel(layer, target);
  // Where cells differ in size, the large ones still change long after the mean spacing is too fine.
  const double finest = longerSide(page) / kRunsAcross / (layer.rule->uneven() ? 4 : 1);
  Level level;
  while (level < solid && spacing(layer.top(target.fromPage), level) > finest) level = level + Level::whole(1);
  return level;
}

void addDissolve(std::vector<Layer>& layers, Layer from, Layer to, double share) {
  // One of the two is always at full strength, so what they have in common never pales.
  from.opacity *= eased(2 - 2 * share);
  to.opacity *= eased(2 * share);
  layers.push_back(std::move(from));
  layers.push_back(std::move(to));
}

}  // namespace fp::motion
