// A flight from the whole page into one point.

#include "doc/hidden.h"
#include "motion/flight.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

struct Spot {
  Cell cell;
  const LevelTree* tree;
};

// The cells that hold a layer's deepest level, as finely as a few hundred of them can tell.
std::vector<Spot> deepestCells(const CurveLayer& layer, const Box& seen) {
  constexpr std::size_t kMostCells = 400;
  const Level deep = layer.tree.most() - Level::whole(1);
  std::vector<Spot> spots{{layer.top(), &layer.tree}};
  while (spots.size() < kMostCells && spots.front().cell.level() < deep) {
    std::vector<Spot> finer;
    for (const auto& [cell, tree] : spots) {
      for (std::size_t i = 0; i < cell.childCount(); ++i) {
        const Cell child = layer.rule->child(cell, i);
        if (tree->child(i).most() > deep && Box::around(child.disc()).meets(seen))
          finer.push_back({child, &tree->child(i)});
      }
    }
    if (finer.empty()) break;
    spots = std::move(finer);
  }
  return spots;
}

Aim deepestPlaceOf(const CurveLayer& layer, const Page& page) {
  constexpr double kRunsAcross = 40;
  const std::vector<Spot> spots = deepestCells(layer, layer.bleed ? layer.bleed->box : page.box());
  Box box;
  for (const Spot& spot : spots) box.add(Box::around(spot.cell.disc()));
  // Detail that lies in one place is shown whole.
  const double whole = 0.6 * std::min(page.size.x / box.size().x, page.size.y / box.size().y);
  if (whole >= 4) return {box.centre(), whole};
  const auto nearest =
      std::ranges::min(spots, {}, [&](const Spot& spot) { return distance(spot.cell.disc().centre, box.centre()); });
  Spot spot = nearest;
  while (!spot.tree->isLeaf()) {
    std::size_t index = 0;
    while (spot.tree->child(index).most() < spot.tree->most()) ++index;
    spot = {layer.rule->child(spot.cell, index), &spot.tree->child(index)};
  }
  const double legible = longerSide(page) / (kRunsAcross * spacing(spot.cell, spot.tree->most()));
  return {spot.cell.disc().centre, std::max(4.0, legible)};
}

}  // namespace

Aim deepestPlace(const Drawing& drawing) {
  std::optional<Aim> best;
  const auto beyondDoubles = [](const Layer& layer) {
    return layer.visible && layer.as<CurveLayer>() != nullptr && layer.as<CurveLayer>()->hasDetail(kDetailOfDoubles);
  };
  if (std::ranges::any_of(drawing.layers, beyondDoubles)) {
    for (const View& view : hiddenPictures(drawing, 1))
      return {view.centre, std::min(std::min(drawing.page.size.x, drawing.page.size.y) / view.size.x, Aim::kMaxFactor)};
  }
  for (const Layer& layer : drawing.layers) {
    if (layer.as<CurveLayer>() == nullptr || !layer.visible) continue;
    const Aim aim = deepestPlaceOf(*layer.as<CurveLayer>(), drawing.page);
    if (!best || aim.factor > best->factor) best = aim;
  }
  const Aim aim = best.value_or(Aim{drawing.page.box().centre(), 4});
  return {aim.point, std::min(std::round(aim.factor), 1e10)};
}

Animation zoom(const Subject& subject) {
  const Aim aim = subject.aim ? *subject.aim : deepestPlace(subject.finished());
  const double depth = maths::log(aim.factor);
  // The point glides to the middle during the first part of the way, and stays there.
  const double gliding = std::min(depth, maths::log(30));
  const Vec size =
      wholePage(subject.finished().page.size).shapedLike(subject.shape.value_or(subject.finished().page.size)).size;
  return {std::clamp(2 + 0.9 * depth, 3.0, std::max(24.0, 0.4 * depth)),
          [=, finished = subject.finished()](double position) {
            const double gone = depth * std::lerp(eased(position), position, position * (1 - position) * 3);
            const double factor = position < 1 ? maths::exp(gone) : aim.factor;
            const Vec aside = (finished.page.box().centre() - aim.point).rounded() * (1 - eased(gone / gliding));
            return Moment{finished, View{aim.point + aside / factor, size / factor}};
          }};
}

}  // namespace fp::motion
