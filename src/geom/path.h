#pragma once

#include <cstdint>
#include <span>

#include "geom/box.h"
#include "geom/colour.h"

namespace fp {

// A cubic Bézier from wherever its path stands.
struct Cubic {
  Vec control1;
  Vec control2;
  Vec end;
};

// Which of a layer's inks a path uses. Paths are painted in order, but where strokes in a row have one ink, the one
// that covers most counts: ink does not build up. A backdrop is a fill that stands for paper, and is never plotted.
enum class Ink : std::uint8_t { line, cells, fill, backdrop };

struct PathStyle {
  Ink ink = Ink::line;
  Colour colour;
  // With round joins and caps, so a path of one point is a dot. Zero for a fill. Targets in pixels also get convex
  // tints, as cells of no width, and dots of fill, which replace the fill under them with a tone.
  double width = 0;
  double opacity = 1;

  // Whether the path is a shape to fill by the non-zero rule.
  [[nodiscard]] bool fills() const { return ink >= Ink::fill && width == 0; }

  bool operator==(const PathStyle&) const = default;
};

// Takes paths as they are made. The screen and every export are one of these.
class PathSink {
 public:
  PathSink() = default;
  PathSink(const PathSink&) = delete;
  PathSink& operator=(const PathSink&) = delete;
  virtual ~PathSink() = default;

  virtual void begin(const PathStyle& style) = 0;
  // Straight segments to each point in turn. A path's first point only starts it.
  virtual void points(std::span<const Vec> points) = 0;
  virtual void cubics(std::span<const Cubic> cubics) = 0;
  // In a fill: closes the outline so far. The next point starts another, such as a hole's.
  virtual void contour() {}
  virtual void end(bool closed) = 0;

  void point(Vec p) { points({&p, 1}); }
  void path(const PathStyle& style, std::span<const Vec> corners, bool closed) {
    begin(style);
    points(corners);
    end(closed);
  }
};

}  // namespace fp
