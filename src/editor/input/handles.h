// A box on the screen that is moved, sized and turned by its handles.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "editor/controls/sketch.h"
#include "editor/input/tool_drag.h"

namespace fp {

struct Handles {
  Frame box;          // From the unit square to the screen.
  bool free = false;  // Its sides stretch it, and a knob turns it. Any box has corners that size it.

  // The middle, the corners, and then the sides and the knob.
  [[nodiscard]] std::vector<Vec> points() const;
  void draw(Sketch& sketch) const;

  // Gets the map of the screen that the drag has made so far. With `last` it should commit, and until then preview.
  using Apply = std::function<Result<>(const Frame& change, bool last)>;
  // A press that is on no handle moves the box.
  [[nodiscard]] std::unique_ptr<ToolDrag> grip(const Sample& first, bool finger, Apply apply) const;
};

// A linear map that leaves this point in its place.
inline Frame about(Vec point, const Frame& linear) { return Frame::shift(point) * linear * Frame::shift(-point); }

}  // namespace fp
