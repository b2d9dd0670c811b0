#include "doc/text_layer.h"

#include <tuple>
#include <utility>

#include "geom/maths.h"

namespace fp {
namespace {

constexpr double kHalfCapital = 0.33;  // In ems: about how far a line's middle is above its baseline.

double widthInEms(const TextLayer& layer, const Letters::Line& line) {
  return line.width / layer.letters->em + line.gaps * layer.letterSpacing;
}

double leftEnd(Alignment alignment, double width) { return -width * static_cast<int>(alignment) / 2; }

// Visits each glyph of a line, with the map from its units to ems.
template <class Visit>
void forSorts(const TextLayer& layer, std::size_t index, const Visit& visit) {
  const Letters& letters = *layer.letters;
  const Letters::Line& line = letters.lines[index];
  const double down = static_cast<double>(index) - static_cast<double>(letters.lines.size() - 1) / 2;
  const Vec start{leftEnd(layer.alignment, widthInEms(layer, line)), down * layer.lineSpacing + kHalfCapital};
  for (const Letters::Sort& sort : line.sorts) {
    const Vec at = start + sort.at / letters.em + Vec{sort.gaps * layer.letterSpacing, 0};
    visit(letters.glyphs[sort.glyph], Frame::shift(at) * Frame::scaling(1 / letters.em));
  }
}

Box glyphBox(const Letters::Glyph& glyph, const Frame& frame) {
  Box box;
  for (const Vec p : glyph.points) box.add(p);
  return box.mapped(frame);
}

// `start` is called before each contour.
template <class Start>
void sendGlyph(const Letters::Glyph& glyph, const Frame& frame, PathSink& sink, const Start& start) {
  std::size_t next = 0;
  Vec at;
  const auto take = [&] { return at = frame(glyph.points[next++]); };
  for (const char verb : glyph.verbs) {
    if (verb == 'M') start();
    if (verb == 'M' || verb == 'L') {
      sink.point(take());
      continue;
    }
    const Vec from = at;
    const Vec first = take();
    const Vec second = take();
    const Cubic cubic = verb == 'C' ? Cubic{first, second, take()}
                                    : Cubic{lerp(from, first, 2.0 / 3), lerp(second, first, 2.0 / 3), second};
    sink.cubics({&cubic, 1});
  }
}

}  // namespace

Frame TextLayer::frame() const { return Frame::chord(at, at + maths::heading(-angle) * (points * kMmPerPoint)); }

Box TextLayer::block() const {
  double width = 0;
  double lines = 0;
  for (std::size_t i = 0; letters && i < letters->lines.size(); ++i) {
    width = std::max(width, widthInEms(*this, letters->lines[i]));
    lines = static_cast<double>(i);
  }
  const double half = lines * lineSpacing / 2 + 0.6;
  return {{leftEnd(alignment, width), -half}, {leftEnd(alignment, width) + width, half}};
}

std::vector<Box> TextLayer::inkBoxes() const {
  std::vector<Box> boxes;
  for (std::size_t i = 0; letters && i < letters->lines.size(); ++i) {
    Box box;
    forSorts(*this, i, [&](const Letters::Glyph& glyph, const Frame& toEms) { box.add(glyphBox(glyph, toEms)); });
    if (!box.empty()) boxes.push_back(box);
  }
  return boxes;
}

std::string TextLayer::title() const {
  constexpr std::size_t kMostBytes = 40;
  const auto isControl = [](char byte) { return static_cast<unsigned char>(byte) < ' '; };
  const auto first = std::ranges::find_if(text, [&](char byte) { return byte != ' ' && !isControl(byte); });
  std::string line(first, std::find_if(first, text.end(), isControl));
  if (line.size() <= kMostBytes) return line;
  std::size_t end = kMostBytes;
  while (end > 0 && (static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80) --end;
  return line.substr(0, end) + "…";
}

bool TextLayer::operator==(const TextLayer& other) const {
  const auto tied = [](const TextLayer& a) {
    return std::tie(a.text, a.font, a.at, a.points, a.angle, a.alignment, a.lineSpacing, a.letterSpacing, a.colour);
  };
  return tied(*this) == tied(other);
}

// All the outlines are one fill, so that letters which join show no seam.
void draw(const TextLayer& layer, const Target& target, PathSink& sink) {
  if (!layer.letters) return;
  const bool strokes = layer.letters->strokes;
  const double width = strokes ? TextLayer::kStrokeWidth * layer.points * kMmPerPoint * target.penScale : 0;
  const PathStyle style{strokes ? Ink::line : Ink::fill, layer.colour, width};
  const Frame toTarget = target.fromPage.rough() * layer.frame();
  bool begun = false;
  const auto start = [&] {
    if (begun && !strokes) return sink.contour();
    if (std::exchange(begun, true)) sink.end(false);
    sink.begin(style);
  };
  for (std::size_t i = 0; i < layer.letters->lines.size(); ++i) {
    forSorts(layer, i, [&](const Letters::Glyph& glyph, const Frame& toEms) {
      const Frame frame = toTarget * toEms;
      if (glyphBox(glyph, frame).grown(width + 1).meets(target.box)) sendGlyph(glyph, frame, sink, start);
    });
  }
  if (begun) sink.end(!strokes);
}

std::size_t bytesBeyond(const TextLayer& layer, const TextLayer* other) {
  std::size_t bytes = layer.text.size();
  if (!layer.letters || (other != nullptr && other->letters == layer.letters)) return bytes;
  for (const Letters::Glyph& glyph : layer.letters->glyphs)
    bytes += sizeof glyph + glyph.verbs.size() + sizeof(Vec) * glyph.points.size();
  for (const Letters::Line& line : layer.letters->lines)
    bytes += sizeof line + sizeof(Letters::Sort) * line.sorts.size();
  return bytes;
}

}  // namespace fp
