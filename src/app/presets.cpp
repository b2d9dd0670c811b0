#include "app/presets.h"

#include <fmt/core.h>

#include "app/settings.h"
#include "app/value_json.h"
#include "curve/library.h"
#include "io/json_reader.h"
#include "io/machine_file.h"
#include "paint/tone.h"

namespace fp {
namespace embedded {
extern const std::string_view kBrushes;
}
namespace {

using nlohmann::json;

constexpr std::size_t kMaxPresets = 64;
constexpr std::size_t kMaxNameBytes = 100;

json member(const json& object, const char* key) { return object.is_object() ? object.value(key, json()) : json(); }

std::vector<Preset> readPresets(const json& file) {
  std::vector<Preset> presets;
  for (const json& item : member(file, "presets")) {
    const auto text = [&](const char* key) { return toText(valueFromJson(member(item, key)), key).value_or(""); };
    if (!text("name").empty() && presets.size() < kMaxPresets)
      presets.push_back(
          {text("name"), text("note"), Colour::parse(text("colour")), argsFromJson(member(item, "settings"))});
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
    setTone(state, std::max(Level{}, sameTone(*flowsnake(), Level::of(*depth), *state.drawing().current().rule) +
                                         zoomLevels(state)));
  if (state.tool != Tool::eraser) state.setTool(Tool::brush);
  return {};
}

Result<> applyPreset(State& state, std::string_view name) {
  for (const auto presets : {std::span<const Preset>(state.savedPresets), builtInPresets()})
    if (const Preset* preset = find(presets, name)) return applyPreset(state, *preset);
  return fail(fmt::format("There is no brush preset called {}.", inQuotes(name)));
}

Result<> savePreset(State& state, const std::string& name) {
  if (name.empty() || name.size() > kMaxNameBytes)
    return fail(fmt::format("A preset needs a name of at most {} bytes.", kMaxNameBytes));
  if (find(builtInPresets(), name) != nullptr)
    return fail(fmt::format("{} is a built-in preset.", inQuotes(name)), "Choose another name.");
  if (state.savedPresets.size() == kMaxPresets && find(state.savedPresets, name) == nullptr)
    return fail(fmt::format("You have the limit of {} presets.", kMaxPresets), "Delete one first.");
  Preset preset{.name = name, .settings = settingsUnder(state, "brush.")};
  preset.settings["depth.max"] =
      sameTone(*state.drawing().current().rule, state.depth().max - zoomLevels(state), *flowsnake()).value();
  std::erase_if(state.savedPresets, [&](const Preset& saved) { return saved.name == name; });
  state.savedPresets.push_back(std::move(preset));
  state.requests.push_back({"preferences", {}});
  return {};
}

Result<> deletePreset(State& state, std::string_view name) {
  if (std::erase_if(state.savedPresets, [&](const Preset& saved) { return saved.name == name; }) == 0)
    return fail(fmt::format("You have no preset called {}.", inQuotes(name)));
  state.requests.push_back({"preferences", {}});
  return {};
}

std::string writePreferences(const State& state) {
  json presets = json::array();
  for (const Preset& preset : state.savedPresets)
    presets.push_back({{"name", preset.name}, {"settings", argsToJson(preset.settings)}});
  json file{{"version", 1}, {"settings", argsToJson(settingsUnder(state, "input."))}, {"presets", presets}};
  for (const MachineProfile& profile : state.exporting.savedMachines)
    file["machines"].push_back(machineToJson(profile));
  if (const Machine& machine = state.exporting.options.machine; machine != Machine{})
    file["machine"] = machineToJson({"current", machine});
  return file.dump(-1, ' ', false, json::error_handler_t::replace);
}

void readPreferences(State& state, std::string_view text) {
  const auto file = parseJson(text);
  if (!file) return;
  state.savedPresets = readPresets(*file);
  state.exporting.savedMachines.clear();
  for (const json& item : member(*file, "machines"))
    if (const auto profile = machineFromJson(item)) state.exporting.savedMachines.push_back(*profile);
  state.exporting.options.machine = machineFromJson(member(*file, "machine")).value_or(MachineProfile{}).machine;
  for (const auto& [key, value] : argsFromJson(member(*file, "settings")))
    if (key.starts_with("input.")) static_cast<void>(setSetting(state, key, value));
}

}  // namespace fp
