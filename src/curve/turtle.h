// A turtle that obeys a curve's grammar.
#pragma once

#include <functional>

#include "curve/grammar.h"

namespace fp {

struct Pose {
  Vec at;
  double heading = 0;  // Degrees anticlockwise from the x axis.
};

// One command that the turtle has obeyed, and where in the grammar it stands.
struct TurtleMove {
  Pose after;
  Word::Kind kind = Word::Kind::step;
  double amount = 0;                      // Degrees to the right, or a length.
  std::optional<std::size_t> production;  // None in the axiom.
  std::size_t word = 0;
  int depth = 0;  // At 0 the word is of the production's last form.
  bool mirrored = false;
};

// How a grammar is run so that the turtle's line lies on the rule's own, in the rule's coordinates.
struct TurtleStart {
  Pose pose;
  double size = 1;
};

struct TurtleWalk {
  Grammar grammar;
  int depth = 0;
  TurtleStart start;
  std::vector<TurtleMove> moves;

  // After this many commands; a fraction is part of the way through the next.
  [[nodiscard]] Pose poseAt(double step) const;
};

// The greatest depth at which a grammar has at most this many commands, or 0.
int deepestWithin(const Rule& rule, const Grammar& grammar, double commands);

// These take as long as the turtle has commands.
void runTurtle(const Grammar& grammar, int depth, const TurtleStart& start,
               const std::function<void(const TurtleMove&)>& moved);
TurtleStart turtleStart(const Rule& rule, const Grammar& grammar, int depth);
// Round the line that the turtle draws.
Box turtleBounds(const Grammar& grammar, int depth, const TurtleStart& start);
TurtleWalk turtleWalk(const Rule& rule, const Grammar& grammar, int depth);

}  // namespace fp
