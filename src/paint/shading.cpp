#include "paint/shading.h"

#include <map>

#include "base/slices.h"
#include "paint/dab.h"
#include "raster/plane.h"

namespace fp {
namespace {

constexpr double kFloodSteps = 700;        // Along the longer side.
constexpr std::size_t kSlicedParts = 100;  // A tree is worked on in about so many parts, or a few times as many.

// A leaf that comes back may be lighter than its depth allows; its parent settles that.
LevelTree shadedAt(const LevelTree& tree, const std::function<Level(Level)>& change, int depth, std::size_t parts) {
  if (tree.isLeaf()) return LevelTree(change(tree.least()));
  std::vector<LevelTree> children(tree.childCount());
  bool merges = depth >= 0;
  double sum = 0;
  for (std::size_t i = 0; i < children.size(); ++i) {
    const auto child = [&] {
      return shadedAt(tree.child(i), change, depth + 1, std::min(parts * children.size(), kSlicedParts));
    };
    children[i] = parts < kSlicedParts ? once(child, shareOfRest(i, children.size())) : child();
    merges = merges && children[i].most() <= Level::whole(depth + 1);
    sum += children[i].most().value();
  }
  if (merges) return LevelTree(inSixteenths(sum / static_cast<double>(children.size())));
  for (LevelTree& child : children) child = atLeastDepth(child, depth + 1);
  return LevelTree::join(children);
}

// The painting on a grid.
struct Survey {
  Box box;
  double pitch;
  Plane levels;  // The deepest in each square; less than zero off the curve.
  Plane firm;    // Whether that is more than the cell needs in order to exist.

  void look(const Rule& rule, const Cell& cell, const LevelTree& tree, bool painted) {
    const Disc disc = cell.disc();
    if (!Box::around(disc).meets(box)) return;
    if (disc.radius > 0.7 * pitch && cell.level() < rule.deepest()) {
      for (std::size_t i = 0; i < cell.childCount(); ++i) {
        const LevelTree& child = tree.child(i);
        const auto within = [&] {
          look(rule, rule.child(cell, i), child, tree.isLeaf() ? painted : child.most() > Level::whole(cell.depth + 1));
        };
        disc.radius > 60 * pitch ? doOnce(within, shareOfRest(i, cell.childCount())) : within();
      }
    } else if (const auto square = squareAt(disc.centre); square && tree.most().value() > levels.values[*square]) {
      levels.values[*square] = static_cast<float>(tree.most().value());
      firm.values[*square] = painted ? 1 : 0;
    }
  }

  [[nodiscard]] std::optional<std::size_t> squareAt(Vec p) const {
    const Vec place = (p - box.min) / pitch;
    if (place.x < 0 || place.y < 0 || place.x >= levels.width || place.y >= levels.height) return std::nullopt;
    return static_cast<std::size_t>(place.y) * levels.width + static_cast<std::size_t>(place.x);
  }
};

// One where the flood gets to.
Plane reachedBy(const Flood& flood, const Survey& survey) {
  std::map<float, double> inks;
  const auto inkIn = [&](int x, int y) {
    const auto [entry, fresh] = inks.try_emplace(survey.levels.near(x, y));
    if (fresh) entry->second = entry->first < 0 ? kInfinity : flood.ink(Level::of(entry->first));
    return entry->second;
  };
  Plane reached(survey.levels.width, survey.levels.height);
  std::vector<std::pair<double, Pixels>> shores;
  for (const Vec seed : flood.seeds) {
    const auto square = survey.squareAt(seed);
    if (!square || survey.levels.values[*square] < 0) continue;
    const Pixels start{{static_cast<int>(*square % reached.width), static_cast<int>(*square / reached.width)}};
    const double tone = inkIn(start[0][0], start[0][1]);
    shores.emplace_back(
        tone, seep(reached, start, [&](int x, int y) { return std::abs(inkIn(x, y) - tone) <= flood.tolerance; }));
  }
  for (const auto& shore : shores) {
    seep(reached, shore.second, [&](int x, int y) {
      return survey.firm.near(x, y) == 0 && inkIn(x, y) > shore.first + flood.tolerance && inkIn(x, y) <= 1;
    });
  }
  return reached;
}

}  // namespace

LevelTree shaded(const LevelTree& tree, const std::function<Level(Level)>& change) {
  const auto known = once([] { return std::make_shared<std::map<Level, Level>>(); }, 0);
  const auto remembered = [&](Level level) {
    const auto found = known->find(level);
    return found != known->end() ? found->second : (*known)[level] = change(level);
  };
  return shadedAt(tree, remembered, -1, 1);
}

Flooded flooded(const PlacedTree& painting, const Flood& flood) {
  const Vec size = flood.box.size();
  const double pitch = std::max(size.x, size.y) / kFloodSteps;
  const auto survey = once(
      [&] {
        const Plane blank(static_cast<int>(size.x / pitch) + 1, static_cast<int>(size.y / pitch) + 1);
        auto made = std::make_shared<Survey>(Survey{flood.box, pitch, blank, blank});
        std::ranges::fill(made->levels.values, -1);
        return made;
      },
      0);
  doOnce([&] { survey->look(painting.rule, painting.top, painting.tree, true); }, 0.9);
  const auto reached = once([&] { return std::make_shared<const Plane>(reachedBy(flood, *survey)); });
  const auto mask = [means = once([&] { return std::make_shared<const Means>(*reached); }), corner = flood.box.min,
                     pitch, grid = Box{{}, {1.0 * reached->width, 1.0 * reached->height}}](const Disc& disc) {
    const Box near = Box::around({(disc.centre - corner) / pitch, std::max(disc.radius / pitch, 0.75)});
    const double share = near.meets(grid) ? means->over(near) : 0;
    if (share < 1e-9) return Cover::outside;
    return disc.radius == 0 || (share > 1 - 1e-9 && grid.contains(near)) ? Cover::whole : Cover::mixed;
  };
  return {mask, 1.5 * pitch};
}

}  // namespace fp
