// What the construction view draws over its line: cells, arrows and numbers; regions; the turtle; the particle.

#include <fmt/core.h>

#include "app/construction.h"
#include "curve/measure.h"
#include "curve/preimage.h"
#include "curve/traversal.h"
#include "curve/turtle.h"
#include "geom/polygon.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

// web/teaching.css repeats these for the key.
constexpr Colour kForward = Colour::rgb(0x2166c4);
constexpr Colour kBackward = Colour::rgb(0xd9620b);
constexpr Colour kParent = Colour::rgb(0xc2478f);
constexpr Colour kTurtle = Colour::rgb(0x2a7f46);
constexpr Colour kChalk = Colour::rgb(0x14213d);
constexpr Colour kWhite = Colour::rgb(0xffffff);
constexpr double kSmallestCell = 19;  // CSS pixels across.
constexpr std::size_t kMostCells = 5000;

// Draws in CSS pixels, under the panels.
class Board {
 public:
  explicit Board(Context& ui)
      : ui_(ui),
        list_(*ImGui::GetBackgroundDrawList()),
        room_(ui.state().shown().page.box().mapped(ui.state().camera.toScreen()).within(ui.panels().viewport)) {
    list_.PushClipRect(at(room_.min), at(room_.max), true);
  }
  Board(const Board&) = delete;
  Board& operator=(const Board&) = delete;
  ~Board() { list_.PopClipRect(); }

  [[nodiscard]] const Box& room() const { return room_; }

  void line(Vec from, Vec to, ImU32 colour, double width) {
    if (const auto seen = clip({from, to}, room_.grown(20))) {
      const std::array ends{at(seen->from), at(seen->to)};
      list_.AddPolyline(ends.data(), 2, colour, 0, device(width));
    }
  }
  void outline(std::span<const Vec> corners, ImU32 colour, double width) {
    for (std::size_t i = 0; i < corners.size(); ++i) line(corners[i], corners[(i + 1) % corners.size()], colour, width);
  }
  // The polygon must be convex. ImGui smooths the edge of a clockwise one only.
  void fill(std::vector<Vec> corners, ImU32 colour) {
    if (corners.size() < 3) return;
    if (cross(corners[1] - corners[0], corners[2] - corners[1]) < 0) std::ranges::reverse(corners);
    for (const Vec corner : corners) list_.PathLineTo(at(corner));
    list_.PathFillConvex(colour);
  }
  void disc(Vec centre, double radius, ImU32 colour) {
    if (room_.grown(radius).contains(centre)) list_.AddCircleFilled(at(centre), device(radius), colour);
  }
  // `side` is 1 or -1 for half a head on that side, and 0 for a whole one.
  void arrow(Vec from, Vec to, ImU32 colour, double width, double side = 0) {
    const Vec head = (to - from) * std::min(0.4, 5.5 * width / distance(from, to));
    const Vec wing = perpendicular(head) * (side == 0 ? 0.42 : 0.6 * side);
    line(from, side == 0 ? to - head * 0.9 : to, colour, width);
    fill({to, to - head + wing, side == 0 ? to - head - wing : to - head}, colour);
  }
  void text(Vec centre, const std::string& words, double height, ImU32 colour) {
    ImFont* font = height > 19 ? ui_.fonts.large : ui_.fonts.bold;
    const ImVec2 size = font->CalcTextSizeA(device(height), FLT_MAX, 0, words.c_str());
    list_.AddText(font, device(height), at(centre) - size / 2, colour, words.c_str());
  }
  // On a dark plate above a point, and within the room.
  void label(Vec point, const std::string& words, ImU32 plate) {
    constexpr double kHeight = 24;
    const double half = textWidth(ui_.fonts.large, words) / ui_.fonts.large->FontSize * kHeight / 2 + 10;
    const Vec centre{std::max(room_.min.x + half, std::min(point.x, room_.max.x - half)),
                     point.y + (point.y - 54 < room_.min.y ? 36 : -34)};
    list_.AddRectFilled(at(centre - Vec{half, 16}), at(centre + Vec{half, 16}), plate, device(8));
    text(centre, words, kHeight, kRaised);
  }
  void marker(Vec point, const std::string& words, Colour colour) {
    if (!room_.contains(point)) return;
    disc(point, 11, kRaised);
    disc(point, 8, packed(colour));
    if (!words.empty()) label(point, words, packed(colour));
  }
  void image(const gl::Texture& texture, const Box& box) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how ImGui names a texture.
    list_.AddImage(reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(texture.id())), at(box.min), at(box.max));
  }

 private:
  [[nodiscard]] float device(double css) const { return static_cast<float>(css * ui_.state().screen.ratio); }
  [[nodiscard]] ImVec2 at(Vec p) const { return {device(p.x), device(p.y)}; }

  Context& ui_;
  ImDrawList& list_;
  Box room_;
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
void cellArrow(Board& board, const Rule& rule, const ShownCell& shown, bool backward, ImU32 colour) {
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
  const auto faded = [](Colour colour, double share) { return packed(colour, static_cast<unsigned>(255 * share)); };
  std::vector<ShownCell> cells;
  std::vector<ShownCell> parents;
  const bool all = gatherCells(rule, top, level.ceiling(), board.room(), cells) && cells.size() < 1000;
  if (view.parent && view.level > 0 && !cells.empty())
    gatherCells(rule, top, level.ceiling() - 1, board.room(), parents);
  const auto colourOf = [&](const ShownCell& shown) {
    return view.types && runsBackward(rule, top, shown.cell) ? kBackward : kForward;
  };

  for (const ShownCell& shown : cells) {
    if (view.types) board.fill(shown.corners, faded(colourOf(shown), 0.13 * grown));
    if (view.types || view.numbers) board.outline(shown.corners, faded(kChalk, 0.13 * grown), 1);
  }
  for (const ShownCell& shown : parents)
    board.outline(shown.corners, faded(kParent, 0.75), std::clamp(shown.across / 60, 1.0, 2.5));
  const double late = std::max(0.0, 4 * grown - 3);
  for (std::size_t i = 0; i < cells.size() && late > 0; ++i) {
    const ShownCell& shown = cells[i];
    const ImU32 colour = faded(colourOf(shown), late);
    if (view.arrows && shown.across > 24) cellArrow(board, rule, shown, runsBackward(rule, top, shown.cell), colour);
    if (!view.numbers || shown.across < 44) continue;
    const std::string number = std::to_string(1 + (all ? i : shown.sibling));
    const double height = std::clamp(shown.across / 4, 14.0, 34.0);
    board.disc(middleOfCell(shown), height * (number.size() > 2 ? 0.85 : 0.66), faded(kWhite, late));
    board.text(middleOfCell(shown), number, height, colour);
  }
}

