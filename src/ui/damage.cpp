#include "ui/damage.h"

#include <bit>

#include "curve/rule.h"

namespace fp::ui {
namespace {

Box clipOf(const ImDrawCmd& command) {
  const ImVec4 clip = command.ClipRect;
  return {{std::round(clip.x), std::round(clip.y)}, {std::round(clip.z), std::round(clip.w)}};
}

template <class T>
ImGuiID hashedWith(ImGuiID hash, const T& value) {
  for (const ImGuiID word : std::bit_cast<std::array<ImGuiID, sizeof(T) / sizeof(ImGuiID)>>(value))
    hash = (std::rotl(hash, 5) ^ word) * 0x9E3779B1U;
  return hash;
}

}  // namespace

std::vector<Damage::Triangle> Damage::trianglesOf(const ImDrawList& list) {
  std::vector<Triangle> triangles(list.IdxBuffer.size() / 3);
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const Box clip = clipOf(command);
    const ImGuiID texture = hashedWith(hashedWith(0, command.TextureId), command.ClipRect);
    for (unsigned first = command.IdxOffset; first < command.IdxOffset + command.ElemCount; first += 3) {
      Triangle triangle{.content = texture};
      for (const ImDrawIdx index : std::span(list.IdxBuffer.Data + first, 3)) {
        const ImDrawVert& vertex = list.VtxBuffer.Data[index];
        triangle.box.add(Vec{vertex.pos.x, vertex.pos.y});
        triangle.content = hashedWith(triangle.content, vertex);
      }
      if (triangle.box.meets(clip)) triangles[first / 3] = {triangle.box.within(clip).snapped(), triangle.content};
    }
  }
  return triangles;
}

std::vector<Box> Damage::update(std::span<const ImDrawList* const> frame) {
  auto before = std::exchange(lists_, {});
  for (const ImDrawList* list : frame) {
    lists_[list] = trianglesOf(*list);
    before.try_emplace(list);
  }
  std::vector<Box> boxes;
  for (const auto& [list, triangles] : before) {
    const auto found = lists_.find(list);
    std::span<const Triangle> old = triangles;
    std::span<const Triangle> now = found != lists_.end() ? found->second : std::span<const Triangle>();
    // What both begin and end with has not changed.
    const auto head = std::ranges::mismatch(old, now).in1 - old.begin();
    old = old.subspan(head);
    now = now.subspan(head);
    const auto tail = std::mismatch(old.rbegin(), old.rend(), now.rbegin(), now.rend()).first - old.rbegin();
    for (const auto side : {old, now}) {
      Box box;
      for (const Triangle& triangle : side.first(side.size() - tail)) box.add(triangle.box);
      if (!box.empty()) boxes.push_back(box);
    }
  }
  return boxes;
}

std::vector<Damage::Run> Damage::runsIn(const ImDrawList& list, std::span<const Box> boxes) const {
  const std::vector<Triangle>& triangles = lists_.at(&list);
  std::vector<Run> runs;
  for (const Box& box : boxes) {
    for (const ImDrawCmd& command : list.CmdBuffer) {
      if (!clipOf(command).overlaps(box)) continue;
      std::size_t first = command.IdxOffset / 3;
      std::size_t end = first + command.ElemCount / 3;
      while (first < end && !triangles[first].box.overlaps(box)) ++first;
      while (first < end && !triangles[end - 1].box.overlaps(box)) --end;
      if (first < end) runs.push_back({first, end - first, command.TextureId, clipOf(command).within(box)});
    }
  }
  return runs;
}

}  // namespace fp::ui
