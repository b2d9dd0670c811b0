#include "export/page/pdf.h"

#include <fmt/core.h>

#include "export/vectors.h"

namespace fp {
namespace {

enum PdfObject : std::uint8_t { kCatalog = 1, kPages, kPage, kResources, kInfo };

// In millimetres. Marks stand this far from the cut at least, and outside the bleed.
constexpr double kCropMarkGap = 3;
constexpr double kCropMarkLength = 5;

// Marks print on every plate.
constexpr std::string_view kRegistration =
    "/ColorSpace << /Registration [/Separation /All /DeviceCMYK "
    "<< /FunctionType 2 /Domain [0 1] /C0 [0 0 0 0] /C1 [1 1 1 1] /N 1 >>] >> ";

// UTF-16 in hexadecimal digits, in which no character has a meaning for PDF.
std::string pdfText(std::string_view utf8) {
  std::string text = "<FEFF";
  for (std::size_t at = 0; at < utf8.size();) {
    std::uint32_t code = static_cast<unsigned char>(utf8[at++]);
    const unsigned more = (code >= 0xC0 ? 1U : 0U) + (code >= 0xE0 ? 1U : 0U) + (code >= 0xF0 ? 1U : 0U);
    if (more > 0) code &= 0x3FU >> more;
    for (unsigned i = 0; i < more && at < utf8.size(); ++i)
      code = code << 6U | (static_cast<unsigned char>(utf8[at++]) & 0x3FU);
    if (code > 0xFFFF) {
      text += fmt::format("{:04X}", 0xD7C0 + (code >> 10U));
      code = 0xDC00 | (code & 0x3FFU);
    }
    text += fmt::format("{:04X}", code < ' ' ? 0x20U : code);
  }
  return text + ">";
}

std::string pdfReferences(const std::vector<int>& objects) {
  std::string text;
  for (const int object : objects) text += fmt::format("{} 0 R ", object);
  return text;
}

std::string pdfNames(const std::vector<int>& objects) {
  std::string text;
  for (const int object : objects) text += fmt::format("/O{0} {0} 0 R ", object);
  return text;
}

}  // namespace

// The base only keeps the address of `stream_`, and uses it once that is made.
PdfWriter::PdfWriter(TextWriter& out, const Scene& scene, bool paper, Trim trim)
    : PostfixWriter(stream_), out_(out), scene_(scene), trim_(trim), offsets_(kInfo) {
  put("%PDF-1.5\n%\xE2\xE3\xCF\xD3\n");
  openContent();
  if (trim.marks) drawCropMarks();
  startPage(scene.size, paper ? std::optional(scene.paper) : std::nullopt);
}

double PdfWriter::slug() const {
  return trim_.marks ? std::max(kCropMarkGap - trim_.bleed, 0.0) + kCropMarkLength + 2 : 0;
}

std::string PdfWriter::pageBox(double inset) const {
  const double from = slug() + inset;
  const Vec to = (scene_.size + Vec{slug() - inset, slug() - inset}) * kPointsPerMm;
  return fmt::format("[{0:.4f} {0:.4f} {1:.4f} {2:.4f}]", from * kPointsPerMm, to.x, to.y);
}

// Leaves the origin at the scene's corner, and all that follows within the scene.
void PdfWriter::drawCropMarks() {
  writeMatrix(Frame::shift(Vec{slug(), slug()} * kPointsPerMm));
  stream_ << "q /Registration CS 1 SCN 0.25 w\n";
  const Box cut = Box{{}, scene_.size}.grown(-trim_.bleed);
  const double gap = std::max(kCropMarkGap, trim_.bleed);
  for (const Vec corner : cut.corners()) {
    const Vec side = corner - cut.centre();
    for (const Vec out : {Vec{std::copysign(1.0, side.x), 0}, Vec{0, std::copysign(1.0, side.y)}}) {
      const Vec from = (corner + out * gap) * kPointsPerMm;
      const Vec to = from + out * (kCropMarkLength * kPointsPerMm);
      stream_ << fmt::format("{:.4f} {:.4f} m {:.4f} {:.4f} l S\n", from.x, from.y, to.x, to.y);
    }
  }
  stream_ << fmt::format("Q 0 0 {:.4f} {:.4f} re W n\n", scene_.size.x * kPointsPerMm, scene_.size.y * kPointsPerMm);
}

void PdfWriter::group(const PageGroup& group) {
  endGroup();
  closeStream();
  layers_.push_back(newObject());
  putObject(layers_.back(),
            fmt::format("<< /Type /OCG /Name {} >>", pdfText(fmt::format("{} {}", group.number, group.name))));
  formOpacity_ = group.opacity;
  formMultiplies_ = group.overprint;
  if (group.opacity < 1 || group.overprint) {
    // As a transparency group, the layer fades as a whole, and no darker where its paths overlap.
    xObjects_.push_back(form_ = newObject());
    openStream(form_, fmt::format("/Subtype /Form /BBox [0 0 {:.3f} {:.3f}] /Group << /S /Transparency >> "
                                  "/Resources {} 0 R",
                                  scene_.size.x, scene_.size.y, +kResources));
    stream_ << "1 J 1 j\n";
  } else {
    openContent();
    stream_ << fmt::format("/OC /O{} BDC q\n", layers_.back());
  }
}

void PdfWriter::endGroup() {
  opacity_ = 100;
  if (form_ != 0) {
    closeStream();
    openContent();
    stream_ << fmt::format("/OC /O{} BDC q\n", layers_.back());
    setOpacity(formOpacity_);
    if (formMultiplies_) stream_ << "/Overprint gs\n";
    stream_ << fmt::format("/O{} Do\n", form_);
  }
  if (!layers_.empty()) stream_ << "Q EMC\n";
  form_ = 0;
  opacity_ = 100;
  forgetStyle();
}

void PdfWriter::image(const PlacedImage& image) {
  xObjects_.push_back(newObject());
  images_.emplace_back(xObjects_.back(), image.photo);
  setOpacity(1);
  stream_ << "q ";
  writeMatrix(image.frame * Frame{{0, 1}, {1, 0}, {0, -1}});
  stream_ << fmt::format("/O{} Do Q\n", xObjects_.back());
}

void PdfWriter::finish() {
  endGroup();
  closeStream();
  for (const auto& [object, photo] : images_) writeImage(object, photo->pixels());

  std::string states = "/Overprint << /BM /Multiply >> ";
  for (const long opacity : opacities_)
    states += fmt::format("/A{0} << /CA {1:.2f} /ca {1:.2f} >> ", opacity, static_cast<double>(opacity) / 100);
  putObject(kResources, fmt::format("<< {}/ExtGState << {}>> /XObject << {}>> /Properties << {}>> >>",
                                    trim_.marks ? kRegistration : "", states, pdfNames(xObjects_), pdfNames(layers_)));
  putObject(kPage, fmt::format("<< /Type /Page /Parent {} 0 R /MediaBox {} /BleedBox {} /TrimBox {} /Resources {} 0 R "
                               "/Contents [{}] >>",
                               +kPages, pageBox(-slug()), pageBox(0), pageBox(trim_.bleed), +kResources,
                               pdfReferences(contents_)));
  putObject(kPages, fmt::format("<< /Type /Pages /Kids [{} 0 R] /Count 1 >>", +kPage));
  putObject(kCatalog, fmt::format("<< /Type /Catalog /Pages {0} 0 R /ViewerPreferences << /PrintScaling /None >> "
                                  "/OCProperties << /OCGs [{1}] /D << /Order [{1}] >> >> >>",
                                  +kPages, pdfReferences(layers_)));
  putObject(kInfo, fmt::format("<< /Producer (FlowPaint){}{} >>",
                               scene_.title.empty() ? "" : " /Title " + pdfText(scene_.title),
                               scene_.author.empty() ? "" : " /Author " + pdfText(scene_.author)));

  const std::uint64_t table = size_;
  put(fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets_.size() + 1));
  for (const std::uint64_t offset : offsets_) put(fmt::format("{:010} 00000 n \n", offset));
  put(fmt::format("trailer\n<< /Size {} /Root {} 0 R /Info {} 0 R >>\nstartxref\n{}\n%%EOF\n", offsets_.size() + 1,
                  +kCatalog, +kInfo, table));
}

