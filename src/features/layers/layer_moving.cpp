#include "features/layers/layer_moving.h"

#include "base/words.h"
#include "curve/locate.h"

namespace fp {
namespace {

// Whether a curve has any cell there that is not far larger than the place.
bool hasSceneAt(const Layer& layer, const Place& place) {
  const auto* curve = layer.as<CurveLayer>();
  if (curve == nullptr) return false;
  const Cell top = curve->top(place.view.lens(1 / place.view.size.x));
  const std::optional<Level> level = levelAt(*curve->rule, top, curve->tree, {}, 1e-3);
  return level && spacing(top, *level) < 10;
}

// A place goes along with the chosen layer unless another has a share in its scene. Names one that the layer leaves.
std::string movePlaces(Drawing& drawing, Vec by) {
  std::string left;
  for (Place& place : drawing.places) {
    const auto paints = [&](const Layer& layer) { return hasSceneAt(layer, place); };
    if (!paints(drawing.layer())) continue;
    if (std::ranges::count_if(drawing.layers, paints) == 1) {
      place.follow({}, Frame::shift(by));
    } else if (length(by) > place.view.size.x) {
      left = place.name;
    }
  }
  return left;
}

}  // namespace

// A layer's middle stays within reach of the page.
Result<> moveLayer(State& state, Vec by, bool keep) {
  Drawing drawing = state.history.now().drawing;
  const double reach = 2 * length(drawing.page.size);
  if (length(by) > reach) by = by * (reach / length(by));
  const std::string left = movePlaces(drawing, by);
  std::visit([&](auto& content) { moveBy(content, by); }, drawing.layer().content);
  if (keep) {
    const Phrase stuck = by != Vec{} ? "At this zoom only a curve can be moved."_t : Phrase();
    return state.commit(std::move(drawing), stuck).map([&] {
      if (left.empty()) return;
      state.tell("This layer's part of {} has moved out of that place. Undo brings it back."_t(inQuotes(left)));
    });
  }
  state.preview(std::move(drawing));
  return {};
}

}  // namespace fp
