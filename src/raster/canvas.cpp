#include "raster/canvas.h"

#include <bit>
#include <cstring>
#include <utility>

#include "geom/polygon.h"
#include "raster/capsule_cover.h"

namespace fp {
namespace {

unsigned alphaOf(double cover) { return static_cast<unsigned>(std::clamp(cover, 0.0, 1.0) * 510 + 1) / 2; }

void put(std::uint8_t* pixel, Colour colour, unsigned alpha) {
  const auto scaled = [=](unsigned value) { return static_cast<std::uint8_t>((value * alpha + 127) / 255); };
  pixel[0] = scaled(colour.red);
  pixel[1] = scaled(colour.green);
  pixel[2] = scaled(colour.blue);
  pixel[3] = static_cast<std::uint8_t>(alpha);
}

using FourWords = std::uint32_t __attribute__((vector_size(16), aligned(1), may_alias));
using FourInts = std::int32_t __attribute__((vector_size(16)));
using EightShorts = std::uint16_t __attribute__((vector_size(16)));

// A stroke's ink, which goes on four pixels at a time wherever it covers no less than what is there.
class StrokeInk {
 public:
  explicit StrokeInk(const PathStyle& style)
      : redAndBlue_(inEach(style.colour.red, style.colour.blue)),
        greenAndAlpha_(inEach(style.colour.green, 255)),
        opacity_(fourOf(255 * style.opacity)),
        replaces_(style.ink == Ink::fill) {}

  [[nodiscard]] FourWords over(FourWords pixels, Four cover) const {
    // Adding 2^23 leaves the rounded number in a float's low bits.
    const FourWords alpha =
        std::bit_cast<FourWords>((replaces_ ? opacity_ : greatest(cover, Four{}) * opacity_) + 0x1p23F) & 255U;
    const auto twice = std::bit_cast<EightShorts>(alpha | alpha << 16U);
    const auto scaled = [&](EightShorts values) {
      const EightShorts product = values * twice + 128;
      return std::bit_cast<FourWords>((product + (product >> 8U)) >> 8U);
    };
    const FourInts enough = std::bit_cast<FourInts>(alpha) >= std::bit_cast<FourInts>(pixels >> 24U);
    const auto taken = std::bit_cast<FourWords>(replaces_ ? cover > 0 : enough);
    return ((scaled(redAndBlue_) | scaled(greenAndAlpha_) << 8U) & taken) | (pixels & ~taken);
  }

 private:
  static EightShorts inEach(std::uint32_t low, std::uint32_t high) {
    return std::bit_cast<EightShorts>(FourWords{} + (low | high << 16U));
  }

