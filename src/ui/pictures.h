#pragma once

#include <imgui.h>

#include <functional>
#include <map>
#include <string>

#include "raster/image.h"
#include "render/gl.h"

namespace fp::ui {

// The textures of tiles and of shaped text. Each is made once, and kept while it is in use.
class Pictures {
 public:
  // `key` stands for all that the picture depends on.
  ImTextureID texture(const std::string& key, const std::function<Image()>& make);
  void nextFrame();
  void clear() { all_.clear(); }

 private:
  struct Picture {
    gl::Texture texture;
    int lastFrame = 0;
  };

  std::map<std::string, Picture> all_;
  int frame_ = 0;
};

}  // namespace fp::ui
