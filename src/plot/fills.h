// Fills as a pen draws them: as outlines that hide what was painted before.
#pragma once

#include "plot/steps.h"

namespace fp {

// The edge of all that one fill covers, with no part inside the fill itself.
class FillShape {
 public:
  FillShape() = default;
  explicit FillShape(const std::vector<std::vector<Vec>>& contours);

  [[nodiscard]] const std::vector<std::vector<Vec>>& outlines() const { return outlines_; }
  [[nodiscard]] const Box& box() const { return box_; }
  // Whether p is inside, or on the edge.
  [[nodiscard]] bool covers(Vec p) const;
  // Appends the shares of a step's length at which it may pass in or out.
  void crossings(const Step& step, std::vector<double>& shares) const;

  bool hides = true;
  bool outlined = true;

 private:
  struct Edge {
    std::uint32_t outline;
    std::uint32_t corner;
  };
  [[nodiscard]] std::size_t bandAt(double y) const;
  [[nodiscard]] std::pair<Vec, Vec> ends(Edge edge) const;

  std::vector<std::vector<Vec>> outlines_;
  Box box_;
  std::vector<std::vector<Edge>> bands_;  // The edges that reach each of some level strips of the box.
};

// Takes every path of a scene, and keeps the fills, in order.
class FillCollector final : public PathSink {
 public:
  explicit FillCollector(Colour paper) : paper_(paper) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override { contours_.emplace_back(); }
  void end(bool closed) override;

  double opacity = 1;  // Of the layer whose paths come next.
  Box wanted;          // Shapes are true only in here.
  std::vector<FillShape> shapes;

 private:
  Colour paper_;
  PathStyle style_;
  std::vector<std::vector<Vec>> contours_;
  std::vector<Vec> lastContour_;  // The first of the path before, if that was a fill.
};

// Passes on the parts of straight steps that no fill from `firstAbove` on covers.
class HiddenLineFilter final : public StepSink {
 public:
  HiddenLineFilter(StepSink& next, std::span<const FillShape> shapes, Vec size);

  void step(const Step& step) override;

  std::size_t firstAbove = 0;

 private:
  template <class Visit>
  void eachSquare(const Box& box, const Visit& visit);

  StepSink& next_;
  std::span<const FillShape> shapes_;
  Vec square_;
  std::vector<std::vector<std::uint32_t>> squares_;  // The shapes whose boxes reach each square of the page.
  std::vector<std::uint32_t> near_;
  std::vector<double> shares_;
};

}  // namespace fp
