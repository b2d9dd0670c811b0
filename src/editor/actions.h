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
  // For a setting, a later value takes the place of one that still waits. A command with a key waits only once. With a
  // tool's name for its key, it does not keep that tool from being used.
  std::string key;
  Value value;
};

// If it does not end within the state's slice, this succeeds, and a later failure is shown.
Result<> takeAction(State& state, Errand action);
// Does all that waits, now.
void finishActions(State& state);
// Whether the job has nothing left to do or say but the one with this key.
bool waitsAlone(const State& state, std::string_view key);
// The value that a setting is on its way to; null if none.
const Value* valueAwaited(const State& state, std::string_view key);

}  // namespace fp
