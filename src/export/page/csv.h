#pragma once

#include "base/text_writer.h"
#include "plot/pen_writer.h"

namespace fp {

// Writes the header x,y, then a vertex a row, with an empty row between separate lines. Cubics become chords.
class CsvWriter final : public PenWriter {
 public:
  CsvWriter(TextWriter& out, int decimals) : out_(out), decimals_(decimals) { out_ << "x,y\n"; }

 private:
  void takePen(const PageGroup& /*group*/) override {}
  void lowerAt(Vec p) override;
  void park() override {}
  void drawTo(Vec p) override { (out_.fixed(p.x, decimals_) << ",").fixed(p.y, decimals_) << "\n"; }
  void lift() override { lifted_ = true; }

  TextWriter& out_;
  int decimals_;
  bool lifted_ = false;
};

}  // namespace fp
