#pragma once

#include "base/text_writer.h"
#include "plot/machine.h"
#include "plot/pen_writer.h"

namespace fp {

// HPGL that any plotter reads. It has no comments, so it holds no title. In a dry run the pen never goes down.
class HpglWriter final : public PenWriter {
 public:
  HpglWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun);

 private:
  void takePen(const PageGroup& group) override;
  void lowerAt(Vec p) override;
  void park() override { out_ << "PU;SP0;\n"; }
  void drawTo(Vec p) override;
  void lift() override;
  [[nodiscard]] Vec place(Vec p) const;
  void write(Vec p) { (out_.fixed(p.x, 0) << ",").fixed(p.y, 0); }

  TextWriter& out_;
  const Machine& machine_;
  Frame fromPage_;
  std::string_view down_;
  bool hasPen_ = false;
  Vec at_;
  std::size_t count_ = 0;  // Points since the pen went down.
};

}  // namespace fp
