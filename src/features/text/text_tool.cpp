// A click edits a text or begins one, and a drag moves it.

#include "features/text/text_tool.h"

#include "doc/gate.h"
#include "editor/controls/paper_panels.h"
#include "features/text/text_edits.h"
#include "features/text/text_jobs.h"
#include "features/text/text_writing.h"

namespace fp {
namespace {

const TextLayer* shownText(const Layer& layer) { return layer.visible ? layer.as<TextLayer>() : nullptr; }

// Of the texts that lie at a point of the screen, the one with the smallest block.
std::optional<std::size_t> textAt(const State& state, Vec onScreen) {
  std::optional<std::size_t> found;
  double least = kInfinity;
  for (std::size_t i = 0; i < state.drawing().layers.size(); ++i) {
    const TextLayer* text = shownText(state.drawing().layers[i]);
    if (text == nullptr) continue;
    const Frame toEms = (state.camera.toScreen() * text->frame()).inverse();
    const Box block = text->block().grown(toEms.scale() * (state.screen.touch ? 10 : 3));
    const double size = block.size().x * block.size().y * text->points * text->points;
    if (!block.contains(toEms(onScreen)) || size > least) continue;
    found = i;
    least = size;
  }
  return found;
}

Result<> dragText(State& state, Vec by, bool last) {
  Drawing drawing = state.history.now().drawing;
  auto& text = std::get<TextLayer>(drawing.layer().content);
  const Vec middle = middleOf(text);
  text.at = text.at - middle + snappedToCentre(state, middle + by);
  if (last) return state.commit(std::move(drawing));
  state.preview(std::move(drawing));
  return {};
}

Started pressText(State& state, const Press& press) {
  if (writesIntoCurve(state)) return startWriting(state, press);
  const std::optional<std::size_t> hit = textAt(state, press.first.at);
  if (!hit) {
    return std::make_unique<SpanDrag>(press.first, [&state](Vec, Vec to, bool last) -> Result<> {
      if (!last) return {};
      if (!state.drawing().page.box().contains(state.onPage(to)))
        return fail("That is off the page."_t, "Click on the paper to put words there."_t);
      beginText(state, snappedToCentre(state, state.onPage(to)));
      askForWords(state);
      return {};
    });
  }
  if (const Result<> open = checkTarget(state.drawing().layers[*hit]); !open) return fail(open.error());
  dropBegunText(state);
  state.history.select(*hit);
  return std::make_unique<SpanDrag>(press.first, [&state, moved = false](Vec from, Vec to, bool last) mutable {
    moved = moved || distance(from, to) > (state.screen.touch ? 8 : 3);
    if (last && !moved) askForWords(state);
    return moved ? dragText(state, state.onPage(from, to), last) : Result<>();
  });
}

// Each is faint until the point is on it.
void centreGuides(const State& state, Sketch& sketch, Vec point) {
  const Vec centre = state.drawing().page.size / 2;
  const Frame toScreen = state.camera.toScreen();
  const auto guide = [&](Vec arm, double off) {
    const bool on = std::abs(off) < 1e-6;
    sketch.line(toScreen(centre - arm), toScreen(centre + arm), on ? Paint(Colour::rgb(0xe0218a)) : Paint(kBlue, 0.25),
                1);
  };
  guide({0, centre.y}, point.x - centre.x);
  guide({centre.x, 0}, point.y - centre.y);
}

void traceBlock(const State& state, Sketch& sketch, const TextLayer& text, double opacity) {
  std::array<Vec, 4> corners = text.block().grown(0.12).corners();
  for (Vec& corner : corners) corner = state.camera.toScreen()(text.frame()(corner));
  sketch.outline(corners, Paint(kHalo, 0.7 * opacity), 3);
  sketch.outline(corners, Paint(kBlue, opacity), 1);
}

void overlayText(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  if (writesIntoCurve(state)) return writingOverlay(state, sketch, cursor);
  const TextLayer current = currentText(state);
  const bool chosen = chosenText(state) != nullptr && state.drawing().layer().visible;
  if (state.live || begunText(state)) centreGuides(state, sketch, middleOf(current));
  if (chosen || begunText(state)) traceBlock(state, sketch, current, 1);
  if (const auto under = cursor && !state.live ? textAt(state, *cursor) : std::nullopt)
    traceBlock(state, sketch, *shownText(state.drawing().layers[*under]), 0.4);
}

std::vector<Vec> textMiddles(const State& state) {
  std::vector<Vec> middles;
  for (const Layer& layer : state.drawing().layers)
    if (const TextLayer* text = writesIntoCurve(state) ? nullptr : shownText(layer))
      middles.push_back(state.camera.toScreen()(middleOf(*text)));
  return middles;
}

}  // namespace

Tool textTool() {
  return {.name = "text",
          .label = "Text"_t,
          .help = "Add words, or edit them"_t,
          .icon = icons::kType,
          .key = "T",
          .press = pressText,
          .panel = textPanel,
          .overlay = overlayText,
          .opensKeyboard = true,
          .sections = {"-layer", "-tiling"},
          .taken =
              [](State& state) {
                dropBegunText(state);
                resumeText(state);
              },
          .handles = textMiddles};
}

}  // namespace fp
