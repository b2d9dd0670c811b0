// Leaves, flowers and the rest. Each has its origin at (0, 0), points up the y axis, and is about 1 long.
#pragma once

#include <memory>
#include <variant>

#include "ornament/contour.h"
#include "ornament/palette.h"

namespace fp::ornament {

struct ArtPart {
  std::variant<Tint, Colour> colour;
  Shape shape;
};

struct Art {
  std::string name;
  std::vector<ArtPart> parts;  // In painting order.
  std::vector<Disc> discs;     // Its footprint.
  std::size_t touching = 1;    // This many of the first discs may lie on its stem.
  bool rosette = false;        // It surrounds its origin, and is painted over the stems.
  bool stalked = false;        // Beside a stem it gets a stalk as long as there is room for.
  bool own = false;            // The user's.
};
using ArtPtr = std::shared_ptr<const Art>;

const std::vector<ArtPtr>& builtInArt();

// Clip art from the user's file, as it was drawn there but with y up and within a square of side 1.
struct OwnArt {
  std::string name;
  std::shared_ptr<const std::vector<ArtPart>> parts;
  Vec origin;
  Vec tip{0, 1};  // Where it points.

  // Moved to its origin and direction, with a footprint worked out.
  [[nodiscard]] ArtPtr upright() const;

  bool operator==(const OwnArt& other) const;
};

}  // namespace fp::ornament
