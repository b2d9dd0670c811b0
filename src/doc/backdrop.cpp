#include "doc/backdrop.h"

#include "doc/palette.h"
#include "geom/contours.h"

namespace fp {

const std::vector<Backdrop::Band>& Backdrop::bands(Vec size) const {
  auto& [tracedSize, bands] = *traced_;
  if (distance(size, tracedSize) < 1e-9) return bands;
  tracedSize = size;
  bands.clear();
  const auto levels = levelsOf(field_);
  if (!levels) return bands;
  const Contours contours({{}, size}, 241, *levels);
  double step = 0.25;
  while (contours.most() - contours.least() > 16 * step) step *= 2;
  const double first = std::round(contours.least() / step);
  const int count = static_cast<int>(std::round(contours.most() / step) - first);
  for (int i = 0; i <= count; ++i) {
    const double level = (first + i) * step;
    const double share = count > 0 ? 1.0 * i / count : level / 5;
    bands.push_back({level, blendOf(Palette::pastel, share), contours.atLeast(i == 0 ? -1 : level - step / 2)});
  }
  return bands;
}

}  // namespace fp
