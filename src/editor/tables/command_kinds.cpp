#include "editor/tables/command_kinds.h"

#include <utility>

#include "editor/tables/settings.h"

namespace fp::rows {

Handler doing(const std::function<void(State&)>& action) {
  return [=](State& state, const Args&) -> Result<> {
    action(state);
    return {};
  };
}

Handler requesting(std::string_view kind) {
  return doing([=](State& state) { state.request(kind); });
}

Handler changing(const std::function<void(const State&, Drawing&)>& change, Phrase otherwise) {
  return [=](State& state, const Args&) {
    Drawing drawing = state.drawing();
    change(state, drawing);
    return state.commit(std::move(drawing), otherwise);
  };
}

Handler toggling(std::string_view setting) {
  return
      [=](State& state, const Args&) { return setSetting(state, setting, getSetting(state, setting) != Value(true)); };
}

Handler showing(const char* dialog) {
  return [=](State& state, const Args&) { return setSetting(state, "ui.dialog", std::string(dialog)); };
}

Handler withName(Result<> (*action)(State&, const std::string&)) {
  return [=](State& state, const Args& args) {
    return nameIn(args).and_then([&](const std::string& name) { return action(state, name); });
  };
}

Command scripted(std::string_view id, Phrase label, Handler run, bool (*enabled)(const State&)) {
  return {.id = std::string(id), .label = label, .run = std::move(run), .enabled = enabled, .needsArguments = true};
}

Result<double> numberIn(const Args& args, std::string_view name, double least, double most, const Value& usual) {
  return toNumber(argument(args, name, usual), verbatim(name), least, most);
}

Result<bool> flagIn(const Args& args, std::string_view name) {
  return toFlag(argument(args, name, false), verbatim(name));
}
Result<std::string> nameIn(const Args& args) { return toText(argument(args, "name"), verbatim("name")); }

Result<std::vector<Vec>> pointsIn(const Args& args) {
  constexpr std::size_t kMost = 20000;
  const Value given = argument(args, "points");
  const auto* numbers = std::get_if<std::vector<double>>(&given);
  const auto sane = [](double x) { return std::abs(x) < 1e7; };
  if (numbers == nullptr || numbers->size() < 4 || numbers->size() > 2 * kMost || numbers->size() % 2 != 0 ||
      !std::ranges::all_of(*numbers, sane))
    return fail(mustBe(verbatim("points"), "a list of x and y for two points or more"_t, given));
  std::vector<Vec> points;
  for (std::size_t i = 0; i < numbers->size(); i += 2) points.push_back({(*numbers)[i], (*numbers)[i + 1]});
  return points;
}

Result<Vec> pointOf(const Args& args, Vec usual) {
  constexpr double kFarOff = 1e7;
  const auto x = numberIn(args, "x", -kFarOff, kFarOff, usual.x);
  const auto y = numberIn(args, "y", -kFarOff, kFarOff, usual.y);
  if (!x || !y) return fail((x ? y : x).error());
  return Vec{*x, *y};
}

}  // namespace fp::rows
