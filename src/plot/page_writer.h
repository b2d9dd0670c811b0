#pragma once

#include "plot/scene.h"

namespace fp {

// A layer of the file: one pen's work, or one layer of the picture.
struct PageGroup {
  int number = 1;  // Its pen, from 1.
  std::string name;
  std::optional<Colour> colour;  // If all of it has one.
  double opacity = 1;
  double pen = 0;          // Its pen's width, in a plot.
  bool overprint = false;  // Its colours multiply those below.
  bool onlyInk = true;     // The plot has no pen of another colour or width.
};

// A vector format. It takes paths that lie on the page, in millimetres with y down, each after the start of a group.
class PageWriter : public PathSink {
 public:
  // Ends the group before.
  virtual void group(const PageGroup& group) = 0;
  // Formats for plotters get none.
  virtual void image(const PlacedImage& /*image*/) {}
  virtual void finish() = 0;
  // The most points that its readers take in one fill.
  [[nodiscard]] virtual std::size_t mostFillPoints() const { return SIZE_MAX; }
};

// Writes a path as moves, lines and curves. A long stroke becomes several, each starting where the last ended.
class SplittingWriter : public PageWriter {
 public:
  void begin(const PathStyle& style) final;
  void points(std::span<const Vec> points) final;
  void cubics(std::span<const Cubic> cubics) final;
  void contour() final;
  void end(bool closed) final;

 protected:
  explicit SplittingWriter(std::size_t mostPoints) : mostPoints_(mostPoints) {}

  virtual void openPath(const PathStyle& style) = 0;
  virtual void moveTo(Vec p) = 0;
  virtual void lineTo(Vec p) = 0;
  virtual void curveTo(const Cubic& cubic) = 0;
  virtual void closeContour() = 0;
  virtual void paintPath(const PathStyle& style) = 0;

 private:
  void makeRoom(std::size_t points);

  std::size_t mostPoints_;
  PathStyle style_;
  Vec first_;
  Vec at_;
  std::size_t count_ = 0;  // Points in the open path.
  bool starting_ = false;
  bool split_ = false;
};

}  // namespace fp
