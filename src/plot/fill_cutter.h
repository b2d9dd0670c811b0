#pragma once

#include "geom/box.h"
#include "geom/path.h"

namespace fp {

// Cuts a fill of more than `most` points into pieces that together look the same. It holds one fill at a time, and
// passes strokes straight on.
class FillCutter final : public PathSink {
 public:
  FillCutter(PathSink& next, std::size_t most) : next_(next), most_(most) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override;
  void end(bool closed) override;

 private:
  enum class Verb : std::uint8_t { point, cubic, contour };

  [[nodiscard]] bool holding() const { return style_.fills() && most_ < SIZE_MAX; }
  void replay(PathSink& sink, bool closed) const;

  PathSink& next_;
  std::size_t most_;
  PathStyle style_;
  std::vector<Verb> verbs_;
  std::vector<Vec> points_;
};

}  // namespace fp
