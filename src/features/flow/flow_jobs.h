// Keeps each layer's settled line up with the layer.
#pragma once

#include "editor/state.h"

namespace fp {

inline constexpr std::string_view kSettleJob = "settle";

// Starts on the first layer that waits, if the worker is not at that one already.
bool watchFlow(State& state, double time);
bool awaitsFlow(const State& state);
// Whether a layer has Flow on and will get no result, because it was cancelled or refused.
bool isStopped(const State& state, const CurveLayer& layer);
// Has those tried again.
void resumeFlow(State& state);
// Drops the current layer's result, and has all of it settled.
void settleAfresh(State& state);

}  // namespace fp
