#pragma once

// From a photo to how much ink each place should have, and from that to a tree.

#include <functional>

#include "base/param.h"
#include "curve/rule.h"
#include "curve/tree.h"
#include "raster/photo.h"
#include "raster/plane.h"

namespace fp {

enum class Channel : std::uint8_t { grey, cyan, magenta, yellow, black };

template <>
inline constexpr auto kNames<Channel> = names("grey", "cyan", "magenta", "yellow", "black");

struct Toning {
  double brightness = 0;  // From -1 to 1,
  double contrast = 0;    // as is this.
  double gamma = 1;       // Above 1 lightens the middle tones.
  bool invert = false;    // Ink stands for light.
  double edges = 0;       // From 0, where tone alone drives the depth, to 1, where edges alone do.
  double detail = 0;      // From 0 to 1: how much small differences are strengthened.
  Channel channel = Channel::grey;
  bool coloursUnderBlack = false;  // As release 1 separated colours. It serves to recognise those tones.

  bool operator==(const Toning&) const = default;
};

// All but the channel. The flag is --KEY, and the setting is photo.KEY.
std::span<const ParamOf<Toning>> toningParams();

// The share of the paper to cover, for each pixel. `toPhoto` maps pixels to the photo's unit square; where the photo
// is transparent, or is not, the paper stays bare. `pen` is in pixels, and sets the size of details and edges.
Plane coverFor(const Photo& photo, const Toning& toning, const Frame& toPhoto, int width, int height, double pen);

// The share of the paper that a line covers when its runs are this far apart. It must not rise with the spacing.
using CoverAt = std::function<double(double spacing)>;

// The tree whose line has that cover. `top` maps to the plane's pixels. Cells off the plane stay coarse.
LevelTree treeForCover(const Plane& cover, const CoverAt& coverAt, const Rule& rule, const Cell& top);

}  // namespace fp
