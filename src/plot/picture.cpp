#include "plot/picture.h"

#include <utility>

#include "geom/polygon.h"

namespace fp {

PlotPicture::PlotPicture(const Scene& scene, int side)
    : scale_(side / std::max(scene.size.x, scene.size.y)), paper_(scene.paper) {
  if (side == 0) return;
  const auto pixels = [&](double mm) { return std::max(2, static_cast<int>(std::lround(mm * scale_))); };
  image = Image(pixels(scene.size.x), pixels(scene.size.y), scene.paper);
  cover_.resize(image.rgba.size() / 4);
}

void PlotPicture::takePen(const PageGroup& group) {
  if (group.colour != colour_ || group.opacity != opacity_) park();
  colour_ = group.colour.value_or(Colour{});
  opacity_ = group.opacity;
  overprint_ = group.overprint || paper_.luma() > std::max(0.5, colour_.luma());
  width_ = group.pen * scale_;
}

void PlotPicture::park() {
  for (std::size_t i = 0; i < cover_.size(); ++i) {
    if (cover_[i] <= 0) continue;
    std::uint8_t* pixel = &image.rgba[4 * i];
    std::array<std::uint8_t, 4> ink{colour_.red, colour_.green, colour_.blue, 255};
    for (std::size_t c = 0; overprint_ && c < 3; ++c) ink[c] = static_cast<std::uint8_t>(ink[c] * pixel[c] / 255);
    layOver(pixel, ink.data(), static_cast<unsigned>(255 * opacity_ * std::min(1.F, cover_[i])));
    cover_[i] = 0;
  }
}

void PlotPicture::drawTo(Vec p) {
  if (cover_.empty()) return;
  p = p * scale_;
  const Vec from = std::exchange(at_, p);
  const int pieces = static_cast<int>(distance(from, p) * (width_ < 1.5 ? 2 : 0.1)) + 1;
  for (int i = 0; i < pieces; ++i) {
    const Vec a = lerp(from, p, 1.0 * i / pieces);
    const Vec b = lerp(from, p, (i + 1.0) / pieces);
    width_ < 1.5 ? drawThin(a, b) : drawWide(a, b);
  }
}

// Shares a short piece's ink among the four nearest pixels.
void PlotPicture::drawThin(Vec from, Vec to) {
  const Vec middle = lerp(from, to, 0.5);
  const double x = std::clamp(middle.x - 0.5, 0.0, image.width - 1.001);
  const double y = std::clamp(middle.y - 0.5, 0.0, image.height - 1.001);
  const double right = x - std::floor(x);
  const double down = y - std::floor(y);
  const double ink = width_ * distance(from, to);
  float* first = &cover_[static_cast<std::size_t>(y) * image.width + static_cast<std::size_t>(x)];
  first[0] += static_cast<float>(ink * (1 - right) * (1 - down));
  first[1] += static_cast<float>(ink * right * (1 - down));
  first[image.width] += static_cast<float>(ink * (1 - right) * down);
  first[image.width + 1] += static_cast<float>(ink * right * down);
}

void PlotPicture::drawWide(Vec from, Vec to) {
  const double reach = width_ / 2 + 0.5;
  Box box{from, from};
  box.add(to);
  box = box.grown(reach).within({{}, image.size() - Vec{1, 1}});
  for (int y = static_cast<int>(box.min.y); y <= static_cast<int>(box.max.y); ++y) {
    for (int x = static_cast<int>(box.min.x); x <= static_cast<int>(box.max.x); ++x) {
      float& cover = cover_[static_cast<std::size_t>(y) * image.width + x];
      cover = std::max(cover, static_cast<float>(reach - distanceToSegment({x + 0.5, y + 0.5}, from, to)));
    }
  }
}

}  // namespace fp
