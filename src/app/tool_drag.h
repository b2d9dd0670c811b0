#pragma once

#include <memory>

#include "app/state.h"

namespace fp {

// One press of a tool that is not a brush. It shows its work with State::preview and keeps it with State::commit.
// If it is dropped, by Escape or a second finger, it is destroyed without finish() and its preview goes.
class ToolDrag {
 public:
  ToolDrag() = default;
  ToolDrag(const ToolDrag&) = delete;
  ToolDrag& operator=(const ToolDrag&) = delete;
  virtual ~ToolDrag() = default;

  // Samples are in CSS pixels; `straight` says that Shift is down.
  virtual void moveTo(const Sample& sample) = 0;
  virtual Result<> finish() = 0;
};

// Each is in the file of its tool, and may give none. `secondary` is the right button, or a pen's eraser.
// The state outlives the drag.
std::unique_ptr<ToolDrag> ornamentDrag(State& state, const Sample& first, bool secondary);

}  // namespace fp
