#pragma once

#include "doc/page.h"
#include "raster/photo.h"

namespace fp {

inline bool samePhoto(const PhotoPtr& a, const PhotoPtr& b) { return a == b || (a && b && a->file() == b->file()); }

// A photo and where it lies on the page.
struct PlacedPhoto {
  PhotoPtr photo;
  Box box;
  PhotoPtr uncropped;    // The photo that it was cropped from, if it was,
  Box part{{}, {1, 1}};  // and where it lies in that one's unit square.

  // As large as fits in `room`, in its middle.
  static PlacedPhoto fitting(const PhotoPtr& photo, const Box& room) {
    return {photo, Box{{}, photo->pixels().size()}.mapped(fitInto({{}, photo->pixels().size()}, room))};
  }
  // From the unit square to the page.
  [[nodiscard]] Frame frame() const { return {box.min, {box.size().x, 0}, {0, box.size().y}}; }
  // With what was cropped off around it.
  [[nodiscard]] PlacedPhoto whole() const {
    if (!uncropped) return *this;
    return {uncropped, Box{{}, {1, 1}}.mapped(frame() * PlacedPhoto{photo, part}.frame().inverse())};
  }
  bool operator==(const PlacedPhoto& other) const {
    return box == other.box && part == other.part && samePhoto(photo, other.photo) &&
           samePhoto(uncropped, other.uncropped);
  }
};

struct ImageLayer {
  PlacedPhoto image;
  bool tracing = false;  // It shows on the screen, and in no export.

  bool operator==(const ImageLayer&) const = default;
};

inline void moveBy(ImageLayer& layer, Vec by) { layer.image.box = layer.image.box.mapped(Frame::shift(by)); }

}  // namespace fp
