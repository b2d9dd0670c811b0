#include "trail/ribbons.h"

namespace fp::trail {

void Ribbons::trace(Vec from, Vec to) {
  way_.assign(1, warp_.place(from));
  bisect(from, to, warp_.place(to), 0);
}

void Ribbons::bisect(Vec from, Vec to, Vec image, int depth) {
  const Vec last = way_.back();
  const int steps = static_cast<int>(std::ceil(distance(last, image) / step_));
  // Doubles cannot halve a line more often than this. What is left of one through the centre is straight.
  constexpr int kMostHalvings = 50;
  if (steps <= 1 || !warp_.active() || depth == kMostHalvings) {
    for (int i = 1; i <= steps; ++i) way_.push_back(lerp(last, image, static_cast<double>(i) / steps));
    return;
  }
  const Vec middle = (from + to) / 2;
  bisect(from, middle, warp_.place(middle), depth + 1);
  bisect(middle, to, image, depth + 1);
}

template <class Visit>
void Ribbons::follow(const Visit& visit) const {
  double total = 0;
  for (std::size_t i = 1; i < way_.size(); ++i) total += distance(way_[i - 1], way_[i]);
  double gone = 0;
  for (std::size_t i = 0; i < way_.size() && total > 0; ++i) {
    const Vec ahead = i == 0 ? way_[1] - way_[0] : way_[i] - way_[i - 1];
    if (i > 0) gone += length(ahead);
    if (length(ahead) > 0) visit(way_[i], std::min(1.0, gone / total), perpendicular(ahead) / length(ahead));
  }
}

bool Ribbons::deck(Vec from, Vec to, double height) {
  const double reach = distance(warp_.place(from), warp_.place(to));
  const double width = options_.bridge * reach;
  if (width < step_) return false;
  // Jumps that are equally long must compare as equal, whatever their rounding.
  const double rank = std::round(reach * 1e6) / 1e6;
  trace(from, to);
  follow([&](Vec at, double share, Vec across) {
    const int side = static_cast<int>(width * (options_.rectangular ? 1 : 4 * share * (1 - share)) / 2 / step_);
    for (int i = -side; i <= side; ++i)
      stacks_.add({at + across * (i * step_), height, 1, rank, std::abs(i) * step_ < options_.median / 2});
  });
  return true;
}

void Ribbons::line(Vec3 from, Vec3 to, double span) {
  const int side = static_cast<int>(options_.lineWidth / 2 / step_);
  trace(from.flat(), to.flat());
  follow([&](Vec at, double share, Vec across) {
    for (int i = -side; i <= side; ++i)
      stacks_.add({at + across * (i * step_), from.z + (to.z - from.z) * share, span});
  });
  // A round joint.
  for (int i = -side; i <= side; ++i) {
    for (int j = -side; j <= side; ++j)
      if (i * i + j * j <= side * side) stacks_.add({way_.back() + Vec{i * step_, j * step_}, to.z, span});
  }
}

}  // namespace fp::trail
