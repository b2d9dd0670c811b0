#pragma once

#include "curve/measure.h"
#include "doc/drawing.h"

namespace fp {

// A drawing's visible curves as painted, with sharp corners and nothing left out.
struct Summary {
  double segments = 0;
  double lines = 0;
  double lengthMm = 0;
  Level minLevel = kNoLimit;
  Level maxLevel;
};

// Keep one to summarise a drawing that changes: it measures only what has changed since its last call.
class Summariser {
 public:
  // As for a Measurer.
  explicit Summariser(bool sliced = false) : sliced_(sliced) {}
  // Unless it is `thorough`, which takes as long as an export, the size of a lattice within an outline is an estimate.
  Summary of(const Drawing& drawing, bool thorough = false);

 private:
  struct Slot {
    RulePtr rule;
    Measurer measurer;
  };
  bool sliced_;
  std::vector<Slot> slots_;
};

}  // namespace fp
