#include "features/ornament/ornament_names.h"

#include <algorithm>

#include "base/param.h"

namespace fp {
namespace {

Message titleAmong(std::initializer_list<Choice> all, std::string_view name) {
  const auto* const found = std::ranges::find(all, name, &Choice::name);
  return found != all.end() ? Message(found->label) : verbatim(name);
}

}  // namespace

Message motifTitle(std::string_view name) {
  return titleAmong({{"scroll", "Scroll"_t},
                     {"spray", "Spray"_t},
                     {"curl", "Tendril"_t},
                     {"twig", "Twig"_t},
                     {"shoot", "Shoot"_t},
                     {"leaf", "Leaf"_t},
                     {"acanthus", "Acanthus"_t},
                     {"drop", "Drop"_t},
                     {"berries", "Berries"_t},
                     {"bud", "Bud"_t},
                     {"tulip", "Tulip"_t},
                     {"flower", "Flower"_t},
                     {"daisy", "Daisy"_t},
                     {"blossom", "Blossom"_t},
                     {"ball", "Ball"_t},
                     {"dot", "Small dot"_t}},
                    name);
}

Message paletteTitle(std::string_view name) {
  return titleAmong({{"garden", "Garden"_t},
                     {"delft", "Delft"_t},
                     {"gilt", "Gilt"_t},
                     {"night", "Night"_t},
                     {"rose", "Rose"_t},
                     {"royal", "Royal"_t},
                     {"meadow", "Meadow"_t},
                     {"ink", "Pen and ink"_t}},
                    name);
}

}  // namespace fp
