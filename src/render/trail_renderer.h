#pragma once

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "render/trail_canvas.h"

namespace fp {

// Shows the 3D view. While it changes, that is the coarse model, unless the GPU can draw the fine one in a frame;
// once it rests, the fine one follows over as many frames as it takes. After a context loss, make a new one.
class TrailRenderer {
 public:
  // Works towards the state, as far as one frame allows. Returns the pixels that now look different.
  Box update(const State& state, double time);
  // Draws a box of whole pixels of the window, with a bar along the top while the fine picture is under way.
  void present(const State& state, const Box& box, Colour desk, Colour bar) const;
  void invalidate() { shot_.reset(); }
  // Whether it has nothing more to do until the state changes.
  [[nodiscard]] bool complete() const {
    return !uploading_.first && !owesFine_ && !(fine_ && fine_->busy()) && !lastWork_;
  }

  // A picture of the view for a file is drawn a part at a time too. Returns its size.
  Result<Vec> beginPicture(const State& state);
  // Returns the share that is done. At 1, `out` has had the rows of RGBA, from the top.
  Result<double> resumePicture(const std::function<void(std::string_view)>& out);
  void dropPicture() { picture_.reset(); }

 private:
  struct Work {
    double time;
    double triangles;  // None for a sketch.
  };

  void pace(double time);
  void upload(const TrailState& view, std::optional<Duration> time);
  // Draws the coarse model with this many pixels to the CSS pixel.
  void sketch(Vec size, double scale);
  [[nodiscard]] Box barBox() const { return {box_.min, {box_.max.x, box_.min.y + std::ceil(box_.size().y / 300)}}; }

  TrailPrograms programs_;
  std::shared_ptr<const TrailMesh> coarseMesh_;
  std::shared_ptr<const TrailMesh> bestMesh_;
  std::unique_ptr<TrailCanvas> quick_;
  std::unique_ptr<TrailCanvas> fine_;
  std::unique_ptr<TrailCanvas> picture_;
  const TrailCanvas* shown_ = nullptr;
  Box box_;
  std::optional<TrailShot> shot_;
  std::pair<TrailModelPtr, Slices> uploading_;  // The next best mesh.
  bool checked_ = false;                        // Whether GL has been asked if it has room for the fine canvas.
  bool owesFine_ = false;
  bool refining_ = false;  // As of the last frame.
  double restsAt_ = 0;
  double budget_ = 100'000;  // Triangles a frame.
  double sketchScale_ = 0.5;
  std::optional<Work> lastWork_;
};

}  // namespace fp
