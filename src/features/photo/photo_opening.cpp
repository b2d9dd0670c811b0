#include "features/photo/photo_opening.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "curve/library.h"
#include "doc/gate.h"
#include "doc/photo_layers.h"
#include "doc/retouching.h"
#include "features/curve/bare_layer.h"
#include "features/photo/photos.h"

namespace fp {
namespace {

constexpr double kPhotoPen = 0.3;

void putOn(CurveLayer& layer, const PhotoPtr& photo, const Page& page) {
  if (!checkDrawsPhotos(*layer.rule)) layer.rule = flowsnake();
  if (!layer.photo && layer.style.pen == LineStyle().pen) layer.style.pen = kPhotoPen;
  usePhoto(layer, photo, page, layer.bleed.value_or(Bleed{}).margin);
}

Result<> startPhoto(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  const auto* old = drawing.layer().as<CurveLayer>();
  const bool reused = old != nullptr && checkTarget(drawing.layer()) && isBare(*old) &&
                      (old->rule->definition().empty() || checkDrawsPhotos(*old->rule) || findRule(old->rule->name()));
  // A page with nothing on it is turned the way that the photo is.
  const Vec page = drawing.page.size;
  const Vec size = photo->pixels().size();
  if (reused && drawing.layers.size() == 1 && (page.x - page.y) * (size.x - size.y) < 0)
    drawing.resizePage({page.y, page.x});
  if (!reused) drawing.add(Drawing::uniform(state.curveOf(drawing).rule, {}, drawing.page).layer());
  putOn(drawing.ensureCurve(), photo, drawing.page);
  return retone(state, std::move(drawing));
}

// Whether there is more to the drawing than a photo that is being tried out.
bool isWorkedOn(const Drawing& drawing) {
  return !drawing.title.empty() || drawing.layers.size() > platesOf(drawing).size() ||
         std::ranges::any_of(drawing.layers, [](const Layer& layer) {
           const auto* curve = layer.as<CurveLayer>();
           return curve == nullptr || !curve->photo || !curve->photo->tracked || curve->photo->image.uncropped ||
                  isRetouched(*curve);
         });
}

// It has the page, the curve and the pen of the one before.
Result<> startDrawing(State& state, const PhotoPtr& photo) {
  const CurveLayer& old = state.curve();
  Drawing fresh = Drawing::uniform(old.rule, old.rule->ground(), {state.drawing().page.size});
  fresh.current().style.pen = old.style.pen;
  return state.open(std::move(fresh), {}, false).and_then([&] { return startPhoto(state, photo); });
}

}  // namespace

Result<> drawPhoto(State& state, const PhotoPtr& photo) {
  const Drawing& drawing = state.drawing();
  const auto* chosen = drawing.layer().as<CurveLayer>();
  auto* place = startPhoto;
  if (chosen != nullptr && chosen->photo && checkPlates(drawing))
    place = state.caller == Caller::artist && isWorkedOn(drawing) ? startDrawing : replacePhoto;
  return place(state, photo).map([&] {
    state.setTool("photo");
    state.of<PhotoState>().mode = PhotoMode::move;
    state.hasPainted = true;
  });
}

Result<> replacePhoto(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  if (photoInHand(drawing) == nullptr) return drawPhoto(state, photo);
  const std::vector<std::size_t> plates = platesOf(drawing);
  for (const std::size_t index : plates) {
    Layer& layer = drawing.layers[index];
    if (auto* image = layer.as<ImageLayer>()) image->image = PlacedPhoto::fitting(photo, drawing.page.box());
    if (auto* curve = layer.as<CurveLayer>()) putOn(*curve, photo, drawing.page);
  }
  return retone(state, std::move(drawing));
}

Result<> addAsImage(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  drawing.layers.insert(drawing.layers.begin(), Layer{ImageLayer{PlacedPhoto::fitting(photo, drawing.page.box())}});
  ++drawing.selected;
  return state.commit(std::move(drawing));
}

}  // namespace fp
