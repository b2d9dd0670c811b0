#include "base/words.h"
#include "doc/picture.h"
#include "export/export.h"
#include "export/page/png_writer.h"
#include "export/writers.h"

namespace fp {
namespace {

constexpr double kMaxPngSide = 65'535;
constexpr double kMaxPngPixels = 6e8;  // A0 at 600 dpi.
constexpr double kPixelsInStrip = 1e6;

}  // namespace

Result<std::array<int, 2>> pngSize(Vec size, double dpi) {
  const auto pixels = [&](double mm) { return std::max(1.0, std::round(mm * dpi / 25.4)); };
  const Vec shape{pixels(size.x), pixels(size.y)};
  if (std::max(shape.x, shape.y) <= kMaxPngSide && shape.x * shape.y <= kMaxPngPixels)
    return std::array{static_cast<int>(shape.x), static_cast<int>(shape.y)};
  const double most = std::min(kMaxPngSide / std::max(size.x, size.y), std::sqrt(kMaxPngPixels / (size.x * size.y)));
  return fail("At {} dpi the PNG would have {} × {} pixels; the limit is {} in all, and {} a side."_t(
                  dpi, shape.x, shape.y, readableCount(kMaxPngPixels), readableCount(kMaxPngSide)),
              "Use {} dpi or less, or a vector format."_t(std::floor(most * 25.4 * 0.999)));
}

namespace {

// Paints and writes strip by strip, so that memory does not grow with the size.
Result<Message> writePng(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                         const Progress& progress) {
  const Target page = exportTarget(drawing.page, options);
  const auto size = pngSize(page.box.size(), options.dpi);
  if (!size) return fail(size.error());
  const auto [width, height] = *size;
  const Target target = inPixels(page, width, height);
  PngWriter png(
      {width, height, options.transparent, options.dpi, drawing.title, drawing.author, embeddedText(drawing, options)},
      out);
  const int rows = std::max(32, static_cast<int>(kPixelsInStrip / width));
  for (int top = 0; top < height; top += rows) {
    if (!progress(1.0 * top / height)) return fail(exportCancelled());
    const Box strip{{0, 1.0 * top}, {1.0 * width, 1.0 * std::min(height, top + rows)}};
    Image image = picturePart(drawing, target, strip, !options.transparent);
    png.rows(options.transparent ? straightAlpha(std::move(image)) : std::move(image.rgba));
  }
  return Message();
}

}  // namespace

constinit const Format kPngFormat{.name = "png",
                                  .mediaType = "image/png",
                                  .label = "PNG"_t,
                                  .note = "Pixels, with the size for printing stored in the file."_t,
                                  .holds = Format::Holds::pixels,
                                  .embeds = true};
constinit const FormatWriter kPngWriter{.write = writePng};

}  // namespace fp
