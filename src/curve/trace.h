// The step from pieces to paths.
#pragma once

#include "curve/walk.h"
#include "geom/pen.h"

namespace fp {

// Joins pieces into a line and draws it with a pen. Subclasses choose the pen's style and what a tone looks like.
class Tracer : public PieceSink {
 public:
  Tracer(const Rule& rule, PathSink& sink, bool rounded) : rule_(rule), pen_(sink, rounded) {}

  void piece(const Piece& piece) override;
  void tone(const Cell& /*cell*/, double /*spacing*/) override {}
  void skip(const Cell& cell, const LevelTree& tree) override;
  void fixedPoint(Vec point) override { joinTo(point); }
  void endLine() override { pen_.lift(); }

 protected:
  Pen& pen() { return pen_; }

 private:
  void joinTo(Vec point);

  const Rule& rule_;
  Pen pen_;
  std::vector<Vec> points_;
  double samePoint_ = 0;
};

// The tree's line in `window`, with every vertex and sharp corners.
void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink);

}  // namespace fp
