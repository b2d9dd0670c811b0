// What a walk in time needs to know of a rule: its shares of time, its jumps, and the outline of its image.
#pragma once

#include "curve/rule.h"

namespace fp::trail {

class Course {
 public:
  // A child, in its parent's coordinates and time.
  struct Leg {
    std::size_t shape = 0;
    Frame frame;
    Frame inverse;
    double scale = 1;
    double before = 0;  // These three sum to 1.
    double share = 1;
    double after = 0;
    std::vector<Vec> jump;   // The corners of the way from the leg before, ends included; empty if the two meet.
    std::vector<Vec> fixed;  // The points that the drawn line passes on that way.
    bool opensPath = false;
    bool closesPath = false;
  };

  struct Shape {
    const Symbol* symbol = nullptr;
    std::vector<Leg> legs;
    std::vector<Vec> fixed;  // After the last leg.
    Vec start;               // f(0) and f(1).
    Vec end;
  };

  // The rule must outlive it.
  explicit Course(const Rule& rule);

  // Shape 0 is the whole curve, in the rule's coordinates.
  [[nodiscard]] const std::vector<Shape>& shapes() const { return shapes_; }
  // The convex hull of the image, short of it by about `kHullError` of its size at most.
  [[nodiscard]] const std::vector<Vec>& hull() const { return hull_; }
  static constexpr double kHullError = 0.002;

  // About how many pieces the curve falls into when none may have a bounding disc larger than `radius`.
  [[nodiscard]] double countPieces(double radius) const;

 private:
  void findShapes(const Rule& rule);
  void findJumps(const Rule& rule);
  void findHull();

  std::vector<Shape> shapes_;
  std::vector<Vec> hull_;
};

}  // namespace fp::trail
