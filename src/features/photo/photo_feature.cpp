// The commands, the settings and the tool that turn photos into a line.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "doc/photo_colours.h"
#include "doc/photo_layers.h"
#include "doc/retouching.h"
#include "editor/app.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "features/list.h"
#include "features/photo/looks.h"
#include "features/photo/photo_opening.h"
#include "features/photo/photos.h"
#include "features/saving/saving.h"
#include "format/open.h"
#include "geom/area_boolean.h"
#include "import/photo_file.h"

namespace fp {
namespace {

using namespace rows;

Error noPhoto() { return {"This layer has no photo."_t, "Open, drop or paste one first."_t}; }

Result<> openPhoto(State& state, std::string_view bytes, std::string_view fileName) {
  return photoIn(bytes, fileName).and_then([&](const PhotoPtr& photo) { return drawPhoto(state, photo); });
}

// Changes the photo in hand on every layer that shares it, and draws their lines again.
Result<> changePhoto(State& state, const std::function<void(PlacedPhoto&, const Box& room)>& change,
                     Redraw how = Redraw::commit) {
  Drawing drawing = state.history.now().drawing;
  if (photoInHand(drawing) == nullptr) return fail(noPhoto());
  for (const std::size_t index : platesOf(drawing)) {
    if (auto* image = drawing.layers[index].as<ImageLayer>()) change(image->image, drawing.page.box());
    if (auto* curve = drawing.layers[index].as<CurveLayer>(); curve != nullptr && curve->photo) {
      const Box was = curve->photo->image.whole().box;
      change(curve->photo->image, withinMargins(drawing.page, curve->bleed.value_or(Bleed{0}).margin));
      if (const Box is = curve->photo->image.whole().box; is != was)
        curve->sheet = snappedTo(CurveLayer().sheet, curve->sheet.mapped(fitInto(was, is)));
      if (curve->bleed) place(*curve, drawing.page);
    }
  }
  return retone(state, std::move(drawing), how);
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
    // The point that is nearest the middle stays so, and zooming back is about the same one.
    const Vec about{std::clamp(room.centre().x, photo.box.min.x, photo.box.max.x),
                    std::clamp(room.centre().y, photo.box.min.y, photo.box.max.y)};
    const double fitting = fitInto(photo.box, room).scale();
    // The zoom is shown rounded, and that of Fill is no round number.
    const double filling = 1 / fitInto(room, photo.box).scale();
    const double by = std::abs(zoom - filling / fitting) < 5e-4 && zoom != 1 ? filling : zoom * fitting;
    photo.box = snappedTo(PlacedPhoto::fitting(photo.photo, room).box,
                          photo.box.mapped(Frame::shift(about) * Frame::scaling(by) * Frame::shift(-about)));
  });
}

Result<> fitPhoto(State& state, const Args& /*args*/) {
  return changePhoto(
      state, [](PlacedPhoto& photo, const Box& room) { photo = PlacedPhoto::fitting(photo.whole().photo, room); });
}

Result<> coverWithPhoto(State& state, const Args& /*args*/) {
  return changePhoto(state, [](PlacedPhoto& photo, const Box& room) {
    photo.box = photo.box.mapped(fitInto(room, photo.box).inverse());
  });
}

Result<> movePhoto(State& state, Vec by, Redraw how) {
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
        photo.box = snappedTo(PlacedPhoto::fitting(photo.photo, room).box, photo.box);
      },
      how);
}

Result<> cropPhoto(State& state, const Box& onPage) {
  const PlacedPhoto* old = photoInHand(state.history.now().drawing);
  if (old == nullptr) return fail(noPhoto());
  const PlacedPhoto whole = old->whole();
  // In whole pixels, so that the part lies on the photo exactly.
  const Vec size = whole.photo->pixels().size();
  const auto onPixels = [&](Vec p) {
    return Vec{std::round(p.x * size.x) / size.x, std::round(p.y * size.y) / size.y};
  };
  const Frame toUnit = whole.frame().inverse();
  const Box wanted = onPage.within(old->box);
  const Box part{onPixels(toUnit(wanted.min)), onPixels(toUnit(wanted.max))};
  return cropped(*whole.photo, part).and_then([&](const PhotoPtr& cut) {
    return changePhoto(state, [&](PlacedPhoto& photo, const Box& room) {
      photo = {cut, PlacedPhoto::fitting(cut, room).box, whole.photo, part};
    });
  });
}

