// The text tool.

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "import/lettering.h"
#include "paint/area_fill.h"
#include "paint/tone.h"

namespace fp {
namespace {

using namespace rows;

struct TextState {
  std::string text = "Flow";
  double textSize = 120;  // The capitals' height in CSS pixels.
  double textAngle = 0;
};

// The text tool's letters on the screen, with their middle at a point.
Result<Area> textOutline(const TextState& text, Vec at) {
  return lettering(text.text).map([&](const Area& letters) {
    const Vec across = maths::heading(-text.textAngle) * text.textSize;
    return mapped(letters, Frame::chord(at, at + across) * Frame::shift(-boundsOf(letters).centre()));
  });
}

Result<> writeText(State& state, Vec at, bool erases) {
  return textOutline(state.of<TextState>(), at).and_then([&](const Area& letters) {
    Drawing drawing = state.drawing();
    CurveLayer& layer = drawing.ensureCurve();
    // Small letters go deeper than the paint level, until several runs of the line lie across each stem.
    const Level legible =
        Level::whole(levelForSpacing(*layer.rule, state.top(), state.of<TextState>().textSize / 26).ceiling());
    const Level level = erases ? state.depth().min : std::max(state.depth().max, std::min(legible, state.levelLimit()));
    layer.tree = state.inSelection(layer.tree, fillArea(*layer.rule, state.top(), layer.tree, letters, level,
                                                        erases ? Blend::lower : Blend::raise, 1.5));
    state.hasPainted = true;
    return state.commit(std::move(drawing),
                        "The text left no mark: the curve does not reach there, or is already at that level."_t);
  });
}

Result<> runText(State& state, const Args& args) {
  return pointOf(args, state.panels().viewport.centre()).and_then([&](Vec at) {
    return writeText(state, at, argument(args, "erase") == Value(true));
  });
}

Started textDrag(State& state, const Press& press) {
  return std::make_unique<SpanDrag>(press.first, [&state, secondary = press.secondary](Vec, Vec to, bool last) {
    return last ? writeText(state, to, secondary) : Result<>();
  });
}

void textPanel(Panel& panel) {
  panel.setting("text.content");
  panel.setting("text.size");
  panel.setting("text.angle");
  panel.paragraph("Click the page to write in depth. The right button writes by erasing."_t);
}

void textOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  if (cursor) traceArea(sketch, textOutline(state.of<TextState>(), *cursor).value_or(Area()));
}

}  // namespace

Feature textFeature() {
  const auto setText = [](State& s, const std::string& text) {
    return lettering(text).map([&](const Area&) { s.of<TextState>().text = text; });
  };
  return {.tools = {{.name = "text",
                     .label = "Text"_t,
                     .help = "Write in depth"_t,
                     .icon = icons::kType,
                     .key = "T",
                     .press = textDrag,
                     .panel = textPanel,
                     .overlay = textOverlay,
                     .paintsCurve = true,
                     .sections = {"depth"}}},
          .commands = {{"text.write", {}, "Write the text"_t, {}, runText, editing}},
          .settings = {computed(
                           "text.content", {.name = "The text"_t, .label = "Text"_t},
                           [](const State& s) { return s.of<TextState>().text; }, setText),
                       own("text.size",
                           {.name = "The text's size"_t,
                            .least = 5,
                            .most = 2000,
                            .label = "Size"_t,
                            .unit = "{} px"_t,
                            .track = {20, 600, 1, true}},
                           &TextState::textSize),
                       own("text.angle",
                           {.name = "The text's angle"_t,
                            .least = -180,
                            .most = 180,
                            .label = "Angle"_t,
                            .unit = "{}°"_t,
                            .track = {-90, 90, 5}},
                           &TextState::textAngle)},
          .scopes = {{.start = "text.", .offeredWith = "text"}}};
}

}  // namespace fp
