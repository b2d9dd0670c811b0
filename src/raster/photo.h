#pragma once

#include <memory>
#include <string>

#include "raster/image.h"

namespace fp {

// A picture that a drawing keeps. Immutable, and shared.
class Photo {
 public:
  // `file` is a PNG or a JPEG that decodes to the pixels, upright.
  Photo(Image pixels, std::string file) : file_(std::move(file)) {
    sizes_.push_back(std::move(pixels));
    while (sizes_.back().width > 1 || sizes_.back().height > 1) sizes_.push_back(halved(sizes_.back()));
  }

  [[nodiscard]] const Image& pixels() const { return sizes_.front(); }
  [[nodiscard]] const std::string& file() const { return file_; }
  // The smallest copy that is at least this wide, or else the largest.
  [[nodiscard]] const Image& atWidth(double width) const {
    std::size_t size = 0;
    while (size + 1 < sizes_.size() && sizes_[size + 1].width >= width) ++size;
    return sizes_[size];
  }

 private:
  std::vector<Image> sizes_;
  std::string file_;
};

using PhotoPtr = std::shared_ptr<const Photo>;

}  // namespace fp
