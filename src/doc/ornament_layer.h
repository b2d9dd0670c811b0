#pragma once

#include <memory>
#include <optional>
#include <string>

#include "doc/page.h"
#include "doc/target.h"
#include "geom/path.h"
#include "ornament/palette.h"

namespace fp {
namespace ornament {
struct Design;
struct Plant;
}  // namespace ornament

// A floral ornament. It holds only what the plant is grown from.
struct OrnamentLayer {
  std::shared_ptr<const ornament::Design> design;  // Never null.
  ornament::Look look;
  Vec origin;               // Where the design's origin lies on the page.
  double scale = 1;         // Millimetres to the design's unit.
  std::string text;         // What a floral name spells; empty for any other ornament.
  bool keepsClear = false;  // Its design's clearings follow the drawing's text.

  // From the design to the page.
  [[nodiscard]] Frame frame() const { return {origin, {scale, 0}, {0, -scale}}; }
  // Grown when first asked for; the latest few plants are remembered.
  [[nodiscard]] std::shared_ptr<const ornament::Plant> plant() const;

  bool operator==(const OrnamentLayer& other) const;
};

inline constexpr double kMinOrnamentScale = 1e-9;
inline constexpr double kMaxOrnamentScale = 1000;

// Whether its plant is remembered; and plant(), in slices.
bool isPrepared(const OrnamentLayer& layer);
std::shared_ptr<const ornament::Plant> prepare(const OrnamentLayer& layer);
// The screen calls this for each tile that it repaints, with the tile as target.box.
void draw(const OrnamentLayer& layer, const Target& target, PathSink& sink);
void moveBy(OrnamentLayer& layer, Vec by);
// A preset whose points are untouched, laid out anew for a page of another size; none for any other ornament.
std::optional<OrnamentLayer> laidOutAnew(const OrnamentLayer& layer, Vec before, Vec after);
// The memory that `layer` holds and `other`, if given, does not share. Undo counts it.
std::size_t bytesBeyond(const OrnamentLayer& layer, const OrnamentLayer* other);

}  // namespace fp
