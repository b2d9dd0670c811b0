#pragma once

#include "doc/page.h"
#include "raster/photo.h"

namespace fp {

// A photo and where it lies on the page.
struct PlacedPhoto {
  PhotoPtr photo;
  Box box;

  // As large as fits in `room`, in its middle.
  static PlacedPhoto fitting(const PhotoPtr& photo, const Box& room) {
    return {photo, Box{{}, photo->pixels().size()}.mapped(fitInto({{}, photo->pixels().size()}, room))};
  }
  // From the unit square to the page.
  [[nodiscard]] Frame frame() const { return {box.min, {box.size().x, 0}, {0, box.size().y}}; }
  bool operator==(const PlacedPhoto& other) const {
    return box == other.box && (photo == other.photo || photo->file() == other.photo->file());
  }
};

struct ImageLayer {
  PlacedPhoto image;
  bool tracing = false;  // It shows on the screen, and in no export.

  bool operator==(const ImageLayer&) const = default;
};

inline void moveBy(ImageLayer& layer, Vec by) { layer.image.box = layer.image.box.mapped(Frame::shift(by)); }

}  // namespace fp
