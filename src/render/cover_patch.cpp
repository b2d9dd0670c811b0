#include "render/cover_patch.h"

#include <wasm_simd128.h>

#include <bit>

#include "raster/capsule_cover.h"

namespace fp {
namespace {

constexpr double kMostPatchPixels = 400;

// Round the part there is room for a block of so many pixels each way, which is all that a tiny capsule needs.
constexpr int kBlock = 4;

void raise(float* pixels, Four cover) {
  Four& four = *reinterpret_cast<Four*>(pixels);
  four = greatest(four, cover);
}

}  // namespace

void CoverPatch::reset(const Box& part) {
  left_ = static_cast<int>(part.min.x);
  top_ = static_cast<int>(part.min.y);
  width_ = static_cast<int>(part.size().x);
  height_ = static_cast<int>(part.size().y);
  stride_ = (width_ + 2 * kBlock + 3) / 4 * 4;
  for (std::vector<float>& ink : inks_) ink.clear();
}

float* CoverPatch::pixelsOf(Ink which) {
  std::vector<float>& ink = inks_[which == Ink::line ? 0 : 1];
  if (ink.empty()) ink.resize(stride_ * (height_ + 2 * kBlock));
  return &ink[kBlock * stride_ + kBlock];
}

std::size_t CoverPatch::takeTiny(Vec from, std::span<const Vec> points, const PathStyle& style) {
  const double room = kBlock - 1 - style.width;
  if (room <= 0 || style.opacity != 1) return 0;
  float* const pixels = pixelsOf(style.ink);
  const double width = style.width;
  const std::ptrdiff_t stride = stride_;
  const Vec middle{left_ + width_ / 2.0, top_ + height_ / 2.0};
  const Vec near{width_ / 2.0 + kBlock, height_ / 2.0 + kBlock};
  std::size_t taken = 0;
  for (; taken < points.size(); from = points[taken++]) {
    const Vec to = points[taken];
    const bool fits = std::abs(to.x - from.x) < room && std::abs(to.y - from.y) < room;
    if (!fits) break;
    if (std::abs(from.x - middle.x) > near.x || std::abs(from.y - middle.y) > near.y) continue;
    const CapsuleCover cover(from, to, width);
    const int x = cover.left - left_;
    const int y = cover.top - top_;
    if (x < -kBlock || y < -kBlock || x > width_ || y > height_) continue;
    float* const block = pixels + y * stride + x;
    for (int row = 0; row < kBlock; ++row) raise(block + row * stride, cover.at(0, row));
  }
  return taken;
}

bool CoverPatch::take(Vec from, Vec to, const PathStyle& style) {
  const double reach = style.width / 2 + 0.5;
  const Vec along = to - from;
  if ((std::abs(along.x) + 2 * reach) * (std::abs(along.y) + 2 * reach) > kMostPatchPixels) return false;
  float* const pixels = pixelsOf(style.ink);
  const CapsuleCover cover(from, to, style.width);
  const int left = cover.left - left_;
  const int top = cover.top - top_;
  const int right = std::min(left + cover.columns, width_);
  const int bottom = std::min(top + cover.rows, height_);
  const Four opacity = fourOf(style.opacity);
  for (int x = std::max(left, 0); x < right; x += 4)
    for (int y = std::max(top, 0); y < bottom; ++y)
      raise(pixels + y * stride_ + x, cover.at(x - left, y - top) * opacity);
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
      const std::ptrdiff_t at = (row + kBlock) * stride_ + column + kBlock;
      const v128_t line = bytesOf(inks_[0], at);
      const v128_t cells = bytesOf(inks_[1], at);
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
