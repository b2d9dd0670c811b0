// Selecting a part of the page, and filling it.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "doc/curve_layer.h"
#include "doc/drawing.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/selection.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "features/select/pieces.h"
#include "geom/area_boolean.h"
#include "paint/area_fill.h"
#include "paint/stroke.h"

namespace fp {

enum class SelectShape : std::uint8_t { lasso, rectangle, ellipse };
enum class SelectMode : std::uint8_t { fresh, add, subtract };

template <>
inline constexpr auto kNames<SelectShape> = names("lasso", "rectangle", "ellipse");
template <>
inline constexpr auto kNames<SelectMode> = names("new", "add", "subtract");

namespace {

using namespace rows;

struct SelectState {
  SelectShape shape = SelectShape::lasso;
  SelectMode mode = SelectMode::fresh;
};

constexpr std::size_t kMostLassoPoints = 20000;

// A lasso goes through the points; the other shapes fill the box of the first and the last.
Area shapeThrough(SelectShape shape, const std::vector<Vec>& points) {
  if (shape == SelectShape::lasso) return {points};
  const Box box = boundsOf({{points.front(), points.back()}});
  if (shape == SelectShape::rectangle) return areaOf(box);
  Area ellipse(1);
  for (int degrees = 0; degrees < 360; degrees += 3) {
    const Vec unit = maths::heading(degrees);
    ellipse[0].push_back(box.centre() + Vec{unit.x * box.size().x, unit.y * box.size().y} / 2);
  }
  return ellipse;
}

// A mere click selects nothing.
void selectShape(State& state, const Area& onScreen, std::optional<Combine> how) {
  const bool click = length(boundsOf(onScreen).size()) < 4;
  const Lens& lens = state.camera.lens();
  const Area shape = click ? Area() : mapped(onScreen, lens.fromAnchor.inverse());
  const Area before = how ? state.selection.seenBy({{}, lens.anchor}) : Area();
  state.selection = {combined(before, shape, how.value_or(Combine::unite)), lens.anchor};
}

class SelectDrag final : public ToolDrag {
 public:
  SelectDrag(State& state, Vec first, std::optional<Combine> how) : state_(state), points_{first}, how_(how) {}

  void moveTo(const Sample& sample) override {
    if (distance(sample.at, points_.back()) < 2 || points_.size() == kMostLassoPoints) return;
    points_.push_back(sample.at);
    state_.dragged = shapeThrough(state_.of<SelectState>().shape, points_);
  }
  Result<> finish() override {
    selectShape(state_, shapeThrough(state_.of<SelectState>().shape, points_), how_);
    return {};
  }

