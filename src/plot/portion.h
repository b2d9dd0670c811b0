#pragma once

#include "plot/milestones.h"
#include "plot/page_writer.h"

namespace fp {

// Passes on a plot from some distance along its lines, for as long as the machine has pens. Pens keep their numbers.
// It takes open strokes of straight steps, as writePlot() gives them.
class PlotPortion final : public PageWriter {
 public:
  struct Limits {
    double start = 0;  // Millimetres.
    int pens = 0;      // Zero for no limit.
  };

  // `rest`, if given, takes what is left out, as faint groups. It is not finished, and may be a part of `out`.
  PlotPortion(PageWriter& out, Limits limits, PageWriter* rest = nullptr) : out_(out), rest_(rest), limits_(limits) {}

  void group(const PageGroup& group) override;
  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> /*cubics*/) override {}
  void end(bool /*closed*/) override { closePath(); }
  void finish() override { out_.finish(); }

  // These are of the whole plot. The milestones are set only if there is a `rest`.
  [[nodiscard]] double length() const { return along_; }
  [[nodiscard]] const Milestones& milestones() const { return milestones_; }
  // Where the pens ran out, if they did.
  [[nodiscard]] std::optional<double> stop() const { return stop_; }

 private:
  void drawTo(Vec p);
  void send(PageWriter* writer, Vec p);
  void closePath();

  PageWriter& out_;
  PageWriter* rest_;
  Limits limits_;
  PageGroup group_;
  PathStyle style_;
  PageWriter* grouped_ = nullptr;  // The writer that has begun this group,
  PageWriter* open_ = nullptr;     // and this path.
  std::optional<Vec> at_;
  double along_ = 0;
  int firstPen_ = 0;  // Zero until the start.
  std::optional<double> stop_;
  Milestones milestones_;
};

}  // namespace fp
