#include "export/page/svg.h"

#include <fmt/core.h>

#include <utility>

#include "export/page/png_writer.h"
#include "export/vectors.h"
#include "format/codes/base64.h"
#include "format/embedding.h"

namespace fp {
namespace {

constexpr int kSvgDecimals = 3;
// Illustrator silently drops a path of more than 32,000 points.
constexpr std::size_t kMostSvgPoints = 30'000;
// libxml2 takes no attribute of more than ten million bytes.
constexpr std::size_t kMostSvgFillPoints = 400'000;
constexpr std::size_t kMostSvgImageBytes = 6'000'000;
// librsvg loads no more.
constexpr double kMostSvgElements = 1e6;

// libxml2 also gives up once it holds ten million bytes of a file. It reads 4,000 at a time, and lets go of what it has
// read only if it is between two tags near the end of those. This puts in longer runs of spaces, so that it must be.
class SvgPadder {
 public:
  explicit SvgPadder(const ByteSink& out) : out_(out) {}

  void write(std::string_view part) {
    constexpr std::size_t kApart = 1'000'000;
    while (!part.empty()) {
      const std::size_t end = std::min(part.find('\n'), part.size() - 1) + 1;
      const bool endsLine = part[end - 1] == '\n';
      held_ += part.substr(0, end);
      part.remove_prefix(end);
      unpadded_ += end;
      lines += endsLine ? 1 : 0;
      if (!endsLine || unpadded_ < kApart) continue;
      held_.append(5000, ' ');
      unpadded_ = 0;
    }
    bytes += static_cast<double>(held_.size());
    out_(held_);
    held_.clear();
  }

  double bytes = 0;
  double lines = 0;

 private:
  const ByteSink& out_;
  std::string held_;
  std::size_t unpadded_ = 0;
};

// XML cannot hold control characters, U+FFFE or U+FFFF, even escaped.
std::string xmlText(std::string_view text) {
  std::string xml;
  for (const char c : text) {
    if (c == '&' || c == '<' || c == '>' || c == '"') {
      xml += fmt::format("&#{};", static_cast<int>(c));
    } else {
      xml += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    if (xml.ends_with("\xEF\xBF\xBE") || xml.ends_with("\xEF\xBF\xBF")) xml.back() = '\xBD';
  }
  return xml;
}

// AxiDraw's software reads what follows a plus sign as a command.
std::string layerLabel(const PageGroup& group) {
  std::string name = group.name;
  std::ranges::replace(name, '+', ' ');
  return fmt::format("{} {}", group.number, xmlText(name));
}

std::string dataAddress(std::string_view file) {
  std::string digits = toBase64(file);
  std::ranges::replace(digits, '-', '+');
  std::ranges::replace(digits, '_', '/');
  digits.append(3 - (digits.size() + 3) % 4, '=');
  return fmt::format("data:image/{};base64,{}", file.starts_with("\x89PNG") ? "png" : "jpeg", digits);
}

}  // namespace

SvgWriter::SvgWriter(TextWriter& out, const Scene& scene, SvgPaper paper, std::string_view drawing)
    : SplittingWriter(kMostSvgPoints), out_(out) {
  out_ << fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" "
      "width=\"{0}mm\" height=\"{1}mm\" viewBox=\"0 0 {0} {1}\"",
      scene.size.x, scene.size.y);
  // Browsers show a CSS background, and Inkscape the colour of its page. A rectangle would be plotted.
  const bool coloured = paper != SvgPaper::none;
  out_ << (coloured ? fmt::format(" style=\"background-color:{}\">\n", scene.paper.hex()) : ">\n");
  if (!scene.title.empty()) out_ << "<title>" << xmlText(scene.title) << "</title>\n";
  if (!scene.author.empty()) out_ << "<desc>" << xmlText(scene.author) << "</desc>\n";
  if (coloured)
    out_ << R"(<sodipodi:namedview xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" pagecolor=")"
         << scene.paper.hex() << "\" inkscape:document-units=\"mm\"/>\n";
  if (!drawing.empty()) embedInSvg(drawing, out_);
  if (paper == SvgPaper::rectangle || (coloured && scene.filled))
    out_ << fmt::format("<rect width=\"{}\" height=\"{}\" fill=\"{}\"/>\n", scene.size.x, scene.size.y,
                        scene.paper.hex());
}

void SvgWriter::group(const PageGroup& group) {
  if (groups_++ > 0) out_ << "</g>\n";
  colour_ = group.colour;

  out_ << R"(<g inkscape:groupmode="layer" inkscape:label=")" << layerLabel(group) << R"(" fill="none")";
  if (colour_) out_ << " stroke=\"" << colour_->hex() << "\"";
  if (group.opacity < 1) (out_ << " opacity=\"").fixed(group.opacity, kSvgDecimals) << "\"";
  if (group.overprint) out_ << R"( style="mix-blend-mode:multiply")";
  // saxi tells layers apart by their ids. The pen's number would not do, as it can come twice in a picture.
  out_ << fmt::format(" stroke-linecap=\"round\" stroke-linejoin=\"round\" id=\"layer{}\">\n", groups_);
}

void SvgWriter::image(const PlacedImage& image) {
  const Image& pixels = image.photo->pixels();
  const Frame fromPixels{image.frame.origin, image.frame.u / pixels.width, image.frame.v / pixels.height};
  if (image.photo->file().size() <= kMostSvgImageBytes)
    return writeImage(image.photo->file(), pixels.size(), fromPixels);
  // In strips. Opaque ones overlap, so that no seam shows.
  const bool opaque = pixels.opaque();
  const int rows = static_cast<int>(kMostSvgImageBytes / 5) / pixels.width;
  for (int top = 0; top < pixels.height; top += rows) {
    Image strip(pixels.width, std::min(rows + (opaque ? 32 : 0), pixels.height - top));
    std::copy_n(pixels.at(0, top), strip.rgba.size(), strip.rgba.begin());
    std::string file;
    const ByteSink keep = [&](std::string_view part) { file += part; };
    PngWriter({.width = strip.width, .height = strip.height, .alpha = !opaque}, keep).rows(straightAlpha(strip));
    writeImage(file, strip.size(), fromPixels * Frame::shift({0, 1.0 * top}));
  }
}

void SvgWriter::writeImage(std::string_view file, Vec size, const Frame& fromPixels) {
  out_ << fmt::format(R"(<image xmlns:xlink="http://www.w3.org/1999/xlink" width="{}" height="{}" transform="matrix()",
                      size.x, size.y);
  const auto& [origin, u, v] = fromPixels;
  for (const double value : {u.x, u.y, v.x, v.y, origin.x}) out_.fixed(value, 8) << " ";
  out_.fixed(origin.y, 8) << R"x()" preserveAspectRatio="none" xlink:href=")x" << dataAddress(file) << "\"/>\n";
}

std::size_t SvgWriter::mostFillPoints() const { return kMostSvgFillPoints; }

void SvgWriter::finish() { out_ << (groups_ > 0 ? "</g>\n</svg>\n" : "</svg>\n"); }

void SvgWriter::openPath(const PathStyle& style) {
  if (style.fills()) {
    out_ << "<path fill=\"" << style.colour.hex() << (colour_ ? R"(" stroke="none)" : "");
  } else {
    out_ << R"(<path fill="none)";
    if (colour_ != style.colour) out_ << "\" stroke=\"" << style.colour.hex();
    (out_ << "\" stroke-width=\"").fixed(style.width, kSvgDecimals);
  }
  if (style.opacity < 1)
    (out_ << (style.fills() ? "\" fill-opacity=\"" : "\" stroke-opacity=\"")).fixed(style.opacity, kSvgDecimals);
  out_ << "\" d=\"";
  moved_ = false;
}

