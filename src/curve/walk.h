// The one walk from a tree to its line, for the screen and for every export.
#pragma once

#include <functional>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// What to walk. Lengths are in the target space.
struct Window {
  Frame frame;                    // From the rule's coordinates to the target's.
  Box box = Box::everything();    // Cells that cannot reach it are skipped.
  double reach = 1;               // Widens each cell's bounding disc for that test.
  double finest = 0;              // A line spaced more closely than this is given as a tone.
  Level cap = kNoLimit;           // Deeper levels are drawn as this whole level.
  bool singleCells = false;       // One piece for each cell, not for a block of them.
  bool singleWhereMixed = false;  // The same only where the levels beyond the cap differ.
  int colourSteps = 0;            // The same where the time, rounded to so many parts, differs within the block.
  double solid = 0;               // A cell whose own line is spaced more closely than this is not subdivided.
  // Says which other cells are skipped, given the box that each can reach.
  std::function<bool(const Box&, const Cell&, const LevelTree&)> skips;
  double until = kInfinity;  // The line ends at this time, as Station counts it.
  Bearing bearing;           // Of the top cell, at a deep zoom.
};

// A cell that is drawn at one level throughout, at most Rule::blockDepth() below its own.
struct Piece {
  Cell cell;
  Level level;
  Level painted;  // The least and the greatest level in the cell: deeper than `level` where detail is left out.
  Level deepest;
  double share = 1;  // How much of it is drawn, with the join that leads to it. Under 1, it is a single cell.
};

// How far along its curve a cell starts.
struct Station {
  std::size_t path = 0;
  double time = 0;  // From 0 to 1, over all the paths.
};

// Takes a tree's cells in curve order.
class PieceSink {
 public:
  PieceSink() = default;
  PieceSink(const PieceSink&) = delete;
  PieceSink& operator=(const PieceSink&) = delete;
  virtual ~PieceSink() = default;

  virtual void piece(const Piece& piece) = 0;
  // A cell of a few times `finest` whose line is too fine to draw.
  virtual void tone(const Cell& cell, const LevelTree& tree) = 0;
  // A cell that is off the window.
  virtual void skip(const Cell& /*cell*/, const LevelTree& /*tree*/) {}
  virtual void fixedPoint(Vec /*point*/) {}
  virtual void endLine() {}
  // Ends the walk early once it is true.
  [[nodiscard]] virtual bool done() const { return false; }

  // The walk sets these before each call: where the cell starts, and its tree, which a fixed point does not have.
  Station station;
  const LevelTree* subtree = nullptr;
};

// The size of the largest cell that can become a tone, in units of Window::finest.
inline constexpr double kToneCell = 3;

// Stops early once `stop`, if given, is set.
void walk(const Rule& rule, const LevelTree& tree, const Window& window, PieceSink& sink, const bool* stop = nullptr);

}  // namespace fp
