// What the construction view draws over its line: cells, arrows and numbers; regions; the turtle; the particle.

#include <fmt/core.h>

#include "curve/measure.h"
#include "curve/preimage.h"
#include "curve/traversal.h"
#include "curve/turtle.h"
#include "doc/draw_parts.h"
#include "editor/app.h"
#include "editor/controls/sketch.h"
#include "features/construction/construction.h"
#include "geom/polygon.h"

namespace fp {
namespace {

// web/teach/teaching.css repeats these for the key.
constexpr Colour kForward = Colour::rgb(0x2166c4);
constexpr Colour kBackward = Colour::rgb(0xd9620b);
constexpr Colour kParent = Colour::rgb(0xc2478f);
constexpr Colour kTurtle = Colour::rgb(0x2a7f46);
constexpr Colour kChalk = Colour::rgb(0x14213d);
constexpr double kSmallestCell = 19;  // CSS pixels across.
constexpr std::size_t kMostCells = 5000;

// The sketch, within the stage's page.
struct Board {
  Board(const State& state, Sketch& on)
      : sketch(on), room(state.shown().page.box().mapped(state.camera.toScreen()).within(state.panels().viewport)) {}

  // `side` is 1 or -1 for half a head on that side, and 0 for a whole one.
  void arrow(Vec from, Vec to, Paint paint, double width, double side = 0) const {
    const Vec head = (to - from) * std::min(0.4, 5.5 * width / distance(from, to));
    const Vec wing = perpendicular(head) * (side == 0 ? 0.42 : 0.6 * side);
    sketch.line(from, side == 0 ? to - head * 0.9 : to, paint, width);
    sketch.polygon({to, to - head + wing, side == 0 ? to - head - wing : to - head}, paint, true);
  }

  void label(Vec point, const std::string& words, Colour plate) const {
    sketch.label(point + Vec{0, point.y - 54 < room.min.y ? 52.0 : -18.0}, verbatim(words), Font::large, plate);
  }

  void marker(Vec point, const std::string& words, Colour colour) const {
    if (!room.contains(point)) return;
    sketch.disc(point, 11, kHalo);
    sketch.disc(point, 8, colour);
    if (!words.empty()) label(point, words, colour);
  }