 private:
  State& state_;
  std::vector<Vec> points_;
  std::optional<Combine> how_;
};

Result<> selectPoints(State& state, const Args& args) {
  const Result<std::vector<Vec>> points = pointsIn(args);
  if (!points) return fail(points.error());
  std::optional<Combine> how;
  if (argument(args, "add") == Value(true)) how = Combine::unite;
  if (argument(args, "subtract") == Value(true)) how = Combine::subtract;
  selectShape(state, shapeThrough(state.of<SelectState>().shape, *points), how);
  return {};
}

// In a close view, all that is in it.
void selectAll(State& state) {
  const bool close = state.camera.inScene();
  selectShape(state,
              close ? areaOf(state.panels().viewport.grown(-8))
                    : mapped(areaOf(state.drawing().page.box()), state.camera.toScreen()),
              {});
}

void invertSelection(State& state) {
  const Page& page = state.drawing().page;
  Selection& selection = state.selection;
  Box all = Lens({}, selection.anchor).local(page.box().grown(length(page.size) / 50));
  // In all of the page, a deep selection would be too small to leave a hole. The rest of the view takes its place.
  if (selection.anchor) {
    Box near = state.panels().viewport.mapped(state.camera.lens().from(selection.anchor).inverse());
    near.add(boundsOf(selection.area));
    all = all.within(near);
  }
  selection.area = combined(areaOf(all), selection.area, Combine::subtract);
}

Handler fillingSelection(Level DepthRange::* end) {
  return changing(
      [=](const State& state, Drawing& drawing) {
        if (end == &DepthRange::max || !dropFloating(state, drawing))
          drawing.ensureCurve().tree = withSelectionAt(state, state.depth().*end);
      },
      "The line in the selection is already at that level."_t);
}

bool hasSelection(const State& state) { return !state.selection.empty(); }

Started selectDrag(State& state, const Press& press) {
  std::optional<Combine> how;
  const SelectMode mode = state.of<SelectState>().mode;
  if (press.first.straight || mode == SelectMode::add) how = Combine::unite;
  if (press.secondary || (mode == SelectMode::subtract && !state.selection.empty())) how = Combine::subtract;
  return std::make_unique<SelectDrag>(state, press.first.at, how);
}

void selectPanel(Panel& panel) {
  panel.setting("select.shape");
  panel.setting("select.mode");
  if (panel.state().selection.empty()) {
    panel.paragraph("Draw round a part of the painting to move, copy or fill it. Brushes then act only there."_t);
    return panel.actions({{"select.all", "Select all"_t}, {"select.paste", "Paste"_t, icons::kPaste}});
  }
  if (panel.state().audience.offers("move")) panel.actions({{"tool.move", "Move, size or turn"_t, icons::kMove}});
  clipboardRow(panel);
  panel.actions({{"select.fill", "Fill"_t}, {"select.erase", "Erase"_t}});
  if (panel.state().audience.offers("tone"))
    panel.actions({{"tone.lighter", "Lighter"_t}, {"tone.darker", "Darker"_t}, {"tone.invert", "Invert"_t}});
  panel.actions({{"select.invert", "Select the rest"_t}, {"select.none", "Deselect"_t}});
  if (panel.state().audience.offers("outline")) panel.actions({{"outline.selection", "Keep the line inside"_t}});
}

}  // namespace

Feature selectFeature() {
  return {
      .tools = {{.name = "select",
                 .label = "Select"_t,
                 .help = "Move, copy or fill a part, or mask the brushes"_t,
                 .icon = icons::kLasso,
                 .key = "L",
                 .press = selectDrag,
                 .panel = selectPanel,
                 .sections = {"depth"}}},
      .commands = {scripted("select.shape", "Select a shape"_t, selectPoints),
                   {.id = "select.all",
                    .menu = "Edit"_t,
                    .label = "Select all"_t,
                    .keys = {"Mod+A"},
                    .run = doing(selectAll),
                    .enabled = editing,
                    .startsGroup = true},
                   {.id = "select.none",
                    .menu = "Edit"_t,
                    .label = "Deselect"_t,
                    .keys = {"D"},
                    .run = doing([](State& s) { s.selection.clear(); }),
                    .enabled = hasSelection,
                    .needs = "Nothing is selected."_t},
                   {"select.invert", "Edit"_t, "Invert the selection"_t, {}, doing(invertSelection), hasSelection},
                   {"select.fill", {}, "Fill the selection"_t, {}, fillingSelection(&DepthRange::max), hasSelection},
                   {.id = "select.erase",
                    .label = "Erase the selection"_t,
                    .keys = {"Delete", "Backspace"},
                    .run = fillingSelection(&DepthRange::min),
                    .enabled = hasSelection,
                    .needs = "Nothing is selected. Choose the Select tool, and draw round what is to go."_t}},
      .settings = {own("select.shape",
                       {.name = "The selection's shape"_t,
                        .choices = {{"lasso", "Lasso"_t}, {"rectangle", "Rectangle"_t}, {"ellipse", "Ellipse"_t}}},
                       &SelectState::shape),
                   own("select.mode",
                       {.name = "What a new shape does to the selection"_t,
                        .choices = {{"new", "New"_t},
                                    {"add", "Add"_t, "Or hold Shift"_t},
                                    {"subtract", "Take away"_t, "Or use the right button"_t}}},
                       &SelectState::mode)},
      .scopes = {{.start = "select.", .offeredWith = "select"}}};
}

}  // namespace fp
