// Brush presets, and the preferences that outlive a visit.
#pragma once

#include <span>

#include "app/state.h"

namespace fp {

std::span<const Preset> builtInPresets();

// A preset's depth is the Flowsnake's in the fitted view; other curves get the same tone. Brush settings that it does
// not name return to their defaults.
Result<> applyPreset(State& state, const Preset& preset);
Result<> applyPreset(State& state, std::string_view name);

// Saves the brush as it stands, in place of a saved preset of that name.
Result<> savePreset(State& state, const std::string& name);
Result<> deletePreset(State& state, std::string_view name);

// The input settings, the saved presets, and the plotter's settings and saved profiles, as JSON.
std::string writePreferences(const State& state);
// Takes whatever is usable and ignores the rest.
void readPreferences(State& state, std::string_view text);

}  // namespace fp
