#pragma once

#include <memory>
#include <optional>

#include "editor/input/pinch.h"
#include "editor/input/tool.h"

namespace fp {

// Turns pointer events that the workspace leaves into the tools' drags and changes of view.
class Gestures {
 public:
  // `state` must outlive it.
  explicit Gestures(State& state) : state_(state) {}

  void handle(const PointerEvent& event);
  void wheel(const Wheel& wheel);
  void holdSpace(bool held) { space_ = held; }
  // Lets a tool work up to this moment.
  void advance(double time);
  // Ends whatever is under way, keeping or dropping the stroke.
  void finish();
  void abandon();

  [[nodiscard]] bool owns(int pointer) const { return drags(pointer) || state_.workspace().holds(state_, pointer); }
  [[nodiscard]] bool penIsDown() const { return drag_ && drag_->device == Device::pen; }
  // Whether the picture changes even while no event comes.
  [[nodiscard]] bool running() const { return toolDrag_ && toolDrag_->timed(); }
  // What a press would do now, or is doing.
  [[nodiscard]] const Tool& activeTool() const;
  // Where the brush is, if it is over the paper.
  [[nodiscard]] std::optional<Vec> cursor() const { return cursor_; }

 private:
  struct Drag {
    int pointer = 0;
    Device device = Device::mouse;
    const Tool* tool = nullptr;
    Vec start;
    Sample last;
  };

  [[nodiscard]] bool drags(int pointer) const { return (drag_ && drag_->pointer == pointer) || pinch_.has(pointer); }
  void touch(const PointerEvent& event);
  void begin(const PointerEvent& event);
  void follow(Drag& drag, const PointerEvent& event);
  void release(Drag& drag, const PointerEvent& event);
  void drop();
  [[nodiscard]] Sample sampleOf(const PointerEvent& event) const;

  State& state_;
  std::optional<Drag> drag_;
  std::unique_ptr<ToolDrag> toolDrag_;
  Pinch pinch_;
  std::optional<Vec> cursor_;
  bool space_ = false;
  bool penSeen_ = false;
};

}  // namespace fp
