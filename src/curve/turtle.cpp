#include "curve/turtle.h"

#include "curve/library.h"
#include "curve/measure.h"
#include "curve/trace.h"
#include "geom/maths.h"

namespace fp {
namespace {

struct Turtle {
  const Grammar& grammar;
  const std::function<void(const TurtleMove&)>& moved;
  Pose pose;

  void obey(std::span<const Word> words, std::optional<std::size_t> production, int depth, bool mirrored, double size) {
    for (std::size_t i = 0; i < words.size(); ++i) {
      const Word& word = words[i];
      double amount = word.amount * size;
      if (word.kind == Word::Kind::call) {
        const int below = production ? depth - 1 : depth;
        const Production& called = grammar.productions[word.production];
        obey(below == 0 ? called.last : called.body, word.production, below, mirrored != word.mirrored, amount);
        continue;
      }
      if (word.kind == Word::Kind::turn) {
        amount = mirrored ? -word.amount : word.amount;
        pose.heading = std::remainder(pose.heading - amount, 360);
      } else {
        pose.at = pose.at + maths::heading(pose.heading) * amount;
      }
      moved({pose, word.kind, amount, production, i, depth, mirrored});
    }
  }
};

// Where a line lies, and the way that it sets out.
struct Lie {
  Box box;
  Vec first;
  std::optional<double> heading;

  void add(Vec p) {
    if (box.empty()) first = p;
    if (!heading && distance(p, first) > 1e-9) heading = maths::degrees(p - first);
    box.add(p);
  }
  [[nodiscard]] double side() const { return std::max(box.size().x, box.size().y); }
};

class LieSink final : public PathSink {
 public:
  void begin(const PathStyle& /*style*/) override {}
  void points(std::span<const Vec> points) override {
    for (const Vec p : points) lie.add(p);
  }
  void cubics(std::span<const Cubic> /*cubics*/) override {}
  void end(bool /*closed*/) override {}

  Lie lie;
};

Lie lieOf(const Grammar& grammar, int depth, const TurtleStart& start) {
  Lie lie;
  lie.add(start.pose.at);
  runTurtle(grammar, depth, start, [&](const TurtleMove& move) { lie.add(move.after.at); });
  return lie;
}

}  // namespace

Pose TurtleWalk::poseAt(double step) const {
  const std::size_t done = std::min(static_cast<std::size_t>(step), moves.size());
  const Pose before = done == 0 ? start.pose : moves[done - 1].after;
  if (done == moves.size()) return before;
  const TurtleMove& next = moves[done];
  const double share = step - static_cast<double>(done);
  return {lerp(before.at, next.after.at, share),
          before.heading - (next.kind == Word::Kind::turn ? next.amount * share : 0)};
}

int deepestWithin(const Rule& rule, const Grammar& grammar, double commands) {
  std::vector<double> counts;
  const auto countOf = [&](const std::vector<Word>& words) {
    double sum = 0;
    for (const Word& word : words) sum += 1 + (word.kind == Word::Kind::call ? counts[word.production] : 0);
    return sum;
  };
  for (const Production& production : grammar.productions)
    counts.push_back(static_cast<double>(production.last.size()));
  for (int depth = 0; depth < rule.maxLevel().depth(); ++depth) {
    std::vector<double> deeper;
    deeper.reserve(counts.size());
    for (const Production& production : grammar.productions) deeper.push_back(countOf(production.body));
    counts = std::move(deeper);
    if (countOf(grammar.axiom) > commands) return depth;
  }
  return rule.maxLevel().depth();
}

void runTurtle(const Grammar& grammar, int depth, const TurtleStart& start,
               const std::function<void(const TurtleMove&)>& moved) {
  Turtle{grammar, moved, start.pose}.obey(grammar.axiom, std::nullopt, depth, false, start.size);
}

TurtleStart turtleStart(const Rule& rule, const Grammar& grammar, int depth) {
  const LevelTree tree(Level::whole(depth));
  if (!grammar.published) {
    const Cell root = rule.child(rule.top({}), 0);
    return {{rule.smooth() ? root.frame.origin : firstPoint(rule, root, tree)}};
  }
  // The paper's turtle keeps its step, so its drawing grows and turns with the depth.
  LieSink sink;
  trace(rule.smooth() ? *findRule("hilbert").value() : rule, tree, {}, sink);
  TurtleStart start{{{}, sink.lie.heading.value_or(0) - lieOf(grammar, depth, {}).heading.value_or(0)}};
  const Lie turned = lieOf(grammar, depth, start);
  if (turned.side() > 0) start.size = sink.lie.side() / turned.side();
  start.pose.at = (sink.lie.box.empty() ? rule.box() : sink.lie.box).centre() - turned.box.centre() * start.size;
  return start;
}

Box turtleBounds(const Grammar& grammar, int depth, const TurtleStart& start) {
  return lieOf(grammar, depth, start).box;
}

TurtleWalk turtleWalk(const Rule& rule, const Grammar& grammar, int depth) {
  TurtleWalk walk{grammar, depth, turtleStart(rule, grammar, depth), {}};
  runTurtle(grammar, depth, walk.start, [&](const TurtleMove& move) { walk.moves.push_back(move); });
  return walk;
}

}  // namespace fp
