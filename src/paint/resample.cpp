#include "paint/resample.h"

#include <map>

#include "base/slices.h"
#include "curve/edit.h"
#include "curve/locate.h"
#include "geom/maths.h"
#include "paint/tone.h"

namespace fp {
namespace {

class Resampling final : public Edit {
 public:
  // It acts only on the cells that meet `part`, and leaves those smaller than `finest` as light as they can be.
  Resampling(const PlacedTree& source, const Rule& rule, const Cell& top, double grain,
             const Disc& part = {{}, kInfinity}, double finest = 0)
      : source_(source), rule_(rule), top_(top), grain_(grain), part_(part), finest_(finest) {
    gather(source);
  }

  [[nodiscard]] Reach classify(const Disc& disc) const override {
    if (distance(disc.centre, part_.centre) > disc.radius + part_.radius) return {};
    if (disc.radius > kLargestInPart * part_.radius) return {Cover::mixed, {}, kNoLimit};
    Survey survey;
    for (const PlacedTree& each : near_) look(each.top, each.tree, disc, survey);
    if (disc.radius < finest_) {
      const Level level = translate(survey.least <= survey.most ? survey.least : ground());
      return {Cover::whole, level, level};
    }
    if (disc.radius < std::min(grain_, survey.finest)) {
      const Level level = sample(disc);
      return {Cover::whole, level, level};
    }
    const bool inside = survey.least == survey.most && liesInside(disc);
    return {Cover::whole, translate(inside ? survey.least : ground()), translate(std::max(survey.most, ground()))};
  }

  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& /*reach*/) const override {
    return cell.disc().radius > kLargestInPart * part_.radius ? std::nullopt : std::optional(sample(cell.disc()));
  }

  // A ground at a whole level becomes the whole level with the nearest number of cells; half morphed, it would look
  // like damage. One that is deeper than its curve's usual ground was chosen for its tone, and stays near that.
  [[nodiscard]] Level translate(Level level) const {
    const auto [known, fresh] = translations_.try_emplace(level);
    if (fresh) known->second = levelForSpacing(rule_, top_, spacing(source_.top, level));
    if (level != ground() || level.fraction() != 0) return known->second;
    const double same =
        (level - source_.rule.ground()).value() * maths::log(source_.rule.growth()) / maths::log(rule_.growth());
    const double whole = std::clamp(rule_.ground().value() + std::round(same), 0.0, rule_.maxLevel().value());
    const double toned = known->second.value();
    return Level::of(same > 0 && std::abs(whole - toned) > 0.75 ? std::round(toned) : whole);
  }

  [[nodiscard]] Level ground() const { return source_.tree.least(); }

  [[nodiscard]] Level sample(const Disc& disc) const {
    return translate(sourceAt(disc.centre, disc.radius / 4).value_or(ground()));
  }

 private:
  static constexpr double kLargestInPart = 2;  // In radii of the part.

  struct Survey {
    Level least = kNoLimit;
    Level most;
    double finest = kInfinity;  // The radius of the smallest leaf; 0 if the survey did not reach the leaves.
  };

  // Keeps the cells of the source that the part's cells can meet, so that no look starts from the top.
  void gather(const PlacedTree& at) {
    const Disc own = at.top.disc();
    const double reach = (2 * kLargestInPart + 2) * part_.radius;
    if (distance(own.centre, part_.centre) > own.radius + reach) return;
    if (own.radius <= reach) return near_.push_back(at);
    for (std::size_t i = 0; i < at.top.childCount(); ++i) gather({at.rule, at.rule.child(at.top, i), at.tree.child(i)});
  }

  [[nodiscard]] std::optional<Level> sourceAt(Vec point, double resolution) const {
    for (const PlacedTree& each : near_)
      if (const auto level = levelAt(each.rule, each.top, each.tree, point, resolution)) return level;
    return std::nullopt;
  }

