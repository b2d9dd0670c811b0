#pragma once

#include <optional>

#include "geom/path.h"

namespace fp {

// Turns a stream of vertices into paths: a new path at each lift or change of style, and corners rounded if asked.
// A vertex that is joined to nothing draws nothing.
class Pen {
 public:
  Pen(PathSink& sink, bool rounded) : sink_(sink), rounded_(rounded) {}

  // The style of the segments that follow.
  void setStyle(const PathStyle& style) { style_ = style; }
  // Draws through the vertices. After a lift, the first one only places the pen.
  void through(std::span<const Vec> vertices);
  void lift();

  [[nodiscard]] std::optional<Vec> position() const { return at_; }

 private:
  void openAt(Vec p);
  void roundTowards(Vec corner, Vec next);

  PathSink& sink_;
  bool rounded_;
  PathStyle style_;
  std::optional<PathStyle> open_;  // The style of the path that the sink has begun.
  std::optional<Vec> at_;
  Vec before_;   // Rounded corners: the vertex before at_,
  Vec reached_;  // and how far towards at_ the sink has got.
};

}  // namespace fp
