// The command table. One entry serves the menu, the shortcut, the search and scripts.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "editor/state.h"

namespace fp {

struct Command {
  std::string id;  // Scripts depend on it: reword the label, keep the id.
  Phrase menu;     // Empty for a command that is in none.
  Phrase label;
  std::vector<std::string_view> keys;                // Such as "Mod+Shift+Z"; the first is the one shown.
  std::function<Result<>(State&, const Args&)> run;  // On failure the state stays as it was.
  bool (*enabled)(const State&) = nullptr;
  std::string_view toggles;     // The setting that its tick shows.
  bool startsGroup = false;     // A rule goes above it in its menu.
  Phrase needs;                 // What the artist is told while it is not enabled.
  bool needsArguments = false;  // Then only a script, or a control that gives them, can run it.

  // Why the state's caller cannot use it now; empty if they can.
  [[nodiscard]] Message obstacle(const State& state) const;
  [[nodiscard]] bool enabledIn(const State& state) const { return obstacle(state).empty(); }
  // As the user's keyboard spells it; empty if it has none.
  [[nodiscard]] std::string shortcut(const State& state) const;
};

std::span<const Command> commands();
Result<const Command*> findCommand(std::string_view id);
// Running a command that is not enabled does nothing, and tells the artist why. For the artist, a workspace may put
// another in its place.
Result<> runCommand(State& state, std::string_view id, const Args& args = {});

}  // namespace fp
