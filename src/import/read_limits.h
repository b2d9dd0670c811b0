// What the readers accept. docs/format.md states these.
#pragma once

#include <cstddef>

#include "doc/drawing.h"
#include "ornament/design.h"

namespace fp::limits {

inline constexpr std::size_t kFileBytes = std::size_t{128} << 20U;  // Also of a link, once inflated.
inline constexpr std::size_t kNesting = 32;

// The items of one JSON list. The app's longest are the x and y of a stem's points, and the parts of clip art.
inline constexpr std::size_t kJsonList = 100'000;
static_assert(kJsonList >= 2 * ornament::kMaxPoints && kJsonList >= ornament::kMaxArtCubics);

// JSON values, but for the numbers in lists: the app can make more of those than kFileBytes hold, and they are cheap.
inline constexpr std::size_t kJsonValues = 4'000'000;

// The largest layer is an ornament. Each of its things is an object of at most kKeysOfThing keys, and all that a layer
// or a drawing has just once comes to less than kFixedValues.
inline constexpr std::size_t kKeysOfThing = 15;
inline constexpr std::size_t kFixedValues = 1000;
inline constexpr std::size_t kValuesOfLayer =
    kFixedValues +
    (1 + kKeysOfThing) * (ornament::kMaxLevels + ornament::kMaxBaseStems + ornament::kMaxBlooms +
                          ornament::kMaxOutlines + ornament::kMaxOwnArt) +
    ornament::kMaxLevels * 2 * ornament::kMaxChoices +   // Names of kinds and of clip art.
    ornament::kMaxOwnArt * ornament::kMaxArtCubics * 3;  // A part for each curve, with its colour and its path.
// A layer may hold its ornament twice: as it is, and as it lay on the page that it came from.
static_assert(kJsonValues >= kFixedValues + kMaxLayers * 2 * kValuesOfLayer);

}  // namespace fp::limits
