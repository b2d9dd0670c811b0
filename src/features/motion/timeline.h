// What the timeline offers to its workspace and panels. motion_feature.cpp has its commands and settings.
#pragma once

#include <optional>

#include "editor/state.h"
#include "features/motion/motion_state.h"
#include "motion/animation.h"

namespace fp {

const Workspace& timelineWorkspace();

// An animation of the drawing as it is now, for someone who looks at `view`.
Result<motion::Animation> animationOf(const State& state, motion::Kind kind, const std::optional<View>& view,
                                      std::optional<Vec> shape = {});
// Whether a zoom goes through the drawing's places, as it does until someone aims it.
bool toursPlaces(const State& state);
// The one that was chosen, or else what the camera shows if it is close up, or else the drawing's deepest place.
motion::Aim aimOf(const State& state);

// Whether the animation has the camera, and a click chooses where it goes.
inline bool aiming(const State& state) {
  return state.in(timelineWorkspace()) && state.of<MotionState>().kind == motion::Kind::zoom;
}

// Stops at the end of the animation, or drops it if the timeline is not open.
void resetTimeline(State& state, bool open);
// On failure the timeline stays as it was.
Result<> startAnimation(State& state, motion::Kind kind);
// Opens the timeline if need be, and starts again from the end.
void setPlaying(State& state, bool playing);
void setAim(State& state, const motion::Aim& aim);
// Moves on to this time, and brings the frame up to date. Returns whether it is playing.
bool advanceTimeline(State& state, double time);

}  // namespace fp
