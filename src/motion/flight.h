#pragma once

#include "doc/view.h"

namespace fp::motion {

// From one view to another: out until both are in sight, and in again. Both must have one shape.
class Flight {
 public:
  Flight(const View& from, const View& to);

  // How far it goes, counting a zoom by e, or a move by the view's own size, as 1.
  [[nodiscard]] double length() const { return out_ + in_; }
  // It starts and ends at rest.
  [[nodiscard]] View at(double share) const;

 private:
  // `gone` is the share of the way from the top to one of the ends.
  [[nodiscard]] View towards(const View& end, double gone) const;

  View from_;
  View to_;
  View top_;
  double out_;
  double in_;
};

// All of a page, with no margin.
inline View wholePage(Vec size) { return {size / 2, size}; }

}  // namespace fp::motion
