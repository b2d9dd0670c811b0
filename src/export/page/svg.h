#pragma once

#include "base/text_writer.h"
#include "plot/page_writer.h"

namespace fp {

// SVG in millimetres, with a top-level Inkscape layer for each group. Only a scene with fills gets a rectangle for its
// paper.
class SvgWriter final : public SplittingWriter {
 public:
  // `drawing` is the text of a drawing to embed, or nothing.
  SvgWriter(TextWriter& out, const Scene& scene, bool paper, std::string_view drawing);

  void group(const PageGroup& group) override;
  void image(const PlacedImage& image) override;
  void finish() override;

 private:
  void openPath(const PathStyle& style) override;
  void moveTo(Vec p) override;
  void lineTo(Vec p) override { write(" L", p); }
  void curveTo(const Cubic& cubic) override;
  void closeContour() override { out_ << " Z"; }
  void paintPath(const PathStyle& style, std::size_t points) override;
  void write(std::string_view command, Vec p);
  void pad();

  TextWriter& out_;
  int groups_ = 0;
  std::optional<Colour> colour_;  // The group's.
  bool moved_ = false;
  std::size_t unpadded_ = 0;  // Points, or their worth in other text, since the last line of spaces.
};

}  // namespace fp
