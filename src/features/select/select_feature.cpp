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
#include "geom/area_boolean.h"
#include "paint/area_fill.h"
#include "paint/stroke.h"

namespace fp {

enum class SelectShape : std::uint8_t { lasso, rectangle, ellipse };

template <>
inline constexpr auto kNames<SelectShape> = names("lasso", "rectangle", "ellipse");

namespace {

using namespace rows;

struct SelectState {
  SelectShape shape = SelectShape::lasso;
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
  return changing([=](const State& state,
                      Drawing& drawing) { drawing.ensureCurve().tree = withSelectionAt(state, state.depth().*end); },
                  "The line in the selection is already at that level."_t);
}

bool hasSelection(const State& state) { return !state.selection.empty(); }

Started selectDrag(State& state, const Press& press) {
  std::optional<Combine> how;
  if (press.first.straight) how = Combine::unite;
  if (press.secondary) how = Combine::subtract;
  return std::make_unique<SelectDrag>(state, press.first.at, how);
}

void selectPanel(Panel& panel) {
  panel.setting("select.shape");
  panel.paragraph(
      "Brushes, fields and text act only inside the selection. Shift adds to it, and the right button takes away."_t);
  panel.actions({{"select.fill", "Fill"_t}, {"select.erase", "Erase"_t}});
  panel.actions({{"select.invert", "Invert"_t}, {"select.none", "Deselect"_t}});
  if (panel.state().audience.offers("outline")) panel.actions({{"outline.selection", "Keep the line inside"_t}});
}

}  // namespace

Feature selectFeature() {
  return {
      .tools = {{.name = "select",
                 .label = "Select"_t,
                 .help = "Fill a shape, or mask the brushes"_t,
                 .icon = icons::kLasso,
                 .key = "L",
                 .press = selectDrag,
                 .panel = selectPanel,
                 .sections = {"depth"}}},
      .commands = {scripted("select.shape", "Select a shape"_t, selectPoints),
                   {.id = "select.none",
                    .menu = "Edit"_t,
                    .label = "Deselect"_t,
                    .keys = {"D"},
                    .run = doing([](State& s) { s.selection.clear(); }),
                    .enabled = hasSelection,
                    .startsGroup = true,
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
                       &SelectState::shape)},
      .scopes = {{.start = "select.", .offeredWith = "select"}}};
}

}  // namespace fp
