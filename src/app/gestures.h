#pragma once

#include "app/pinch.h"
#include "app/tool_drag.h"

namespace fp {

// Turns pointer events that the workspace leaves into strokes, picks and changes of view.
class Gestures {
 public:
  // `state` must outlive it.
  explicit Gestures(State& state) : state_(state) {}

  void handle(const PointerEvent& event);
  // `delta` is in pixels. A trackpad's pinch arrives as a wheel too.
  void wheel(Vec at, Vec delta, bool pinch, bool shift);
  void holdSpace(bool held) { space_ = held; }
  // Lets a timed brush work up to this moment.
  void advance(double time);
  // Ends whatever is under way, keeping or dropping the stroke.
  void finish();
  void abandon();

  [[nodiscard]] bool owns(int pointer) const { return drags(pointer) || state_.workspace().holds(state_, pointer); }
  [[nodiscard]] bool penIsDown() const { return drag_ && drag_->device == Device::pen; }
  // Whether the picture changes even while no event comes.
  [[nodiscard]] bool running() const { return stroke_ && stroke_->timed(); }
  // What a press would do now, or is doing.
  [[nodiscard]] Tool activeTool() const;
  // Where the brush is, if it is over the paper.
  [[nodiscard]] std::optional<Vec> cursor() const { return cursor_; }

 private:
  struct Drag {
    int pointer = 0;
    Device device = Device::mouse;
    Tool tool = Tool::brush;
    Sample last;  // The pointer's own, before the stabiliser.
    Vec brushAt;
    DepthEnd picking = DepthEnd::max;
  };

  [[nodiscard]] bool drags(int pointer) const { return (drag_ && drag_->pointer == pointer) || pinch_.has(pointer); }
  void touch(const PointerEvent& event);
  void begin(const PointerEvent& event, Tool tool);
  void follow(Drag& drag, const PointerEvent& event);
  void release(Drag& drag, const PointerEvent& event);
  void publish();
  void drop();
  [[nodiscard]] Tool toolFor(const PointerEvent& event) const;
  [[nodiscard]] Sample sampleOf(const PointerEvent& event) const;

  State& state_;
  std::optional<Drag> drag_;
  std::optional<Stroke> stroke_;
  std::unique_ptr<ToolDrag> toolDrag_;
  Pinch pinch_;
  std::optional<Vec> cursor_;
  bool space_ = false;
  bool penSeen_ = false;
  std::uint32_t strokes_ = 0;
};

}  // namespace fp
