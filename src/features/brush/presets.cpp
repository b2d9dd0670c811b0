#include "features/brush/presets.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "editor/tables/settings.h"
#include "editor/tables/value_json.h"
#include "export/machine_file.h"
#include "import/json_reader.h"
#include "paint/tone.h"

namespace fp {
namespace embedded {
extern const std::string_view kBrushes;
}
namespace {

using nlohmann::json;

constexpr std::size_t kMaxPresets = 64;
constexpr std::size_t kMaxNameBytes = 100;

std::vector<Preset> readPresets(const json& file) {
  std::vector<Preset> presets;
  for (const json& item : memberOf(file, "presets")) {
    const auto text = [&](const char* key) { return toText(valueFromJson(memberOf(item, key)), {}).value_or(""); };
    if (!text("name").empty() && presets.size() < kMaxPresets)
      presets.push_back(
          {text("name"), text("note"), Colour::parse(text("colour")), argsFromJson(memberOf(item, "settings"))});
  }
  return presets;
}

Level sameTone(const Rule& from, Level level, const Rule& to) {
  if (from == to) return level;
  const auto top = [](const Rule& rule) { return rule.top(Placement::fitting(rule, {}).frame()); };
  return levelForSpacing(to, top(to), spacing(top(from), std::max(Level{}, level)));
}

const Preset* find(std::span<const Preset> presets, std::string_view name) {
  const auto found = std::ranges::find(presets, name, &Preset::name);
  return found == presets.end() ? nullptr : &*found;
}

}  // namespace

std::span<const Preset> builtInPresets() {
  static const std::vector<Preset> kPresets = readPresets(json::parse(embedded::kBrushes));
  return kPresets;
}

Result<> applyPreset(State& state, const Preset& preset) {
  const Brush before = std::exchange(state.brush, {});
  for (const auto& [key, value] : preset.settings) {
    if (!key.starts_with("brush.")) continue;
    if (auto set = setSetting(state, key, value); !set) {
      state.brush = before;
      return set;
    }
  }
  if (const auto depth = toNumber(argument(preset.settings, "depth.max"), {}, -200, 200))
    setTone(state,
            std::max(Level{}, sameTone(*flowsnake(), Level::of(*depth), *state.curve().rule) + zoomLevels(state)));
  if (!state.holds("eraser")) state.setTool("brush");
  return {};
}

Result<> applyPreset(State& state, std::string_view name) {
  for (const auto presets : {std::span<const Preset>(state.of<SavedPresets>().all), builtInPresets()})
    if (const Preset* preset = find(presets, name)) return applyPreset(state, *preset);
  return fail("There is no brush preset called {}."_t(inQuotes(name)));
}

Result<> savePreset(State& state, const std::string& name) {
  if (name.empty() || name.size() > kMaxNameBytes)
    return fail("A preset needs a name of at most {} bytes."_t(kMaxNameBytes));
  if (find(builtInPresets(), name) != nullptr)
    return fail("{} is a built-in preset."_t(inQuotes(name)), "Choose another name."_t);
  if (state.of<SavedPresets>().all.size() == kMaxPresets && find(state.of<SavedPresets>().all, name) == nullptr)
    return fail("You have the limit of {} presets."_t(kMaxPresets), "Delete one first."_t);
  Preset preset{.name = name, .settings = settingsUnder(state, "brush.")};
  preset.settings["depth.max"] =
      sameTone(*state.curve().rule, state.depth().max - zoomLevels(state), *flowsnake()).value();
  std::erase_if(state.of<SavedPresets>().all, [&](const Preset& saved) { return saved.name == name; });
  state.of<SavedPresets>().all.push_back(std::move(preset));
  state.request("preferences");
  return {};
}

Result<> deletePreset(State& state, std::string_view name) {
  if (std::erase_if(state.of<SavedPresets>().all, [&](const Preset& saved) { return saved.name == name; }) == 0)
    return fail("You have no preset called {}."_t(inQuotes(name)));
  state.request("preferences");
  return {};
}

void rememberPresets(const State& state, json& preferences) {
  json& presets = preferences["presets"] = json::array();
  for (const Preset& preset : state.of<SavedPresets>().all)
    presets.push_back({{"name", preset.name}, {"settings", argsToJson(preset.settings)}});
}

void recallPresets(State& state, const json& preferences) { state.of<SavedPresets>().all = readPresets(preferences); }

}  // namespace fp
