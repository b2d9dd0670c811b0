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

// Measures a plot. Its time allows for braking at corners as Grbl does, which on a fine line counts for more than the
// feed. It leaves out the waits for a change of pen.
class PlotMeter final : public PenWriter {
 public:
  PlotMeter(const Machine& machine, Vec size);

  // Complete after finish().
  [[nodiscard]] const PlotMeasures& measures() const { return measures_; }

 private:
  struct Move {
    double length = 0;
    double entry = 0;  // The square of the greatest speed at its start.
  };

  void takePen(const PageGroup& group) override;
  void lowerAt(Vec p) override;
  void park() override { travelTo(home_); }
  void drawTo(Vec p) override;
  void lift() override;
  void travelTo(Vec p);
  void settle(std::size_t count);
  [[nodiscard]] double duration(double length, double entry, double exit, double top) const;

  const Machine& machine_;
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