// Changes the current curve, with the other plates of its separation, and draws their lines again.
Result<> changeLines(State& state, const std::function<void(CurveLayer&, Page&)>& change, Redraw how = Redraw::commit) {
  if (!state.curve().photo) return fail(noPhoto());
  Drawing drawing = state.drawing();
  drawing.selected = drawing.nearest<CurveLayer>().value_or(0);
  for (const std::size_t index : platesOf(drawing))
    change(std::get<CurveLayer>(drawing.layers[index].content), drawing.page);
  return retone(state, std::move(drawing), how);
}

template <class T>
Setting ofToning(std::string_view key, T Toning::* member) {
  const Param& param = *findParam(toningParams(), key.substr(key.find('.') + 1));
  const auto get = [=](const State& s) { return s.curve().photo.value_or(PhotoSource{}).toning.*member; };
  return computed(key, param, get, [=](State& s, const T& value) -> Result<> {
    if (value == get(s)) return {};
    if constexpr (std::is_same_v<T, bool>) {
      if (value && isPlate(s.curve()))
        return fail("Cyan, magenta, yellow and black inks darken the paper, so they cannot stand for light."_t,
                    "Use light ink on a photo that is drawn with one pen."_t);
    }
    return changeLines(s, [&](CurveLayer& layer, Page& page) {
      if (!layer.photo) return;
      Toning& toning = layer.photo->toning;
      const bool inverted = toning.invert;
      toning.*member = value;
      // Ink stands for light only on paper that is darker than it.
      const bool lightInk = layer.lightOn(page);
      if (toning.invert != inverted && toning.invert != lightInk && toning.channel == Channel::grey)
        std::swap(layer.style.colour, page.paper);
    });
  });
}

// As the layer's own setting, but the tones follow.
template <class T>
Setting ofPhotoLine(std::string_view key, const Param& param, T LineStyle::* member) {
  const auto get = [=](const State& s) { return s.curve().style.*member; };
  return computed(key, param, get, [=](State& s, const T& value) -> Result<> {
    if (value == get(s)) return {};
    return changeLines(s, [&](CurveLayer& layer, Page&) { layer.style.*member = value; });
  });
}

Result<> separatePhoto(State& state, const Args& /*args*/) {
  Drawing drawing = state.drawing();
  const std::size_t index = drawing.nearest<CurveLayer>().value_or(0);
  if (auto usable = state.checkPaintable().and_then([&] { return checkDrawsPhotos(*drawing.ensureCurve().rule); });
      !usable)
    return usable;
  const CurveLayer single = withRetouching(state, drawing.ensureCurve(), true);
  if (hasOwnColours(single))
    keepVersion(state, "Each of the four pens has one colour, so the painted colours have gone."_t);
  const auto plates = separated(single, drawing.page);
  drawing.layers.insert(drawing.layers.erase(drawing.layers.begin() + static_cast<std::ptrdiff_t>(index)),
                        plates.begin(), plates.end());
  drawing.selected = index + plates.size() - 1;
  const Colour paper = std::exchange(drawing.page.paper, Colour::rgb(0xffffff));
  if (state.caller == Caller::artist && paper != Page().paper && paper != drawing.page.paper && !hasOwnColours(single))
    state.tell("The four inks are mixed for white paper, so the paper is now white."_t);
  return retone(state, std::move(drawing));
}

// A script may rely on this to take the painting off.
Result<> redoTones(State& state, const Args& /*args*/) {
  return changeLines(
      state, [](CurveLayer&, Page&) {}, state.caller == Caller::artist ? Redraw::commit : Redraw::commitBare);
}

Result<> removeRetouching(State& state, const Args& /*args*/) {
  return changeLines(state, [](CurveLayer&, Page&) {}, Redraw::commitBare);
}

LevelTree tonesToReveal(State& state, const PlacedPhoto& photo) {
  const CurveLayer& layer = state.curve();
  if (layer.photo) return tonesOf(state, layer);
  const bool light = layer.lightOn(state.drawing().page);
  return Retoning(layer, {photo, {.invert = light}}, state.drawing().page).tree();
}

Started revealDrag(State& state, const Sample& first) {
  const PlacedPhoto* photo = photoUnder(state.drawing());
  if (const auto open = state.checkPaintable(); !open) return fail(open.error());
  if (photo == nullptr) return fail(noPhoto());
  if (const auto usable = checkDrawsPhotos(*state.curve().rule); !usable) return fail(usable.error());
  return std::make_unique<SweepDrag>(
      state, first, [tones = tonesToReveal(state, *photo)](CurveLayer& layer, const Stencil& where, double grain) {
        layer.tree = masked(*layer.rule, layer.top({{}, where.anchor}), layer.tree, tones, where.mask, 1.5 * grain);
      });
}

