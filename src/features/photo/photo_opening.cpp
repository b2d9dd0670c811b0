#include "features/photo/photo_opening.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "curve/library.h"
#include "doc/gate.h"
#include "doc/photo_layers.h"
#include "doc/retouching.h"
#include "doc/shaping/outlining.h"
#include "features/curve/bare_layer.h"
#include "features/photo/looks.h"
#include "features/photo/photos.h"
#include "import/photo_file.h"
#include "paint/photo_tone.h"
#include "paint/tone.h"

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
  // A starting look is made for brushes. A photo has a margin and a pen of its own.
  if (reused && drawing == state.history.entry().start && !old->hasShape())
    drawing = Drawing::uniform(old->rule, old->rule->ground(), drawing.page);
  // A page with nothing on it is turned the way that the photo is.
  const Vec page = drawing.page.size;
  const Vec size = photo->pixels().size();
  if (reused && drawing.layers.size() == 1 && (page.x - page.y) * (size.x - size.y) < 0)
    drawing.resizePage({page.y, page.x});
  if (!reused) drawing.add(Drawing::uniform(state.curveOf(drawing).rule, {}, drawing.page).layer());
  CurveLayer& layer = drawing.ensureCurve();
  const double pen = layer.style.pen;
  putOn(layer, photo, drawing.page);
  if (state.caller == Caller::artist) {
    layer.style.pen = pen;
    if (layer.photo) layer.photo->toning.invert = layer.lightOn(drawing.page);
    startLook(layer);
  }
  return retone(state, std::move(drawing));
}

// Whether there is more to the drawing than a photo that is being tried out.
bool isWorkedOn(const Drawing& drawing) {
  return !drawing.title.empty() || drawing.layers.size() > platesOf(drawing).size() ||
         std::ranges::any_of(drawing.layers, [](const Layer& layer) {
           const auto* curve = layer.as<CurveLayer>();
           return curve == nullptr || !curve->photo || !curve->photo->tracked || curve->photo->image.uncropped ||
                  isRetouched(*curve) || curve->flow.comb ||
                  (curve->usesSheet() && !curve->outline.value_or(Outline()).fromPhoto);
         });
}

// As brushwork, with the tones that the pen gives at this zoom.
Result<> paintIntoView(State& state, const Photo& photo) {
  Slices::noMoreBreaks();  // The view could move between slices.
  if (const auto usable = checkDrawsPhotos(*state.curve().rule); !usable) return usable;
  Drawing drawing = state.drawing();
  CurveLayer& layer = drawing.ensureCurve();
  if (inkAt(state, state.levelLimit()) < kSolidInk)
    return fail("This layer's line goes no deeper."_t, "Add a curve, under Layers, and open the photo again."_t);
  const Box room = state.panels().viewport;
  const Box unfitted{{}, photo.pixels().size()};
  const Box box =
      unfitted.mapped(fitInto(unfitted, room.grown(-0.04 * std::min(room.size().x, room.size().y)))).snapped();
  const Vec size = box.size();
  const Target target = state.target(1);
  const Toning toning{.invert = layer.lightOn(drawing.page)};
  const Plane cover = coverFor(photo, toning, {{}, {1 / size.x, 0}, {0, 1 / size.y}}, static_cast<int>(size.x),
                               static_cast<int>(size.y), layer.style.pen * target.penScale);
  const auto coverAt = [&](double spacing) { return coverOf(inkAtSpacing(layer.style, target, spacing)); };
  const Cell top = layer.top(Frame::shift(-box.min) * state.camera.lens());
  const LevelTree tones = treeForCover(cover, coverAt, *layer.rule, top);
  layer.tree =
      state.inSelection(layer.tree, masked(*layer.rule, top, layer.tree, tones, maskOf(areaOf({{}, size})), 1.5));
  return state.commit(std::move(drawing), "The curve does not reach this view."_t).map([&] {
    state.tell(
        "The photo is painted into this view. For one on the whole page, undo, fit the page and open it again."_t);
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

Result<PhotoPtr> photoIn(std::string_view bytes, std::string_view fileName) {
  return once([&] { return readPhoto(bytes); }).map_error([&](const Error& error) { return error.in(fileName); });
}

Result<> drawPhoto(State& state, const PhotoPtr& photo) {
  if (state.caller == Caller::artist && state.painting() && state.camera.inScene()) return paintIntoView(state, *photo);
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
    auto* curve = layer.as<CurveLayer>();
    if (curve != nullptr) putOn(*curve, photo, drawing.page);
  }
  // The old photo's background is nothing to the new one, which stays whole if it has none.
  if (const std::optional<Outline> outline = state.curve().outline;
      outline && outline->shape && drawing.layers[plates.front()].as<CurveLayer>() != nullptr) {
    const auto cutAgain = [](Drawing& each) {
      removeShape(each);
      Drawing cut = each;
      if (cutOut(cut)) each = std::move(cut);
      return Result<>();
    };
    if (outline->fromPhoto) drawing = withCurvesChanged(drawing, cutAgain).value();
    if (!outline->fromPhoto && state.caller == Caller::artist) state.tell(kOutlineStays);
  }
  return retone(state, std::move(drawing));
}

Result<> addAsImage(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  drawing.layers.insert(drawing.layers.begin(), Layer{ImageLayer{PlacedPhoto::fitting(photo, drawing.page.box())}});
  ++drawing.selected;
  return state.commit(std::move(drawing)).map([&] {
    if (state.camera.inScene())
      state.tell("An image layer lies on the whole page. A photo that you open is painted into this view."_t);
  });
}

}  // namespace fp
