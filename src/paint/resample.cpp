#include "paint/resample.h"

#include <map>

#include "curve/edit.h"
#include "curve/locate.h"
#include "geom/maths.h"
#include "paint/tone.h"

namespace fp {
namespace {

class Resampling final : public Edit {
 public:
  Resampling(const PlacedTree& source, const Rule& rule, const Cell& top, double grain)
      : source_(source), rule_(rule), top_(top), grain_(grain) {}

  [[nodiscard]] Reach classify(const Disc& disc) const override {
    Survey survey;
    look(source_.top, source_.tree, disc, survey);
    if (disc.radius < std::min(grain_, survey.finest)) {
      const Level level = sample(disc);
      return {Cover::whole, level, level};
    }
    const bool inside = survey.least == survey.most && liesInside(disc);
    return {Cover::whole, translate(inside ? survey.least : ground()), translate(std::max(survey.most, ground()))};
  }

  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& /*reach*/) const override {
    return sample(cell.disc());
  }

  // A ground at a whole level becomes the whole level with the nearest number of cells; half morphed, it would look
  // like damage.
  [[nodiscard]] Level translate(Level level) const {
    const auto [known, fresh] = translations_.try_emplace(level);
    if (fresh) known->second = levelForSpacing(rule_, top_, spacing(source_.top, level));
    if (level != ground() || level.fraction() != 0) return known->second;
    const double same =
        (level - source_.rule.ground()).value() * maths::log(source_.rule.growth()) / maths::log(rule_.growth());
    return Level::of(std::clamp(rule_.ground().value() + std::round(same), 0.0, rule_.maxLevel().value()));
  }

  [[nodiscard]] Level ground() const { return source_.tree.least(); }

 private:
  struct Survey {
    Level least = kNoLimit;
    Level most;
    double finest = kInfinity;  // The radius of the smallest leaf; 0 if the survey did not reach the leaves.
  };

  void look(const Cell& cell, const LevelTree& tree, const Disc& disc, Survey& survey) const {
    const Disc own = cell.disc();
    if (distance(own.centre, disc.centre) > own.radius + disc.radius) return;
    if (own.radius < disc.radius || cell.level() >= source_.rule.maxLevel() ||
        (tree.isLeaf() && tree.least() == ground())) {
      survey.least = std::min(survey.least, tree.least());
      survey.most = std::max(survey.most, tree.most());
      if (!tree.isLeaf()) survey.finest = 0;
      return;
    }
    for (std::size_t i = 0; i < cell.childCount(); ++i) look(source_.rule.child(cell, i), tree.child(i), disc, survey);
  }

  [[nodiscard]] bool liesInside(const Disc& disc) const {
    return std::ranges::all_of(Box::around(disc).corners(), [&](Vec corner) {
      return levelAt(source_.rule, source_.top, source_.tree, corner, disc.radius / 2).has_value();
    });
  }

  [[nodiscard]] Level sample(const Disc& disc) const {
    return translate(levelAt(source_.rule, source_.top, source_.tree, disc.centre, disc.radius / 4).value_or(ground()));
  }

  const PlacedTree& source_;
  const Rule& rule_;
  Cell top_;
  double grain_;
  mutable std::map<Level, Level> translations_;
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
  return apply(rule, top, ground, resampling, {.grain = 0});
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
  const double closest = spacing(top, rule.maxLevel());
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
