#pragma once

#include "base/text_writer.h"
#include "plot/page_writer.h"

namespace fp {

inline constexpr double kPointsPerMm = 72 / 25.4;

// Paths in PDF's operators, which an EPS file defines for itself.
class PostfixWriter : public SplittingWriter {
 protected:
  // Viewers take far longer over one long stroke than over its parts.
  explicit PostfixWriter(TextWriter& content) : SplittingWriter(1000), content_(content) {}

  // Takes the page's millimetres to points, sets round ends, and lays the paper if there is one.
  void startPage(Vec size, std::optional<Colour> paper);
  void writeMatrix(const Frame& frame);
  // Call this where the format has put back an earlier colour and width.
  void forgetStyle();
  // Prepares for a path's opacity, and returns the colour in which to draw it.
  virtual Colour shade(const PathStyle& style) = 0;

 private:
  void openPath(const PathStyle& style) final;
  void moveTo(Vec p) final { write(p) << "m\n"; }
  void lineTo(Vec p) final { write(p) << "l\n"; }
  void curveTo(const Cubic& cubic) final;
  void closeContour() final { content_ << "h\n"; }
  void paintPath(const PathStyle& style) final { content_ << (style.fills() ? "f\n" : "S\n"); }
  TextWriter& write(Vec p) { return (content_.fixed(p.x, 3) << " ").fixed(p.y, 3) << " "; }

  TextWriter& content_;
  std::optional<Colour> colour_;
  bool filling_ = false;
  double width_ = -1;
};

}  // namespace fp
