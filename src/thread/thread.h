// A line that is held as points, for the work that comes after the walk.
#pragma once

#include <functional>
#include <vector>

#include "geom/clip.h"

namespace fp {

struct Knot {
  enum class Kind : std::uint8_t {
    point,
    control,  // Of a cubic. They come in twos.
    beyond,   // A point that the line reaches by a way that is not held.
  };

  Vec at;

  std::uint16_t style = 0;  // Of the segment that leads here. Where the style changes, the knot is repeated.
  Kind kind = Kind::point;
};

struct Strand {
  std::vector<Knot> knots;
  bool closed = false;

  [[nodiscard]] std::size_t links() const { return closed || knots.empty() ? knots.size() : knots.size() - 1; }
  [[nodiscard]] std::size_t after(std::size_t i) const { return i + 1 == knots.size() ? 0 : i + 1; }
  [[nodiscard]] std::size_t before(std::size_t i) const { return (i == 0 ? knots.size() : i) - 1; }
  [[nodiscard]] Segment link(std::size_t i) const { return {knots[i].at, knots[after(i)].at}; }
};

using Thread = std::vector<Strand>;

// Along its control points, if it has any, and without the ways that are not held.
double lengthOf(const Thread& thread);
// The box round the links between two shares of that length.
Box boundsBetween(const Thread& thread, double from, double to);
std::size_t linksOf(const Thread& thread);
Thread mapped(Thread thread, const Frame& frame);

// Strand i has the ends 2i and 2i + 1. `mates` has the end that each is tied to, or kLoose.
inline constexpr std::size_t kLoose = SIZE_MAX;
Thread tied(const Thread& pieces, std::span<const std::size_t> mates);

// Which of some things hang together.
class Groups {
 public:
  explicit Groups(std::size_t count);
  std::size_t of(std::size_t i);
  // Returns whether they were apart.
  bool unite(std::size_t a, std::size_t b);

 private:
  std::vector<std::size_t> parents_;
};

// Holds the strokes that it is given. One that starts where the last ended carries that one on.
class ThreadSink final : public PathSink {
 public:
  // Cubics become straight segments, to within `tolerance`, where `flattens` says so of the box round them.
  ThreadSink(std::function<bool(const Box&)> flattens, double tolerance)
      : flattens_(std::move(flattens)), tolerance_(tolerance) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void end(bool closed) override { thread.back().closed = closed; }

  Thread thread;
  std::vector<PathStyle> styles;

 private:
  std::function<bool(const Box&)> flattens_;
  double tolerance_;
  std::uint16_t style_ = 0;
  bool starting_ = false;
};

// The other way: the first `share` of the thread's length, as strokes.
void play(const Thread& thread, std::span<const PathStyle> styles, PathSink& sink, double share = 1);

}  // namespace fp
