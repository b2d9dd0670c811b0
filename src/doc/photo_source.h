#pragma once

#include "doc/image_layer.h"
#include "doc/placement.h"
#include "paint/photo_tone.h"
#include "paint/tints.h"

namespace fp {

inline constexpr std::size_t kMaxCoats = 32;

// `box`, or `home` if it is there but for rounding, so that a trip that ends where it began leaves no trace.
inline Box snappedTo(const Box& home, const Box& box) {
  return distance(box.min, home.min) + distance(box.max, home.max) < 1e-6 ? home : box;
}

// What was painted over a photo while it and the curve lay in one place.
struct Coat {
  RulePtr rule;
  Placement placement;
  LevelTree marks;  // See paint/marks.h.
  Box photo;        // Where the whole photo lay.

  bool operator==(const Coat& other) const {
    return *rule == *other.rule && placement == other.placement && marks == other.marks && photo == other.photo;
  }
};

// The photo that a layer's tones can be taken from, and what has been done to them by hand.
struct PhotoSource {
  PlacedPhoto image;
  Toning toning;
  std::vector<Coat> coats;  // The oldest first.
  Tree<Tint> coloured;      // Over the square of the layer's tints: not bare where they were taken from the photo.
  bool tracked = true;      // Whether those two are complete. Older files do not have them.

  // Adds the nodes that `other` does not have in the same place.
  void addBeyond(const PhotoSource& other, Footprint& total) const {
    coloured.addBeyond(other.coloured, total);
    total.bytes += coats.size() * sizeof(Coat);
    for (std::size_t i = 0; i < coats.size(); ++i)
      coats[i].marks.addBeyond(i < other.coats.size() ? other.coats[i].marks : LevelTree(), total);
  }

  bool operator==(const PhotoSource&) const = default;
};

}  // namespace fp
