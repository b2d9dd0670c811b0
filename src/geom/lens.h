#pragma once

#include "geom/box.h"
#include "geom/exact.h"

namespace fp {

// A point of the page near what is being looked at. Positions are measured from it, and doubles are as fine near it as
// they are near zero. With none, they are measured from the page's corner.
using Anchor = std::optional<ExactVec>;

// A map from the page to a target, such as the screen, at any magnification.
struct Lens {
  // The most that one without an anchor magnifies.
  static constexpr double kUnanchored = 1e8;

  // NOLINTNEXTLINE(google-explicit-constructor): most lenses are just a frame.
  Lens(const Frame& frame = {}, Anchor from = {}) : fromAnchor(frame), anchor(std::move(from)) {}
  // `fromCentre` maps offsets from a point of the page.
  static Lens about(const ExactVec& centre, const Frame& fromCentre);

  [[nodiscard]] double scale() const { return fromAnchor.scale(); }
  Vec operator()(const ExactVec& onPage) const { return fromAnchor(local(onPage)); }
  [[nodiscard]] ExactVec back(Vec inTarget) const;
  // As measured from the anchor.
  [[nodiscard]] Vec local(const ExactVec& onPage) const;
  [[nodiscard]] Box local(const Box& onPage) const;
  // The box round the image of one on the page.
  [[nodiscard]] Box boxOf(const Box& onPage) const { return local(onPage).mapped(fromAnchor); }
  // The same map, for positions that are measured from another anchor.
  [[nodiscard]] Frame from(const Anchor& other) const;
  // The same for what lies on the page in plain doubles, such as ornament and images. It stops growing where those
  // would fail.
  [[nodiscard]] Frame rough() const;

  bool operator==(const Lens&) const = default;

  Frame fromAnchor;
  Anchor anchor;
};

inline Lens operator*(const Frame& after, const Lens& lens) { return {after * lens.fromAnchor, lens.anchor}; }

}  // namespace fp
