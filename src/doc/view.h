#pragma once

#include <string>

#include "geom/lens.h"
#include "geom/maths.h"

namespace fp {

// A rectangle of the page that someone is looking at. It does not depend on the size of their screen.
struct View {
  ExactVec centre;
  Vec size;          // Millimetres, along the screen's axes.
  double angle = 0;  // How far the page is turned clockwise, in degrees.
  bool flipped = false;

  // The smallest view with the proportions of `shape` that holds this one.
  [[nodiscard]] View shapedLike(Vec shape) const;
  // With no more digits in its centre than its size needs.
  [[nodiscard]] View tidied() const;
  // Whether doubles cannot place it.
  [[nodiscard]] bool deep() const;
  // To a target in which it is magnified by `scale`, with its centre at the origin.
  [[nodiscard]] Lens lens(double scale) const;

  bool operator==(const View&) const = default;
};

// A view that the drawing keeps under a name.
struct Place {
  static constexpr std::size_t kMost = 100;

  // In numbers that are short to write.
  static Place at(std::string name, const View& view);
  // Goes along with a change of the page, which only scales and shifts. The way back gives the same numbers.
  void follow(const Frame& undone, const Frame& done);

  std::string name;
  View view;

  bool operator==(const Place&) const = default;
};

// Mirrors left and right if asked, then turns clockwise. For coordinates with y down.
inline Frame turning(double angle, bool flipped) {
  const Vec u = maths::heading(angle);
  return {{}, flipped ? -u : u, perpendicular(u)};
}

}  // namespace fp
