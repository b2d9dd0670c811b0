#pragma once

#include "plot/page_writer.h"

namespace fp {

// Takes strokes as the moves of one pen. It stays down from a path to one that starts where that ended.
class PenWriter : public PageWriter {
 public:
  void group(const PageGroup& group) final;
  void begin(const PathStyle& style) final;
  void points(std::span<const Vec> points) final;
  void cubics(std::span<const Cubic> cubics) final;
  void contour() final {}
  void end(bool closed) final;
  void finish() final;

 protected:
  // These come with the pen up.
  virtual void takePen(const PageGroup& group) = 0;
  virtual void lowerAt(Vec p) = 0;
  virtual void park() = 0;
  // These come with it down.
  virtual void drawTo(Vec p) = 0;
  virtual void lift() = 0;

 private:
  void raise();

  Vec first_;
  Vec at_;
  bool starting_ = false;
  bool down_ = false;
  bool filling_ = false;  // A pen cannot fill, so such a path is passed over.
  std::vector<Vec> flat_;
};

// How far, in millimetres, chords may stray from the curves that they stand for.
inline constexpr double kChordTolerance = 0.01;

}  // namespace fp
