#pragma once

#include "export/page/postfix_writer.h"

namespace fp {

// Encapsulated PostScript in seven-bit text: level 2, or 3 if it holds an image. PostScript has no transparency, so
// what is translucent is mixed with the paper's colour.
class EpsWriter final : public PostfixWriter {
 public:
  EpsWriter(TextWriter& out, const Scene& scene, bool paper);

  void group(const PageGroup& group) override;
  void image(const PlacedImage& image) override;
  void finish() override;

  // Whether anything was translucent.
  [[nodiscard]] bool mixed() const { return mixed_; }

 private:
  Colour shade(const PathStyle& style) override { return onPaper(style.colour, style.opacity); }
  Colour onPaper(Colour colour, double opacity);

  TextWriter& out_;
  Colour paper_;
  double opacity_ = 1;
  bool mixed_ = false;
};

}  // namespace fp