  void look(const Cell& cell, const LevelTree& tree, const Disc& disc, Survey& survey) const {
    const Disc own = cell.disc();
    if (distance(own.centre, disc.centre) > own.radius + disc.radius) return;
    if (own.radius < disc.radius || cell.level() >= source_.rule.limitUnder(source_.top) ||
        (tree.isLeaf() && tree.least() == ground())) {
      survey.least = std::min(survey.least, tree.least());
      survey.most = std::max(survey.most, tree.most());
      if (!tree.isLeaf()) survey.finest = 0;
      return;
    }
    for (std::size_t i = 0; i < cell.childCount(); ++i) look(source_.rule.child(cell, i), tree.child(i), disc, survey);
  }

  [[nodiscard]] bool liesInside(const Disc& disc) const {
    return std::ranges::all_of(Box::around(disc).corners(),
                               [&](Vec corner) { return sourceAt(corner, disc.radius / 2).has_value(); });
  }

  const PlacedTree& source_;
  const Rule& rule_;
  Cell top_;
  double grain_;
  Disc part_;
  double finest_;
  std::vector<PlacedTree> near_;
  mutable std::map<Level, Level> translations_;
};

// A resampling through a map, within a mask. The source's ground becomes the target's.
class Transplanting final : public Edit {
 public:
  Transplanting(const Resampling& resampling, const Transplant& how, Level ground)
      : resampling_(resampling), how_(how), ground_(ground), theirs_(resampling.translate(resampling.ground())) {}

  [[nodiscard]] Reach classify(const Disc& disc) const override {
    if (how_.mask(disc) == Cover::outside) return {};
    const Reach reach = resampling_.classify(inSource(disc));
    return {reach.cover, own(reach.least), own(reach.most)};
  }

  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& /*reach*/) const override {
    return own(resampling_.sample(inSource(cell.disc())));
  }

 private:
  [[nodiscard]] Disc inSource(const Disc& disc) const {
    return {how_.back(disc.centre), disc.radius * how_.back.scale()};
  }
  [[nodiscard]] Level own(Level level) const { return level == theirs_ ? ground_ : level; }

  const Resampling& resampling_;
  const Transplant& how_;
  Level ground_;
  Level theirs_;
};

// Goes down in stages, each about an anchor of its own, and each as far as doubles hold from there.
struct StagedResampling {
  static constexpr double kNextStage = 1e-6;  // Both are shares of a stage's size.
  static constexpr double kStageEnd = 1e-9;

  const Rule& sourceRule;
  const ExactFrame& sourceFrame;
  const LevelTree& source;
  const Rule& rule;
  const ExactFrame& frame;
  double grain;
  std::vector<std::size_t> path;
  LevelTree result;

  // For the source's cell at the end of `path`.
  void stage(const Cell& cell, const LevelTree& tree) {
    const ExactVec anchor = sourceFrame(sourceRule.middleOf(path));
    const PlacedTree placed{sourceRule, sourceRule.top(sourceFrame, anchor), source};
    const Cell top = rule.top(frame, anchor);
    const double radius = cell.disc().radius;
    if (radius < spacing(top, rule.deepest())) return;
    const Resampling resampling(placed, rule, top, grain, {{}, path.empty() ? kInfinity : radius}, kStageEnd * radius);
    if (path.empty()) result = LevelTree(resampling.translate(resampling.ground()));
    result = once([&] { return apply(rule, top, result, resampling, {.grain = 0, .sliced = true}); });
    findStages(cell, tree, kNextStage * radius);
  }

  void findStages(const Cell& cell, const LevelTree& tree, double radius) {
    if (tree.isLeaf()) return;
    if (cell.disc().radius <= radius) {
      if (tree.branchesAt(sourceRule.depthAt(0.1 * kNextStage / kStageEnd) - 1)) stage(cell, tree);
      return;
    }
    for (std::size_t i = 0; i < cell.childCount(); ++i) {
      path.push_back(i);
      findStages(sourceRule.child(cell, i), tree.child(i), radius);
      path.pop_back();
    }
  }
};