// The shaded region as a texture, which is kept until what it shows changes.
struct Shade {
  std::tuple<RulePtr, Frame, Box, std::pair<double, double>> of;
  std::shared_ptr<gl::Texture> texture;
};

void drawRegion(Context& ui, Board& board, const Construction& view, const Cell& top) {
  constexpr double kPixel = 2;
  const Box& window = ui.panels().viewport;
  const int width = static_cast<int>(std::ceil(window.size().x / kPixel));
  const int height = static_cast<int>(std::ceil(window.size().y / kPixel));
  auto& shade = ui.kept<Shade>();
  const std::pair<double, double> times = shadedTimes(view);
  if (const std::tuple now{view.rule, top.frame, window, times}; !shade.texture || shade.of != now) {
    Image image(width, height, Colour::rgb(0xf2a224));
    for (std::size_t i = 3; i < image.rgba.size(); i += 4) image.rgba[i] = 0;
    coverInterval(*view.rule, top, times.first, times.second, window, 1.2 * kPixel, [&](const Disc& disc, double t) {
      const Vec centre = (disc.centre - window.min) / kPixel;
      const double reach = std::min(disc.radius / kPixel, 4.0) + 0.9;
      const Colour colour = mix(Colour::rgb(0xf7c12b), Colour::rgb(0xe8432e),
                                std::clamp((t - times.first) / (times.second - times.first), 0.0, 1.0));
      const auto first = [&](double middle) { return std::max(0, static_cast<int>(middle - reach)); };
      for (int y = first(centre.y); y < height && y < centre.y + reach; ++y) {
        for (int x = first(centre.x); x < width && x < centre.x + reach; ++x) {
          const double cover = std::clamp(1.5 * (reach - distance({x + 0.5, y + 0.5}, centre)), 0.0, 1.0);
          const std::array pixel{colour.red, colour.green, colour.blue, static_cast<std::uint8_t>(cover * 125)};
          if (pixel[3] > image.at(x, y)[3]) std::ranges::copy(pixel, image.at(x, y));
        }
      }
    });
    shade = {now, std::make_shared<gl::Texture>(gl::makeTexture(width, height, GL_RGBA, image.rgba.data()))};
  }
  board.image(*shade.texture, {window.min, window.min + Vec{width * kPixel, height * kPixel}});
}

