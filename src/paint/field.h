#pragma once

// A level for each point of the plane, from a few settings.

#include <functional>

#include "base/names.h"
#include "base/result.h"
#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

enum class FieldKind : std::uint8_t { constant, linear, radial, noise, formula, loops };

template <>
inline constexpr auto kNames<FieldKind> = names("constant", "linear", "radial", "noise", "formula", "loops");

struct FormulaPreset {
  std::string_view name;
  std::string_view formula;
  Phrase label;
};

// The three fields of Verrill's paper, raised so that their blocks are the cells of Hilbert's depth 2.
inline constexpr std::array<FormulaPreset, 3> kFormulaPresets{
    {{"Steps", "2 + (floor(4*x) + floor(4*y)) / 2", "Steps"_t},
     {"Terraces", "2 + max(0, (ramp(4*x) + ramp(4*y)) / 2 - 1)", "Terraces"_t},
     {"Slope", "2 + max(0, 2*(x + y) - 0.7)", "Slope"_t}}};

// Its points have y up, and run from 0 to 1 along the picture's longer side.
struct Field {
  static constexpr double kUsualMost = 120;  // Only a field at a deep zoom has levels beyond this.

  FieldKind kind = FieldKind::linear;
  double from = 0;  // The level at `start`, or the least;
  double to = 5;    // at `end`, or the greatest, or the constant one.
  Vec start{0, 0.5};
  Vec end{1, 0.5};
  double wavelength = 0.35;
  std::uint32_t seed = 1;
  std::string formula{kFormulaPresets[2].formula};

  bool operator==(const Field&) const = default;
};

using LevelFunction = std::function<double(Vec)>;

// Fails for a formula that cannot be read. A formula gives levels from 0 to `most`. A field of loops is `from`
// everywhere.
Result<LevelFunction> levelsOf(const Field& field, double most = Field::kUsualMost);

// Perlin's gradient noise, from -1 to 1, with a wavelength of about 1.
double noise(Vec p, std::uint32_t seed);

inline constexpr double kFieldGrain = 1.0 / 300;  // Fine enough for a page.

// Each cell takes the level at its centre, and is split if that is a whole level more than its depth. `top` maps to
// the field's points; cells of size `grain` or less, and those that miss `wanted`, are not looked into; far outside the
// unit square, the grain is coarser. Levels stop at the rule's maxLevel(), or at `limit` if that is deeper.
Result<LevelTree> treeOf(const Field& field, const Rule& rule, const Cell& top, double grain,
                         const Box& wanted = Box::everything(), Level limit = {});

// Sets the level of all the path that passes nearest to a point.
LevelTree withLoopAt(const Rule& rule, const Cell& top, const LevelTree& tree, Vec point, Level level);

}  // namespace fp
