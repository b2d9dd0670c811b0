#pragma once

#include "curve/marks.h"
#include "curve/trace.h"

namespace fp {

// Joins the marks of single cells with cubics. Width and colour change gradually along each.
class SmoothTracer final : public PieceSink {
 public:
  SmoothTracer(const Rule& rule, const Window& window, Styler& styler, PathSink& sink)
      : rule_(rule), top_(rule.top(window.frame)), cap_(window.cap), styler_(styler), sink_(sink) {}

  void piece(const Piece& piece) override;
  void tone(const Cell& cell, const LevelTree& tree) override;
  void skip(const Cell& cell, const LevelTree& tree) override;
  // Closes the path.
  void fixedPoint(Vec point) override;
  void endLine() override;

 private:
  // Of a cell that is left out, the line needs only the start of its first single cell and the end of its last.
  enum class Part : std::uint8_t { whole, start, end };
  struct Held {
    Cell cell;
    Level level;
    Level painted;
    Station station;
    Part part;
    double share = 1;
  };
  struct Stop {
    Mark mark;
    Level level;
    Level painted;
  };
  struct LeftOut {
    Cell cell;
    const LevelTree* tree;
  };

  void hold(const Held& cell);
  void holdEnd(const Cell& cell, const LevelTree& tree, Part part);
  void comeBack();
  void release(Level next);
  // Goes a share of the way to the stop.
  void reach(const Stop& stop, const Station& where, double way = 1);
  void lift();

  const Rule& rule_;
  Cell top_;
  Level cap_;
  Styler& styler_;
  PathSink& sink_;
  std::optional<Held> held_;  // Its marks wait for the next cell's level.
  Level before_;
  std::optional<LeftOut> leftOut_;  // The cell before, if it was. Its end is found only if a join needs it.
  std::optional<Stop> first_;
  std::optional<Stop> at_;
  std::optional<PathStyle> open_;
};

}  // namespace fp
