// A drawing's file in parts, so that a store can write only those that have changed.
#pragma once

#include <map>
#include <set>

#include "format/drawing_file.h"

namespace fp {

struct Parts {
  // The texts of these keys, joined in this order, are the drawing's compact JSON. A key is the text's length in bytes,
  // a dash, and a checksum.
  std::vector<std::string> keys;
  std::map<std::string, std::string> texts;
};

// Each layer and each photo has parts of its own, and so has each long string in a layer, such as a tree.
class PartWriter {
 public:
  // Leaves out the texts of the `known` keys. A layer or a photo that the last call saw, and whose keys are all known,
  // is not encoded again.
  Parts write(const Drawing& drawing, const std::set<std::string>& known);
  // How many layers and photos all calls so far have had to encode.
  [[nodiscard]] int encoded() const { return encoded_; }

 private:
  struct WrittenLayer {
    Layer layer;
    // A layer gives its photo by number, so its text depends on the photos of those below.
    PhotoList photosBelow;
    PhotoList photosWith;
    int version = 1;
    std::vector<std::string> keys;
  };
  struct WrittenPhoto {
    PhotoPtr photo;
    std::vector<std::string> keys;
  };

  std::vector<WrittenLayer> layers_;
  std::vector<WrittenPhoto> photos_;
  int encoded_ = 0;
};

}  // namespace fp
