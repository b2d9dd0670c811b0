#include <fmt/core.h>

#include "doc/picture.h"
#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

ImVec2 toImGui(Vec p) { return {static_cast<float>(p.x), static_cast<float>(p.y)}; }

// From grid coordinates to device pixels, with room round the points to drag them further.
Frame boardFrame(const RuleDraft& draft, const ImRect& board) {
  const Frame toPlane{{}, draft.text().inPlane({1, 0}), draft.text().inPlane({0, 1})};
  Box box;
  for (const Vec p : draft.points()) box.add(toPlane(p));
  box = box.grown(1.1);
  const double scale = std::min(board.GetWidth() / box.size().x, board.GetHeight() / box.size().y);
  return Frame{{board.GetCenter().x, board.GetCenter().y}, {scale, 0}, {0, -scale}} * Frame::shift(-box.centre()) *
         toPlane;
}

Vec nearestOnGrid(const Frame& frame, Vec p) {
  const Vec place = frame.inverse()(p);
  const Vec low{std::floor(place.x), std::floor(place.y)};
  const Vec best =
      std::ranges::min(Box{low, low + Vec{1, 1}}.corners(), {}, [&](Vec corner) { return distance(frame(corner), p); });
  return {std::clamp(best.x, -RuleDraft::kFarthest, RuleDraft::kFarthest),
          std::clamp(best.y, -RuleDraft::kFarthest, RuleDraft::kFarthest)};
}

// Ventrella's half arrow: at the end that the part runs to, on the side that its shape lies.
void drawSegment(Context& ui, const RuleSegment& segment, Vec from, Vec to, bool selected) {
  const ImU32 plain = segment.jump ? kDisabled : kText;
  const ImU32 colour = selected ? kAccent : plain;
  canvas().AddLine(toImGui(from), toImGui(to), colour, ui.px(selected ? 4 : 2));
  if (segment.jump || from == to) return;
  const Vec along = (to - from) / distance(from, to) * std::min<double>(ui.px(18), distance(from, to) / 3);
  const Vec tip = segment.direction > 0 ? to - along * 0.5 : from + along * 0.5;
  const Vec base = tip - along * segment.direction;
  canvas().AddTriangleFilled(toImGui(tip), toImGui(base),
                             toImGui(base - perpendicular(along) * (0.6 * segment.orientation)), colour);
}

void board(Context& ui, const RuleDraft& draft, const ImRect& rect) {
  // The view stands still while a point is dragged.
  if (!ImGui::IsAnyItemActive() || !ImGui::IsMouseDown(ImGuiMouseButton_Left)) ui.ruleBoard = boardFrame(draft, rect);
  const Frame& frame = ui.ruleBoard;
  canvas().AddRectFilled(rect.Min, rect.Max, kRaised, ui.px(5));
  canvas().AddRect(rect.Min, rect.Max, kBorder, ui.px(5), 0, ui.px(1));
  canvas().PushClipRect(rect.Min, rect.Max, true);
  constexpr int kReach = static_cast<int>(RuleDraft::kFarthest);
  for (int x = -kReach; x <= kReach; ++x) {
    for (int y = -kReach; y <= kReach; ++y)
      if (const ImVec2 dot = toImGui(frame({1.0 * x, 1.0 * y})); rect.Contains(dot))
        canvas().AddCircleFilled(dot, ui.px(2), kBorder);
  }
  std::vector<Vec> points = draft.points();
  mapPoints(frame, points, points.data());
  for (std::size_t i = 0; i + 1 < points.size(); ++i)
    drawSegment(ui, draft.segments()[i], points[i], points[i + 1], i == draft.chosen());

  const float half = std::min(ui.px(ui.compact() ? 22 : 12), static_cast<float>(length(frame.u) / 4));
  const auto choose = [&](std::size_t index) {
    if (index != draft.chosen()) ui.run("rule.choose", {{"index", static_cast<double>(index)}});
  };
  const auto target = [&](Vec at) {
    return ImRect(toImGui(at) - ImVec2(half, half), toImGui(at) + ImVec2(half, half));
  };
  canvas().AddCircleFilled(toImGui(points[0]), ui.px(5), kText);
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (press(ui, fmt::format("rule.segment={}", i - 1), target(lerp(points[i - 1], points[i], 0.5))).held)
      choose(i - 1);
    ui.keepDrags(target(points[i]));
    const Hit hit = press(ui, fmt::format("rule.point={}", i), target(points[i]));
    canvas().AddCircleFilled(toImGui(points[i]), ui.px(7), kAccent);
    canvas().AddCircleFilled(toImGui(points[i]), ui.px(5), hit.hovered || hit.held ? kAccent : kRaised);
    if (!hit.held) continue;
    choose(i - 1);
    const ImVec2 pointer = ImClamp(ImGui::GetMousePos(), rect.Min, rect.Max);
    const Vec to = nearestOnGrid(frame, {pointer.x, pointer.y});
    if (ImGui::IsMouseDragging(ImGuiMouseButton_Left) && to != draft.points()[i])
      ui.run("rule.move-point", {{"index", static_cast<double>(i)}, {"x", to.x}, {"y", to.y}});
  }
  canvas().PopClipRect();
}

