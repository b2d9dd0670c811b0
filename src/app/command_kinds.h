// How rows of the command table are made.
#pragma once

#include "app/commands.h"

namespace fp::rows {

using Handler = decltype(Command::run);

inline Handler doing(const std::function<void(State&)>& action) {
  return [=](State& state, const Args&) -> Result<> {
    action(state);
    return {};
  };
}

inline Handler choosing(Tool tool) {
  return doing([=](State& state) { state.setTool(tool); });
}

// Asks the page for something that only it can do.
inline Handler requesting(const char* kind) {
  return doing([=](State& state) { state.requests.push_back({kind, {}}); });
}

// One undo step. `otherwise` is for the artist if it changes nothing.
inline Handler changing(const std::function<void(const State&, Drawing&)>& change,
                        std::string_view otherwise = "The drawing is already like that.") {
  return [=](State& state, const Args&) {
    Drawing drawing = state.drawing();
    change(state, drawing);
    return state.commit(std::move(drawing), otherwise);
  };
}

inline bool editing(const State& state) { return !state.viewing(); }
inline bool choosingCurves(const State& state) { return editing(state) || workspaceAt(state.host()).ownsCurve(); }

// The arguments `x` and `y`.
inline Result<Vec> pointOf(const Args& args, Vec fallback) {
  constexpr double kFarOff = 1e7;
  const auto x = toNumber(argument(args, "x", fallback.x), "x", -kFarOff, kFarOff);
  const auto y = toNumber(argument(args, "y", fallback.y), "y", -kFarOff, kFarOff);
  if (!x || !y) return fail((x ? y : x).error());
  return Vec{*x, *y};
}

}  // namespace fp::rows
