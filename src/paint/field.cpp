#include "paint/field.h"

#include <muParser.h>

#include <numbers>

#include "base/slices.h"
#include "base/words.h"
#include "geom/maths.h"

namespace fp {
namespace {

// The parser keeps the addresses of its variables.
struct Formula {
  mu::Parser parser;
  Vec point;
};

Result<LevelFunction> readFormula(const std::string& text, double most) {
  const auto formula = std::make_shared<Formula>();
  mu::Parser& parser = formula->parser;
  try {
    parser.DefineVar("x", &formula->point.x);
    parser.DefineVar("y", &formula->point.y);
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineFun("floor", +[](double z) { return std::floor(z); });
    parser.DefineFun("frac", +[](double z) { return z - std::floor(z); });
    parser.DefineFun("ramp", +[](double z) { return std::floor(z) + std::min(1.0, 3 * (z - std::floor(z))); });
    parser.DefineFun("hypot", +[](double x, double y) { return length({x, y}); });
    parser.DefineFun("noise", +[](double x, double y) { return noise({x, y}, 1); });
    parser.SetExpr(lowerCase(text));
    parser.Eval();
  } catch (const mu::ParserError& error) {
    std::string cause = error.GetMsg();
    if (!cause.ends_with('.')) cause += '.';
    return fail(joined("The formula cannot be read."_t, verbatim(cause)), "Write it in x and y, such as 2 + 3*x."_t);
  }
  if (parser.GetNumResults() != 1)
    return fail("The formula has a comma outside any function."_t, "Write decimals with a point, such as 0.5."_t);
  return [formula, most](Vec p) {
    formula->point = p;
    const double level = formula->parser.Eval();
    return level > 0 ? std::min(level, most) : 0;
  };
}

double shareAt(const Field& field, Vec p) {
  const Vec span = field.end - field.start;
  const double square = std::max(dot(span, span), 1e-300);
  switch (field.kind) {
    case FieldKind::linear:
      return dot(p - field.start, span) / square;
    case FieldKind::radial:
      return distance(p, field.start) / std::sqrt(square);
    // The noise is seldom far from zero, so it is stretched to reach both levels.
    case FieldKind::noise:
      return 0.5 + 0.8 * noise(p / field.wavelength, field.seed);
    default:
      return field.kind == FieldKind::constant ? 1 : 0;
  }
}

constexpr double kSlicedSize = 0.05;  // Larger cells are sampled child by child.

// A curve that fills the page reaches far beyond it, where little detail is needed.
double grainAt(const Disc& disc, double grain) {
  const Vec off = disc.centre - Vec{0.5, 0.5};
  return grain * (1 + 20 * std::max(0.0, std::max(std::abs(off.x), std::abs(off.y)) - 0.55 - disc.radius));
}

LevelTree sampled(const LevelFunction& levelAt, const Rule& rule, const Cell& cell, double grain, const Box& wanted,
                  Level limit) {
  const Disc disc = cell.disc();
  // What a formula gives far outside the wanted part says nothing about it.
  const Vec at = disc.radius > length(wanted.size()) ? wanted.centre() : disc.centre;
  const Level level = std::clamp(Level::sixtyFourths(static_cast<int>(std::lround(64 * levelAt(at)))),
                                 std::max(Level{}, cell.level()), limit);
  const bool fine = cell.size <= grainAt(disc, grain) || !wanted.grown(disc.radius).contains(disc.centre);
  if (level.depth() == cell.depth || (fine && cell.depth >= 0)) return LevelTree(level);
  std::vector<LevelTree> children;
  children.reserve(cell.childCount());
  for (std::size_t i = 0; i < cell.childCount(); ++i) {
    const auto child = [&] { return sampled(levelAt, rule, rule.child(cell, i), grain, wanted, limit); };
    children.push_back(cell.size > kSlicedSize ? once(child, shareOfRest(i, cell.childCount())) : child());
  }
  return LevelTree::join(children);
}

}  // namespace

double noise(Vec p, std::uint32_t seed) {
  if (!(std::abs(p.x) + std::abs(p.y) < 1e15)) return 0;
  const Vec low{std::floor(p.x), std::floor(p.y)};
  const auto corner = [&](int i, int j) {
    const double turn = maths::hash(static_cast<std::int64_t>(low.x) + i, static_cast<std::int64_t>(low.y) + j, seed);
    return dot(maths::heading(360 * turn), p - low - Vec{1.0 * i, 1.0 * j});
  };
  const auto fade = [](double t) { return t * t * t * (t * (6 * t - 15) + 10); };
  const auto along = [&](int j) { return std::lerp(corner(0, j), corner(1, j), fade(p.x - low.x)); };
  return std::numbers::sqrt2 * std::lerp(along(0), along(1), fade(p.y - low.y));
}

Result<LevelFunction> levelsOf(const Field& field, double most) {
  if (field.kind == FieldKind::formula) return readFormula(field.formula, most);
  return [kept = std::make_shared<Field>(field)](Vec p) {
    return std::lerp(kept->from, kept->to, std::clamp(shareAt(*kept, p), 0.0, 1.0));
  };
}

Result<LevelTree> treeOf(const Field& field, const Rule& rule, const Cell& top, double grain, const Box& wanted,
                         Level limit) {
  limit = std::max(limit, rule.maxLevel());
  if (field.kind == FieldKind::constant) return LevelTree(std::min(Level::of(field.to), limit));
  if (field.kind != FieldKind::loops)
    return levelsOf(field, std::max(Field::kUsualMost, limit.value())).map([&](const LevelFunction& levelAt) {
      return once([&] { return sampled(levelAt, rule, top, grain, wanted, limit); }, 0.9);
    });
  std::vector<LevelTree> roots;
  for (const RulePath& path : rule.paths()) {
    const double level =
        std::lerp(field.from, field.to, maths::hash(static_cast<std::int64_t>(roots.size()), 0, field.seed));
    roots.insert(roots.end(), path.roots.size(),
                 LevelTree(std::min(Level::of(std::round(level * 4) / 4), rule.maxLevel())));
  }
  return LevelTree::join(roots);
}

LevelTree withLoopAt(const Rule& rule, const Cell& top, const LevelTree& tree, Vec point, Level level) {
  std::vector<LevelTree> roots;
  std::pair<double, std::size_t> nearest{kInfinity, 0};
  for (std::size_t i = 0; i < top.childCount(); ++i) {
    roots.push_back(tree.child(i));
    nearest = std::min(nearest, {distance(rule.child(top, i).disc().centre, point), i});
  }
  std::size_t first = 0;
  for (const RulePath& path : rule.paths()) {
    const std::span own = std::span(roots).subspan(first, path.roots.size());
    if (nearest.second >= first && nearest.second < first + own.size()) std::ranges::fill(own, LevelTree(level));
    first += own.size();
  }
  return LevelTree::join(roots);
}

}  // namespace fp
