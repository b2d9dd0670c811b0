// Named views, and flying between them.
#pragma once

#include <optional>
#include <span>

#include "editor/app.h"
#include "editor/controls/panes.h"
#include "motion/flight.h"

namespace fp {

struct PlaceState {
  struct Trip {
    motion::Flight flight;
    bool home = false;  // It ends on the fitted page.
    double share = 0;
    std::optional<double> clock;
    Lens left;  // Where it left the camera. If that has moved since, the user has taken over.
  };

  std::optional<Trip> trip;
  std::optional<std::size_t> chosen;  // The stop that was last flown to or added.
  std::vector<Place> found;           // Hidden pictures, which stand in for places until the drawing has some.
  int searched = -1;                  // The revision that `hides` is for.
  bool hides = false;
  std::vector<int> pictured;  // The revision that each stop's thumbnail shows.
};

// The drawing's places, or else the hidden pictures that have been found.
std::span<const Place> stopsOf(const State& state);
// The stop that is being flown to or looked at, if any.
std::optional<std::size_t> stopInView(const State& state);
// The same, or else the one that was chosen last.
std::optional<std::size_t> chosenStop(const State& state);

// With no view, to the fitted page.
void flyTo(State& state, const std::optional<View>& view);
void flyToStop(State& state, std::size_t index);
bool advanceTrip(State& state, double time);

void placeList(Panel& panel);
void tourCard(Panes& panes);
void placeMarks(const App& app, Sketch& sketch);

}  // namespace fp