// `call` is the one that the page gives the chosen file to.
void askForPhoto(State& state, const std::string& call) { state.request("choose-photo", {{"call", call}}); }

Result<> choosePhoto(State& state, const Args& args) {
  return flagIn(args, "replace").and_then([&](bool replace) {
    return (replace ? checkPlates(state.drawing()) : Result<>()).map([&] {
      askForPhoto(state, replace ? "replacePhoto" : "open");
    });
  });
}

bool drawsPhoto(const State& state) { return state.curve().photo.has_value(); }
bool holdsPhoto(const State& state) { return photoInHand(state.drawing()) != nullptr; }

bool mayBeRetouched(const State& state) {
  return std::ranges::any_of(platesOf(state.drawing()), [&](std::size_t index) {
    const auto* curve = state.drawing().layers[index].as<CurveLayer>();
    return curve != nullptr && curve->photo && (!curve->photo->coats.empty() || !curve->photo->tracked);
  });
}

std::vector<Command> photoCommands() {
  return {
      {.id = "photo.open",
       .menu = "File"_t,
       .label = "Draw a photo…"_t,
       .run = choosePhoto,
       .enabled = editing,
       .startsGroup = true},
      {"layer.add-image",
       "File"_t,
       "Add an image layer…"_t,
       {},
       doing([](State& s) { askForPhoto(s, "addImage"); }),
       editing},
      scripted("photo.look", "Give the photo a look"_t, withName(chooseLook), drawsPhoto),
      {"photo.retone", "Edit"_t, "Redo the photo's tones"_t, {}, redoTones, drawsPhoto},
      {"photo.remove-retouching", "Edit"_t, "Remove the photo's retouching"_t, {}, removeRetouching, mayBeRetouched},
      {"photo.stop", {}, "Stop correcting the tones"_t, {}, doing([](State& s) {
         if (const auto job = s.jobs.named(kTonesJob)) cancelJob(s, job->id);
       })},
      {"photo.fit", {}, "Show all of the photo"_t, {}, fitPhoto, holdsPhoto},
      {"photo.cover", {}, "Fill the page with the photo"_t, {}, coverWithPhoto, holdsPhoto},
      scripted(
          "photo.move", "Move the photo by millimetres"_t,
          [](State& s, const Args& args) {
            return pointOf(args, {}).and_then([&](Vec by) { return movePhoto(s, by, Redraw::commit); });
          },
          holdsPhoto),
      {"photo.crop",
       {},
       "Crop the photo to the selection"_t,
       {},
       [](State& s, const Args&) {
         return cropPhoto(s, boundsOf(s.selection.seenBy({}))).map([&] { s.selection.clear(); });
       },
       [](const State& s) { return holdsPhoto(s) && !s.selection.empty(); }},
      {"photo.separate", {}, "Separate into four pens"_t, {}, separatePhoto, [](const State& s) {
         return drawsPhoto(s) && !isPlate(s.curve());
       }}};
}

// Whether the core can decode it, and whether the page's can do so in a moment. Only the worker's converts colours.
Reply describePhotoFile(App& /*app*/, const Call& call) {
  constexpr std::size_t kQuickBytes = 500'000;
  return nlohmann::json{{"decodes", canDecode(imageFormat(call.input))},
                        {"quick", call.input.size() < kQuickBytes && !namesColours(call.input)}};
}

// Outputs the file that a drawing would keep of a photo.
Result<nlohmann::json> keepPhotoJob(const Call& call) {
  return readPhoto(call.input, toSrgb)
      .map_error([&](const Error& error) { return error.in(call.text("name").value_or("")); })
      .map([&](const PhotoPtr& photo) {
        call.output(photo->file());
        return nlohmann::json();
      });
}

// Whether the photo in hand takes too long to draw anew for each frame of a drag.
bool hasLongLines(const Drawing& drawing) {
  Footprint total;
  for (const std::size_t index : platesOf(drawing))
    if (const auto* curve = drawing.layers[index].as<CurveLayer>()) curve->tree.addBeyond({}, total);
  return total.nodes > 100'000;
}

// A preview that moves them as they are, margins and all.
Result<> slideLines(State& state, Vec by) {
  Drawing drawing = state.history.now().drawing;
  for (const std::size_t index : platesOf(drawing))
    if (auto* curve = drawing.layers[index].as<CurveLayer>()) moveBy(*curve, by);
  state.preview(std::move(drawing));
  return {};
}

