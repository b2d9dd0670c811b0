#include "features/rules/rule_editor.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "editor/controls/panes.h"

namespace fp {

namespace {

// From grid coordinates to the screen, with room round the points to drag them further.
Frame boardFrame(const RuleDraft& draft, const Box& board) {
  const Frame toPlane{{}, draft.text().inPlane({1, 0}), draft.text().inPlane({0, 1})};
  Box box;
  for (const Vec p : draft.points()) box.add(toPlane(p));
  box = box.grown(1.1);
  const double scale = std::min(board.size().x / box.size().x, board.size().y / box.size().y);
  return Frame{board.centre(), {scale, 0}, {0, -scale}} * Frame::shift(-box.centre()) * toPlane;
}

Vec nearestOnGrid(const Frame& frame, Vec p) {
  const Vec place = frame.inverse()(p);
  const Vec low{std::floor(place.x), std::floor(place.y)};
  const Vec best =
      std::ranges::min(Box{low, low + Vec{1, 1}}.corners(), {}, [&](Vec corner) { return distance(frame(corner), p); });
  return {std::clamp(best.x, -RuleDraft::kFarthest, RuleDraft::kFarthest),
          std::clamp(best.y, -RuleDraft::kFarthest, RuleDraft::kFarthest)};
}

// While a point is dragged, the view stands still.
struct BoardGrip {
  std::optional<Frame> frame;
};

Frame shownFrame(const State& state, const RuleDraft& draft, const Box& board) {
  return state.of<BoardGrip>().frame.value_or(boardFrame(draft, board));
}

// Ventrella's half arrow: at the end that the part runs to, on the side that its shape lies.
void drawSegment(Sketch& sketch, const RuleSegment& segment, Vec from, Vec to, bool selected) {
  const Shade plain = segment.jump ? Shade::edge : Shade::text;
  const Shade ink = selected ? Shade::accent : plain;
  sketch.line(from, to, ink, selected ? 4 : 2);
  if (segment.jump || from == to) return;
  const Vec along = (to - from) / distance(from, to) * std::min(18.0, distance(from, to) / 3);
  const Vec tip = segment.direction > 0 ? to - along * 0.5 : from + along * 0.5;
  const Vec base = tip - along * segment.direction;
  sketch.polygon({tip, base, base - perpendicular(along) * (0.6 * segment.orientation)}, ink, true);
}

void drawBoard(Sketch& sketch, const Box& box, const RuleDraft& draft, const Frame& frame) {
  sketch.box(box, Shade::raised, 5, 0);
  sketch.box(box, Shade::border, 5, 1);
  sketch.confine(box);
  constexpr int kReach = static_cast<int>(RuleDraft::kFarthest);
  for (int x = -kReach; x <= kReach; ++x)
    for (int y = -kReach; y <= kReach; ++y) sketch.disc(frame({1.0 * x, 1.0 * y}), 2, Shade::border);
  std::vector<Vec> points = draft.points();
  mapPoints(frame, points, points.data());
  for (std::size_t i = 0; i + 1 < points.size(); ++i)
    drawSegment(sketch, draft.segments()[i], points[i], points[i + 1], i == draft.chosen());
  sketch.disc(points[0], 5, Shade::text);
  for (const Vec point : std::span(points).subspan(1)) {
    sketch.disc(point, 7, Shade::accent);
    sketch.disc(point, 5, Shade::raised);
  }
}

// By a drag, or by an arrow key.
Result<> steerPoint(const Use& use, const RuleDraft& draft, std::size_t index) {
  const Vec from = draft.points()[index];
  Vec to = from + Vec{std::clamp(use.given.step.x, -1.0, 1.0), -std::clamp(use.given.step.y, -1.0, 1.0)};
  if (const auto& drag = use.given.drag) {
    const Frame frame = shownFrame(use.state(), draft, drag->pad);
    use.state().of<BoardGrip>().frame = drag->ends ? std::nullopt : std::optional(frame);
    if (distance(drag->start, drag->at) > 4) to = nearestOnGrid(frame, drag->at);
  }
  const auto number = static_cast<double>(index);
  return use.run("rule.choose", {{"index", number - 1}}).and_then([&] {
    return to == from ? Result<>() : use.run("rule.move-point", {{"index", number}, {"x", to.x}, {"y", to.y}});
  });
}

void ruleBoard(Panel& panel, const RuleDraft& draft, double height) {
  const State& state = panel.state();
  Control& pad = panel.add(Control::Kind::pad, "rule.board").called("The curve's shape"_t).sized(0, height);
  pad.draw = [&state, &draft](Sketch& sketch, const Box& box) {
    drawBoard(sketch, box, draft, shownFrame(state, draft, box));
  };
  const std::vector<Vec> points = draft.points();
  const auto handleAt = [&](std::string_view key, std::size_t index, const Message& title, Vec at) -> Control& {
    Control& handle = addHandle(pad, optionName(key, std::to_string(index)), title, {});
    handle.place = [&state, &draft, at, most = panel.compact() ? 22.0 : 12.0](const Box& box) {
      const Frame frame = shownFrame(state, draft, box);
      return Box::around({frame(at), std::min(most, length(frame.u) / 4)});
    };
    return handle;
  };
  for (std::size_t i = 1; i < points.size(); ++i) {
    handleAt("rule.segment", i - 1, "Segment {}"_t(i), lerp(points[i - 1], points[i], 0.5))
        .runs("rule.choose", {{"index", static_cast<double>(i - 1)}})
        .chosen(i - 1 == draft.chosen())
        .kind = Control::Kind::button;
    Control& point = handleAt("rule.point", i, "Point {}"_t(i), points[i]);
    point.detail = "{} across, {} up"_t(points[i].x + 0.0, points[i].y + 0.0);
    point.act = [&draft, i](const Use& use) { return steerPoint(use, draft, i); };
  }
}

void rulePreview(Panel& panel, const RuleDraft& draft, double height) {
  const auto make = [&draft](int columns, int rows) {
    if (!draft.rule()) return Image(columns, rows, Page().paper);
    const RulePtr& rule = *draft.rule();
    const Level level = Level::of(std::round(std::log(900) / std::log(rule->growth())));
    Drawing drawing = Drawing::uniform(rule, std::min(level, rule->maxLevel()));
    drawing.current().style.pen = 0.7;
    drawing.current().style.corners = Corners::rounded;
    return picture(drawing, drawing.page.box(), columns, rows);
  };
  panel.add(Control::Kind::picture)
      .called("The curve that it makes"_t)
      .shows({"draft " + writeRule(draft.text()), make})
      .sized(0, height);
}

// With line numbers, which a fault refers to. A long rule is shown round the chosen segment.
void ruleListing(Panel& panel, const RuleDraft& draft, double width, double height) {
  constexpr double kLine = 17;
  const std::string text = writeRule(draft.text());
  const auto lines = static_cast<int>(std::ranges::count(text, '\n'));
  const int chosen = lines - static_cast<int>(draft.segments().size() - draft.chosen());
  const int room = static_cast<int>(height / kLine);
  const int first = std::clamp(chosen - room / 2, 0, std::max(0, lines - room));
  Panel list = panel.column(width);
  list.holder().called("The rule as text"_t).sized(width, height).gap = 0;
  std::size_t at = 0;
  for (int line = 0; line < std::min(lines, first + room); ++line, at = text.find('\n', at) + 1) {
    if (line < first) continue;
    Panel row = list.row(kLine, 0);
    row.text(verbatim(std::to_string(line + 1))).sized(24).silent = true;
    row.text(verbatim(std::string_view(text).substr(at, text.find('\n', at) - at)))
        .inked(line == chosen ? Shade::accent : Shade::text);
  }
}

}  // namespace

void ruleEditor(Panel& panel) {
  const State& state = panel.state();
  const std::optional<RuleDraft>& open = state.of<RuleEditing>().draft;
  if (!open) return;
  const RuleDraft& draft = *open;
  const bool wide = state.screen.size.x >= 700;
  panel.paragraph(
      "Drag the points. Press the middle of a segment to choose it. Each segment is replaced by the whole shape."_t);
  const double height = std::clamp(state.screen.size.y - 300, 180.0, wide ? 380.0 : 280.0);
  Panel pictures = panel.row(0, 10);
  ruleBoard(pictures, draft, height);
  Panel below = wide ? pictures : panel.row(0, 10);
  rulePreview(below, draft, wide ? height : 150);
  ruleListing(below, draft, wide ? 170 : 150, wide ? height : 150);
  panel.paragraph(draft.verdict()).inked(Shade::text);

  const double tall = std::max(panel.rowHeight(), 32.0);
  Panel actions = panel.grid("Changes"_t, wide ? 7 : 3, tall);
  actions.holder().set = Control::Set::group;
  for (const auto& [command, label] : {std::pair{"rule.flip-direction", "Flip direction"_t},
                                       {"rule.flip-side", "Flip side"_t},
                                       {"rule.flip-jump", "Jump"_t},
                                       {"rule.split", "Add a point"_t},
                                       {"rule.remove", "Remove"_t}})
    actions.command(command, label);
  for (const auto& [grid, label] : {std::pair{Grid::square, "Square grid"_t}, {Grid::triangular, "Triangle grid"_t}})
    actions.button(optionName("rule.grid", nameOf(grid)), label)
        .runs("rule.grid", {{"name", std::string(nameOf(grid))}})
        .chosen(grid == draft.text().grid);
  panel.space(2);
  Panel last = panel.row(tall, 8);
  last.command("rule.undo", {}, icons::kUndo).looks(Control::Look::plain).fitted();
  last.command("rule.redo", {}, icons::kRedo).looks(Control::Look::plain).fitted();
  last.command("rule.save", "Save the rule"_t, panel.compact() ? nullptr : icons::kDownload);
  last.command("rule.use", state.host().ownsCurve() ? "Show it"_t : "Paint with it"_t, icons::kBrush)
      .looks(Control::Look::primary);
}

}  // namespace fp
