// The tool that moves the selected part of a painting, an image or a whole layer.

#include "editor/feature.h"
#include "features/layers/layer_moving.h"
#include "features/list.h"
#include "features/select/pieces.h"

namespace fp {
namespace {

// What the drag in progress has done to the handles.
struct HandleChange {
  Frame change;
};

const ImageLayer* sizedImage(const State& state) {
  const bool close = state.camera.zoom() > 1e4;
  return close ? nullptr : state.history.now().drawing.layer().as<ImageLayer>();
}

std::optional<Handles> handlesInHand(const State& state) {
  if (holdsPiece(state)) return pieceHandles(state);
  if (const ImageLayer* image = sizedImage(state)) return Handles{state.camera.toScreen() * image->image.frame()};
  return std::nullopt;
}

Result<> changeImage(State& state, const Frame& change, bool last) {
  const Frame toScreen = state.camera.toScreen();
  Drawing drawing = state.history.now().drawing;
  Box& box = std::get<ImageLayer>(drawing.layer().content).image.box;
  if (change != Frame()) box = box.mapped(toScreen.inverse() * change * toScreen);
  const double size = length(box.size()) / length(drawing.page.size);
  if (!box.meets(drawing.page.box())) return fail("That would take the image off the page."_t);
  if (size < 0.01 || size > 20) return fail("An image can be from a hundredth of the page to twenty times it."_t);
  if (last) return state.commit(std::move(drawing), "Drag the image, or one of its corners."_t);
  state.preview(std::move(drawing));
  return {};
}

Started startMove(State& state, const Press& press) {
  state.of<HandleChange>() = {};
  const std::optional<Handles> handles = handlesInHand(state);
  if (!handles) {
    return std::make_unique<SpanDrag>(
        press.first, [&state](Vec from, Vec to, bool last) { return moveLayer(state, state.onPage(from, to), last); });
  }
  return handles->grip(press.first, state.screen.touch, [&state](const Frame& change, bool last) {
    return (holdsPiece(state) ? changePiece : changeImage)(state, change, last).map([&] {
      state.of<HandleChange>().change = change;
    });
  });
}

void moveOverlay(const State& state, Sketch& sketch, std::optional<Vec> /*cursor*/) {
  if (std::optional<Handles> handles = handlesInHand(state)) {
    if (state.live) handles->box = state.of<HandleChange>().change * handles->box;
    handles->draw(sketch);
  }
}

void movePanel(Panel& panel) {
  const State& state = panel.state();
  if (!holdsPiece(state)) {
    panel.paragraph(
        sizedImage(state) != nullptr
            ? "Drag the image to move it, or a corner to size it."_t
            : "Drag to move the chosen layer on the page. Shift keeps it level or upright. To move a part, select it first."_t);
    return;
  }
  panel.paragraph("Drag the selected part to move it. The squares size it, and the round knob turns it."_t);
  panel.actions({{"select.flip", "Flip"_t, icons::kFlipAcross},
                 {"select.flip-over", "Upend"_t, icons::kFlipUp},
                 {"select.turn", "90°"_t, icons::kTurn}});
  clipboardRow(panel);
  // With nothing selected, this tool would move the whole layer.
  panel.command("select.none", "Done"_t, icons::kCheck).sized(0, std::max(panel.rowHeight(), 28.0)).act =
      [](const Use& use) { return use.run("select.none").map([&] { use.state().setTool("brush"); }); };
}

}  // namespace

Feature moveFeature() {
  return {.tools = {{.name = "move",
                     .label = "Move"_t,
                     .help = "The selected part, or the whole layer"_t,
                     .icon = icons::kMove,
                     .key = "V",
                     .press = startMove,
                     .panel = movePanel,
                     .overlay = moveOverlay,
                     .handles = [](const State& state) {
                       const std::optional<Handles> handles = handlesInHand(state);
                       return handles ? handles->points() : std::vector<Vec>();
                     }}}};
}

}  // namespace fp
