// The brush, its symmetry and the levels in hand, which the page keeps from one visit to the next.

#include <nlohmann/json.hpp>

#include <optional>

#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/protocol.h"
#include "editor/tables/value_json.h"
#include "features/list.h"
#include "features/teach/lent_tools.h"
#include "import/json_reader.h"

namespace fp {
namespace {

nlohmann::json writeDepthEnd(const Depths::End& end) {
  return {{"chosen", end.chosen}, {"level", end.level.value()}, {"closeness", end.closeness}, {"lead", end.lead}};
}

Depths::End readDepthEnd(Fields fields) {
  return {fields.flag("chosen", false), Level::of(fields.number("level", -200, 200)),
          fields.number("closeness", -100, 100), fields.number("lead", 0, 1)};
}

// While a lesson has its own tools in hand, it is the user's that count.
Result<nlohmann::json> writeKit(App& app, const Call& /*call*/) {
  const State& state = app.state();
  State own;
  const auto& aside = state.of<LentTools>().own;
  own.brush = aside ? aside->brush : state.brush;
  own.repeats = aside ? aside->repeats : state.repeats;
  Args settings = settingsUnder(own, "brush.");
  settings.merge(settingsUnder(own, "symmetry."));
  const Depths& depths = aside ? aside->depths : state.depths;
  return nlohmann::json{{"settings", argsToJson(settings)},
                        {"followZoom", depths.followZoom},
                        {"ink", depths.ink.value_or(-1)},
                        {"min", writeDepthEnd(depths.min)},
                        {"max", writeDepthEnd(depths.max)}};
}

// What is damaged is left as on a first visit.
Result<nlohmann::json> readKit(App& app, const Call& call) {
  const auto file = parseJson(call.input);
  if (!file || !file->is_object()) return nlohmann::json();
  State& state = app.edit();
  for (const auto& [key, value] : argsFromJson(file->value("settings", nlohmann::json())))
    if (key.starts_with("brush.") || key.starts_with("symmetry.")) static_cast<void>(setSetting(state, key, value));
  std::optional<Error> error;
  Fields fields(*file, "", error);
  Depths depths{fields.flag("followZoom", true), readDepthEnd(fields.object("min")),
                readDepthEnd(fields.object("max"))};
  if (const double ink = fields.has("ink") ? fields.number("ink", -1, 1) : -1; ink >= 0) depths.ink = ink;
  if (!error) state.depths = depths;
  return nlohmann::json();
}

}  // namespace

Feature kitFeature() { return {.calls = {{"kit", writeKit, "object", "object"}, {"loadKit", readKit}}}; }

}  // namespace fp
