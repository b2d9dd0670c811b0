#pragma once

#include <vector>

#include "import/svg/values.h"

namespace fp::svg {

// A stroke's dash pattern.
class Dashes {
 public:
  // From the values of stroke-dasharray and stroke-dashoffset. `whole` is what 100% stands for.
  Dashes(std::string_view array, std::string_view offset, double whole);

  [[nodiscard]] bool solid() const { return period_ == 0; }
  // The dashes of a line. Nothing if it is solid, or could have more than `most`.
  [[nodiscard]] std::optional<std::vector<std::vector<Vec>>> along(std::vector<Vec> line, bool closed,
                                                                   std::size_t most) const;

 private:
  std::vector<double> lengths_;  // A dash, then a gap, and so on.
  double period_ = 0;
  double offset_ = 0;  // Within a period.
};

}  // namespace fp::svg
