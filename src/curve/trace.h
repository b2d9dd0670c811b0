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
  // Lifts the pen, so that the sink is free for another path afterwards.
  void tone(const Cell& cell, const LevelTree& tree, double spacing) override;
  void skip(const Cell& cell, const LevelTree& tree) override;
  void fixedPoint(Vec point) override { reach(point); }
  void endLine() override;

 private:
  struct Toned {
    Cell cell;
    const LevelTree* tree;
  };

  [[nodiscard]] virtual PathStyle pieceStyle() const { return {}; }
  [[nodiscard]] virtual PathStyle joinStyle(double /*length*/) const { return {}; }
  // Takes the pen to a point, by a join or a jump.
  void reach(Vec point);

  const Rule& rule_;
  Pen pen_;
  std::vector<Vec> points_;
  std::optional<Toned> toned_;  // The cell before, if it was a tone. Its end is found only if a join needs it.
  double samePoint_ = 0;
};

// The tree's line in `window`, with every vertex and sharp corners.
// Stops early once `stop`, if given, is set.
void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink, const bool* stop = nullptr);

}  // namespace fp
