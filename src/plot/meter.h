#pragma once

#include "base/message.h"
#include "plot/machine.h"
#include "plot/pen_writer.h"

namespace fp {

struct PlotMeasures {
  double length = 0;  // Millimetres with the pen down,
  double travel = 0;  // and up.
  double lifts = 0;   // Between one line and the next, so none for a single line.
  double seconds = 0;
  Box ink;
  std::vector<PageGroup> pens;
};

// What takes time besides the moves over the paper. It depends on the machine's language.
struct Pace {
  double penSeconds = 0.3;  // To go down and come up again, beside the machine's own delay. This is a servo's.
  // How long a point takes to reach the machine, and how much of such time its buffer holds.
  std::function<double(Vec)> sendSeconds;
  double bufferSeconds = 0;
};

// From rest to rest, with a top speed in millimetres a minute.
double moveSeconds(double length, double speed, double acceleration);

// Measures a plot. Its time allows for braking at corners as Grbl does, which on a fine line counts for more than the
// feed. It leaves out the waits for a change of pen.
class PlotMeter final : public PenWriter {
 public:
  PlotMeter(const Machine& machine, Vec size, Pace pace = {});

  // Complete after finish().
  [[nodiscard]] const PlotMeasures& measures() const { return measures_; }

 private:
  struct Move {
    double length = 0;
    double entry = 0;    // The square of the greatest speed at its start.
    double sending = 0;  // Seconds.
  };

  void takePen(const PageGroup& group) override;
  void lowerAt(Vec p) override;
  void park() override { travelTo(home_); }
  void drawTo(Vec p) override;
  void lift() override;
  void travelTo(Vec p);
  void settle(std::size_t count);
  void spend(double moving, double sending);
  [[nodiscard]] double sendSeconds(Vec p) const { return pace_.sendSeconds ? pace_.sendSeconds(p) : 0; }

  const Machine& machine_;
  Pace pace_;
  double buffered_ = 0;  // Seconds of sending that the machine has in hand.
  Vec home_;
  Vec at_;
  Vec heading_;
  bool drawn_ = false;
  std::vector<Move> moves_;  // Those that are not timed yet.
  PlotMeasures measures_;
};

// "40 s", "12 min" or "3 h 20 min".
Message readableDuration(double seconds);

}  // namespace fp
