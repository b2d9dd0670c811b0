#pragma once

#include "base/text_writer.h"
#include "plot/machine.h"
#include "plot/pen_writer.h"

namespace fp {

// G-code in absolute millimetres, which pauses for each change of pen. In a dry run the pen never goes down.
class GcodeWriter final : public PenWriter {
 public:
  GcodeWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun);

 private:
  void takePen(const PageGroup& group) override;
  void lowerAt(Vec p) override;
  void park() override;
  void drawTo(Vec p) override;
  void lift() override;
  void travelTo(Vec p);
  void changePen(const PageGroup& group);
  void movePen(std::string_view code);
  void write(std::string_view code);
  void advise(const Message& step);
  void comment(std::string_view text);
  [[nodiscard]] Vec place(Vec p) const;

  TextWriter& out_;
  const Machine& machine_;
  Frame fromPage_;
  bool dryRun_;
  bool marlin_;
  bool poweredUp_;  // Grbl's spindle output must stay on while the pen is up.
  int pens_ = 0;
  bool feedSet_ = false;  // The pen's own commands may change the feed.
  Vec at_;
};

}  // namespace fp
