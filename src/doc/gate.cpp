#include "doc/gate.h"

#include "base/words.h"

namespace fp {

Result<> checkTarget(const Layer& layer) {
  if (layer.locked) return fail("The layer {} is locked."_t(inQuotes(layer.title())), "Unlock it under Layers."_t);
  if (!layer.visible) return fail("The layer {} is hidden."_t(inQuotes(layer.title())), "Show it under Layers."_t);
  return {};
}

// Layers have no identity but their place and what they hold, so one has stayed if it is in its place, or if there
// are as many like it as there were.
Result<> checkChange(const Drawing& before, const Drawing& after) {
  if (before.page.size != after.page.size) return {};
  std::size_t deleted = before.layers.size() - std::min(before.layers.size(), after.layers.size());
  for (std::size_t i = 0; i < before.layers.size(); ++i) {
    const Layer& layer = before.layers[i];
    if (layer.visible && !layer.locked) continue;
    if (after.layers.size() == before.layers.size() && after.layers[i].content == layer.content) continue;
    const auto alike = [&](const Layer& other) {
      return other.locked == layer.locked && other.visible == layer.visible && other.content == layer.content;
    };
    // Of several alike, those beyond the number that is left have gone. If no layer came or went, this one is among
    // those.
    const auto others = after.layers.size() == before.layers.size()
                            ? std::ranges::count_if(before.layers, alike) - 1
                            : std::ranges::count_if(std::span(before.layers).first(i), alike);
    if (others < std::ranges::count_if(after.layers, alike)) continue;
    if (layer.locked || deleted == 0) return checkTarget(layer);
    --deleted;
  }
  return {};
}

}  // namespace fp
