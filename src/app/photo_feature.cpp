// Opening photos, and the settings and the tool that turn them into a line.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/photos.h"
#include "app/setting_kinds.h"
#include "app/tool_drag.h"
#include "curve/library.h"
#include "doc/photo_layers.h"
#include "geom/area_boolean.h"
#include "io/open.h"
#include "io/photo_file.h"

namespace fp {
namespace {

using namespace rows;

constexpr double kPhotoPen = 0.3;

Error noPhoto() { return {"This layer has no photo.", "Open, drop or paste one first."}; }

// It goes on the current curve if that is bare or has a photo already, and else on a new layer.
Result<> drawAsLine(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  const auto* old = drawing.layer().as<CurveLayer>();
  const bool reused =
      old != nullptr && !drawing.layer().locked && (old->tree.isLeaf() || old->photo) && platesOf(drawing).size() == 1;
  // A page with nothing on it is turned the way that the photo is.
  const Vec page = drawing.page.size;
  const Vec size = photo->pixels().size();
  if (reused && drawing.layers.size() == 1 && !old->photo && (page.x - page.y) * (size.x - size.y) < 0)
    drawing.resizePage({page.y, page.x});
  if (!reused) drawing.add(Drawing::uniform(std::as_const(drawing).current().rule, {}, drawing.page).layer());
  drawing.layer().visible = true;
  CurveLayer& layer = drawing.current();
  if (!checkDrawsPhotos(*layer.rule)) layer.rule = flowsnake();
  if (!layer.photo && layer.style.pen == LineStyle().pen) layer.style.pen = kPhotoPen;
  usePhoto(layer, photo, drawing.page, layer.bleed.value_or(Bleed{}).margin);
  return retone(state, std::move(drawing)).map([&] {
    state.setTool(Tool::photo);
    state.photo.mode = PhotoMode::move;
    state.hasPainted = true;
  });
}

// It goes under all the others, and the selected layer stays so.
Result<> addAsImage(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  drawing.layers.insert(drawing.layers.begin(), Layer{ImageLayer{PlacedPhoto::fitting(photo, drawing.page.box())}});
  ++drawing.selected;
  return state.commit(std::move(drawing));
}

Result<PhotoPtr> photoIn(std::string_view bytes, std::string_view fileName) {
  return readPhoto(bytes).map_error([&](const Error& error) { return error.in(fileName); });
}

std::optional<Result<>> openPhoto(State& state, std::string_view bytes, std::string_view fileName) {
  if (imageFormat(bytes).empty() || holdsDrawing(bytes)) return std::nullopt;
  return photoIn(bytes, fileName).and_then([&](const PhotoPtr& photo) { return drawAsLine(state, photo); });
}

// Changes the photo in hand on every layer that shares it, and draws their lines again.
Result<> changePhoto(State& state, const std::function<void(PlacedPhoto&, const Box& room)>& change, bool keep = true) {
  Drawing drawing = state.history.now().drawing;
  if (photoInHand(drawing) == nullptr) return fail(noPhoto());
  for (const std::size_t index : platesOf(drawing)) {
    if (auto* image = drawing.layers[index].as<ImageLayer>()) change(image->image, drawing.page.box());
    if (auto* curve = drawing.layers[index].as<CurveLayer>(); curve != nullptr && curve->photo) {
      change(curve->photo->image, withinMargins(drawing.page, curve->bleed.value_or(Bleed{0}).margin));
      if (curve->bleed) place(*curve, drawing.page);
    }
  }
  return retone(state, std::move(drawing), keep);
}

// Against the size at which all of it fits the page.
double photoZoom(const State& state) {
  const PlacedPhoto* photo = photoInHand(state.drawing());
  if (photo == nullptr) return 1;
  const auto* curve = state.drawing().layers[platesOf(state.drawing()).front()].as<CurveLayer>();
  const Box room = withinMargins(state.drawing().page, curve != nullptr && curve->bleed ? curve->bleed->margin : 0);
  return std::round(1000 / fitInto(photo->box, room).scale()) / 1000;
}

Result<> zoomPhoto(State& state, double zoom) {
  return changePhoto(state, [=](PlacedPhoto& photo, const Box& room) {
    const Vec about = photo.box.meets(room) ? photo.box.within(room).centre() : photo.box.centre();
    photo.box = photo.box.mapped(Frame::shift(about) * Frame::scaling(zoom * fitInto(photo.box, room).scale()) *
                                 Frame::shift(-about));
  });
}

Result<> fitPhoto(State& state, const Args& /*args*/) {
  return changePhoto(state,
                     [](PlacedPhoto& photo, const Box& room) { photo = PlacedPhoto::fitting(photo.photo, room); });
}

Result<> coverWithPhoto(State& state, const Args& /*args*/) {
  return changePhoto(state, [](PlacedPhoto& photo, const Box& room) {
    photo.box = photo.box.mapped(fitInto(room, photo.box).inverse());
  });
}

Result<> movePhoto(State& state, Vec by, bool keep) {
  return changePhoto(
      state,
      [=](PlacedPhoto& photo, const Box& room) {
        // A tenth of it stays on the page.
        const Vec slack =
            (photo.box.size() + room.size()) / 2 -
            Vec{std::min(photo.box.size().x, room.size().x), std::min(photo.box.size().y, room.size().y)} / 10;
        const Vec off = photo.box.centre() + by - room.centre();
        photo.box = photo.box.mapped(
            Frame::shift(by - off + Vec{std::clamp(off.x, -slack.x, slack.x), std::clamp(off.y, -slack.y, slack.y)}));
      },
      keep);
}

Result<> cropPhoto(State& state, const Box& onPage) {
  const PlacedPhoto* old = photoInHand(state.history.now().drawing);
  if (old == nullptr) return fail(noPhoto());
  return cropped(*old->photo, onPage.mapped(old->frame().inverse())).and_then([&](const PhotoPtr& part) {
    return changePhoto(state, [&](PlacedPhoto& photo, const Box& room) { photo = PlacedPhoto::fitting(part, room); });
  });
}

// Changes the current curve, with the other plates of its separation, and draws their lines again.
Result<> changeLines(State& state, const std::function<void(CurveLayer&, Page&)>& change) {
  if (!state.drawing().current().photo) return fail(noPhoto());
  Drawing drawing = state.drawing();
  drawing.selected = drawing.nearest<CurveLayer>().value_or(0);
  for (const std::size_t index : platesOf(drawing))
    change(std::get<CurveLayer>(drawing.layers[index].content), drawing.page);
  return retone(state, std::move(drawing));
}

template <class T>
Setting ofToning(std::string_view key, const Kind& kind, T Toning::* member) {
  const auto get = [=](const State& s) { return s.drawing().current().photo.value_or(PhotoSource{}).toning.*member; };
  return computed(key, kind, get, [=](State& s, const T& value) -> Result<> {
    if (value == get(s)) return {};
    return changeLines(s, [&](CurveLayer& layer, Page& page) {
      if (!layer.photo) return;
      Toning& toning = layer.photo->toning;
      const bool inverted = toning.invert;
      toning.*member = value;
      // Ink stands for light only on paper that is darker than it.
      const bool lightInk = layer.style.colour.luma() > page.paper.luma();
      if (toning.invert != inverted && toning.invert != lightInk && toning.channel == Channel::grey)
        std::swap(layer.style.colour, page.paper);
    });
  });
}

// As the layer's own setting, but the tones follow.
template <class T>
Setting ofPhotoLine(std::string_view key, const Kind& kind, T LineStyle::* member) {
  const auto get = [=](const State& s) { return s.drawing().current().style.*member; };
  return computed(key, kind, get, [=](State& s, const T& value) -> Result<> {
    if (value == get(s)) return {};
    return changeLines(s, [&](CurveLayer& layer, Page&) { layer.style.*member = value; });
  });
}

Result<> separatePhoto(State& state, const Args& /*args*/) {
  Drawing drawing = state.drawing();
  const std::size_t index = drawing.nearest<CurveLayer>().value_or(0);
  const auto plates = separated(drawing.current(), drawing.page);
  drawing.layers.insert(drawing.layers.erase(drawing.layers.begin() + static_cast<std::ptrdiff_t>(index)),
                        plates.begin(), plates.end());
  drawing.selected = index + plates.size() - 1;
  drawing.page.paper = Colour::rgb(0xffffff);
  return retone(state, std::move(drawing));
}

// The corrected line if it is at hand, and else the first.
LevelTree tonesToReveal(const State& state, const PlacedPhoto& photo) {
  const CurveLayer& layer = state.drawing().current();
  if (std::optional<CurveLayer> known = state.photo.toned) {
    const LevelTree tree = std::exchange(known->tree, layer.tree);
    known->tints = layer.tints;
    if (known == layer) return tree;
  }
  const bool light = layer.style.colour.luma() > state.drawing().page.paper.luma();
  return Retoning(layer, layer.photo.value_or(PhotoSource{photo, {.invert = light}}), state.drawing().page).tree();
}

std::unique_ptr<ToolDrag> revealDrag(State& state, const Sample& first) {
  const PlacedPhoto* photo = photoUnder(state.drawing());
  if (const auto usable = photo != nullptr ? checkDrawsPhotos(*state.drawing().current().rule) : fail(noPhoto());
      !usable) {
    state.warn(usable.error());
    return nullptr;
  }
  return std::make_unique<SweepDrag>(
      state, first, [tones = tonesToReveal(state, *photo)](CurveLayer& layer, const Mask& mask, double grain) {
        layer.tree = masked(*layer.rule, layer.top(), layer.tree, tones, mask, 1.5 * grain);
      });
}

Handler askingForPhoto(bool asImage) {
  return doing([=](State& state) { state.requests.push_back({"choose-photo", {{"asImage", asImage}}}); });
}

bool drawsPhoto(const State& state) { return state.drawing().current().photo.has_value(); }
bool holdsPhoto(const State& state) { return photoInHand(state.drawing()) != nullptr; }

std::vector<Command> photoCommands() {
  const auto again = [](State& state, const Args&) { return changeLines(state, [](CurveLayer&, Page&) {}); };
  return {{"tool.photo", {}, "Photo", {"J"}, choosing(Tool::photo)},
          {.id = "photo.open",
           .menu = "File",
           .label = "Draw a photo…",
           .run = askingForPhoto(false),
           .enabled = editing,
           .startsGroup = true},
          {"layer.add-image", "File", "Add an image layer…", {}, askingForPhoto(true), editing},
          {"photo.retone", "Edit", "Bring back the photo's tones", {}, again, drawsPhoto},
          {"photo.stop", {}, "Stop correcting the tones", {}, doing([](State& s) { s.photo.work.reset(); })},
          {"photo.fit", {}, "Show all of the photo", {}, fitPhoto, holdsPhoto},
          {"photo.cover", {}, "Fill the page with the photo", {}, coverWithPhoto, holdsPhoto},
          {"photo.move",
           {},
           "Move the photo by millimetres",
           {},
           [](State& s, const Args& args) {
             return pointOf(args, {}).and_then([&](Vec by) { return movePhoto(s, by, true); });
           },
           holdsPhoto},
          {"photo.crop",
           {},
           "Crop the photo to the selection",
           {},
           [](State& s, const Args&) { return cropPhoto(s, boundsOf(s.selection)).map([&] { s.selection.clear(); }); },
           [](const State& s) { return holdsPhoto(s) && !s.selection.empty(); }},
          {"photo.separate", {}, "Separate into four pens", {}, separatePhoto, [](const State& s) {
             return drawsPhoto(s) &&
                    s.drawing().current().photo.value_or(PhotoSource{}).toning.channel == Channel::grey;
           }}};
}

Result<nlohmann::json> addImageCall(App& app, const Call& call) {
  app.gestures().finish();
  return photoIn(call.input, toText(call.field("name"), {}).value_or(""))
      .and_then([&](const PhotoPtr& photo) { return addAsImage(app.edit(), photo); })
      .map([] { return nlohmann::json(); });
}

// Outputs the file that a drawing would keep of a photo.
Result<nlohmann::json> keepPhotoJob(const Call& call) {
  return photoIn(call.input, toText(call.field("name"), {}).value_or("")).map([&](const PhotoPtr& photo) {
    call.output(photo->file());
    return nlohmann::json();
  });
}

}  // namespace

std::unique_ptr<ToolDrag> photoDrag(State& state, const Sample& first) {
  if (state.photo.mode == PhotoMode::reveal) return revealDrag(state, first);
  return std::make_unique<SpanDrag>(first, [&state](Vec from, Vec to, bool last) -> Result<> {
    if (distance(from, to) < 3) return holdsPhoto(state) ? Result<>() : fail(noPhoto());
    if (state.photo.mode == PhotoMode::move) return movePhoto(state, state.onPage(to) - state.onPage(from), last);
    const Box box = boundsOf({{state.onPage(from), state.onPage(to)}});
    state.shapes.dragged = mapped(areaOf(box), state.camera.toScreen());
    return last ? cropPhoto(state, box) : Result<>();
  });
}

Feature photoFeature() {
  return {.commands = photoCommands(),
          .settings = {field("photo.mode", {"What the photo tool does"}, &State::photo, &PhotoState::mode),
                       computed("photo.zoom", {"The photo's zoom", 0.1, 10}, photoZoom,
                                [](State& s, double zoom) {
                                  return zoom == photoZoom(s) ? Result<>() : zoomPhoto(s, zoom);
                                }),
                       ofToning("photo.brightness", {"The brightness", -1, 1}, &Toning::brightness),
                       ofToning("photo.contrast", {"The contrast", -1, 1}, &Toning::contrast),
                       ofToning("photo.gamma", {"The gamma", 0.2, 5}, &Toning::gamma),
                       ofToning("photo.edges", {"The share of edges", 0, 1}, &Toning::edges),
                       ofToning("photo.detail", {"The detail", 0, 1}, &Toning::detail),
                       ofPhotoLine("photo.pen", {"The pen's width in mm", kMinPen, kMaxPen}, &LineStyle::pen),
                       ofPhotoLine("photo.width", {"The width mode"}, &LineStyle::width),
                       ofToning("photo.invert", {"Inverting"}, &Toning::invert)},
          .calls = {{"addImage", addImageCall},
                    {"imageFormat",
                     [](App&, const Call& c) -> Result<nlohmann::json> {
                       return holdsDrawing(c.input) ? std::string_view() : imageFormat(c.input);
                     }}},
          .jobs = {{"keepPhoto", keepPhotoJob}},
          .opens = openPhoto,
          .advance = correctTones};
}

}  // namespace fp
