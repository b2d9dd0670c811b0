// What ornament layers are made from.
#pragma once

#include "doc/image_layer.h"
#include "doc/ornament_layer.h"
#include "ornament/presets.h"

namespace fp {

// With the design's origin at this point of the page.
OrnamentLayer layerOf(const ornament::Pattern& pattern, Vec origin);

// The preset that an ornament began as, unless its levels have been changed.
std::optional<ornament::Preset> presetOf(const OrnamentLayer& layer);

// An ornament that fills an area of the page. `closely` follows an intricate edge, at the price of many points.
Result<OrnamentLayer> fillingLayer(const Area& area, bool closely = false);

// On the page: what is opaque in a cut-out, or else what differs in tone from the picture's edge.
Area silhouetteOf(const PlacedPhoto& image);

}  // namespace fp
