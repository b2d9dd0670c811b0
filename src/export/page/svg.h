#pragma once

#include "base/text_writer.h"
#include "plot/page_writer.h"

namespace fp {

// How an SVG shows the paper's colour. A scene with fills has a rectangle in place of a mere background.
enum class SvgPaper : std::uint8_t { none, background, rectangle };

// SVG in millimetres, with a top-level Inkscape layer for each group. Lines end only between elements.
class SvgWriter final : public SplittingWriter {
 public:
  // `drawing` is the text of a drawing to embed, or nothing.
  SvgWriter(TextWriter& out, const Scene& scene, SvgPaper paper, std::string_view drawing);

  void group(const PageGroup& group) override;
  void image(const PlacedImage& image) override;
  void finish() override;
  [[nodiscard]] std::size_t mostFillPoints() const override;

 private:
  void openPath(const PathStyle& style) override;
  void moveTo(Vec p) override;
  void lineTo(Vec p) override { write(" L", p); }
  void curveTo(const Cubic& cubic) override;
  void closeContour() override { out_ << " Z"; }
  void paintPath(const PathStyle& style) override;
  void write(std::string_view command, Vec p);
  void writeImage(std::string_view file, Vec size, const Frame& fromPixels);

  TextWriter& out_;
  int groups_ = 0;
  std::optional<Colour> colour_;  // The group's.
  bool moved_ = false;
};

}  // namespace fp