void drawTimes(Context& ui, Board& board, const Construction& view, const Cell& top) {
  drawRegion(ui, board, view, top);
  const auto [from, to] = shadedTimes(view);
  const auto where = [&](double t) { return top.frame(pointAt(*view.rule, {t})); };
  if (view.topic == Topic::interval) board.marker(where(from), {}, Colour::rgb(0xc98a00));
  board.marker(where(to), view.topic == Topic::time ? fmt::format("f({:.3f})", to) : "", Colour::rgb(0xc1272d));
  const auto cursor = ui.gestures().cursor();
  const auto t = cursor && distance(*cursor, where(to)) > 12 ? timeUnder(ui.state(), *cursor) : std::nullopt;
  // A closer look tells more times apart.
  const int decimals = std::clamp(4 + static_cast<int>(2 * std::log10(ui.state().camera.zoom())), 4, 14);
  if (cursor && t) board.label(*cursor, fmt::format("t = {:.{}f}", *t, decimals), kText);
}

void drawTurtle(Board& board, const TurtleWalk& walk, double step, const Frame& toScreen) {
  const double width = walk.moves.size() > 3000 ? 1.6 : 3.5;
  const Pose pose = walk.poseAt(step);
  for (const bool drawn : {false, true}) {
    Vec from = toScreen(walk.start.pose.at);
    for (std::size_t i = 0; i < walk.moves.size() && (!drawn || static_cast<double>(i) < step); ++i) {
      const Vec to = toScreen(drawn && static_cast<double>(i + 1) > step ? pose.at : walk.moves[i].after.at);
      if (walk.moves[i].kind == Word::Kind::step) {
        board.line(from, to, drawn ? packed(kChalk) : kDisabled, drawn ? width : 1.2);
        if (drawn && width > 2) board.disc(to, width / 2, packed(kChalk));
      }
      from = to;
    }
  }
  const Vec direction = toScreen.direction(maths::heading(pose.heading));
  const Frame body = Frame::chord(toScreen(pose.at), toScreen(pose.at) + direction / length(direction));
  for (const auto& [colour, rim] : {std::pair{kRaised, 2.0}, {packed(kTurtle), 0.0}}) {
    for (const Vec foot : {Vec{9, 11}, Vec{9, -11}, Vec{-9, 11}, Vec{-9, -11}}) board.disc(body(foot), 4 + rim, colour);
    board.disc(body({18, 0}), 6 + rim, colour);
    board.disc(body({}), 13 + rim, colour);
  }
  board.fill({body({9, 0}), body({-6, 6}), body({-6, -6})}, kRaised);
}

void drawParticle(Board& board, const State& state) {
  const auto stroke = [&](const std::vector<Vec>& path, ImU32 colour, double width) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      board.line(path[i - 1], path[i], colour, width);
      board.disc(path[i], width / 2, colour);
    }
  };
  const std::vector<Vec> flown = particlePath(state, state.teach.construction.t);
  stroke(particlePath(state, 1), kDisabled, 1.5);
  stroke(flown, packed(kTurtle), 5);
  board.marker(flown.back(), {}, Colour::rgb(0xc1272d));
}

}  // namespace

void constructionOverlay(Context& ui) {
  const State& state = ui.state();
  const Construction& view = state.teach.construction;
  Board board(ui);
  if (board.room().empty()) return;
  const Cell top = stageTop(state);
  if (view.topic == Topic::levels) drawCells(board, view, top);
  if (view.topic == Topic::time || view.topic == Topic::interval) drawTimes(ui, board, view, top);
  if (view.topic == Topic::particle) drawParticle(board, state);
  if (view.walk) drawTurtle(board, *view.walk, view.step, top.frame);
}

}  // namespace fp::ui
