// What the vector formats are made from: layers that can be drawn again and again, so that no geometry is held.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/progress.h"
#include "geom/path.h"
#include "raster/photo.h"

namespace fp {

struct PlacedImage {
  PhotoPtr photo;
  Frame frame;  // From the unit square, with y down.
};

struct SceneLayer {
  std::string name;
  double opacity = 1;
  double pen = 0;              // The width of the pen that plots it.
  bool ordered = false;        // Whether its later strokes must cover its earlier ones.
  std::optional<Box> margins;  // Along these its line is rejoined, so that retracing them keeps it whole.
  std::optional<PlacedImage> image;
  bool overprint = false;
  // Gives the same paths each time; they may reach beyond the page. Stops early once `stop` is set.
  std::function<void(PathSink& sink, const bool* stop)> draw;
};

// Lengths are millimetres from the top left.
struct Scene {
  std::string title;
  std::string author;
  Vec size;
  Colour paper;
  std::vector<SceneLayer> layers;  // From the bottom up.
  double segments = 0;             // Roughly.
  bool filled = false;             // It has fills or images, so no plotter takes it as it is.

  [[nodiscard]] Box box() const { return {{}, size}; }
};

// Draws a scene's layers, and reports how far a series of such passes has got.
class ScenePlayer final : private PathSink {
 public:
  explicit ScenePlayer(const Progress& progress) : progress_(progress) {}

  // The next passes hold about this many points, and bring the work to the share `until`.
  void expect(double points, double until);
  // Returns the number of points. A pass that does not count can still be cancelled.
  double play(const SceneLayer& layer, PathSink& sink, bool counts = true);
  // Stands for a pass whose result was at hand.
  void skip(double points, bool counts);
  [[nodiscard]] bool cancelled() const { return cancelled_; }

 private:
  void begin(const PathStyle& style) override { next_->begin(style); }
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override { next_->contour(); }
  void end(bool closed) override { next_->end(closed); }
  void count(std::size_t more);

  const Progress& progress_;
  PathSink* next_ = nullptr;
  double from_ = 0;
  double until_ = 0;
  double expected_ = 1;
  double done_ = 0;
  std::size_t played_ = 0;
  std::size_t nextReport_ = 0;
  bool counts_ = true;
  bool cancelled_ = false;
};

// One colour of one layer.
struct InkUse {
  Colour colour;
  bool cells = false;
  double weight = 0;  // Grows with the length of its paths.
};

// What one pass over a layer finds out.
struct LayerSurvey {
  std::vector<InkUse> inks;  // In the order of their first use, without backdrops.
  double points = 0;
  bool hasFills = false;
  bool translucent = false;  // Some path has an opacity of its own.
};

std::vector<LayerSurvey> surveyScene(const Scene& scene, ScenePlayer& player);

}  // namespace fp