Started photoDrag(State& state, const Press& press) {
  const Sample& first = press.first;
  if (state.of<PhotoState>().mode == PhotoMode::reveal) return revealDrag(state, first);
  if (const auto open = holdsPhoto(state) ? checkPlates(state.drawing()) : fail(noPhoto()); !open)
    return fail(open.error());
  const bool large = hasLongLines(state.drawing());
  return std::make_unique<SpanDrag>(first, [&state, large](Vec from, Vec to, bool last) -> Result<> {
    if (distance(from, to) < 3) return {};
    if (state.of<PhotoState>().mode == PhotoMode::move) {
      const Vec by = state.onPage(from, to);
      if (!last) return large ? slideLines(state, by) : movePhoto(state, by, Redraw::preview);
      return takeAction(state, {[by, &state] { return movePhoto(state, by, Redraw::commit); }});
    }
    const Box box = boundsOf({{state.onPage(from), state.onPage(to)}});
    state.dragged = mapped(areaOf(box), state.camera.toScreen());
    return last ? takeAction(state, {[box, &state] { return cropPhoto(state, box); }}) : Result<>();
  });
}

}  // namespace

Feature photoFeature() {
  return {
      .tools = {{.name = "photo",
                 .label = "Photo"_t,
                 .help = "Draw one as a line"_t,
                 .icon = icons::kImage,
                 .key = "J",
                 .press = photoDrag,
                 .panel = photoPanel,
                 .overlay =
                     [](const State& state, Sketch& sketch, std::optional<Vec> cursor) {
                       if (cursor && state.of<PhotoState>().mode == PhotoMode::reveal)
                         traceBrush(state, sketch, *cursor, {.size = state.brush.size});
                     },
                 .sections = {"symmetry"}}},
      .commands = photoCommands(),
      .settings = {own("photo.mode",
                       {.name = "What the photo tool does"_t,
                        .choices = {{"move", "Move"_t, "Drag the photo on the page"_t},
                                    {"crop", "Crop"_t, "Drag a box round the part to keep"_t},
                                    {"reveal", "Reveal"_t, "A brush that brings the photo's tones where it paints"_t}}},
                       &PhotoState::mode),
                   computed(
                       "photo.zoom",
                       {.name = "The photo's zoom"_t,
                        .least = 0.1,
                        .most = 10,
                        .label = "Zoom"_t,
                        .unit = "{} ×"_t,
                        .track = {0.25, 4, 0.05, true}},
                       photoZoom,
                       [](State& s, double zoom) { return zoom == photoZoom(s) ? Result<>() : zoomPhoto(s, zoom); }),
                   ofToning("photo.brightness", &Toning::brightness), ofToning("photo.contrast", &Toning::contrast),
                   ofToning("photo.gamma", &Toning::gamma), ofToning("photo.edges", &Toning::edges),
                   ofToning("photo.detail", &Toning::detail),
                   ofPhotoLine("photo.pen",
                               {.name = "The photo's pen in mm"_t,
                                .least = kMinPen,
                                .most = kMaxPen,
                                .label = "Pen"_t,
                                .unit = "{} mm"_t,
                                .track = {0.1, 2, 0.05, true},
                                .help = "A finer pen shows more of the photo"_t},
                               &LineStyle::pen),
                   ofPhotoLine("photo.width",
                               {.name = "The photo's width mode"_t,
                                .label = "Width"_t,
                                .choices = {{"pen", "Pen"_t, "One width, as a plotter draws"_t},
                                            {"swell", "Varying"_t,
                                             "Finer in the lights, which keeps their detail; for screen and print"_t}}},
                               &LineStyle::width),
                   ofToning("photo.invert", &Toning::invert)},
      .scopes = {{.start = "photo.", .offeredWith = "photo"}},
      .calls = {{"addImage", photoCall<addAsImage>, "{ name?: string }"},
                {"replacePhoto", photoCall<replacePhoto>, "{ name?: string }"},
                {"photoFile", describePhotoFile, "object", "{ decodes: boolean; quick: boolean }"}},
      .requests = {{"choose-photo",
                    R"({ call: "open" | "addImage" | "addTracing" | "addReference" | "replacePhoto" | "outline" })"}},
      .openers = {{FileKind::photo, openPhoto}},
      .advance = watchLooks,
      .settle = settlePhotos,
      .shed = [](State& state) { state.of<PhotoState>() = {}; }};
}

std::vector<WorkerCall> photoWork() { return {{"keepPhoto", keepPhotoJob, "{ name: string }"}}; }

}  // namespace fp
