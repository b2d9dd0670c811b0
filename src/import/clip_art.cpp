#include "import/clip_art.h"

#include <nanosvg.h>

#include "base/words.h"
#include "import/svg_flatten.h"
#include "import/text_file.h"
#include "ornament/ribbon.h"
#include "raster/canvas.h"

namespace fp {
namespace {

using ornament::ArtPart;
using ornament::Contour;
using ornament::Shape;

// How many curves a file may have, and what is said of one with more.
struct CurveLimit {
  std::size_t most;
  Error refusal;
};

Colour colourOf(const NSVGpaint& paint) {
  return {static_cast<std::uint8_t>(paint.color), static_cast<std::uint8_t>(paint.color >> 8U),
          static_cast<std::uint8_t>(paint.color >> 16U)};
}

Shape contoursOf(const NSVGshape& drawn) {
  Shape shape;
  for (const NSVGpath* path = drawn.paths; path != nullptr; path = path->next) {
    const std::span<const float> numbers(path->pts, 2 * static_cast<std::size_t>(path->npts));
    if (!std::ranges::all_of(numbers, [](float number) { return std::abs(number) < 1e12F; })) continue;
    const auto point = [&](int i) { return Vec{numbers[2 * i], numbers[2 * i + 1]}; };
    Contour& contour = shape.emplace_back(Contour{point(0), {}});
    for (int i = 1; i + 2 < path->npts; i += 3) contour.cubics.push_back({point(i), point(i + 1), point(i + 2)});
  }
  return shape;
}

std::size_t cubicsIn(const Shape& shape) {
  std::size_t count = 0;
  for (const Contour& contour : shape) count += contour.cubics.size();
  return count;
}

// Turns each contour against the one round it, so that the non-zero rule leaves the holes that even-odd would.
Shape withAlternateWindings(Shape shape) {
  const Area outlines = ornament::flattened(shape, length(ornament::hullOf(shape).size()) / 500 + 1e-12);
  std::vector<int> depths(shape.size());
  for (std::size_t outer = 0; outer < shape.size(); ++outer) {
    const Area alone{outlines[outer]};
    for (std::size_t i = 0; i < shape.size(); ++i) depths[i] += i != outer && contains(alone, shape[i].start) ? 1 : 0;
  }
  for (std::size_t i = 0; i < shape.size(); ++i)
    if (ornament::clockwise(outlines[i]) != (depths[i] % 2 == 0)) shape[i] = shape[i].reversed();
  return shape;
}

// A ribbon with round ends along each cubic. `unit` is the length in which ribbons are fitted.
Shape strokeOf(const Shape& lines, double width, double unit) {
  constexpr int kSteps = 16;
  Shape stroke;
  for (const Contour& line : lines) {
    Vec from = line.start;
    for (const Cubic& cubic : line.cubics) {
      ornament::Stem stem;
      const auto at = [&](double t) { return ornament::pointOn(from, cubic, t) / unit; };
      for (int step = 0; step <= kSteps; ++step) {
        const double t = 1.0 * step / kSteps;
        const double along = step == 0 ? 0 : stem.length() + distance(at(t), stem.spine.back().at);
        stem.spine.push_back(
            {at(t), ornament::unit(at(std::min(t + 1e-3, 1.0)) - at(std::max(t - 1e-3, 0.0))), along, width / unit});
      }
      for (const Contour& piece : ornament::ribbonOf(stem)) stroke.push_back(piece.mapped(Frame::scaling(unit)));
      from = cubic.end;
    }
  }
  return stroke;
}

Result<std::vector<ArtPart>> partsOf(const NSVGimage& image, const CurveLimit& limit) {
  std::vector<ArtPart> parts;
  std::size_t cubics = 0;
  for (const NSVGshape* drawn = image.shapes; drawn != nullptr; drawn = drawn->next) {
    const Shape shape = contoursOf(*drawn);
    if (cubicsIn(shape) > limit.most) return fail(limit.refusal);
    const auto add = [&](const NSVGpaint& paint, Shape filled) {
      cubics += cubicsIn(filled);
      if (!filled.empty()) parts.push_back({colourOf(paint), std::move(filled)});
    };
    if (shape.empty()) continue;
    if (drawn->fill.type == NSVG_PAINT_COLOR)
      add(drawn->fill, drawn->fillRule == NSVG_FILLRULE_EVENODD ? withAlternateWindings(shape) : shape);
    if (drawn->stroke.type == NSVG_PAINT_COLOR && drawn->strokeWidth > 0 && drawn->strokeWidth < 1e12F)
      add(drawn->stroke,
          strokeOf(shape, drawn->strokeWidth, (length(ornament::hullOf(shape).size()) + drawn->strokeWidth) / 100));
    if (cubics > limit.most) return fail(limit.refusal);
  }
  return parts;
}

struct SvgShapes {
  std::vector<ArtPart> parts;
  Area outlines;
  Box page;
  Message notice;
};

Result<SvgShapes> shapesIn(std::string_view bytes, const CurveLimit& limit) {
  Result<FlatSvg> flat = flattenSvg(bytes);
  if (!flat) return fail(flat.error());
  std::string unused;
  for (const std::string& what : flat->unused) unused += (unused.empty() ? "" : ", ") + what;
  const std::unique_ptr<NSVGimage, void (*)(NSVGimage*)> image(nsvgParse(flat->text.data(), "px", 96), nsvgDelete);
  Result<std::vector<ArtPart>> parts = image ? partsOf(*image, limit) : std::vector<ArtPart>{};
  if (!parts) return fail(parts.error());

  Area outlines;
  for (const ArtPart& part : *parts)
    for (std::vector<Vec>& outline :
         ornament::flattened(part.shape, length(ornament::hullOf(part.shape).size()) / 2000 + 1e-12))
      outlines.push_back(std::move(outline));
  const Box box = boundsOf(outlines);
  if (box.empty() || std::max(box.size().x, box.size().y) < 1e-9)
    return fail(unused.empty() ? "The SVG file has no shapes."_t : "The SVG file has no shapes, only {}."_t(unused),
                "Convert what it shows to paths, and save it again."_t);
  return SvgShapes{std::move(*parts), std::move(outlines), flat->page,
                   unused.empty() ? Message() : "Not used from the SVG file: {}."_t(unused)};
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
  return shapesIn(bytes, {kMost, refusal}).map([&](const SvgShapes& shapes) {
    notice = shapes.notice;
    const Box page = shapes.page.empty() ? boundsOf(shapes.outlines) : shapes.page;
    const Frame toPixels = Frame::scaling(side / std::max(page.size().x, page.size().y)) * Frame::shift(-page.min);
    const auto pixels = [](double length) { return std::max(2, static_cast<int>(std::lround(length))); };
    Canvas canvas(pixels(toPixels(page.max).x), pixels(toPixels(page.max).y));
    for (const ArtPart& part : shapes.parts) {
      const double tolerance = std::max(0.1 / toPixels.scale(), length(ornament::hullOf(part.shape).size()) / 1e5);
      fill(ornament::flattened(part.shape, tolerance), toPixels, {Ink::fill, std::get<Colour>(part.colour)}, canvas);
    }
    return canvas.finish();
  });
}

Result<ClipArt> readClipArt(std::string_view bytes, std::string_view fileName) {
  const Error refusal{"The SVG file has more than the limit of {} curves for clip art."_t(ornament::kMaxArtCubics),
                      "Save just one leaf or flower, and simplify it."_t};
  Result<SvgShapes> shapes = shapesIn(bytes, {ornament::kMaxArtCubics, refusal});
  if (!shapes) return fail(shapes.error());
  auto& [parts, outlines, page, notice] = *shapes;
  const Box box = boundsOf(outlines);
  const Frame fit = Frame{{}, {1, 0}, {0, -1}} * Frame::scaling(1 / std::max(box.size().x, box.size().y)) *
                    Frame::shift(-box.centre());
  for (ArtPart& part : parts) {
    for (Contour& contour : part.shape) contour = contour.mapped(fit);
    // Rounded as it will be when saved, so that the same plant grows after opening.
    part.shape = ornament::parseShape(ornament::shapeText(part.shape)).value_or(Shape{});
  }
  Vec foot = outlines.front().front();
  for (const std::vector<Vec>& outline : outlines)
    foot = std::max(foot, std::ranges::max(outline, {}, &Vec::y), [](Vec a, Vec b) { return a.y < b.y; });
  const auto rounded = [](Vec p) { return Vec{std::round(p.x * 1000) + 0.0, std::round(p.y * 1000) + 0.0} / 1000; };
  return ClipArt{{artNameFor(fileName), std::make_shared<const std::vector<ArtPart>>(std::move(parts)),
                  rounded(fit(foot)), rounded(fit({box.centre().x, box.min.y}))},
                 notice};
}

}  // namespace fp
