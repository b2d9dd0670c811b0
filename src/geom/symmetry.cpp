#include "geom/symmetry.h"

#include "geom/maths.h"

namespace fp {

std::vector<Frame> Symmetry::copies() const {
  const int count = repeats() ? std::min(turns, 2) : turns;
  std::vector<Frame> frames;
  frames.reserve(4 * static_cast<std::size_t>(count));
  for (int turn = 0; turn < count; ++turn) frames.push_back(Frame::chord({}, maths::heading(360.0 * turn / count)));
  const auto doubled = [&](const Frame& by) {
    for (std::size_t i = 0, before = frames.size(); i < before; ++i) frames.push_back(by * frames[i]);
  };
  if (mirror) doubled({{}, {-1, 0}, {0, 1}});
  if (repeats() && drop) doubled(Frame::shift(tile / 2));
  return frames;
}

}  // namespace fp
