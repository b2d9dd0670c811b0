#include "features/rules/rule_editor.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "editor/controls/panes.h"
#include "features/rules/rule_finding.h"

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
void drawSegment(Sketch& sketch, const RuleSegment& segment, Vec from, Vec to, bool selected, bool atFault) {
  const Shade plain = segment.jump ? Shade::edge : Shade::text;
  const Shade sound = selected ? Shade::accent : plain;
  const Shade ink = atFault ? Shade::danger : sound;
  if (atFault) sketch.circle(lerp(from, to, 0.5), 14, ink, 2);
  sketch.line(from, to, ink, selected || atFault ? 4 : 2);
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
    for (int y = -kReach; y <= kReach; ++y) sketch.disc(frame({1.0 * x, 1.0 * y}), 2, {Shade::edge, 0.7});
  std::vector<Vec> points = draft.points();
  mapPoints(frame, points, points.data());
  sketch.line(points.front(), points.back(), {Shade::edge, 0.6}, 1);
  for (std::size_t i = 0; i + 1 < points.size(); ++i)
    drawSegment(sketch, draft.segments()[i], points[i], points[i + 1], i == draft.chosen(), i == draft.verdict().fault);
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

void rulePreview(Panel& panel, const RuleDraft& draft, Vec size) {
  const bool small = size.y < 150;
  Tile tile{(small ? "small draft " : "draft ") + draft.shown()->definition(),
            [rule = draft.shown(), small](int columns, int rows) {
              return pictureOfRule(rule, small ? 300 : 900, small ? 2 : 0.7, columns, rows);
            }};
  const bool stale = !draft.rule();
  const Phrase title = stale ? "The last one that worked"_t : "The curve that it makes"_t;
  panel.add(Control::Kind::picture).called(title).sized(size.x, size.y).draw = [=](Sketch& sketch, const Box& box) {
    sketch.picture(box, tile, 5);
    if (!stale) return;
    sketch.box(box, {kHalo, 0.45}, 5, 0);
    const Box strip{box.min, {box.max.x, box.min.y + 32}};
    sketch.box(strip, {kHalo, 0.9}, 5, 0);
    sketch.text(strip.grown(-2), title.text(), Font::small, kLead, Align::centre);
  };
}

void ruleListing(Panel& list, const RuleDraft& draft) {
  const std::string text = writeRule(draft.text());
  std::size_t left = std::ranges::count(text, '\n');
  list.holder().gap = 0;
  for (std::size_t at = 0; at < text.size(); at = text.find('\n', at) + 1)
    list.text(verbatim(std::string_view(text).substr(at, text.find('\n', at) - at)))
        .inked(draft.segments().size() - draft.chosen() == left-- ? Shade::accent : Shade::text);
}

void ruleStarts(Panel& row, double side) {
  Panel tiles = row.row(side);
  tiles.holder().called("Start with"_t).fitted().set = Control::Set::toolbar;
  for (const RuleDraft::Start& start : RuleDraft::starts()) {
    tiles.add(Control::Kind::tile, optionName("rule.start", start.name))
        .called(start.title)
        .runs("rule.start", {{"name", std::string(start.name)}})
        .sized(side, side)
        .draw = [&start](Sketch& sketch, const Box& box) {
      sketch.box(box, Shade::raised, 5, 0);
      sketch.path(outlineIn(start.text, box.grown(-8)), Shade::text, 2);
    };
  }
}

void gridButtons(Panel& row, const RuleDraft& draft) {
  for (const auto& [grid, label] : {std::pair{Grid::square, "Square grid"_t}, {Grid::triangular, "Triangle grid"_t}})
    row.button(optionName("rule.grid", nameOf(grid)), label)
        .runs("rule.grid", {{"name", std::string(nameOf(grid))}})
        .chosen(grid == draft.text().grid);
}

void offeredRules(Panel& panel, const RuleDraft& draft) {
  Panel tiles = panel.grid("Curves that work"_t, 0);
  tiles.holder().cell = 96;
  tiles.holder().gap = 6;
  double index = 0;
  for (const auto& [rule, picture] : panel.state().of<OfferedRules>().all) {
    const std::string text = writeRule(rule.text);
    const Message size = "{} segments"_t(rule.text.generators.front().segments.size());
    const auto make = [whole = picture](int columns, int rows) {
      return shrunk(*whole, std::min(columns, whole->width), std::min(rows, whole->height));
    };
    tiles.tile(optionName("rule.take", index), {}, {"found " + text, make})
        .runs("rule.take", {{"index", index}})
        .chosen(text == writeRule(draft.text()))
        .label = rule.known != nullptr ? Message(rule.known->title) : size;
    ++index;
  }
}

}  // namespace

