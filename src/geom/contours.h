#pragma once

#include <functional>

#include "geom/area.h"

namespace fp {

// A function of the plane, sampled on a grid over a box, whose level lines can be traced.
class Contours {
 public:
  // The box's longer side gets this many steps. Features smaller than one can be missed.
  Contours(const Box& box, int steps, std::function<double(Vec)> value);

  [[nodiscard]] double least() const;
  [[nodiscard]] double most() const;
  // The part of the box where the value is at least this.
  [[nodiscard]] Area atLeast(double threshold) const;

 private:
  // Nodes go from 1 to the number of samples; those round them are outside, and lie on the box's edge.
  struct Node {
    int x;
    int y;
  };

  [[nodiscard]] Vec place(Node node) const;
  [[nodiscard]] bool reaches(Node node, double threshold) const;
  [[nodiscard]] Vec crossing(Node in, Node out, double threshold) const;

  Box box_;
  int columns_;
  int rows_;
  std::function<double(Vec)> value_;
  std::vector<double> samples_;
};

}  // namespace fp
