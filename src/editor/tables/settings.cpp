#include "editor/tables/settings.h"

#include <algorithm>

#include "editor/feature.h"

namespace fp {

std::span<const Setting> settings() {
  static const std::vector<Setting> kSettings = [] {
    std::vector<Setting> all = settingsOfRows();
    for (const Feature& feature : features()) all.insert(all.end(), feature.settings.begin(), feature.settings.end());
    return all;
  }();
  return kSettings;
}

Result<const Setting*> findSetting(std::string_view key) {
  const auto found = std::ranges::find(settings(), key, &Setting::key);
  if (found == settings().end())
    return fail("There is no setting called {}."_t(inQuotes(key)), "flowpaint.settings() lists them."_t);
  return &*found;
}

Result<Value> getSetting(const State& state, std::string_view key) {
  return findSetting(key).map([&](const Setting* setting) { return setting->get(state); });
}

Args settingsUnder(const State& state, std::string_view prefix) {
  Args values;
  for (const Setting& setting : settings())
    if (setting.key.starts_with(prefix)) values[setting.key] = setting.get(state);
  return values;
}

Result<> setSetting(State& state, std::string_view key, const Value& value) {
  return findSetting(key).and_then([&](const Setting* setting) { return setting->set(state, value); });
}

}  // namespace fp
