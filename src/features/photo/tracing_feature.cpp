// A picture to paint from: faded under the line, or beside the page. Beside it, it is a hidden image for tracing.

#include <fmt/core.h>

#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "features/photo/photo_opening.h"
#include "raster/canvas.h"

namespace fp {
namespace {

using namespace rows;

constexpr double kTracingOpacity = 0.4;

// The top one.
std::optional<std::size_t> tracingIn(const Drawing& drawing) {
  for (std::size_t i = drawing.layers.size(); i-- > 0;)
    if (const auto* image = drawing.layers[i].as<ImageLayer>(); image != nullptr && image->tracing) return i;
  return std::nullopt;
}

bool hasTracing(const State& state) { return tracingIn(state.drawing()).has_value(); }

// Null if there is none.
const Layer* referenceIn(const Drawing& drawing) {
  const auto index = tracingIn(drawing);
  return index && !drawing.layers[*index].visible ? &drawing.layers[*index] : nullptr;
}

template <bool beside>
Result<> addTracing(State& state, const PhotoPtr& photo) {
  Drawing drawing = state.drawing();
  const std::optional<std::size_t> other = tracingIn(drawing);
  const std::size_t place = other ? *other + 1 : 0;
  const ImageLayer image{PlacedPhoto::fitting(photo, withinMargins(drawing.page, Bleed().margin)), true};
  drawing.layers.insert(drawing.layers.begin() + static_cast<std::ptrdiff_t>(place),
                        {.content = image, .visible = !beside, .opacity = kTracingOpacity});
  drawing.selected = !beside ? place : drawing.selected + (drawing.selected >= place ? 1 : 0);
  return state.commit(std::move(drawing)).map([&] {
    state.setSheet(false);
    if (beside) return;
    state.selection.clear();
    state.setTool("move");
    state.tell("Move and size the picture, and then take the brush. No export shows it."_t);
  });
}

Handler choosingPicture(const char* call) {
  return doing([=](State& state) { state.request("choose-photo", {{"call", std::string(call)}}); });
}

bool keepRoomBeside(State& state, double /*time*/) {
  const bool wanted = referenceIn(state.drawing()) != nullptr;
  if (std::exchange(state.ui.aside, wanted) != wanted && state.in(paperWorkspace())) state.resize();
  return false;
}

void tracingButtons(Panel& panel) {
  const bool beside = referenceIn(panel.state().drawing()) != nullptr;
  Panel row = panel.row(std::max(panel.rowHeight(), 28.0));
  row.button("tracing.beside", beside ? "Trace over it"_t : "Put it beside the page"_t).sets("tracing.beside", !beside);
  row.command("tracing.remove", {}, icons::kTrash).sized(std::max(panel.rowHeight(), 36.0));
}

void referencePane(Panes& panes) {
  const Box& room = panes.layout().aside;
  const Layer* layer = referenceIn(panes.app().state().drawing());
  if (room.empty() || layer == nullptr) return;
  const PhotoPtr photo = layer->photo()->photo;
  Panel panel = panes.open(Pane::Kind::aside, "reference", "Reference picture"_t, room, {10, 8});
  const auto make = [photo](int width, int height) {
    Image image(width, height, Colour::rgb(0xffffff));
    Canvas canvas(width, height);
    canvas.photo(*photo, PlacedPhoto{{}, {{}, image.size()}}.frame());
    layOver(image, canvas.finish());
    return image;
  };
  Tile tile{fmt::format("reference {} {}", fmt::ptr(photo.get()), photo->file().size()), make};
  const Box own{{}, photo->pixels().size()};
  const double height = room.size().y - 24 - std::max(panel.rowHeight(), 28.0);
  panel.add(Control::Kind::picture, "reference").called("Reference picture"_t).sized(0, height).draw =
      [tile, own](Sketch& sketch, const Box& box) { sketch.picture(own.mapped(fitInto(own, box)), tile, 4); };
  tracingButtons(panel);
}

}  // namespace

Feature tracingFeature() {
  const auto remove = [](const State&, Drawing& drawing) {
    const std::size_t index = tracingIn(drawing).value_or(0);
    if (drawing.layers.size() == 1) drawing.layers.push_back({blankCurve(drawing.page)});
    drawing.layers.erase(drawing.layers.begin() + static_cast<std::ptrdiff_t>(index));
    if (drawing.selected > index || drawing.selected == drawing.layers.size()) --drawing.selected;
  };
  return {.commands =
              {{"tracing.add", "File"_t, "Trace a picture…"_t, {}, choosingPicture("addTracing"), editing},
               {"tracing.add-beside",
                "File"_t,
                "Show a picture beside the page…"_t,
                {},
                choosingPicture("addReference"),
                editing},
               {"tracing.remove", {}, "Remove the picture that is painted from"_t, {}, changing(remove), hasTracing}},
          .settings = {ofDrawing(
              "tracing.beside", {"Showing the tracing image beside the page"_t},
              [](const Drawing& d) { return referenceIn(d) != nullptr; },
              [](Drawing& d, bool beside) {
                if (const auto index = tracingIn(d)) d.layers[*index].visible = !beside;
              })},
          .scopes = {{.start = "tracing.", .offeredWith = "photo"}},
          .sections = {{.name = "tracing",
                        .title = "Tracing"_t,
                        .body = tracingButtons,
                        .shown = [](const State& s) { return hasTracing(s) && referenceIn(s.drawing()) == nullptr; },
                        .openAtFirst = [](const State&) { return true; }}},
          .calls = {{"addTracing", photoCall<addTracing<false>>, "{ name?: string }"},
                    {"addReference", photoCall<addTracing<true>>, "{ name?: string }"}},
          .advance = keepRoomBeside,
          .cards = referencePane};
}

}  // namespace fp
