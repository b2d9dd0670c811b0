#pragma once

#include <optional>

#include "doc/drawing.h"
#include "geom/path.h"
#include "io/text_writer.h"

namespace fp {

// Writes stroked paths, given in millimetres, as SVG that a plotter takes as it is: a layer for each ink, no fills.
class SvgWriter final : public PathSink {
 public:
  SvgWriter(TextWriter& out, const Drawing& drawing, Vec size);

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void end(bool closed) override;
  void finish();

 private:
  void openPath();
  void closePath();
  void makeRoom(std::size_t points);
  void write(std::string_view command, Vec p);

  TextWriter& out_;
  std::optional<PathStyle> layer_;
  int layers_ = 0;
  double width_ = 0;
  Vec at_;
  std::size_t count_ = 0;     // Points in the open <path>.
  std::size_t unpadded_ = 0;  // Points since the last line of spaces.
};

}  // namespace fp
