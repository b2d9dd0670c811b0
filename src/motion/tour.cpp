// From the whole page through a drawing's places, with a pause at each.

#include "motion/flight.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

constexpr double kFirstPause = 0.8;
constexpr double kPause = 1.8;

struct Leg {
  Flight flight;
  double start;
  double seconds;
};

}  // namespace

Animation tour(const Subject& subject) {
  const Drawing& drawing = subject.finished();
  const Vec shape = subject.shape.value_or(drawing.page.size);
  std::vector<Leg> legs;
  std::vector<Caption> captions;
  View at = wholePage(drawing.page.size).shapedLike(shape);
  double time = kFirstPause;
  for (const Place& place : drawing.places) {
    const View next = place.view.shapedLike(shape);
    const Flight flight(at, next);
    const double seconds = flight.length() < 0.2 ? flight.length() : std::min(12.0, 1 + 0.5 * flight.length());
    legs.push_back({flight, time, seconds});
    captions.push_back({time + 0.9 * seconds, time + seconds + kPause, place.name});
    time += seconds + kPause;
    at = next;
  }
  Animation made(time, [time, legs, drawing = drawing](double position) {
    const double now = position * time;
    const auto after = std::ranges::upper_bound(legs.begin() + 1, legs.end(), now, {}, &Leg::start);
    const Leg& leg = after[-1];
    return Moment{drawing, leg.flight.at((now - leg.start) / std::max(leg.seconds, 1e-9))};
  });
  for (const Caption& each : captions) made.captions.push_back({each.from / time, each.to / time, each.text});
  return made;
}

}  // namespace fp::motion
