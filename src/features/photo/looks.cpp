#include "features/photo/looks.h"

#include <fmt/format.h>

#include "doc/photo_colours.h"
#include "doc/photo_layers.h"
#include "doc/shaping/outlining.h"
#include "editor/tables/protocol.h"
#include "features/list.h"
#include "features/photo/photos.h"
#include "features/saving/saving.h"
#include "flow/settling.h"
#include "format/open.h"
#include "format/settle.h"
#include "import/silhouette.h"

namespace fp {
namespace {

constexpr std::string_view kLooksJob = "looks";
constexpr int kLookPixels = 160;
constexpr double kLookPens = 110;  // Across one of the pictures.

struct PhotoLook {
  std::string_view name;
  Phrase label;
  Phrase help;
  bool flow = true;
  bool cutOut = false;
  bool coloured = false;
  WidthMode width = WidthMode::pen;
  double edges = 0;
};

const std::array kLooks{
    PhotoLook{"flowing", "Flowing"_t, "The line runs along the forms"_t},
    PhotoLook{"classic", "Classic"_t, "The curve's own lattice"_t, false},
    PhotoLook{.name = "cut-out", .label = "Cut out"_t, .help = "The background is left bare"_t, .cutOut = true},
    PhotoLook{.name = "colour", .label = "Colour"_t, .help = "In the photo's own colours"_t, .coloured = true},
    PhotoLook{.name = "engraved",
              .label = "Engraved"_t,
              .help = "Bolder in the darks; for screen and print"_t,
              .width = WidthMode::swell},
    PhotoLook{.name = "sketch", .label = "Sketch"_t, .help = "More of the edges, less of the tones"_t, .edges = 0.7}};

struct LookPictures {
  PhotoPtr photo;
  std::vector<Image> images;  // Empty until they have come.
};

bool isCutOut(const CurveLayer& layer) { return layer.outline && layer.outline->shape && layer.outline->fromPhoto; }
bool takesColours(const CurveLayer& layer) { return layer.photo && layer.photo->coloured.most() != Tint{}; }

bool hasLook(const CurveLayer& layer, const PhotoLook& look) {
  // The others can be had within an outline that was made by hand.
  const bool plain = &look == kLooks.data() || look.cutOut;
  return layer.flow.on == look.flow && (layer.hasShape() == look.cutOut || !plain) &&
         takesColours(layer) == look.coloured && layer.style.width == look.width && layer.photo &&
         layer.photo->toning.edges == look.edges;
}

// On the current layer. What was done by hand stays, but for colours under the photo's.
Result<> applyLook(Drawing& drawing, const PhotoLook& look) {
  CurveLayer& layer = drawing.current();
  if (!layer.photo) return {};
  const PlacedPhoto image = layer.photo->image;
  layer.flow.on = look.flow;
  layer.style.width = look.width;
  layer.photo->toning.edges = look.edges;
  if (look.coloured && !isPlate(layer))
    takeColours(layer, drawing.page, image, [](const Disc&) { return Cover::whole; });
  if (!look.coloured) dropPhotoColours(layer);
  if (isCutOut(layer) && !look.cutOut) removeShape(drawing);
  if (auto cut = look.cutOut && !isCutOut(layer) ? cutOut(drawing) : Result<>(); !cut) return cut;
  return look.flow ? checkFlows(layer) : Result<>();
}

Image lookPicture(const PhotoPtr& photo, const PhotoLook& look) {
  Drawing drawing = Drawing::blank();
  drawing.page.size = {kLookPens, kLookPens};
  CurveLayer& layer = drawing.current();
  layer.style.pen = 1;
  layer.outline.emplace();
  layer.bleed = {0};
  const PlacedPhoto fitted = PlacedPhoto::fitting(photo, drawing.page.box());
  layer.photo = PhotoSource{{photo, fitted.box.mapped(fitInto(drawing.page.box(), fitted.box).inverse())}};
  place(layer, drawing.page);
  static_cast<void>(applyLook(drawing, look));
  layer.tree = Retoning(layer, layer.photo.value_or(PhotoSource{}), drawing.page).tree();
  static_cast<void>(settleLayers(drawing, false));
  return picture(drawing, drawing.page.box(), kLookPixels, kLookPixels);
}

// The input is a drawing with the photo. It outputs each look's pixels in turn.
Result<nlohmann::json> looksJob(const Call& call) {
  return openDrawing(call.input).map([&](const Stored& stored) {
    const PlacedPhoto* placed = stored.drawing.layer().photo();
    for (std::size_t i = 0; placed != nullptr && i < kLooks.size(); ++i) {
      const Image image = lookPicture(placed->photo, kLooks[i]);
      call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
    }
    return nlohmann::json();
  });
}

// Until its picture has come, a look shows the photo, faintly.
Tile lookTile(const LookPictures& pictures, const PhotoPtr& photo, std::size_t index) {
  const bool ready = pictures.photo == photo && index < pictures.images.size();
  return {fmt::format("look {} {} {}", fmt::ptr(photo.get()), photo->file().size(), ready ? index + 1 : 0),
          [&pictures, photo, index, ready](int width, int height) {
            Image image(width, height, Page().paper);
            const Photo shown = ready ? Photo(pictures.images[index], {}) : Photo(photo->atWidth(width), {});
            const Box own{{}, shown.pixels().size()};
            Canvas canvas(width, height);
            canvas.photo(shown, PlacedPhoto{{}, own.mapped(fitInto({{}, image.size()}, own).inverse())}.frame());
            layOver(image, canvas.finish(), ready ? 1 : 0.3);
            return image;
          }};
}

}  // namespace

Result<> cutOut(Drawing& drawing) {
  CurveLayer& layer = drawing.current();
  const PlacedPhoto image = layer.photo.value_or(PhotoSource{}).image;
  const Area background = likelyBackground(*image.photo);
  if (background.empty())
    return fail("This photo has no plain background to cut away."_t,
                "Pick a part, or paint bare paper, with the Outline tool."_t);
  const bool byHand = layer.hasShape();
  return leaveOutOfPhoto(drawing, mapped(background, image.frame())).map([&] {
    if (layer.outline) layer.outline->fromPhoto = !byHand;
  });
}

Result<> chooseLook(State& state, const std::string& name) {
  const auto* look = std::ranges::find(kLooks, name, &PhotoLook::name);
  if (look == kLooks.end())
    return fail("There is no look called {}."_t(inQuotes(name)),
                "Choose flowing, classic, cut-out, colour, engraved or sketch."_t);
  const CurveLayer before = state.curve();
  if (look->coloured && isPlate(before)) return fail("Each of the four pens has its colour already."_t);
  return withCurvesChanged(state.drawing(), [&](Drawing& drawing) { return applyLook(drawing, *look); })
      .and_then([&](Drawing drawing) -> Result<> {
        if (auto open = checkPlates(drawing); !open) return open;
        if (look->coloured && hasOwnColours(before))
          keepVersion(state, "The photo's colours have taken the place of the painted ones."_t);
        const bool staysCut = !look->cutOut && drawing.current().hasShape();
        if (staysCut && state.caller == Caller::artist) state.tell(kOutlineStays);
        if (!sameTones(before, drawing.current())) return retone(state, std::move(drawing));
        return state.commit(std::move(drawing), staysCut ? Phrase() : "The photo has this look already."_t);
      });
}

void startLook(CurveLayer& layer) {
  if (!layer.outline) layer.outline.emplace();
  layer.flow.on = checkFlows(layer).has_value();
}

bool watchLooks(State& state, double /*time*/) {
  const std::optional<PhotoSource>& source = state.curve().photo;
  LookPictures& pictures = state.of<LookPictures>();
  if (!source || !state.holds("photo") || !state.painting() || !state.ui.panels ||
      source->image.photo == pictures.photo)
    return false;
  pictures = {source->image.photo};
  const auto input = [photo = pictures.photo](const State&, const ByteSink& output) {
    output(writeDrawing({.layers = {{ImageLayer{{photo, {{}, {1, 1}}}}}}}, {}, Layout::compact));
    return nlohmann::json::object();
  };
  const auto show = [](State& own, std::string_view pixels) {
    Image& image = own.of<LookPictures>().images.emplace_back(kLookPixels, kLookPixels);
    std::copy_n(pixels.begin(), std::min(pixels.size(), image.rgba.size()), image.rgba.begin());
  };
  state.jobs.start({.name = kLooksJob, .input = input, .show = show});
  return false;
}

void lookChooser(Panel& panel) {
  const CurveLayer& layer = panel.state().curve();
  if (!layer.photo) return;
  Panel grid = panel.grid("Looks"_t, 3, 92);
  for (std::size_t i = 0; i < kLooks.size(); ++i) {
    const PhotoLook& look = kLooks[i];
    grid.tile(optionName("photo.look", look.name), {},
              lookTile(panel.state().of<LookPictures>(), layer.photo->image.photo, i))
        .helps(look.help)
        .runs("photo.look", {{"name", std::string(look.name)}})
        .chosen(hasLook(layer, look))
        .label = look.label;
  }
}

std::vector<WorkerCall> lookWork() { return {{kLooksJob, looksJob}}; }

}  // namespace fp
