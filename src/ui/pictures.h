#pragma once

#include <imgui.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "geom/box.h"
#include "raster/image.h"
#include "render/gl.h"

namespace fp::ui {

// The textures of tiles and of shaped text. Each is made once, and kept while it is in use.
class Pictures {
 public:
  // `key` stands for all that the picture depends on.
  ImTextureID texture(const std::string& key, const std::function<Image()>& make);
  // The same, made a slice at a time. Until it is done this gives the one that was last in its place, or none.
  std::optional<ImTextureID> gradually(const std::string& key, const Box& place, const std::function<Image()>& make);
  // Whether the frame had all that it asked for.
  [[nodiscard]] bool complete() const { return complete_; }
  void nextFrame();
  void clear() { all_.clear(); }

 private:
  struct Picture {
    gl::Texture texture;
    int lastFrame = 0;
  };

  std::map<std::string, Picture> all_;
  std::vector<std::pair<Box, std::string>> places_;         // Of this frame's,
  std::vector<std::pair<Box, std::string>> earlierPlaces_;  // and of the last one's.
  std::pair<std::string, Slices> making_;
  Duration timeLeft_{};
  bool complete_ = true;
  int frame_ = 0;
};

}  // namespace fp::ui
