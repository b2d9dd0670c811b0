#include "render/cover_patch.h"

#include <wasm_simd128.h>

#include <bit>

namespace fp {
namespace {

constexpr double kMostPatchPixels = 400;

// Four neighbouring pixels.
using Four = float __attribute__((vector_size(16), aligned(4)));

Four fourOf(double value) { return Four{} + static_cast<float>(value); }
Four least(Four a, Four b) { return __builtin_wasm_pmin_f32x4(a, b); }
Four greatest(Four a, Four b) { return __builtin_wasm_pmax_f32x4(a, b); }

// The first pixel whose centre is at or beyond a place.
int pixelFrom(double place) { return static_cast<int>(std::ceil(place - 0.5)); }

}  // namespace

void CoverPatch::reset(const Box& part) {
  left_ = static_cast<int>(part.min.x);
  top_ = static_cast<int>(part.min.y);
  width_ = static_cast<int>(part.size().x);
  height_ = static_cast<int>(part.size().y);
  stride_ = (width_ + 6) / 4 * 4;
  for (std::vector<float>& ink : inks_) ink.clear();
}

bool CoverPatch::take(Vec from, Vec to, const PathStyle& style) {
  const double reach = style.width / 2 + 0.5;
  const Vec along = to - from;
  if ((std::abs(along.x) + 2 * reach) * (std::abs(along.y) + 2 * reach) > kMostPatchPixels) return false;
  std::vector<float>& ink = inks_[style.ink == Ink::line ? 0 : 1];
  if (ink.empty()) ink.resize(stride_ * height_);

  // Distances count from the capsule's own first pixel, so that they round alike in any part.
  const Vec low{from.x + (along.x < 0 ? along.x : 0), from.y + (along.y < 0 ? along.y : 0)};
  const int left = pixelFrom(low.x - reach);
  const int top = pixelFrom(low.y - reach);
  const int firstColumn = std::max(left, left_);
  const int endColumn = std::min(pixelFrom(low.x + std::abs(along.x) + reach), left_ + width_);
  const int endRow = std::min(pixelFrom(low.y + std::abs(along.y) + reach), top_ + height_);
  const Four startX = fourOf(left + 0.5 - from.x);
  const Four startY = fourOf(top + 0.5 - from.y);
  const Four alongX = fourOf(along.x);
  const Four alongY = fourOf(along.y);
  const Four perLength = fourOf(1 / (dot(along, along) + 1e-12));
  const Four edge = fourOf(reach);
  const Four most = least(fourOf(style.width), fourOf(1));
  const Four opacity = fourOf(style.opacity);
  for (int column = firstColumn; column < endColumn; column += 4) {
    const Four x = startX + (Four{0, 1, 2, 3} + static_cast<float>(column - left));
    for (int row = std::max(top, top_); row < endRow; ++row) {
      const Four y = startY + static_cast<float>(row - top);
      const Four share = least(greatest((x * alongX + y * alongY) * perLength, Four{}), fourOf(1));
      const Four asideX = x - alongX * share;
      const Four asideY = y - alongY * share;
      const Four away = __builtin_wasm_sqrt_f32x4(asideX * asideX + asideY * asideY);
      Four& pixels = *reinterpret_cast<Four*>(&ink[(row - top_) * stride_ + column - left_]);
      pixels = greatest(pixels, least(edge - away, most) * opacity);
    }
  }
  return true;
}

void CoverPatch::upload(int textureHeight) {
  if (inks_[0].empty() && inks_[1].empty()) return glClear(GL_COLOR_BUFFER_BIT);
  const auto bytesOf = [](const std::vector<float>& ink, std::ptrdiff_t at) {
    if (ink.empty()) return wasm_i32x4_splat(0);
    // Adding 2^23 leaves the rounded number in a float's low bits.
    return std::bit_cast<v128_t>(*reinterpret_cast<const Four*>(&ink[at]) * 255 + 0x1p23F);
  };
  texels_.resize(stride_ * height_);
  for (int row = 0; row < height_; ++row) {
    for (int column = 0; column < width_; column += 4) {
      const v128_t line = bytesOf(inks_[0], row * stride_ + column);
      const v128_t cells = bytesOf(inks_[1], row * stride_ + column);
      wasm_v128_store64_lane(&texels_[(height_ - 1 - row) * stride_ + column],
                             wasm_i8x16_shuffle(line, cells, 0, 16, 4, 20, 8, 24, 12, 28, 0, 0, 0, 0, 0, 0, 0, 0), 0);
    }
  }
  glPixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(stride_));
  glTexSubImage2D(GL_TEXTURE_2D, 0, left_, textureHeight - top_ - height_, width_, height_, GL_RG, GL_UNSIGNED_BYTE,
                  texels_.data());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

}  // namespace fp
