#include "features/construction/construction.h"

#include <numbers>

#include "curve/library.h"
#include "curve/preimage.h"
#include "curve/turtle.h"
#include "ornament/magnetic.h"

namespace fp {
namespace {

constexpr double kStageSide = 200;  // Millimetres, along the shorter side.
constexpr double kMostTurtleCommands = 25'000;

Page stagePage(const State& state) {
  const Vec room = state.panels().viewport.size();
  const double margin = 2 * std::min(20.0, 0.025 * std::min(room.x, room.y));
  const Vec inner = room - Vec{margin, margin};
  return {.size = inner * (kStageSide / std::min(inner.x, inner.y)), .paper = Colour::rgb(0xffffff)};
}

// Coarse cells and their arrows may reach beyond the curve's own box.
Placement stagePlacement(const Rule& rule, const Page& page) {
  const Vec room = page.box().grown(-8).size();
  const Box& box = rule.box();
  Placement placement{{}, std::min(room.x / box.size().x, room.y / box.size().y)};
  placement.origin = page.box().centre() - placement.frame()(box.centre());
  return placement;
}

Drawing stageOf(const Construction& view, const Page& page, double zoom) {
  Drawing stage = Drawing::uniform(view.rule, Level::of(view.level), page);
  CurveLayer& line = stage.current();
  line.placement = stagePlacement(*view.rule, page);
  line.style.corners = view.rounded ? Corners::rounded : Corners::sharp;
  const double apart = spacing(line.top(), Level::of(view.level));
  line.style.pen = std::clamp(apart * 0.2, 0.25, 1.1);
  if (view.topic >= Topic::turtle) line.tree = LevelTree();
  stage.layer().visible = view.topic < Topic::turtle;

  Layer parent = stage.layer();
  auto& before = std::get<CurveLayer>(parent.content);
  // Under a fine line it would only muddy the picture.
  parent.visible = view.topic == Topic::levels && view.parent && view.level > 0 && apart * zoom > 4;
  before.tree = parent.visible ? LevelTree(Level::whole(Level::of(view.level).ceiling() - 1)) : LevelTree();
  before.style.colour = Colour::rgb(0xeab8d6);
  before.style.pen *= 2.6;
  stage.layers.insert(stage.layers.begin(), std::move(parent));
  stage.selected = 1;
  return stage;
}

// One loop shows how a whole tiling is built.
RulePtr stagedRule(const RulePtr& rule) {
  const auto& tiling = rule->tiling();
  if (!tiling) return rule;
  return tilingRule({.operations = tiling->operations, .shape = TilingShape::disc, .across = 2, .down = 2}).value();
}

bool standsFor(const Rule& staged, const Rule& rule) {
  const auto& [one, all] = std::tie(staged.tiling(), rule.tiling());
  return one && all ? one->operations == all->operations : staged == rule;
}

void refreshTurtle(Construction& view) {
  const auto depth = static_cast<int>(std::lround(view.level));
  if (view.topic != Topic::turtle) view.walk.reset();
  if (view.topic != Topic::turtle || (view.walk && view.walk->depth == depth)) return;
  const auto grammar = grammarOf(*view.rule);
  if (!grammar) return;
  view.walk = std::make_shared<TurtleWalk>(turtleWalk(*view.rule, *grammar, depth));
  view.step = 0;
}

}  // namespace

void refreshStage(State& state) {
  Construction& view = state.of<Construction>();
  if (!state.in(constructionWorkspace())) return;
  const RulePtr rule = state.shownCurve();
  const bool another = !view.rule || !standsFor(*view.rule, *rule);
  if (another) {
    view.rule = stagedRule(rule);
    view.level = view.topic == Topic::time || view.topic == Topic::interval ? rule->ground().value() + 1 : 1;
    view.goal.reset();
    view.walk.reset();
  }
  const double deepest = view.topic == Topic::turtle ? deepestShown(state) : rule->maxLevel().value();
  view.level = std::min(view.topic == Topic::turtle ? std::round(view.level) : view.level, deepest);
  refreshTurtle(view);
  const Page page = stagePage(state);
  const bool refit = another || !view.stage || view.stage->page != page;
  view.stage = stageOf(view, page, refit ? 1 : state.camera.zoom());
  if (refit) state.fit();
}

Cell stageTop(const State& state) { return state.shown().current().top(state.camera.toScreen()); }

int deepestShown(const State& state) {
  const Rule& rule = *state.of<Construction>().rule;
  const Cell top = rule.top(stagePlacement(rule, stagePage(state)).frame());
  int deepest = 1;
  while (deepest < rule.maxLevel().depth() && spacing(top, Level::whole(deepest)) > 0.6) ++deepest;
  if (state.of<Construction>().topic != Topic::turtle) return deepest;
  const auto grammar = grammarOf(rule);
  return grammar ? std::min(deepest, deepestWithin(rule, *grammar, kMostTurtleCommands)) : deepest;
}

std::pair<double, double> shadedTimes(const Construction& construction) {
  if (construction.topic == Topic::time) return {0, construction.t};
  const double from = std::min(construction.t, 1 - construction.span);
  return {from, from + construction.span};
}

std::optional<double> timeUnder(const State& state, Vec onScreen) {
  return timeAt(*state.of<Construction>().rule, stageTop(state), onScreen, 0.5, 10);
}

bool runsBackward(const Rule& rule, const Cell& top, const Cell& cell) {
  if (replacesSegments(rule) || rule.name() == "knuth") return (cell.symbol - &rule.symbol(0)) % 2 == 1;
  // These curves are symmetric, so a mirror image is the same line from the other end.
  const Frame root = rule.child(top, 0).frame;
  return (cross(cell.frame.u, cell.frame.v) < 0) != (cross(root.u, root.v) < 0);
}

std::vector<Vec> particlePath(const State& state, double t) {
  const Construction& view = state.of<Construction>();
  const ornament::Spine spine = ornament::magneticCurve({view.alpha, view.turns * 2 * std::numbers::pi}, 600);
  Box box;
  std::vector<Vec> path;
  for (std::size_t i = 0; i < spine.size(); ++i) {
    // It sets out upwards and curls to the right.
    const auto upright = [](Vec p) { return Vec{p.y, -p.x}; };
    const ornament::Knot& knot = spine[i];
    box.add(upright(knot.at));
    if (knot.along <= t) {
      path.push_back(upright(knot.at));
    } else if (const ornament::Knot& last = spine[i - 1]; last.along <= t) {
      path.push_back(upright(lerp(last.at, knot.at, (t - last.along) / (knot.along - last.along))));
    }
  }
  const Frame toScreen = state.camera.toScreen() * fitInto(box.grown(1e-3), state.shown().page.box().grown(-24));
  mapPoints(toScreen, path, path.data());
  return path;
}

}  // namespace fp