Colour PdfWriter::shade(const PathStyle& style) {
  setOpacity(style.opacity);
  return style.colour;
}

void PdfWriter::setOpacity(double opacity) {
  const long hundredths = std::lround(opacity * 100);
  if (hundredths == opacity_) return;
  opacities_.insert(opacity_ = hundredths);
  stream_ << fmt::format("/A{} gs\n", hundredths);
}

void PdfWriter::writeImage(int object, const Image& image) {
  const std::vector<std::uint8_t> rgba = straightAlpha(image);
  const std::string shape =
      fmt::format("/Subtype /Image /Width {} /Height {} /BitsPerComponent 8 /Interpolate true /ColorSpace", image.width,
                  image.height);
  const auto channels = [&](std::size_t first, std::size_t count) {
    for (std::size_t at = first; at < rgba.size(); at += 4)
      stream_ << std::string_view(reinterpret_cast<const char*>(&rgba[at]), count);
    closeStream();
  };
  std::string mask;
  if (!image.opaque()) {
    const int alpha = newObject();
    mask = fmt::format(" /SMask {} 0 R", alpha);
    openStream(alpha, shape + " /DeviceGray");
    channels(3, 1);
  }
  openStream(object, shape + " /DeviceRGB" + mask);
  channels(0, 3);
}

void PdfWriter::put(std::string_view text) {
  out_ << text;
  size_ += text.size();
}

int PdfWriter::newObject() {
  offsets_.push_back(0);
  return static_cast<int>(offsets_.size());
}

void PdfWriter::putObject(int object, std::string_view body) {
  offsets_[object - 1] = size_;
  put(fmt::format("{} 0 obj\n{}\nendobj\n", object, body));
}

void PdfWriter::openStream(int object, std::string_view entries) {
  lengthObject_ = newObject();
  offsets_[object - 1] = size_;
  put(fmt::format("{} 0 obj\n<< {} /Filter /FlateDecode /Length {} 0 R >>\nstream\n", object, entries, lengthObject_));
  streamStart_ = size_;
  deflater_ = std::make_unique<Deflater>([this](std::string_view part) { put(part); });
}

void PdfWriter::closeStream() {
  stream_.flush();
  deflater_->finish();
  const std::uint64_t length = size_ - streamStart_;
  put("\nendstream\nendobj\n");
  putObject(lengthObject_, fmt::format("{}", length));
}

void PdfWriter::openContent() {
  contents_.push_back(newObject());
  openStream(contents_.back(), {});
}

namespace {

Result<Message> writePdf(const VectorJob& job, TextWriter& text) {
  const Trim trim{job.options.bleedInUse(), job.options.forPress() && job.options.cropMarks};
  return job.run(PdfWriter(text, job.scene, job.showsPaper(), trim));
}

}  // namespace

constinit const Format kPdfFormat{.name = "pdf",
                                  .mediaType = "application/pdf",
                                  .label = "PDF"_t,
                                  .note = "True size, for print shops and drawing programs."_t,
                                  .holds = Format::Holds::shapes};
constinit const FormatWriter kPdfWriter{.write = asVectors<writePdf>};

}  // namespace fp
