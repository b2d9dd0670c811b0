#pragma once

#include "doc/drawing.h"
#include "ornament/presets.h"

namespace fp {

Result<ornament::Preset> findOrnamentPreset(std::string_view name);

// A page of this size with just a preset on it, and the preset's paper. `text` is for the letter.
Result<Drawing> presetDrawing(ornament::Preset preset, Vec pageSize, std::string_view text);

}  // namespace fp
