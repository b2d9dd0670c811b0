#include "paint/dab.h"

namespace fp {

Reach Dab::classify(const Disc& disc) const {
  const Cover cover = sweep_.cover(disc);
  if (cover == Cover::outside || profile_ == nullptr) return {cover, strongest_, strongest_};
  const auto [from, to] = sweep_.offsets(disc);
  const auto [least, most] = profile_->extremes(from, to);
  const Level a = goalAt(weakest_, strongest_, least);
  const Level b = goalAt(weakest_, strongest_, most);
  return {cover, std::min(a, b), std::max(a, b)};
}

std::optional<Level> Dab::goal(const Cell& cell, const Reach& reach) const {
  const bool surelyTouches = reach.cover == Cover::whole || cell.size <= grain_;
  if (!surelyTouches && !sweep_.touches(rule_, cell, grain_)) return std::nullopt;
  return strongest_ >= weakest_ ? reach.most : reach.least;
}

}  // namespace fp
