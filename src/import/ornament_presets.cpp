#include "import/ornament_presets.h"

#include "base/words.h"
#include "doc/ornament_sources.h"
#include "import/lettering.h"

namespace fp {

Result<ornament::Preset> findOrnamentPreset(std::string_view name) {
  if (const auto preset = named<ornament::Preset>(lowerCase(name))) return *preset;
  return fail("There is no ornament preset called {}."_t(inQuotes(name)),
              "Choose {}."_t(oneOf(kNames<ornament::Preset>)));
}

Result<Drawing> presetDrawing(ornament::Preset preset, Vec pageSize, std::string_view text) {
  const Result<Area> letters = preset == ornament::Preset::letter ? lettering(text) : Area{};
  if (!letters) return fail(letters.error());
  const ornament::Pattern pattern = presetPattern(preset, pageSize, *letters);
  if (pattern.design.region.empty()) return fail("The text is too small to fill."_t, "Use fewer letters."_t);
  Drawing drawing;
  drawing.page.size = pageSize;
  drawing.page.paper = pattern.paper;
  OrnamentLayer layer = layerOf(pattern, pageSize / 2);
  if (preset == ornament::Preset::letter) layer.text = text;
  drawing.add({std::move(layer)});
  return drawing;
}

}  // namespace fp
