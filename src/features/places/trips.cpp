#include "features/places/places.h"

namespace fp {
namespace {

void show(State& state, const View& view) { state.camera.show(view, state.drawing().page, state.panels().viewport); }

void land(State& state) {
  const std::optional<PlaceState::Trip> trip = std::exchange(state.of<PlaceState>().trip, std::nullopt);
  if (!trip || trip->home) return state.fit();
  show(state, trip->flight.at(1));
}

}  // namespace

std::span<const Place> stopsOf(const State& state) {
  const std::vector<Place>& own = state.drawing().places;
  return own.empty() ? state.of<PlaceState>().found : own;
}

std::optional<std::size_t> stopInView(const State& state) {
  const PlaceState& own = state.of<PlaceState>();
  if (own.trip && own.trip->home) return std::nullopt;
  const View view = own.trip ? own.trip->flight.at(1) : state.view();
  const double span = std::min(view.size.x, view.size.y);
  const std::span<const Place> stops = stopsOf(state);
  const auto inView = [&](std::size_t i) {
    const View& stop = stops[i].view;
    const double wider = stop.shapedLike(view.size).size.x / view.size.x;
    return wider > 0.5 && wider < 2 && length((stop.centre - view.centre).rounded()) < span / 2;
  };
  if (own.chosen && *own.chosen < stops.size() && inView(*own.chosen)) return own.chosen;
  for (std::size_t i = 0; i < stops.size(); ++i)
    if (inView(i)) return i;
  return std::nullopt;
}

std::optional<std::size_t> chosenStop(const State& state) {
  if (const auto seen = stopInView(state)) return seen;
  const std::optional<std::size_t> chosen = state.of<PlaceState>().chosen;
  return chosen && *chosen < stopsOf(state).size() ? chosen : std::nullopt;
}

void flyTo(State& state, const std::optional<View>& view) {
  state.enter(paperWorkspace());
  Camera fitted;
  fitted.fit(state.drawing().page, state.panels().viewport);
  const View from = state.view();
  const View to = view.value_or(fitted.view(state.panels().viewport)).shapedLike(from.size);
  state.of<PlaceState>().trip = {.flight = {from, to}, .home = !view, .left = state.camera.lens()};
  if (state.screen.calm) land(state);
}

void flyToStop(State& state, std::size_t index) {
  const Place stop = stopsOf(state)[index];
  state.of<PlaceState>().chosen = index;
  flyTo(state, stop.view);
  state.announce("{}, {} of {}"_t(stop.name, index + 1, stopsOf(state).size()));
}

bool advanceTrip(State& state, double time) {
  std::optional<PlaceState::Trip>& trip = state.of<PlaceState>().trip;
  if (trip && (state.live || !state.in(paperWorkspace()) || state.camera.lens() != trip->left)) trip.reset();

  if (!trip) return false;
  const double seconds = std::min(7.0, 0.4 + 0.3 * trip->flight.length());
  const double passed = time - std::exchange(trip->clock, time).value_or(time);
  // It waits for its picture, and makes no leap after a slow frame.
  if (state.sharpening) return true;
  trip->share += std::clamp(passed, 0.0, 0.05) / seconds;
  if (trip->share >= 1) {
    land(state);
    return true;
  }
  show(state, trip->flight.at(trip->share));
  trip->left = state.camera.lens();
  return true;
}

}  // namespace fp
