#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geom/path.h"
#include "render/gl.h"

namespace fp {

// The coverage of small capsules in a part of a layer, worked out on the CPU. For a few pixels that costs about what
// making their quad would, and where WebGL has no GPU it is ten times as fast.
class CoverPatch {
 public:
  // Starts again, bare. The box has whole corners.
  void reset(const Box& part);
  // Returns false, and does nothing, for a capsule that is too large.
  bool take(Vec from, Vec to, const PathStyle& style);
  // The same for a run of them, while each fits a block of four pixels each way. Returns how many did.
  std::size_t takeTiny(Vec from, std::span<const Vec> points, const PathStyle& style);
  // Replaces the part in the bound texture, which is this high.
  void upload(int textureHeight);

 private:
  // Where the part's first pixel is.
  float* pixelsOf(Ink which);

  int left_ = 0;
  int top_ = 0;
  int width_ = 0;
  int height_ = 0;
  std::ptrdiff_t stride_ = 0;
  std::array<std::vector<float>, 2> inks_;  // The line's and the cells'; empty while bare.
  std::vector<std::uint16_t> texels_;
};

}  // namespace fp
