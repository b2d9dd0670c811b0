#include "import/silhouette.h"

#include "base/slices.h"
#include "geom/area_boolean.h"
#include "geom/contours.h"
#include "geom/polygon.h"
#include "import/clip_art.h"
#include "import/photo_file.h"
#include "thread/pyramid.h"

namespace fp {
namespace {

constexpr int kCutOutSide = 400;  // A photo is looked at in about so many pixels across, or up to twice as many.

template <class Value>
Plane planeOf(const Image& image, const Value& valueOf) {
  Plane plane(std::max(2, image.width), std::max(2, image.height));
  for (int y = 0; y < plane.height; ++y)
    for (int x = 0; x < plane.width; ++x)
      plane.at(x, y) = static_cast<float>(valueOf(image.sample({x + 0.5, y + 0.5})));
  return plane;
}

double darknessOf(const Pixel& pixel) { return 1 - onWhite(pixel).luma(); }

// In the unit square, without specks and pinholes that are under `speck` of its area.
Area traced(const Plane& plane, double threshold, double speck) {
  const Vec size{1.0 * plane.width, 1.0 * plane.height};
  const Contours contours({{}, size}, std::max(400, std::max(plane.width, plane.height)),
                          [&](Vec p) { return sampleOf(plane, p); });
  Area area = contours.atLeast(threshold);
  std::erase_if(area, [&](const std::vector<Vec>& polygon) { return fp::area(polygon) <= speck * size.x * size.y; });
  return mapped(std::move(area), {{}, {1 / size.x, 0}, {0, 1 / size.y}});
}

const Image& smallCopy(const Photo& photo) {
  const Vec size = photo.pixels().size();
  return photo.atWidth(kCutOutSide * size.x / std::max(size.x, size.y));
}

double colourDistance(const Pixel& a, const Pixel& b) {
  float most = 0;
  for (std::size_t i = 0; i < a.size(); ++i) most = std::max(most, std::abs(a[i] - b[i]));
  return most / 255;
}

}  // namespace

Result<Silhouette> readSilhouette(std::string_view bytes, const Box& room, Conversion convert) {
  Message notice;
  const auto pixelsOf = [](const PhotoPtr& photo) { return photo->pixels(); };
  const Result<Image> image =
      looksLikeSvg(bytes) ? paintSvg(bytes, kKeptPhotoSide, notice) : readPhoto(bytes, convert).map(pixelsOf);
  if (!image) return fail(image.error());
  constexpr double kSpeck = 4e-6;
  Area area = traced(planeOf(*image, darknessOf), 0.5, kSpeck);
  if (area.empty() && !image->opaque())
    area = traced(planeOf(*image, [](const Pixel& pixel) { return pixel[3] / 255; }), 0.5, kSpeck);
  if (area.empty())
    return fail("The picture has no dark parts for the line to keep inside."_t,
                "Use a dark shape on white, or on nothing."_t);
  return Silhouette{mapped(std::move(area), fitInto({{}, image->size()}, room) *
                                                Frame{{}, {1.0 * image->width, 0}, {0, 1.0 * image->height}}),
                    notice};
}

Area whitesOf(const Photo& photo, double tolerance) {
  const auto lightness = [](const Pixel& pixel) { return 1 - darknessOf(pixel); };
  const Plane light = once([&] { return planeOf(smallCopy(photo), lightness); });
  const Plane even = once([&] { return spread(light, 1.2); });
  return once([&] { return traced(even, 1 - tolerance, 1e-4); });
}

Area backgroundAt(const Photo& photo, Vec at, double tolerance) {
  const Image& image = smallCopy(photo);
  std::array<Plane, 4> channels;
  for (std::size_t i = 0; i < channels.size(); ++i)
    channels[i] = spread(planeOf(image, [=](const Pixel& pixel) { return pixel[i]; }), 1);
  const auto pixelAt = [&](int x, int y) {
    return Pixel{channels[0].near(x, y), channels[1].near(x, y), channels[2].near(x, y), channels[3].near(x, y)};
  };
  Plane reached(channels[0].width, channels[0].height);
  const int column = std::clamp(static_cast<int>(at.x * reached.width), 0, reached.width - 1);
  const int row = std::clamp(static_cast<int>(at.y * reached.height), 0, reached.height - 1);
  const Pixel first = pixelAt(column, row);
  seep(reached, {{column, row}}, [&](int x, int y) {
    // It may shade away slowly, but stops at an edge.
    const double away = colourDistance(pixelAt(x, y), first);
    const double edge = std::max(colourDistance(pixelAt(x - 1, y), pixelAt(x + 1, y)),
                                 colourDistance(pixelAt(x, y - 1), pixelAt(x, y + 1)));
    return away <= 2 * tolerance && (away <= tolerance / 3 || edge <= tolerance / 3);
  });
  return traced(spread(std::move(reached), 1.5), 0.25, 2e-3);
}

Area likelyBackground(const Photo& photo) {
  constexpr double kTolerance = 0.15;
  const Image& image = smallCopy(photo);
  if (!image.opaque()) return traced(planeOf(image, [](const Pixel& pixel) { return 1 - pixel[3] / 255; }), 0.5, 2e-5);
  const auto colourAt = [&](Vec p) { return image.sample({p.x * image.width, p.y * image.height}); };
  Area all;
  for (const Vec corner : Box{{}, {1, 1}}.grown(-0.01).corners()) {
    if (contains(all, corner) || colourDistance(colourAt(corner), colourAt({corner.x, 0.01})) > kTolerance / 2)
      continue;
    all = combined(all, backgroundAt(photo, corner, kTolerance), Combine::unite);
  }
  // Something may stand between the corners and the rest of it.
  for (const double x : {0.25, 0.5, 0.75}) {
    const auto like = [&](double side) {
      return colourDistance(colourAt({x, 0.01}), colourAt({side, 0.01})) < kTolerance;
    };
    if (!contains(all, {x, 0.01}) && (like(0.01) || like(0.99)))
      all = combined(all, backgroundAt(photo, {x, 0.01}, kTolerance), Combine::unite);
  }
  // Odds and ends beside the subject go with it.
  for (const std::vector<Vec>& part : combined(areaOf(Box{{}, {1, 1}}), all, Combine::subtract))
    if (!isHole(part) && area(part) < 0.01) all.push_back(part);
  return combined(all, {}, Combine::unite);
}

}  // namespace fp
