#include "import/clip_art.h"

#include "base/words.h"
#include "import/svg/opaque.h"
#include "import/text_file.h"
#include "ornament/ribbon.h"
#include "raster/canvas.h"

namespace fp {
namespace {

using ornament::ArtPart;

constexpr int kMostBands = 7;

// In the square of side 1 that `fit` takes the picture to. Nothing if they need too many curves.
std::optional<std::vector<ArtPart>> partsOf(const svg::Picture& picture, const Frame& fit, double tolerance) {
  const double speck = tolerance / (fit.scale() * fit.scale());
  std::vector<ArtPart> parts;
  std::size_t cubics = 0;
  for (const svg::Mark& mark : svg::opaqueMarks(picture.marks, speck / 2)) {
    ornament::Shape shape = mark.curves.empty() ? ornament::curvesOf(mapped(mark.area, fit), tolerance) : mark.curves;
    for (ornament::Contour& contour : shape) {
      if (!mark.curves.empty()) contour = contour.mapped(fit);
      cubics += contour.cubics.size();
    }
    if (cubics > ornament::kMaxArtCubics) return std::nullopt;
    // Rounded as it will be when saved, so that the same plant grows after opening.
    shape = ornament::parseShape(ornament::shapeText(shape)).value_or(ornament::Shape{});
    if (!shape.empty()) parts.push_back({mark.paint.colour, std::move(shape)});
  }
  return parts;
}

// One word, since lists of clip art are typed with spaces between.
std::string artNameFor(std::string_view fileName) {
  fileName.remove_prefix(fileName.find_last_of("/\\") + 1);
  std::string name;
  for (const char c : lowerCase(fileName.substr(0, std::min<std::size_t>(fileName.rfind('.'), 24)))) {
    const bool plain = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    if (plain || (!name.empty() && name.back() != '-')) name += plain ? c : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? "own" : name;
}

}  // namespace

bool looksLikeSvg(std::string_view bytes) {
  const std::string start = toRoughUtf8(bytes.substr(0, 8192));
  const std::size_t first = start.find_first_not_of(" \t\r\n");
  return first != std::string::npos && start[first] == '<' && start.find("<svg") != std::string::npos;
}

Result<Image> paintSvg(std::string_view bytes, int side, Message& notice) {
  constexpr std::size_t kMost = 30'000;
  const Error refusal{"The SVG file has more than the limit of {} curves for an outline."_t(kMost),
                      "Save it as a PNG."_t};
  return svg::readPicture(bytes, {kMost, refusal}, kMostBands).map([&](const svg::Picture& picture) {
    notice = picture.notice();
    const Box page = picture.page.empty() ? picture.bounds() : picture.page;
    const Frame toPixels = Frame::scaling(side / std::max(page.size().x, page.size().y)) * Frame::shift(-page.min);
    const auto pixels = [](double length) { return std::max(2, static_cast<int>(std::lround(length))); };
    Canvas canvas(pixels(toPixels(page.max).x), pixels(toPixels(page.max).y));
    for (const svg::Mark& mark : picture.marks)
      fill(mark.area, toPixels, {Ink::fill, mark.paint.colour, 0, mark.paint.opacity}, canvas);
    return canvas.finish();
  });
}

Result<ClipArt> readClipArt(std::string_view bytes, std::string_view fileName) {
  const Error refusal{"The SVG file has more than the limit of {} curves for clip art."_t(ornament::kMaxArtCubics),
                      "Save just one leaf or flower, and simplify it."_t};
  Result<svg::Picture> picture = svg::readPicture(bytes, {ornament::kMaxArtCubics, refusal}, kMostBands);
  if (!picture) return fail(picture.error());
  const Box box = picture->bounds();
  const Frame fit = Frame{{}, {1, 0}, {0, -1}} * Frame::scaling(1 / std::max(box.size().x, box.size().y)) *
                    Frame::shift(-box.centre());
  std::optional<std::vector<ArtPart>> parts = partsOf(*picture, fit, 0.001);
  for (const int bands : {3, 1}) {
    if (parts) break;
    picture = svg::readPicture(bytes, {ornament::kMaxArtCubics, refusal}, bands);
    if (!picture) return fail(picture.error());
    parts = partsOf(*picture, fit, 0.005);
  }
  if (!parts) return fail(refusal);
  if (parts->empty()) return fail("The SVG file's shapes are too faint or too thin to see."_t);
  Vec foot = box.min;
  for (const svg::Mark& mark : picture->marks)
    for (const std::vector<Vec>& outline : mark.area)
      foot = std::max(foot, std::ranges::max(outline, {}, &Vec::y), [](Vec a, Vec b) { return a.y < b.y; });
  const auto rounded = [](Vec p) { return Vec{std::round(p.x * 1000) + 0.0, std::round(p.y * 1000) + 0.0} / 1000; };
  return ClipArt{{artNameFor(fileName), std::make_shared<const std::vector<ArtPart>>(std::move(*parts)),
                  rounded(fit(foot)), rounded(fit({box.centre().x, box.min.y}))},
                 picture->notice()};
}

}  // namespace fp
