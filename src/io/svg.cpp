#include "io/svg.h"

#include <fmt/core.h>

namespace fp {
namespace {

constexpr int kDecimals = 3;
// Illustrator silently drops a path of more than 32,000 points.
constexpr std::size_t kMostPoints = 30'000;
// libxml2 refuses files over 10 MB unless a long run of spaces lets it drop what it has read, this often.
constexpr std::size_t kPointsBetweenPadding = 2'500;

// XML cannot hold control characters, U+FFFE or U+FFFF, even escaped.
std::string escaped(std::string_view text) {
  std::string xml;
  for (const char c : text) {
    if (c == '&' || c == '<' || c == '>') {
      xml += fmt::format("&#{};", static_cast<int>(c));
    } else {
      xml += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    if (xml.ends_with("\xEF\xBF\xBE") || xml.ends_with("\xEF\xBF\xBF")) xml.back() = '\xBD';
  }
  return xml;
}

}  // namespace

SvgWriter::SvgWriter(TextWriter& out, const Drawing& drawing, Vec size) : out_(out) {
  // The paper is a CSS background, which browsers show; a rectangle would be plotted.
  out_ << fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" "
      "width=\"{0}mm\" height=\"{1}mm\" viewBox=\"0 0 {0} {1}\" style=\"background-color:{2}\">\n",
      size.x, size.y, drawing.page.paper.hex());
  if (!drawing.title.empty()) out_ << "<title>" << escaped(drawing.title) << "</title>\n";
  if (!drawing.author.empty()) out_ << "<desc>" << escaped(drawing.author) << "</desc>\n";
}

void SvgWriter::begin(const PathStyle& style) {
  if (!layer_ || layer_->ink != style.ink || layer_->colour != style.colour) {
    if (layer_) out_ << "</g>\n";
    layer_ = style;
    out_ << fmt::format(
        "<g inkscape:groupmode=\"layer\" inkscape:label=\"{} {}\" fill=\"none\" stroke=\"{}\" "
        "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
        ++layers_, style.ink == Ink::line ? "Line" : "Cells", style.colour.hex());
  }
  width_ = style.width;
  openPath();
}

void SvgWriter::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    makeRoom(1);
    write(count_ == 0 ? "M" : " L", p);
  }
}

void SvgWriter::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    makeRoom(3);
    write(" C", cubic.control1);
    write(" ", cubic.control2);
    write(" ", cubic.end);
  }
}

void SvgWriter::end(bool closed) {
  if (closed) out_ << " Z";
  closePath();
}

void SvgWriter::finish() { out_ << (layer_ ? "</g>\n</svg>\n" : "</svg>\n"); }

void SvgWriter::openPath() {
  (out_ << R"(<path fill="none" stroke-width=")").fixed(width_, kDecimals) << "\" d=\"";
  count_ = 0;
}

void SvgWriter::closePath() {
  out_ << "\"/>\n";
  unpadded_ += count_;
  if (unpadded_ < kPointsBetweenPadding) return;
  out_ << std::string(1000, ' ') << "\n";
  unpadded_ = 0;
}

void SvgWriter::makeRoom(std::size_t points) {
  if (count_ + points <= kMostPoints) return;
  closePath();
  openPath();
  write("M", at_);
}

void SvgWriter::write(std::string_view command, Vec p) {
  ((out_ << command).fixed(p.x, kDecimals) << " ").fixed(p.y, kDecimals);
  at_ = p;
  ++count_;
}

}  // namespace fp
