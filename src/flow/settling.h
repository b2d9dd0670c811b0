#pragma once

#include "base/progress.h"
#include "doc/drawing.h"
#include "flow/tones.h"
#include "thread/relax.h"

namespace fp {

// The largest area that can be settled, in squares of the pen's width: A1 with a 0.3 mm pen.
inline constexpr double kMaxFlowArea = 6e6;

// Fails, and at once, if the layer is too large to settle.
Result<> checkFlows(const CurveLayer& layer);

// Settles a layer's line in steps. If it has the result of an earlier state, only what has changed is settled again.
class Settling {
 public:
  // Requires a layer that checkFlows() accepts.
  explicit Settling(const CurveLayer& layer);

  [[nodiscard]] bool done() const { return step_ == steps_; }
  [[nodiscard]] double progress() const { return 1.0 * step_ / steps_; }
  [[nodiscard]] bool mends() const { return mends_; }
  void step();
  // The line so far, as Settled holds it.
  [[nodiscard]] Thread thread() const;

 private:
  CurveLayer layer_;
  std::unique_ptr<Fence> fence_;
  std::optional<Relaxation> relaxation_;
  Thread unchanged_;  // The result, if there is nothing to relax.
  bool mends_ = false;
  int step_ = 0;
  int steps_ = 1;
};

}  // namespace fp