void preview(Context& ui, const RuleDraft& draft, const ImRect& rect) {
  const auto make = [&](int width, int height) {
    if (!draft.rule()) return Image(width, height, Page().paper);
    const RulePtr& rule = *draft.rule();
    const Level level = Level::of(std::round(std::log(900) / std::log(rule->growth())));
    Drawing drawing = Drawing::uniform(rule, std::min(level, rule->maxLevel()));
    drawing.current().style.pen = 0.7;
    drawing.current().style.corners = Corners::rounded;
    return picture(drawing, drawing.page.box(), width, height);
  };
  drawTile(ui, rect, {"draft " + writeRule(draft.text()), make}, false);
}

// With line numbers, which a fault refers to. A long rule is shown round the chosen segment.
void listing(Context& ui, const RuleDraft& draft, ImRect rect) {
  const std::string text = writeRule(draft.text());
  const auto lines = static_cast<int>(std::ranges::count(text, '\n'));
  const int chosen = lines - static_cast<int>(draft.segments().size() - draft.chosen());
  const int room = static_cast<int>(rect.GetHeight() / ui.px(17));
  const int first = std::clamp(chosen - room / 2, 0, std::max(0, lines - room));
  rect.Max.y = rect.Min.y + ui.px(17);
  std::size_t at = 0;
  for (int line = 0; line < std::min(lines, first + room); ++line, at = text.find('\n', at) + 1) {
    if (line < first) continue;
    ImRect row = rect;
    write(ui.fonts.small, cutLeft(row, ui.px(24)), std::to_string(line + 1), kDisabled);
    write(ui.fonts.small, row, std::string_view(text).substr(at, text.find('\n', at) - at),
          line == chosen ? kAccent : kText);
    rect.TranslateY(ui.px(17));
  }
}

}  // namespace

void ruleEditor(Context& ui) {
  const auto& open = ui.state().draft;
  if (!open) return;
  const RuleDraft& draft = *open;
  const bool wide = ui.state().screen.size.x >= 700;
  const float gap = ui.px(8);

  paragraph(
      ui, "Drag the points. Press the middle of a segment to choose it. Each segment is replaced by the whole shape.");
  ImRect pictures = takeRow(ui.px(std::clamp(ui.state().screen.size.y - 300, 180.0, wide ? 380.0 : 280.0)));
  if (wide) listing(ui, draft, cutRight(pictures, ui.px(170)));
  if (wide) cutRight(pictures, ui.px(14));
  board(ui, draft, wide ? column(pictures, 0, 2, gap) : pictures);
  ImRect below = wide ? column(pictures, 1, 2, gap) : takeRow(ui.px(150));
  if (!wide) listing(ui, draft, cutRight(below, ui.px(150)));
  if (!wide) cutRight(below, gap);
  preview(ui, draft, below);
  paragraph(ui, draft.verdict(), kText);

  struct Entry {
    const char* command;
    const char* label;
    const char* grid;
  };
  constexpr std::array<Entry, 7> kActions{{{"rule.flip-direction", "Flip direction"},
                                           {"rule.flip-side", "Flip side"},
                                           {"rule.flip-jump", "Jump"},
                                           {"rule.split", "Add a point"},
                                           {"rule.remove", "Remove"},
                                           {"rule.grid", "Square grid", "square"},
                                           {"rule.grid", "Triangle grid", "triangular"}}};
  const std::size_t across = wide ? kActions.size() : 3;
  const float height = std::max(ui.row(), ui.px(32));
  ImRect row;
  for (std::size_t i = 0; i < kActions.size(); ++i) {
    if (i % across == 0) row = takeRow(height);
    const Entry& action = kActions[i];
    const std::string grid = action.grid != nullptr ? action.grid : "";
    const Look look = grid == nameOf(draft.text().grid) ? Look::selected : Look::outlined;
    if (button(ui, action.command + (grid.empty() ? "" : "=" + grid), column(row, i % across, across, ui.px(4)),
               {.label = action.label, .look = look}))
      ui.run(action.command, {{"name", grid}});
  }
  takeRow(ui.px(2));
  row = takeRow(height);
  commandButton(ui, "rule.undo", cutLeft(row, height + gap), {.icon = icons::kUndo});
  commandButton(ui, "rule.redo", cutLeft(row, height + gap), {.icon = icons::kRedo});
  cutLeft(row, gap);
  commandButton(ui, "rule.save", column(row, 0, 2, gap),
                {.icon = icons::kDownload, .label = "Save the rule", .look = Look::outlined});
  commandButton(ui, "rule.use", column(row, 1, 2, gap),
                {.icon = icons::kBrush,
                 .label = workspaceAt(ui.state().host()).ownsCurve() ? "Show it" : "Paint with it",
                 .look = Look::primary});
}

}  // namespace fp::ui
