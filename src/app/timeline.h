// What the timeline offers to keys, pointers and panels. motion_feature.cpp has its commands and settings.
#pragma once

#include "app/keys.h"
#include "app/pointer.h"
#include "app/state.h"
#include "motion/animation.h"

namespace fp {

// An animation of the drawing as it is now, for someone who looks at `view`.
Result<motion::Animation> animationOf(const State& state, motion::Kind kind, const std::optional<View>& view);
// The one that was chosen, or else what the camera shows if it is close up, or else the drawing's deepest place.
motion::Aim aimOf(const State& state);

void setTimelineOpen(State& state, bool open);
// On failure the timeline stays as it was.
Result<> startAnimation(State& state, motion::Kind kind);
// Opens the timeline if need be, and starts again from the end.
void setPlaying(State& state, bool playing);
void setAim(State& state, const motion::Aim& aim);
// Moves on to this time, and brings the frame up to date. Returns whether it is playing.
bool advanceTimeline(State& state, double time);

// Returns whether the open timeline used the key.
bool timelineKey(State& state, const Key& key);
// While MotionState::aiming().
void aimWith(State& state, const PointerEvent& event);

}  // namespace fp