void SvgWriter::moveTo(Vec p) { write(std::exchange(moved_, true) ? " M" : "M", p); }

void SvgWriter::curveTo(const Cubic& cubic) {
  write(" C", cubic.control1);
  write(" ", cubic.control2);
  write(" ", cubic.end);
}

void SvgWriter::paintPath(const PathStyle& /*style*/) { out_ << "\"/>\n"; }

void SvgWriter::write(std::string_view command, Vec p) {
  ((out_ << command).fixed(p.x, kSvgDecimals) << " ").fixed(p.y, kSvgDecimals);
}

namespace {

Result<Message> writeSvg(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                         const Progress& progress) {
  SvgPadder padder(out);
  const ByteSink padded = [&](std::string_view part) { padder.write(part); };
  auto notice = writeVectors(drawing, options, padded, progress, [&](const VectorJob& job, TextWriter& text) {
    SvgPaper paper = options.transparent ? SvgPaper::none : SvgPaper::background;
    if (options.paperRectangle && job.showsPaper()) paper = SvgPaper::rectangle;
    return job.run(SvgWriter(text, job.scene, paper, embeddedText(drawing, options)));
  });
  if (!notice || padder.bytes <= 1e7) return notice;
  if (padder.lines > kMostSvgElements)
    return joined(*notice,
                  "The file has over a million paths, more than some programs open. A PDF has no such limit."_t);
  return joined(*notice,
                "The file is {:.0f} MB; some programs are slow with SVG files over 10 MB."_t(padder.bytes / 1e6));
}

}  // namespace

constinit const Format kSvgFormat{.name = "svg",
                                  .mediaType = "image/svg+xml",
                                  .label = "SVG"_t,
                                  .note = "True size, for drawing programs. Plain lines go to a plotter as they are."_t,
                                  .holds = Format::Holds::shapes,
                                  .embeds = true,
                                  .plottable = true};
constinit const FormatWriter kSvgWriter{.write = writeSvg};

}  // namespace fp
