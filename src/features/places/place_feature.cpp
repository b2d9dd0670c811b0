// The commands of places, and of hidden pictures.

#include "base/translation.h"
#include "base/words.h"
#include "doc/hidden.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/setting_kinds.h"
#include "features/list.h"
#include "features/places/places.h"

namespace fp {
namespace {

using namespace rows;

constexpr std::size_t kMostPicturesFound = 12;

bool hasPlace(std::span<const Place> places, const std::string& name) {
  return std::ranges::find(places, name, &Place::name) != places.end();
}

Result<> checkPlaceName(const Drawing& drawing, const std::string& name) {
  if (name.find_first_not_of(' ') == std::string::npos) return fail("A place needs a name."_t);
  if (name.size() > kMaxTextBytes) return fail("A place's name can have at most {} bytes."_t(kMaxTextBytes));
  if (hasPlace(drawing.places, name))
    return fail("There is already a place called {}."_t(inQuotes(name)), "Choose another name."_t);
  return {};
}

Result<> addPlace(State& state, const Args& args) {
  Drawing drawing = state.drawing();
  if (drawing.places.size() == Place::kMost)
    return fail("A drawing can have at most {} places."_t(Place::kMost), "Delete one first."_t);
  const InEnglish forScripts(state.caller == Caller::script);
  std::size_t number = drawing.places.size() + 1;
  while (hasPlace(drawing.places, "Place {}"_t(number).text())) ++number;
  const Result<std::string> name = toText(argument(args, "name", "Place {}"_t(number).text()), verbatim("name"));
  if (!name) return fail(name.error());
  return checkPlaceName(drawing, *name).and_then([&] {
    const std::size_t index = drawing.places.size();
    drawing.places.push_back(Place::at(*name, state.view()));
    return state.commit(std::move(drawing)).map([&] { state.of<PlaceState>().chosen = index; });
  });
}

// The arguments give its name or its index; without them it is the chosen one.
Result<std::size_t> stopMeant(const State& state, const Args& args) {
  const std::span<const Place> stops = stopsOf(state);
  if (stops.empty()) return fail("The drawing has no places."_t, "Keep a view as one first."_t);
  if (args.contains("index"))
    return numberIn(args, "index", 0, static_cast<double>(stops.size() - 1)).map([](double index) {
      return static_cast<std::size_t>(index);
    });
  if (!args.contains("name")) return chosenStop(state).value_or(0);
  return nameIn(args).and_then([&](const std::string& name) -> Result<std::size_t> {
    const auto found = std::ranges::find(stops, name, &Place::name);
    if (found == stops.end()) return fail("There is no place called {}."_t(inQuotes(name)));
    return static_cast<std::size_t>(found - stops.begin());
  });
}

Result<> goToPlace(State& state, const Args& args) {
  return stopMeant(state, args).map([&](std::size_t index) { flyToStop(state, index); });
}

// The whole page comes before the first and after the last.
Handler goingOn(int by) {
  return doing([=](State& state) {
    const auto count = static_cast<int>(stopsOf(state).size());
    const PlaceState& own = state.of<PlaceState>();
    const bool outside = own.trip ? own.trip->home : state.camera.fitted();
    const std::optional<std::size_t> at = outside ? std::nullopt : chosenStop(state);
    int next = at ? static_cast<int>(*at) + by : (by > 0 ? 0 : count - 1);
    // A first place that is the page itself would be no step.
    if (outside && next == 0 && count > 1 && stopInView(state) == 0) next = 1;
    if (next < 0 || next >= count) return flyTo(state, {});
    flyToStop(state, static_cast<std::size_t>(next));
  });
}

// `by` is how far it moves in the tour; with none, it goes.
Handler reordering(int by) {
  return [=](State& state, const Args& args) {
    return stopMeant(state, args).and_then([&](std::size_t index) {
      Drawing drawing = state.drawing();
      std::vector<Place>& places = drawing.places;
      const std::size_t to = std::clamp(static_cast<int>(index) + by, 0, static_cast<int>(places.size()) - 1);
      std::swap(places[index], places[to]);
      if (by == 0) places.erase(places.begin() + static_cast<std::ptrdiff_t>(index));
      return state
          .commit(std::move(drawing),
                  by < 0 ? "That place is already the first."_t : "That place is already the last."_t)
          .map([&] { state.of<PlaceState>().chosen = by == 0 && to > 0 ? to - 1 : to; });
    });
  };
}

Result<> renamePlace(State& state, const std::string& name) {
  Drawing drawing = state.drawing();
  if (drawing.places.empty())
    return name.empty() ? Result<>() : fail("The drawing has no places."_t, "Keep a view as one first."_t);
  Place& place = drawing.places[chosenStop(state).value_or(0)];
  if (name == place.name) return {};
  return checkPlaceName(drawing, name).and_then([&] {
    place.name = name;
    return state.commit(drawing);
  });
}

void findPictures(State& state) {
  std::vector<Place>& found = state.of<PlaceState>().found;
  found.clear();
  for (const View& view : hiddenPictures(state.drawing(), kMostPicturesFound))
    found.push_back({"Picture {}"_t(found.size() + 1).text(), view});
  if (found.empty()) return state.tell("Nothing here is too fine to be seen on the whole page."_t);
  flyToStop(state, 0);
}

void showUnseenChange(State& state, const Drawing& before) {
  if (state.caller != Caller::artist || !state.in(paperWorkspace())) return;
  Target seen = state.target(1);
  seen.box = state.panels().viewport;
  const std::optional<View> view = unseenChange(before, state.drawing(), seen);
  if (!view) return;
  flyTo(state, view->size.x < state.drawing().page.size.x / 2 ? view : std::nullopt);
  state.tell("That change was out of sight. This is where it is."_t);
}

bool advancePlaces(State& state, double time) {
  PlaceState& own = state.of<PlaceState>();
  if (state.viewing() && std::exchange(own.searched, state.revision) != state.revision)
    own.hides = hidesPictures(state.drawing());
  if (advanceTrip(state, time)) return true;
  // One thumbnail a frame, while they show.
  own.pictured.resize(stopsOf(state).size(), state.revision);
  const auto stale = std::ranges::find_if(own.pictured, [&](int revision) { return revision != state.revision; });
  if (state.live || stale == own.pictured.end() || std::ranges::count(state.ui.flipped, "section.places") == 0)
    return false;
  *stale = state.revision;
  return true;
}

bool hasStops(const State& state) { return !stopsOf(state).empty(); }
bool editsPlaces(const State& state) { return editing(state) && !state.drawing().places.empty(); }
// A lesson's steps and a class's slides have these keys.
bool pagesTurnPlaces(const State& state) {
  return hasStops(state) && state.in(paperWorkspace()) && !state.history.entry().lent;
}
bool presentsPlaces(const State& state) { return state.audience.presenting && pagesTurnPlaces(state); }

std::vector<Command> placeCommands() {
  constexpr Phrase kNone = "The drawing has no places. View > Keep this view as a place makes one."_t;
  const auto row = [&](const char* id, Phrase label, Handler run, bool (*enabled)(const State&)) {
    return Command{.id = id, .label = label, .run = std::move(run), .enabled = enabled, .needs = kNone};
  };
  return {{.id = "place.add",
           .menu = "View"_t,
           .label = "Keep this view as a place"_t,
           .run = addPlace,
           .enabled = editing,
           .startsGroup = true},
          {.id = "place.find",
           .menu = "View"_t,
           .label = "Find hidden pictures"_t,
           .run = doing(findPictures),
           .enabled = [](const State& s) { return s.drawing().places.empty(); },
           .needs = "This drawing has places, which lead to its pictures."_t},
          scripted("place.go", "Fly to a place"_t, goToPlace),
          row("place.next", "Next place"_t, goingOn(1), hasStops),
          row("place.previous", "Previous place"_t, goingOn(-1), hasStops),
          row("place.out", "Fly out to the whole page"_t, doing([](State& s) { flyTo(s, {}); }), nullptr),
          row("place.raise", "Visit the place earlier"_t, reordering(-1), editsPlaces),
          row("place.lower", "Visit the place later"_t, reordering(1), editsPlaces),
          row("place.delete", "Delete the place"_t, reordering(0), editsPlaces)};
}

}  // namespace

Feature placeFeature() {
  using Does = Scope::Does;
  const auto nameOfChosen = [](const State& s) {
    return s.drawing().places.empty() ? std::string() : s.drawing().places[chosenStop(s).value_or(0)].name;
  };
  return {
      .commands = placeCommands(),
      .settings = {computed("place.name", {.name = "The place's name"_t, .label = "Name"_t}, nameOfChosen,
                            renamePlace)},
      .scopes = {{"place.go", Does::look},
                 {"place.next", Does::look},
                 {"place.previous", Does::look},
                 {"place.out", Does::look},
                 {"place.find", Does::look}},
      .bindings = {{"PageDown", "place.next", {}, pagesTurnPlaces},
                   {"PageUp", "place.previous", {}, pagesTurnPlaces},
                   {"ArrowRight", "place.next", {}, presentsPlaces},
                   {"ArrowLeft", "place.previous", {}, presentsPlaces}},
      .sections = {{.name = "places",
                    .title = "Places"_t,
                    .body = placeList,
                    .shown =
                        [](const State& s) { return offersSettings(s) && (hasStops(s) || s.camera.zoom() > 1.5); }}},
      .advance = advancePlaces,
      .busy = [](const State& s) { return s.of<PlaceState>().trip.has_value(); },
      .retraced = showUnseenChange,
      .leaves = [](State& s) { s.of<PlaceState>() = {}; },
      .overlay = placeMarks,
      .cards = tourCard};
}

}  // namespace fp
