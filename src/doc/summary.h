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
  Summary of(const Drawing& drawing);

 private:
  struct Slot {
    RulePtr rule;
    Measurer measurer;
  };
  std::vector<Slot> slots_;
};

}  // namespace fp
