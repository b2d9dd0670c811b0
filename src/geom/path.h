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

// Which of a layer's inks a path uses. Where paths of one ink overlap, the darkest counts: ink does not build up.
enum class Ink : std::uint8_t { line, cells };

struct PathStyle {
  Ink ink = Ink::line;
  Colour colour;
  double width = 0;  // With round joins and caps, so a path of one point is a dot. Zero fills a convex path instead.
  double opacity = 1;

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
  virtual void end(bool closed) = 0;

  void point(Vec p) { points({&p, 1}); }
  void path(const PathStyle& style, std::span<const Vec> corners, bool closed) {
    begin(style);
    points(corners);
    end(closed);
  }
};

}  // namespace fp
