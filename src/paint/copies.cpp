#include "paint/copies.h"

namespace fp {

std::vector<Frame> Copies::of(const Box& onScreen) const {
  std::vector<Frame> frames{Frame()};
  const Frame back = toScreen.inverse();
  const auto add = [&](const Frame& copy) {
    if (copy != Frame()) frames.push_back(toScreen * copy * back);
  };
  if (!symmetry.repeats()) {
    std::ranges::for_each(symmetry.copies(), add);
  } else if (const Box box = onScreen.mapped(back); box.meets(within)) {
    symmetry.forShifts(box.within(within), within, [&](Vec by) { add(Frame::shift(by)); });
  }
  return frames;
}

Reach Together::classify(const Disc& disc) const {
  Reach all{.least = kNoLimit};
  for (const auto& part : parts_) {
    if (const Reach own = part->classify(disc); own.cover != Cover::outside)
      all = {std::max(all.cover, own.cover), std::min(all.least, own.least), std::max(all.most, own.most)};
  }
  return all;
}

std::optional<Level> Together::goal(const Cell& cell, const Reach& /*reach*/) const {
  std::optional<Level> furthest;
  for (const auto& part : parts_) {
    const Reach reach = part->classify(cell.disc());
    const std::optional<Level> own = reach.cover == Cover::outside ? std::nullopt : part->goal(cell, reach);
    if (own && (!furthest || (*own > *furthest) == (direction_ == Direction::raise))) furthest = own;
  }
  return furthest;
}

}  // namespace fp
