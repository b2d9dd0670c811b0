// The settings table. Panels and scripts read and change the state through it; scripts depend on its keys.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/param.h"
#include "editor/state.h"

namespace fp {

using Setting = ParamOf<State>;

std::span<const Setting> settings();
// Those whose choices are rows of the other tables.
std::vector<Setting> settingsOfRows();
Result<const Setting*> findSetting(std::string_view key);
Result<Value> getSetting(const State& state, std::string_view key);
// All whose keys start like this.
Args settingsUnder(const State& state, std::string_view prefix);
Result<> setSetting(State& state, std::string_view key, const Value& value);

}  // namespace fp
