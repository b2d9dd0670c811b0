// Brush presets.
#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/value.h"
#include "editor/state.h"
#include "geom/colour.h"

namespace fp {

struct Preset {
  std::string name;
  std::string note;
  std::optional<Colour> colour;  // Of its thumbnail.
  Args settings;
};

struct SavedPresets {
  std::vector<Preset> all;
};

std::span<const Preset> builtInPresets();

// A preset's depth is the Flowsnake's in the fitted view; other curves get the same tone. Brush settings that it does
// not name return to their defaults.
Result<> applyPreset(State& state, const Preset& preset);
Result<> applyPreset(State& state, std::string_view name);

// Saves the brush as it stands, in place of a saved preset of that name.
Result<> savePreset(State& state, const std::string& name);
Result<> deletePreset(State& state, std::string_view name);

void rememberPresets(const State& state, nlohmann::json& preferences);
void recallPresets(State& state, const nlohmann::json& preferences);

}  // namespace fp
