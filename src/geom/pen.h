#pragma once

#include <optional>

#include "geom/path.h"

namespace fp {

struct Cornering {
  bool rounded = false;
  bool cut = false;    // Parts a line where it touches itself.
  bool aside = false;  // With `cut`: keeps to one side, which parts a line where it retraces itself.
};

// Turns a stream of vertices into paths: a new path at each lift or change of style, and corners shaped as asked.
// A vertex that is joined to nothing draws nothing.
class Pen {
 public:
  Pen(PathSink& sink, Cornering cornering) : sink_(sink), cornering_(cornering) {}

  // The style of the segments that follow.
  void setStyle(const PathStyle& style) { style_ = style; }
  // Draws through the vertices. After a lift, the first one only places the pen.
  void through(std::span<const Vec> vertices);
  void lift();

  [[nodiscard]] std::optional<Vec> position() const { return cornering_.cut ? given_ : at_; }

 private:
  void cutTowards(Vec corner, Vec next);
  [[nodiscard]] Vec aside(Vec segment) const;
  void draw(std::span<const Vec> vertices);
  void openAt(Vec p);
  void roundTowards(Vec corner, Vec next);

  PathSink& sink_;
  Cornering cornering_;
  PathStyle style_;
  std::optional<PathStyle> open_;  // The style of the path that the sink has begun.
  std::optional<Vec> given_;       // Cut corners: the last vertex,
  Vec arrival_;                    // the segment that led to it,
  PathStyle arrivalStyle_;         // and that segment's style.
  std::optional<Vec> at_;
  Vec before_;   // Rounded corners: the vertex before at_,
  Vec reached_;  // and how far towards at_ the sink has got.
};

}  // namespace fp
