#pragma once

#include "geom/path.h"
#include "io/text_writer.h"

namespace fp {

// Writes the header x,y, then a vertex a row, with an empty row between separate lines. Cubics become chords.
class CsvWriter final : public PathSink {
 public:
  CsvWriter(TextWriter& out, int decimals) : out_(out), decimals_(decimals) { out_ << "x,y\n"; }

  void begin(const PathStyle& /*style*/) override { starting_ = true; }
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void end(bool closed) override;

 private:
  TextWriter& out_;
  int decimals_;
  bool starting_ = false;
  bool empty_ = true;
  Vec first_;
  Vec at_;
};

}  // namespace fp
