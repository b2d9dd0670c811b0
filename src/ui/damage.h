#pragma once

#include <imgui.h>

#include <map>
#include <span>
#include <vector>

#include "geom/box.h"

namespace fp::ui {

// Compares ImGui's frames triangle by triangle, so that a changed number redraws the number and not its panel.
class Damage {
 public:
  // Consecutive triangles of a list.
  struct Run {
    std::size_t first = 0;
    std::size_t count = 0;
    ImTextureID texture{};
    Box clip;
  };

  // The pixels in which this frame differs from the one before.
  std::vector<Box> update(std::span<const ImDrawList* const> frame);
  // What shows in the boxes of one of that frame's lists.
  [[nodiscard]] std::vector<Run> runsIn(const ImDrawList& list, std::span<const Box> boxes) const;

 private:
  struct Triangle {
    Box box;              // The pixels that it may touch.
    ImGuiID content = 0;  // A hash of its vertices and its texture.

    bool operator==(const Triangle&) const = default;
  };

  static std::vector<Triangle> trianglesOf(const ImDrawList& list);

  std::map<const ImDrawList*, std::vector<Triangle>> lists_;
};

}  // namespace fp::ui
