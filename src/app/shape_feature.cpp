// The selection and the text tool: shapes that are filled with a depth.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/selection_fill.h"
#include "app/setting_kinds.h"
#include "app/text_outline.h"
#include "app/tool_drag.h"
#include "geom/area_boolean.h"
#include "paint/tone.h"

namespace fp {
namespace {

using namespace rows;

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
  const Area shape = click ? Area() : mapped(onScreen, state.camera.toScreen().inverse());
  state.selection = combined(how ? state.selection : Area(), shape, how.value_or(Combine::unite));
}

class SelectDrag final : public ToolDrag {
 public:
  SelectDrag(State& state, Vec first, std::optional<Combine> how) : state_(state), points_{first}, how_(how) {}

  void moveTo(const Sample& sample) override {
    if (distance(sample.at, points_.back()) < 2 || points_.size() == kMostLassoPoints) return;
    points_.push_back(sample.at);
    state_.shapes.dragged = shapeThrough(state_.shapes.shape, points_);
  }
  Result<> finish() override {
    selectShape(state_, shapeThrough(state_.shapes.shape, points_), how_);
    return {};
  }

 private:
  State& state_;
  std::vector<Vec> points_;
  std::optional<Combine> how_;
};

Result<> selectPoints(State& state, const Args& args) {
  const Value given = argument(args, "points");
  const auto* numbers = std::get_if<std::vector<double>>(&given);
  const auto sane = [](double x) { return std::abs(x) < 1e7; };
  if (numbers == nullptr || numbers->size() < 4 || numbers->size() > 2 * kMostLassoPoints || numbers->size() % 2 != 0 ||
      !std::ranges::all_of(*numbers, sane))
    return fail(mustBe("points", "a list of x and y for two points or more", given));
  std::vector<Vec> points;
  for (std::size_t i = 0; i < numbers->size(); i += 2) points.push_back({(*numbers)[i], (*numbers)[i + 1]});
  std::optional<Combine> how;
  if (argument(args, "add") == Value(true)) how = Combine::unite;
  if (argument(args, "subtract") == Value(true)) how = Combine::subtract;
  selectShape(state, shapeThrough(state.shapes.shape, points), how);
  return {};
}

void invertSelection(State& state) {
  const Page& page = state.drawing().page;
  state.selection = combined(areaOf(page.box().grown(length(page.size) / 50)), state.selection, Combine::subtract);
}

Handler fillingSelection(Level DepthRange::* end) {
  return changing([=](const State& state,
                      Drawing& drawing) { drawing.current().tree = withSelectionAt(state, state.depth().*end); },
                  "The line in the selection is already at that level.");
}

Result<> writeText(State& state, Vec at, bool erases) {
  return textOutline(state.shapes, at).and_then([&](const Area& letters) {
    Drawing drawing = state.drawing();
    CurveLayer& layer = drawing.current();
    // Small letters go deeper than the paint level, until several runs of the line lie across each stem.
    const Level legible = Level::whole(levelForSpacing(*layer.rule, state.top(), state.shapes.textSize / 26).ceiling());
    const Level level =
        erases ? state.depth().min : std::max(state.depth().max, std::min(legible, layer.rule->maxLevel()));
    layer.tree = state.inSelection(layer.tree, fillArea(*layer.rule, state.top(), layer.tree, letters, level,
                                                        erases ? Blend::lower : Blend::raise, 1.5));
    state.hasPainted = true;
    return state.commit(std::move(drawing),
                        "The text left no mark: the curve does not reach there, or is already at that level.");
  });
}

Result<> runText(State& state, const Args& args) {
  return pointOf(args, state.panels().viewport.centre()).and_then([&](Vec at) {
    return writeText(state, at, argument(args, "erase") == Value(true));
  });
}

bool hasSelection(const State& state) { return !state.selection.empty(); }

}  // namespace

std::unique_ptr<ToolDrag> selectDrag(State& state, const Sample& first, bool secondary) {
  std::optional<Combine> how;
  if (first.straight) how = Combine::unite;
  if (secondary) how = Combine::subtract;
  return std::make_unique<SelectDrag>(state, first.at, how);
}

std::unique_ptr<ToolDrag> textDrag(State& state, const Sample& first, bool secondary) {
  return std::make_unique<SpanDrag>(first, [&state, secondary](Vec, Vec to, bool last) {
    return last ? writeText(state, to, secondary) : Result<>();
  });
}

Feature shapeFeature() {
  const auto setText = [](State& s, const std::string& text) {
    return lettering(text).map([&](const Area&) { s.shapes.text = text; });
  };
  return {.commands = {{"tool.select", {}, "Select", {"L"}, choosing(Tool::select)},
                       {"tool.text", {}, "Text", {"T"}, choosing(Tool::text)},
                       {"select.shape", {}, "Select a shape", {}, selectPoints},
                       {.id = "select.none",
                        .menu = "Edit",
                        .label = "Deselect",
                        .keys = {"D"},
                        .run = doing([](State& s) { s.selection.clear(); }),
                        .enabled = hasSelection,
                        .startsGroup = true,
                        .needs = "Nothing is selected."},
                       {"select.invert", "Edit", "Invert the selection", {}, doing(invertSelection), hasSelection},
                       {"select.fill", {}, "Fill the selection", {}, fillingSelection(&DepthRange::max), hasSelection},
                       {.id = "select.erase",
                        .label = "Erase the selection",
                        .keys = {"Delete", "Backspace"},
                        .run = fillingSelection(&DepthRange::min),
                        .enabled = hasSelection,
                        .needs = "Nothing is selected. Choose the Select tool, and draw round what is to go."},
                       {"text.write", {}, "Write the text", {}, runText, editing}},
          .settings = {field("select.shape", {"The selection's shape"}, &State::shapes, &ShapeState::shape),
                       computed(
                           "text.content", {"The text"}, [](const State& s) { return s.shapes.text; }, setText),
                       field("text.size", {"The text's size", 5, 2000}, &State::shapes, &ShapeState::textSize),
                       field("text.angle", {"The text's angle", -180, 180}, &State::shapes, &ShapeState::textAngle)}};
}

}  // namespace fp
