// Writing straight into the curve, at a size on the screen: for scripts, and for views too deep for a text layer.

#include "features/text/text_writing.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "editor/controls/paper_panels.h"

#include "editor/tables/command_kinds.h"

#include "features/text/text_edits.h"
#include "import/lettering.h"
#include "paint/area_fill.h"
#include "paint/tone.h"

namespace fp {
namespace {

using namespace rows;

struct Writing {
  std::string text = "Flow";
  double textSize = 120;  // The capitals' height in CSS pixels.
  double textAngle = 0;
  bool asked = false;  // For the words.
};

// The text tool's letters on the screen, with their middle at a point.
Result<Area> textOutline(const Writing& text, Vec at) {
  return lettering(text.text).map([&](const Area& letters) {
    const Vec across = maths::heading(-text.textAngle) * text.textSize;
    return mapped(letters, Frame::chord(at, at + across) * Frame::shift(-boundsOf(letters).centre()));
  });
}

Result<> writeText(State& state, Vec at, bool erases) {
  return textOutline(state.of<Writing>(), at).and_then([&](const Area& letters) {
    Drawing drawing = state.drawing();
    CurveLayer& layer = drawing.ensureCurve();
    // Small letters go deeper than the paint level, until several runs of the line lie across each stem.
    const Level legible =
        Level::whole(levelForSpacing(*layer.rule, state.top(), state.of<Writing>().textSize / 26).ceiling());
    const Level level = erases ? state.depth().min : std::max(state.depth().max, std::min(legible, state.levelLimit()));
    layer.tree = state.inSelection(layer.tree, fillArea(*layer.rule, state.top(), layer.tree, letters, level,
                                                        erases ? Blend::lower : Blend::raise, 1.5));
    state.hasPainted = true;
    return state.commit(std::move(drawing),
                        "The text left no mark: the curve does not reach there, or is already at that level."_t);
  });
}

}  // namespace

Result<> runWriting(State& state, const Args& args) {
  return pointOf(args, state.panels().viewport.centre()).and_then([&](Vec at) {
    return writeText(state, at, argument(args, "erase") == Value(true));
  });
}

Started startWriting(State& state, const Press& press) {
  if (const Result<> open = state.checkPaintable(); !open) return fail(open.error());
  return std::make_unique<SpanDrag>(press.first, [&state, secondary = press.secondary](Vec, Vec to, bool last) {
    if (!last) return Result<>();
    // On a phone the words are out of sight until the inspector is opened.
    const bool unseen = state.panels().compact && !state.ui.sheet && state.of<Writing>().text == Writing().text;
    if (!unseen || std::exchange(state.of<Writing>().asked, true)) return writeText(state, to, secondary);
    askForWords(state, "text.content");
    return Result<>();
  });
}

void writingPanel(Panel& panel) {
  panel.setting("text.content");
  panel.setting("text.size");
  panel.setting("text.angle");
  panel.paragraph(
      "At this zoom a click writes straight into the curve, and the right button writes by erasing. Zoom out for text that stays editable."_t);
}

void writingOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  if (cursor) traceArea(sketch, textOutline(state.of<Writing>(), *cursor).value_or(Area()));
}

std::vector<Setting> writingSettings() {
  const auto setText = [](State& s, const std::string& text) {
    return lettering(text).map([&](const Area&) { s.of<Writing>().text = text; });
  };
  return {computed(
              "text.content", {.name = "The text to write into the curve"_t, .label = "Text"_t},
              [](const State& s) { return s.of<Writing>().text; }, setText),
          own("text.size",
              {.name = "The written text's size"_t,
               .least = 5,
               .most = 2000,
               .label = "Size"_t,
               .unit = "{} px"_t,
               .track = {20, 600, 1, true}},
              &Writing::textSize),
          own("text.angle",
              {.name = "The written text's angle"_t,
               .least = -180,
               .most = 180,
               .label = "Angle"_t,
               .unit = "{}°"_t,
               .track = {-90, 90, 5}},
              &Writing::textAngle)};
}

}  // namespace fp
