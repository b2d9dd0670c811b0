#pragma once

// The step from pieces to paths.

#include "curve/walk.h"
#include "geom/pen.h"

namespace fp {

// How a line looks. What it answers must not depend on which cells are skipped.
class Styler {
 public:
  Styler() = default;
  Styler(const Styler&) = delete;
  Styler& operator=(const Styler&) = delete;
  virtual ~Styler() = default;

  // For the line in a cell that is drawn at `level`, and for a straight join.
  virtual double width(const Cell& /*cell*/, Level /*level*/, Level /*painted*/) { return 0; }
  // What width() is given as `painted` for a piece with this tree.
  virtual Level standIn(const Piece& piece, const LevelTree& /*tree*/) { return piece.painted; }
  virtual double joinWidth(double /*length*/) { return 0; }
  // Is asked before each path is begun. A fixed point has no level.
  virtual Colour colour(std::optional<Level> /*level*/, const Station& /*station*/) { return {}; }
  // Unless the line is unbroken, no path is open.
  virtual void tone(const Cell& /*cell*/, const LevelTree& /*tree*/, const Station& /*station*/) {}

  Cornering cornering;
  // The line goes on, straight, through the cells that are skipped or toned, as a fill's outline must.
  bool unbroken = false;
};

// The tree's line in `window`. Stops early once `stop`, if given, is set.
void trace(const Rule& rule, const LevelTree& tree, const Window& window, Styler& styler, PathSink& sink,
           const bool* stop = nullptr);
// The same with every vertex, sharp corners and no style.
void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink, const bool* stop = nullptr);

// About how many segments a piece has, with its join.
double segmentsOf(const Rule& rule, const Piece& piece);

}  // namespace fp