// Calls `visit` for the cells that meet `shown` and hold paint, from the top down while it returns true.
template <class Visit>
void visitPainted(const PlacedTree& at, Level ground, const Box& shown, const Visit& visit) {
  if (at.tree.most() <= ground || !shown.meets(Box::around(at.top.disc())) || !visit(at)) return;
  for (std::size_t i = 0; i < at.top.childCount(); ++i)
    visitPainted({at.rule, at.rule.child(at.top, i), at.tree.child(i)}, ground, shown, visit);
}

bool isSmall(const PlacedTree& at, double radius) {
  return at.top.disc().radius <= radius || at.top.level() >= at.rule.maxLevel();
}

// A point in the darkest part of a cell.
Vec darkestPoint(const PlacedTree& at, double radius) {
  if (isSmall(at, radius)) return at.top.disc().centre;
  std::size_t darkest = at.top.childCount() / 2;
  while (at.tree.child(darkest).most() < at.tree.most()) darkest = (darkest + 1) % at.top.childCount();
  return darkestPoint({at.rule, at.rule.child(at.top, darkest), at.tree.child(darkest)}, radius);
}

}  // namespace

LevelTree resample(const PlacedTree& source, const Rule& rule, const Cell& top, double grain) {
  const Resampling resampling(source, rule, top, grain);
  LevelTree ground(resampling.translate(resampling.ground()));
  if (source.tree.isLeaf() || source.rule.dimension() > 2) return ground;
  return once([&] { return apply(rule, top, ground, resampling, {.grain = 0, .sliced = true}); });
}

LevelTree resample(const Rule& sourceRule, const ExactFrame& sourceFrame, const LevelTree& source, const Rule& rule,
                   const ExactFrame& frame, double grain) {
  return once([&] {
    StagedResampling staged{sourceRule, sourceFrame, source, rule, frame, grain};
    staged.stage(sourceRule.top(sourceFrame.rounded()), source);
    return staged.result;
  });
}

LevelTree transplanted(const PlacedTree& source, const PlacedTree& target, const Transplant& how) {
  const Rule& rule = target.rule;
  Cell forTones = target.top;
  forTones.size *= how.finer;

  const Resampling resampling(source, rule, forTones, 0);
  const Level ground = target.tree.least();
  const LevelTree part =
      apply(rule, target.top, LevelTree(ground), Transplanting(resampling, how, ground), {.grain = how.grain});
  return masked(rule, target.top, target.tree, part, how.mask, how.grain);
}

Box paintedBounds(const PlacedTree& source, const Box& shown) {
  Box bounds;
  visitPainted(source, source.tree.least(), shown, [&](const PlacedTree& at) {
    const Box box = Box::around(at.top.disc()).within(shown);
    if (isSmall(at, length(shown.size()) / 400)) bounds.add(box);
    return !bounds.contains(box);
  });
  return bounds;
}

double shareLost(const PlacedTree& source, const Box& shown, const Rule& rule, const Cell& top, const Box& room) {
  const Box bounds = paintedBounds(source, shown);
  if (bounds.empty()) return 0;
  if (source.rule.dimension() > 2) return 1;
  const double radius = length(bounds.size()) / 30;
  const double closest = spacing(top, rule.deepest());
  double all = 0;
  double lost = 0;
  visitPainted(source, source.tree.least(), shown, [&](const PlacedTree& at) {
    if (!isSmall(at, radius)) return true;
    const Vec point = darkestPoint(at, radius / 8);
    if (!shown.contains(point)) return false;
    const double area = at.top.size * at.top.size;
    all += area;
    if (!room.contains(point) || closest > 2 * spacing(source.top, at.tree.most()) ||
        !levelAt(rule, top, {}, point, length(shown.size()) / 200))
      lost += area;
    return false;
  });
  return lost > 0 ? lost / all : 0;
}

}  // namespace fp