std::vector<Vec> outlineIn(const RuleText& text, const Box& room) {
  std::vector<Vec> corners{{}};
  Box box{{}, {1e-9, 1e-9}};
  for (const RuleSegment& segment : text.generators.front().segments) {
    const Vec step = text.inPlane(segment.step);
    box.add(corners.emplace_back(corners.back() + Vec{step.x, -step.y}));
  }
  mapPoints(fitInto(box, room), corners, corners.data());
  return corners;
}

void ruleEditor(Panel& panel) {
  const State& state = panel.state();
  const std::optional<RuleDraft>& open = state.of<RuleEditing>().draft;
  if (!open) return;
  const RuleDraft& draft = *open;
  const bool wide = state.screen.size.x >= 700;
  const bool offers = !state.of<OfferedRules>().all.empty();
  const double tall = std::max(panel.rowHeight(), 32.0);
  panel.holder().gap = 6;
  panel.paragraph(
      "Drag the points. Press the middle of a segment to choose it. Each segment is replaced by the whole shape."_t);
  Panel top = panel.row(44, 8);
  if (wide) top.text("Start with"_t, Font::regular).fitted().silent = true;
  ruleStarts(top, 44);
  top.space();
  top.command("rule.undo", {}, icons::kUndo).looks(Control::Look::plain).fitted();
  if (wide) {
    top.command("rule.redo", {}, icons::kRedo).looks(Control::Look::plain).fitted();
    top.command("rule.reset", "Reset"_t).looks(Control::Look::plain).fitted();
  }

  const double height = std::clamp(state.screen.size.y - (offers || !wide ? 550 : 380), 190.0, wide ? 380.0 : 240.0);
  Panel pictures = panel.row(0, 10);
  ruleBoard(pictures, draft, height);
  // On a phone the words stand beside the curve, so that the buttons show with the board.
  Panel outcome = panel.row(0, 10);
  rulePreview(wide ? pictures : outcome, draft, wide ? Vec{0, height} : Vec{110, 126});
  // It keeps its room, so that nothing moves under a drag.
  Panel verdict = outcome.column();
  verdict.holder().sized(0, wide ? 38 : 144);
  Control& words = verdict.paragraph(draft.verdict().words);
  words.inked(draft.verdict().fault ? Shade::danger : Shade::text).font =
      draft.verdict().fills ? Font::bold : Font::regular;

  const std::size_t across = wide ? 4 : 3;
  Panel actions = panel.grid("Changes"_t, state.screen.size.x >= 860 ? 7 : across, tall);
  actions.holder().set = Control::Set::group;
  for (const auto& [command, label] : {std::pair{"rule.flip-direction", "Flip direction"_t},
                                       {"rule.flip-side", "Flip side"_t},
                                       {"rule.flip-jump", "Jump"_t},
                                       {"rule.split", "Add a point"_t},
                                       {"rule.remove", "Remove"_t}})
    actions.command(command, label);
  if (wide) gridButtons(actions, draft);
  if (!wide) actions.command("rule.reset", "Reset"_t);
  Panel last = panel.row(tall, 8);
  last.command("rule.use", state.host().ownsCurve() ? "Show it"_t : "Paint with it"_t, icons::kBrush)
      .looks(Control::Look::primary);
  last.command("rule.find", "Show me ones that work"_t);
  if (offers) offeredRules(panel, draft);
  if (!wide) {
    Panel grids = panel.row(tall, 8);
    gridButtons(grids, draft);
    grids.command("rule.redo", {}, icons::kRedo).fitted();
  }
  if (std::optional<Panel> list = panel.section("rule.text", "The rule as text"_t)) {
    list->command("rule.save", "Save the rule"_t, icons::kDownload).sized(0, tall);
    ruleListing(*list, draft);
  }
}

}  // namespace fp
