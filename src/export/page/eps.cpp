#include "export/page/eps.h"

#include <fmt/core.h>

#include "export/vectors.h"
#include "format/codes/deflater.h"

namespace fp {
namespace {

// A PostScript string for a comment, whose line may hold 255 characters.
std::string postScriptText(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (escaped.size() > 200 && (byte & 0xC0U) != 0x80) break;
    const bool plain = byte >= ' ' && byte < 127 && c != '(' && c != ')' && c != '\\';
    escaped += plain ? std::string(1, c) : fmt::format("\\{:03o}", byte);
  }
  return "(" + escaped + ")";
}

// Every line starts with a space, so that none looks like a comment.
class Ascii85 {
 public:
  explicit Ascii85(TextWriter& out) : out_(out) {}

  void write(std::string_view bytes) {
    for (const char byte : bytes) {
      held_ |= std::uint32_t{static_cast<unsigned char>(byte)} << (24 - 8 * count_);
      if (++count_ == 4) emit();
    }
  }
  void finish() {
    if (count_ > 0) emit();
    out_ << "~>\n";
  }

 private:
  void emit() {
    std::array<char, 5> digits{};
    for (std::size_t i = digits.size(); i-- > 0; held_ /= 85) digits[i] = static_cast<char>('!' + held_ % 85);
    if (groups_++ % 15 == 0) out_ << "\n ";
    out_ << std::string_view(digits.data(), count_ + 1);
    held_ = count_ = 0;
  }

  TextWriter& out_;
  std::uint32_t held_ = 0;
  std::uint32_t count_ = 0;
  std::size_t groups_ = 0;
};

}  // namespace

EpsWriter::EpsWriter(TextWriter& out, const Scene& scene, bool paper)
    : PostfixWriter(out), out_(out), paper_(paper ? scene.paper : Colour::rgb(0xffffff)) {
  const Vec size = scene.size * kPointsPerMm;
  const bool images =
      std::ranges::any_of(scene.layers, [](const SceneLayer& layer) { return layer.image.has_value(); });
  out_ << fmt::format(
      "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 {:.0f} {:.0f}\n%%HiResBoundingBox: 0 0 {:.4f} {:.4f}\n"
      "%%Creator: FlowPaint\n",
      std::ceil(size.x - 1e-6), std::ceil(size.y - 1e-6), size.x, size.y);
  if (!scene.title.empty()) out_ << "%%Title: " << postScriptText(scene.title) << "\n";
  if (!scene.author.empty()) out_ << "%%For: " << postScriptText(scene.author) << "\n";
  out_ << fmt::format("%%LanguageLevel: {}\n", images ? 3 : 2)
       << "%%DocumentData: Clean7Bit\n%%Pages: 1\n%%EndComments\n%%BeginProlog\n"
          "/FlowPaint 16 dict def FlowPaint begin\n"
          "/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def\n"
          "/S /stroke load def /f /fill load def /w /setlinewidth load def\n"
          "/J /setlinecap load def /j /setlinejoin load def\n"
          "/RG /setrgbcolor load def /rg /setrgbcolor load def /cm { 6 array astore concat } bind def\n"
          "end\n%%EndProlog\n%%Page: 1 1\nFlowPaint begin gsave false setstrokeadjust\n";
  out_ << fmt::format("0 0 {:.4f} {:.4f} rectclip\n", size.x, size.y);
  startPage(scene.size, paper ? std::optional(scene.paper) : std::nullopt);
}

void EpsWriter::group(const PageGroup& group) {
  opacity_ = group.opacity;
  out_ << fmt::format("% Layer {} {}\n", group.number, postScriptText(group.name));
}

void EpsWriter::image(const PlacedImage& image) {
  // Clear pixels get this colour, which the image masks out; a pixel that happens to have it moves one step away.
  constexpr Colour kClear{1, 2, 3};
  const std::vector<std::uint8_t> rgba = straightAlpha(image.photo->pixels());
  out_ << "gsave ";
  writeMatrix(image.frame);
  out_ << fmt::format(
      "/DeviceRGB setcolorspace\n{{ /data currentfile /ASCII85Decode filter def\n"
      "<< /ImageType 4 /MaskColor [1 2 3] /Width {0} /Height {1} /BitsPerComponent 8 /Decode [0 1 0 1 0 1]\n"
      "/ImageMatrix [{0} 0 0 {1} 0 0] /DataSource data /FlateDecode filter >> image data flushfile }} exec",
      image.photo->pixels().width, image.photo->pixels().height);
  Ascii85 text(out_);
  Deflater deflater([&](std::string_view part) { text.write(part); });
  const ByteSink toDeflater = [&](std::string_view part) { deflater.write(part); };
  TextWriter pixels(toDeflater);
  for (std::size_t at = 0; at < rgba.size(); at += 4) {
    const std::uint8_t* pixel = &rgba[at];
    Colour colour = kClear;
    if (pixel[3] > 0) {
      colour = onPaper({pixel[0], pixel[1], pixel[2]}, pixel[3] / 255.0);
      if (colour == kClear) ++colour.blue;
    }
    const std::array bytes{colour.red, colour.green, colour.blue};
    pixels << std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  }
  pixels.flush();
  deflater.finish();
  text.finish();
  out_ << "grestore\n";
}

void EpsWriter::finish() { out_ << "grestore end showpage\n%%Trailer\n%%EOF\n"; }

Colour EpsWriter::onPaper(Colour colour, double opacity) {
  opacity *= opacity_;
  if (opacity >= 1) return colour;
  mixed_ = true;
  return mix(paper_, colour, opacity);
}

namespace {

Result<Message> writeEps(const VectorJob& job, TextWriter& text) {
  EpsWriter eps(text, job.scene, job.showsPaper());
  auto notice = job.run(eps);
  if (notice && eps.mixed())
    notice = joined(*notice, "EPS has no transparency, so what is translucent is mixed with the paper's colour."_t);
  if (notice && !job.options.forPlotter() && std::ranges::any_of(job.scene.layers, &SceneLayer::overprint))
    notice = joined(*notice, "In EPS a layer covers those below it; PDF and SVG can overprint."_t);
  return notice;
}

}  // namespace

constinit const Format kEpsFormat{.name = "eps",
                                  .mediaType = "application/postscript",
                                  .label = "EPS"_t,
                                  .note = "PostScript at true size, for figures in papers."_t,
                                  .holds = Format::Holds::shapes};
constinit const FormatWriter kEpsWriter{.write = asVectors<writeEps>};

}  // namespace fp
