// What the artist asks for is done at once if it fits into a slice, and otherwise as a Job. What is asked meanwhile
// waits its turn.
#pragma once

#include "base/slices.h"
#include "editor/state.h"

namespace fp {

inline constexpr std::string_view kActionJob = "action";

struct Errand {
  // It may be broken off and run again, up to where it commits. So it must change nothing else before its long work.
  std::function<Result<>()> run;
  UndoGroup group;
  // For a setting, a later value takes the place of one that still waits. A command with a key waits only once, and a
  // drag whose key is its tool's name gives way to that tool's next.
  std::string key;
  Value value;
};

// If it does not end within the state's slice, this succeeds, and a later failure is shown.
Result<> takeAction(State& state, Errand action);
// Does all that waits, now.
void finishActions(State& state);
// Forgets the one with this key, if nothing else waits.
void dropAction(State& state, std::string_view key);
// The value that a setting is on its way to; null if none.
const Value* valueAwaited(const State& state, std::string_view key);

}  // namespace fp
