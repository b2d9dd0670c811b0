#pragma once

#include "doc/image_layer.h"
#include "format/layers/json_writer.h"
#include "import/json_reader.h"

namespace fp {

Json writeBox(const Box& box);
Box readBox(Fields fields);

// A drawing's photos. The file holds each once, and layers give its number.
class PhotoList {
 public:
  PhotoList() = default;
  explicit PhotoList(Fields& drawing);

  [[nodiscard]] const std::vector<PhotoPtr>& photos() const { return photos_; }
  [[nodiscard]] const std::vector<PhotoPtr>& uncropped() const { return uncropped_; }
  Json write(const PlacedPhoto& image);
  void addTo(Json& drawing) const;
  // After a fault, the photo is null.
  [[nodiscard]] PlacedPhoto read(Fields& fields) const;

 private:
  std::vector<PhotoPtr> photos_;
  std::vector<PhotoPtr> uncropped_;
};

}  // namespace fp
