// How rows of the command table are made.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "editor/tables/commands.h"

namespace fp::rows {

using Handler = decltype(Command::run);

Handler doing(const std::function<void(State&)>& action);
// Asks the page for something that only it can do.
Handler requesting(std::string_view kind);
// One undo step. `otherwise` is for the artist if it changes nothing.
Handler changing(const std::function<void(const State&, Drawing&)>& change,
                 Phrase otherwise = "The drawing is already like that."_t);
Handler toggling(std::string_view setting);
Handler showing(const char* dialog);
// It takes the argument `name`.
Handler withName(Result<> (*action)(State&, const std::string&));

// A command that cannot do without arguments.
Command scripted(std::string_view id, Phrase label, Handler run, bool (*enabled)(const State&) = nullptr);

inline bool editing(const State& state) { return !state.viewing(); }
inline bool choosingCurves(const State& state) { return editing(state) || state.host().ownsCurve(); }

// Each reads an argument, for which `usual` stands in if it is missing.
Result<double> numberIn(const Args& args, std::string_view name, double least, double most, const Value& usual = {});
Result<bool> flagIn(const Args& args, std::string_view name);
Result<std::string> nameIn(const Args& args);
// The argument `points`: two or more.
Result<std::vector<Vec>> pointsIn(const Args& args);
// The arguments `x` and `y`.
Result<Vec> pointOf(const Args& args, Vec usual);

}  // namespace fp::rows
