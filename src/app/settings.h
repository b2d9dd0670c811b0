// The settings table. Panels and scripts read and change the state through it; scripts depend on its keys.
#pragma once

#include <functional>
#include <span>

#include "app/state.h"

namespace fp {

struct Setting {
  std::string_view key;
  std::function<Value(const State&)> get;
  std::function<Result<>(State&, const Value&)> set;  // On failure the state stays as it was.
  double least = 0;                                   // A number's range.
  double most = 0;
};

std::span<const Setting> settings();
Result<const Setting*> findSetting(std::string_view key);

Result<Value> getSetting(const State& state, std::string_view key);
// All whose keys start like this.
Args settingsUnder(const State& state, std::string_view prefix);
Result<> setSetting(State& state, std::string_view key, const Value& value);

}  // namespace fp