  Sketch& sketch;
  Box room;
};

struct ShownCell {
  Cell cell;
  std::size_t sibling = 0;
  double across = 0;
  std::vector<Vec> corners;
};

// The cells of one depth that are in view and large enough to tell apart. Returns whether that is all of them.
bool gatherCells(const Rule& rule, const Cell& parent, int depth, const Box& room, std::vector<ShownCell>& cells) {
  bool all = true;
  for (std::size_t i = 0; i < parent.childCount(); ++i) {
    const Cell cell = rule.child(parent, i);
    const double across = std::sqrt(area(cell.symbol->outline)) * cell.size;
    if (cells.size() >= kMostCells || across < kSmallestCell || !Box::around(cell.disc()).meets(room)) {
      all = false;
    } else if (cell.depth < depth) {
      all = gatherCells(rule, cell, depth, room, cells) && all;
    } else {
      std::vector<Vec>& corners = cells.emplace_back(ShownCell{cell, i, across, cell.symbol->outline}).corners;
      mapPoints(cell.frame, corners, corners.data());
    }
  }
  return all;
}

Vec middleOfCell(const ShownCell& shown) {
  Vec sum;
  for (const Vec corner : shown.corners) sum = sum + corner;
  return sum / static_cast<double>(shown.corners.size());
}

// From where the cell's curve starts to where it ends, or the other way for the backward type.
void cellArrow(Board& board, const Rule& rule, const ShownCell& shown, bool backward, Paint colour) {
  const LevelTree deep(std::min(shown.cell.level() + Level::whole(16), rule.maxLevel()));
  Vec from = firstPoint(rule, shown.cell, deep);
  Vec to = lastPoint(rule, shown.cell, deep);
  if (distance(from, to) < shown.across / 20) {
    from = shown.cell.frame({0, 0});
    to = shown.cell.frame({1, 0});
  }
  if (backward) std::swap(from, to);
  const double width = std::clamp(shown.across / 24, 1.6, 6.0);
  if (!replacesSegments(rule)) {
    const Vec middle = middleOfCell(shown);
    return board.arrow(lerp(from, middle, 0.45), lerp(to, middle, 0.45), colour, width);
  }
  // As in rule files, half a head shows the side that the generator lies on.
  const double side = cross(shown.cell.frame.u, shown.cell.frame.v) < 0 ? -1 : 1;
  board.arrow(lerp(from, to, 0.04), lerp(from, to, 0.96), colour, width, rule.gap() == Gap::jumped ? side : 0);
}

void drawCells(Board& board, const Construction& view, const Cell& top) {
  const Rule& rule = *view.rule;
  const Level level = Level::of(view.level);
  // A morph brings its cells in as it goes, and their arrows once the line has all but reached them.
  const double grown = level.fraction() == 0 ? 1 : level.fraction();
  const auto faded = [](Colour colour, double share) { return Paint(colour, share); };
  std::vector<ShownCell> cells;
  std::vector<ShownCell> parents;
  const bool all = gatherCells(rule, top, level.ceiling(), board.room, cells) && cells.size() < 1000;
  if (view.parent && view.level > 0 && !cells.empty()) gatherCells(rule, top, level.ceiling() - 1, board.room, parents);
  const auto colourOf = [&](const ShownCell& shown) {
    return view.types && runsBackward(rule, top, shown.cell) ? kBackward : kForward;
  };

  for (const ShownCell& shown : cells) {
    if (view.types) board.sketch.polygon(shown.corners, faded(colourOf(shown), 0.13 * grown), true);
    if (view.types || view.numbers) board.sketch.outline(shown.corners, faded(kChalk, 0.13 * grown), 1);
  }
  for (const ShownCell& shown : parents)
    board.sketch.outline(shown.corners, faded(kParent, 0.75), std::clamp(shown.across / 60, 1.0, 2.5));
  const double late = std::max(0.0, 4 * grown - 3);
  for (std::size_t i = 0; i < cells.size() && late > 0; ++i) {
    const ShownCell& shown = cells[i];
    const Paint colour = faded(colourOf(shown), late);
    if (view.arrows && shown.across > 24) cellArrow(board, rule, shown, runsBackward(rule, top, shown.cell), colour);
    if (!view.numbers || shown.across < 44) continue;
    const std::string number = std::to_string(1 + (all ? i : shown.sibling));
    const double height = std::clamp(shown.across / 4, 14.0, 34.0);
    board.sketch.disc(middleOfCell(shown), height * (number.size() > 2 ? 0.85 : 0.66), faded(kHalo, late));
    board.sketch.text(Box::around({middleOfCell(shown), height / 2}), number, Font::large, colour, Align::centre);
  }
}

Image regionPicture(const Construction& view, const Cell& top, const Box& window, int width, int height) {
  const double pixel = window.size().x / width;
  const std::pair<double, double> times = shadedTimes(view);
  Image image(width, height, Colour::rgb(0xf2a224));
  for (std::size_t i = 3; i < image.rgba.size(); i += 4) image.rgba[i] = 0;
  coverInterval(*view.rule, top, times.first, times.second, window, 1.2 * pixel, [&](const Disc& disc, double t) {
    const Vec centre = (disc.centre - window.min) / pixel;
    const double reach = std::min(disc.radius / pixel, 4.0) + 0.9;
    const Colour colour = mix(Colour::rgb(0xf7c12b), Colour::rgb(0xe8432e),
                              std::clamp((t - times.first) / (times.second - times.first), 0.0, 1.0));
    const auto first = [&](double middle) { return std::max(0, static_cast<int>(middle - reach)); };
    for (int y = first(centre.y); y < height && y < centre.y + reach; ++y) {
      for (int x = first(centre.x); x < width && x < centre.x + reach; ++x) {
        const double cover = std::clamp(1.5 * (reach - distance({x + 0.5, y + 0.5}, centre)), 0.0, 1.0);
        const std::array shade{colour.red, colour.green, colour.blue, static_cast<std::uint8_t>(cover * 125)};
        if (shade[3] > image.at(x, y)[3]) std::ranges::copy(shade, image.at(x, y));
      }
    }
  });
  return image;
}

void drawRegion(const State& state, Board& board, const Construction& view, const Cell& top) {
  constexpr double kPixel = 2;
  const Box window = state.panels().viewport;
  const int width = static_cast<int>(std::ceil(window.size().x / kPixel));
  const int height = static_cast<int>(std::ceil(window.size().y / kPixel));
  const Box covered{window.min, window.min + Vec{width * kPixel, height * kPixel}};
  const auto [from, to] = shadedTimes(view);
  const std::string key =
      fmt::format("region {} {} {} {} {} {} {} {} {}", static_cast<const void*>(view.rule.get()), top.frame.origin.x,
                  top.frame.origin.y, top.frame.u.x, top.frame.u.y, top.frame.v.x, top.frame.v.y, from, to);
  board.sketch.picture(covered, {key, [&](int, int) { return regionPicture(view, top, covered, width, height); }}, 0);
}

void drawTimes(const App& app, Board& board, const Construction& view, const Cell& top) {
  drawRegion(app.state(), board, view, top);
  const auto [from, to] = shadedTimes(view);
  const auto where = [&](double t) { return top.frame(pointAt(*view.rule, {t})); };
  if (view.topic == Topic::interval) board.marker(where(from), {}, Colour::rgb(0xc98a00));
  board.marker(where(to), view.topic == Topic::time ? fmt::format("f({:.3f})", to) : "", Colour::rgb(0xc1272d));
  const auto cursor = app.gestures().cursor();
  const auto t = cursor && distance(*cursor, where(to)) > 12 ? timeUnder(app.state(), *cursor) : std::nullopt;
  // A closer look tells more times apart.
  const int decimals = std::clamp(4 + static_cast<int>(2 * std::log10(app.state().camera.zoom())), 4, 14);
  if (cursor && t) board.label(*cursor, fmt::format("t = {:.{}f}", *t, decimals), kLead);
}

void drawTurtle(Board& board, const TurtleWalk& walk, double step, const Frame& toScreen) {
  const double width = walk.moves.size() > 3000 ? 1.6 : 3.5;
  const Pose pose = walk.poseAt(step);
  for (const bool drawn : {false, true}) {
    Vec from = toScreen(walk.start.pose.at);
    for (std::size_t i = 0; i < walk.moves.size() && (!drawn || static_cast<double>(i) < step); ++i) {
      const Vec to = toScreen(drawn && static_cast<double>(i + 1) > step ? pose.at : walk.moves[i].after.at);
      if (walk.moves[i].kind == Word::Kind::step) {
        board.sketch.line(from, to, drawn ? kChalk : kFaint, drawn ? width : 1.2);
        if (drawn && width > 2) board.sketch.disc(to, width / 2, kChalk);
      }
      from = to;
    }
  }
  const Vec direction = toScreen.direction(maths::heading(pose.heading));
  const Frame body = Frame::chord(toScreen(pose.at), toScreen(pose.at) + direction / length(direction));
  for (const auto& [colour, rim] : {std::pair{kHalo, 2.0}, {kTurtle, 0.0}}) {
    for (const Vec foot : {Vec{9, 11}, Vec{9, -11}, Vec{-9, 11}, Vec{-9, -11}})
      board.sketch.disc(body(foot), 4 + rim, colour);
    board.sketch.disc(body({18, 0}), 6 + rim, colour);
    board.sketch.disc(body({}), 13 + rim, colour);
  }
  board.sketch.polygon({body({9, 0}), body({-6, 6}), body({-6, -6})}, kHalo, true);
}

void drawParticle(Board& board, const State& state) {
  const auto stroke = [&](const std::vector<Vec>& path, Paint colour, double width) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      board.sketch.line(path[i - 1], path[i], colour, width);
      board.sketch.disc(path[i], width / 2, colour);
    }
  };
  const std::vector<Vec> flown = particlePath(state, state.of<Construction>().t);
  stroke(particlePath(state, 1), kFaint, 1.5);
  stroke(flown, kTurtle, 5);
  board.marker(flown.back(), {}, Colour::rgb(0xc1272d));
}

}  // namespace

void constructionOverlay(const App& app, Sketch& sketch) {
  const State& state = app.state();
  const Construction& view = state.of<Construction>();
  Board board(state, sketch);
  if (board.room.empty()) return;
  sketch.confine(board.room);
  const Cell top = stageTop(state);
  if (view.topic == Topic::levels) drawCells(board, view, top);
  if (view.topic == Topic::time || view.topic == Topic::interval) drawTimes(app, board, view, top);
  if (view.topic == Topic::particle) drawParticle(board, state);
  if (view.walk) drawTurtle(board, *view.walk, view.step, top.frame);
}

}  // namespace fp
