#pragma once

#include "paint/brush.h"
#include "paint/copies.h"
#include "paint/sweep.h"

namespace fp {

enum class Action : std::uint8_t { paint, erase, smooth };

struct DepthRange {
  Level min;
  Level max;

  bool operator==(const DepthRange&) const = default;
};

struct Sample {
  Vec at;
  double time = 0;                 // Seconds.
  std::optional<double> pressure;  // 0 to 1; none for a mouse or a finger.
  bool straight = false;           // The stroke runs straight here from the last sample that was not straight.
};

struct StrokeSetup {
  RulePtr rule;
  Frame toScreen;  // From the rule's coordinates to CSS pixels.
  Brush brush;
  Action action = Action::paint;
  DepthRange depth;
  std::uint32_t seed = 0;
  Level slowFrom;   // The slow brush jumps to this level, because coarser cells are too large to be seen morphing.
  Bearing bearing;  // Of the top cell, at a deep zoom.
  Copies copies;
};

// One press of a brush: the shape swept between its samples, whatever their rate.
class Stroke {
 public:
  Stroke(StrokeSetup setup, const LevelTree& tree, const Sample& first);

  void moveTo(const Sample& sample);
  // Lets a timed brush work up to this moment, where it stands.
  void advance(double time);
  void finish(double time);

  // Whether the brush works for as long as it is pressed, and not only when it moves.
  [[nodiscard]] bool timed() const { return setup_.brush.slow || setup_.action == Action::smooth; }
  [[nodiscard]] const LevelTree& tree() const { return tree_; }

 private:
  // Where a straight part began.
  struct Anchor {
    Sample sample;
    LevelTree tree;
    int steps = 0;  // What a timed brush has done since, in 64ths of a level.
  };

  void sweepBetween(const Sample& from, const Sample& to);
  void work(int steps);
  void dab(std::vector<Move> moves, double pressure, Level step);
  [[nodiscard]] Sweep sweepOf(std::vector<Move> moves, double size) const;

  StrokeSetup setup_;
  Cell top_;
  LevelTree origin_;
  LevelTree tree_;
  Sample last_;
  std::optional<Anchor> anchor_;
  double clock_;               // The time that a timed brush has worked up to,
  double owed_ = 0;            // the part of a 64th of a level that it has yet to apply,
  std::vector<Move> pending_;  // and its moves since it last applied any.
};

}  // namespace fp
