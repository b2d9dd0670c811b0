// An animation as frames of pixels, painted on the CPU a little at a time.
#pragma once

#include <optional>
#include <vector>

#include "doc/target.h"
#include "features/motion/motion_state.h"
#include "motion/animation.h"
#include "raster/image.h"

namespace fp {

struct FilmShape {
  int width = 0;  // Both are even, as video codecs need.
  int height = 0;
  double fps = 0;
  int frames = 0;   // The last of them is the finished drawing,
  int resting = 0;  // which is then held for this many more.

  [[nodiscard]] double seconds() const { return (frames + resting) / fps; }
};

// For a film of `shown`, the size of the page or of a view, that plays for this long.
FilmShape filmShape(const FilmOptions& options, Vec shown, double seconds);

// It keeps all that it needs, so the drawing may change while it is made.
class Film {
 public:
  Film(motion::Animation animation, const std::optional<View>& view, const FilmShape& shape);

  // Paints a part of a frame, if any is left. Returns whether image() is that frame.
  bool work(int frame);
  [[nodiscard]] const Image& image() const { return image_; }
  [[nodiscard]] const FilmShape& shape() const { return shape_; }

 private:
  void turnTo(int frame);
  void markStale(const Box& box);

  motion::Animation animation_;
  std::optional<View> view_;
  FilmShape shape_;
  std::optional<int> frame_;
  Drawing drawing_;
  Target target_;
  Image image_;
  std::vector<Box> stale_;  // What is left to paint of each strip of rows.
};

}  // namespace fp
