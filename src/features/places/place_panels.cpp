#include <fmt/core.h>

#include "doc/picture.h"
#include "editor/controls/panel.h"
#include "features/places/places.h"

namespace fp {
namespace {

// From this zoom on, the page's edges are out of sight.
constexpr double kLostZoom = 6;

Tile thumbnailOf(const State& state, std::size_t index) {
  const std::vector<int>& pictured = state.of<PlaceState>().pictured;
  const View view = stopsOf(state)[index].view;
  const Vec centre = view.centre.rounded();
  return {
      fmt::format("place {} {} {} {} {}", index < pictured.size() ? pictured[index] : state.revision, index, centre.x,
                  centre.y, view.size.x),
      [&state, view](int width, int /*height*/) { return squarePicture(state.history.now().drawing, view, width); }};
}

void corners(Sketch& sketch, Vec at, double half) {
  const double arm = std::min(10.0, half / 2);
  for (const auto& [paint, width] : {std::pair{Paint(kHalo, 0.8), 3.5}, {Paint(kBlue, 0.8), 1.5}}) {
    for (const Vec side : {Vec{1, 1}, Vec{1, -1}, Vec{-1, 1}, Vec{-1, -1}}) {
      const Vec corner = at + side * half;
      sketch.path(std::array{corner - Vec{side.x * arm, 0}, corner, corner - Vec{0, side.y * arm}}, paint, width);
    }
  }
}

}  // namespace

void placeList(Panel& panel) {
  const State& state = panel.state();
  const std::span<const Place> stops = stopsOf(state);
  const std::size_t chosen = chosenStop(state).value_or(0);
  if (stops.empty())
    panel.paragraph("Zoom in, paint a scene and keep it as a place. Readers can fly from one to the next."_t);
  for (std::size_t i = 0; i < stops.size(); ++i) {
    const auto index = static_cast<double>(i);
    Control& item = panel.item(optionName("place.go", index), verbatim(stops[i].name))
                        .runs("place.go", {{"index", index}})
                        .chosen(i == chosen)
                        .sized(0, 48);
    item.cell = 40;
    item.draw = [tile = thumbnailOf(state, i)](Sketch& sketch, const Box& box) { sketch.picture(box, tile, 4); };
  }
  panel.actions({{"place.add", "Keep this view"_t, icons::kMapPin}});
  if (state.drawing().places.empty()) return panel.actions({{"place.find", "Find hidden pictures"_t, icons::kSearch}});
  panel.actions({{"place.raise", {}, icons::kArrowUp},
                 {"place.lower", {}, icons::kArrowDown},
                 {"place.delete", {}, icons::kTrash}});
  panel.setting("place.name");
}

// The way back out, and the way on.
void tourCard(Panes& panes) {
  const State& state = panes.app().state();
  const std::span<const Place> stops = stopsOf(state);
  const bool searches = stops.empty() && state.viewing() && state.of<PlaceState>().hides;
  const bool lost = state.camera.zoom() >= kLostZoom;
  const Box& paper = panes.layout().viewport;
  const double side = panes.layout().compact ? 44 : 32;
  if ((stops.empty() && !searches && !lost) || paper.size().y < 3 * side) return;
  // A presentation has arrows of its own.
  const bool arrows = !state.audience.presenting || state.history.entry().lent;
  const double middle = stops.empty() ? (searches ? 180 : 0) : (arrows ? 2 * side : 0) + 250;
  const double width = std::min(paper.size().x - 20, (lost || !stops.empty() ? side : 0) + middle + 8);
  const Vec corner = paper.max - Vec{10, 10};
  Panel card = panes.open(Pane::Kind::card, "tour", "Places"_t, {corner - Vec{width, side + 8}, corner}, {4, 4});
  Panel row = card.row(side, 0);
  const auto button = [&](const char* command, const char* icon) {
    row.command(command, {}, icon).looks(Control::Look::plain).sized(side, side);
  };
  if (lost || !stops.empty()) button("place.out", icons::kMaximize);
  if (searches) row.command("place.find", "Find hidden pictures"_t, icons::kSearch).looks(Control::Look::plain);
  if (stops.empty()) return;
  if (arrows) button("place.previous", state.screen.mirrored ? icons::kChevronRight : icons::kChevronLeft);
  Message words = stops.size() == 1 ? "There is a place to visit"_t : "There are {} places to visit"_t(stops.size());
  if (const auto at = stopInView(state)) words = "{}/{} · {}"_t(*at + 1, stops.size(), stops[*at].name);
  row.text(words, Font::regular, Align::centre).inked(Shade::text);
  if (!arrows) return;
  row.command("place.next", {}, state.screen.mirrored ? icons::kChevronLeft : icons::kChevronRight)
      .looks(state.viewing() ? Control::Look::primary : Control::Look::plain)
      .sized(side, side);
}

// Of several that lie within one another, only the largest is marked.
void placeMarks(const App& app, Sketch& sketch) {
  const State& state = app.state();
  if (state.of<PlaceState>().trip || state.live || state.audience.presenting || !state.in(paperWorkspace())) return;
  const Box room = state.panels().viewport;
  std::vector<Disc> marks;
  for (const Place& stop : stopsOf(state)) {
    const Disc mark{state.camera.lens()(stop.view.centre),
                    std::max(7.0, std::min(stop.view.size.x, stop.view.size.y) * state.camera.lens().scale() / 2)};
    if (room.contains(mark.centre) && mark.radius < std::min(room.size().x, room.size().y) / 4) marks.push_back(mark);
  }
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const auto covers = [&](const Disc& other) {
      const bool first = other.radius > marks[i].radius || (other.radius == marks[i].radius && &other < &marks[i]);
      return first && Box::around(other).contains(marks[i].centre);
    };
    if (std::ranges::none_of(marks, covers)) corners(sketch, marks[i].centre, marks[i].radius);
  }
}

}  // namespace fp