  EightShorts redAndBlue_;
  EightShorts greenAndAlpha_;
  Four opacity_;
  bool replaces_;
};

// The pixels from `first` up to, but without, `end` whose centres lie between two places.
struct Span {
  Span(double from, double to, int count)
      : first(static_cast<int>(std::clamp(from + 0.5, 0.0, 1.0 * count))),
        end(static_cast<int>(std::clamp(to + 0.5, 0.0, 1.0 * count))) {}
  int first;
  int end;
};

}  // namespace

Canvas::Canvas(const Box& whole, const Box& part)
    : Stroker(whole, part),
      corner_(part.min),
      sheet_(static_cast<int>(part.size().x), static_cast<int>(part.size().y)) {}

void Canvas::useInk(Ink ink) {
  if (ink != ink_ && sheetUsed_) {
    laySheet();
    sheet_ = Image(image_.width, image_.height);
  }
  ink_ = ink;
  sheetUsed_ = true;
}

void Canvas::laySheet() {
  if (std::exchange(imageUsed_, true)) return layOver(image_, sheet_);
  image_ = std::move(sheet_);
}

Image Canvas::finish() {
  laySheet();
  return std::move(image_);
}

void Canvas::capsule(Vec from, Vec to, const PathStyle& style) {
  useInk(style.ink);
  ++capsules_;
  if (to.y < from.y) std::swap(from, to);
  const CapsuleCover cover(from, to, style.width);
  const StrokeInk ink(style);
  const int left = cover.left - static_cast<int>(corner_.x);
  const int top = cover.top - static_cast<int>(corner_.y);
  const int width = sheet_.width;
  const Vec along = to - from;
  const double reach = style.width / 2 + 0.5;
  for (int y = std::max(top, 0), bottom = std::min(top + cover.rows, sheet_.height); y < bottom; ++y) {
    int x = std::max(left, 0);
    int end = std::min(left + cover.columns, width);
    // A long slanting one leaves most of its box bare.
    if (cover.columns > 16 && along.y > 1) {
      const double down = corner_.y + y + 0.5 - from.y;
      const auto [a, b] = std::minmax({along.x * std::clamp((down - reach) / along.y, 0.0, 1.0),
                                       along.x * std::clamp((down + reach) / along.y, 0.0, 1.0)});
      const Span columns(from.x - corner_.x + a - reach, from.x - corner_.x + b + reach, width);
      x = columns.first;
      end = columns.end;
    }
    std::uint8_t* const row = sheet_.at(0, y);
    for (const int whole = std::min(end, width - 3); x < whole; x += 4) {
      FourWords& pixels = *reinterpret_cast<FourWords*>(row + std::ptrdiff_t{4} * x);
      pixels = ink.over(pixels, cover.at(x - left, y - top));
    }
    if (x >= end) continue;
    FourWords last{};
    const std::size_t bytes = 4 * static_cast<std::size_t>(width - x);
    std::memcpy(&last, row + std::ptrdiff_t{4} * x, bytes);
    last = ink.over(last, cover.at(x - left, y - top));
    std::memcpy(row + std::ptrdiff_t{4} * x, &last, bytes);
  }
}

void Canvas::polygon(std::span<const Vec> corners, const PathStyle& style) {
  useInk(style.ink);
  Box box;
  for (const Vec corner : corners) box.add(corner - corner_);
  const unsigned alpha = alphaOf(style.opacity);
  const Span rows(box.min.y, box.max.y, sheet_.height);
  const Span columns(box.min.x, box.max.x, sheet_.width);
  for (int y = rows.first; y < rows.end; ++y) {
    for (int x = columns.first; x < columns.end; ++x)
      if (alpha > sheet_.at(x, y)[3] && signedDistance(corner_ + Vec{x + 0.5, y + 0.5}, corners) <= 0)
        put(sheet_.at(x, y), style.colour, alpha);
  }
}

// Each pixel of a row takes the share of an edge's height that passes to its left, so a running sum gives its cover.
void Canvas::edge(Vec from, Vec to) {
  const double sign = from.y < to.y ? 1 : -1;
  if (sign < 0) std::swap(from, to);
  from = from - corner_;
  to = to - corner_;
  const double top = std::max(from.y, 0.0);
  const double bottom = std::min<double>(to.y, sheet_.height);
  if (!(top < bottom)) return;
  steps_.resize(static_cast<std::size_t>(sheet_.width + 2) * sheet_.height);
  const double slope = (to.x - from.x) / (to.y - from.y);
  for (int row = static_cast<int>(top); row < bottom; ++row) {
    const double upper = std::max<double>(top, row);
    const double lower = std::min(bottom, row + 1.0);
    const auto [left, right] = std::minmax({from.x + (upper - from.y) * slope, from.x + (lower - from.y) * slope});
    cross(row, left, right, sign * (lower - upper));
  }
}

void Canvas::cross(int row, double from, double to, double height) {
  const double width = sheet_.width;
  float* steps = &steps_[static_cast<std::size_t>(row) * (sheet_.width + 2)];
  const auto step = [&](double at, double share) {
    const int column = static_cast<int>(at);
    steps[column] += static_cast<float>(height * share * (column + 1 - at));
    steps[column + 1] += static_cast<float>(height * share * (at - column));
  };
  const double first = std::clamp(from, 0.0, width);
  const double last = std::clamp(to, 0.0, width);
  stepped_.add(Box{{first, 1.0 * row}, {last, 1.0 * row}});
  if (last - first < 1e-6) return step(first, 1);
  if (from < 0) step(0, -from / (to - from));
  for (double at = first; at < last;) {
    const double next = std::min(std::floor(at) + 1, last);
    step((at + next) / 2, (next - at) / (to - from));
    at = next;
  }
}

void Canvas::shape(const PathStyle& style) {
  const Box box = std::exchange(stepped_, {});
  if (box.empty()) return;
  useInk(style.ink);
  const std::array<std::uint8_t, 4> solid{style.colour.red, style.colour.green, style.colour.blue, 255};
  for (int y = static_cast<int>(box.min.y); y <= static_cast<int>(box.max.y); ++y) {
    float* steps = &steps_[static_cast<std::size_t>(y) * (sheet_.width + 2)];
    float winding = 0;
    unsigned alpha = 0;
    for (int x = static_cast<int>(box.min.x); x <= static_cast<int>(box.max.x) + 1; ++x) {
      if (steps[x] != 0) {
        winding += std::exchange(steps[x], 0.F);
        alpha = alphaOf(std::min(1.F, std::abs(winding)) * style.opacity);
      }
      if (alpha == 0 || x >= sheet_.width) continue;
      if (alpha == 255) {
        std::ranges::copy(solid, sheet_.at(x, y));
      } else {
        layOver(sheet_.at(x, y), solid.data(), alpha);
      }
    }
  }
}

void Canvas::photo(const Photo& photo, const Frame& frame) {
  useInk(Ink::backdrop);
  const Image& image = photo.atWidth(length(frame.u));
  const Frame toUnit = frame.inverse() * Frame::shift(corner_);
  for (int y = 0; y < sheet_.height; ++y) {
    for (int x = 0; x < sheet_.width; ++x) {
      const Vec p = toUnit({x + 0.5, y + 0.5});
      if (!Box{{}, {1, 1}}.contains(p)) continue;
      const Pixel pixel = image.sample({p.x * image.width, p.y * image.height});
      for (int i = 0; i < 4; ++i) sheet_.at(x, y)[i] = static_cast<std::uint8_t>(pixel[i]);
    }
  }
}

}  // namespace fp
