#pragma once

#include "app/state.h"
#include "render/trail_canvas.h"

namespace fp {

// Shows the 3D view. While it changes, that is the coarse model, unless the GPU can draw the fine one in a frame;
// once it rests, the fine one follows over as many frames as it takes. After a context loss, make a new one.
class TrailRenderer {
 public:
  // Works towards the state, as far as one frame allows. Returns the pixels that now look different.
  Box update(const State& state, double time);
  // Draws a box of whole pixels of the window.
  void present(const State& state, const Box& box, Colour desk) const;
  void invalidate() { shot_.reset(); }
  // Whether it has nothing more to do until the state changes.
  [[nodiscard]] bool complete() const { return !owesFine_ && !(fine_ && fine_->busy()) && !lastWork_; }

  // A picture of the view for a file is drawn a part at a time too. Returns its size.
  Result<Vec> beginPicture(const State& state);
  // Returns the share that is done. At 1, `out` has had the rows of RGBA, from the top.
  Result<double> resumePicture(const std::function<void(std::string_view)>& out);
  void dropPicture() { picture_.reset(); }

 private:
  struct Work {
    double time;
    double triangles;
  };

  void pace(double time);
  void upload(const TrailState& view);

  TrailPrograms programs_;
  std::shared_ptr<const TrailMesh> coarseMesh_;
  std::shared_ptr<const TrailMesh> bestMesh_;
  std::unique_ptr<TrailCanvas> quick_;
  std::unique_ptr<TrailCanvas> fine_;
  std::unique_ptr<TrailCanvas> picture_;
  const TrailCanvas* shown_ = nullptr;
  Box box_;
  std::optional<TrailShot> shot_;
  bool owesFine_ = false;
  double changedAt_ = 0;
  double budget_ = 100'000;  // Triangles a frame.
  std::optional<Work> lastWork_;
};

}  // namespace fp
