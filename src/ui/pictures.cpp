
#include "ui/pictures.h"

#include "ui/panel_painter.h"

namespace fp::ui {

ImTextureID Pictures::texture(const std::string& key, const std::function<Image()>& make) {
  auto found = all_.find(key);
  if (found == all_.end()) {
    const Image image = make();
    found = all_.emplace(key, Picture{gl::makeTexture(image.width, image.height, GL_RGBA, image.rgba.data())}).first;
  }
  found->second.lastFrame = frame_;
  return idOf(found->second.texture);
}

void Pictures::nextFrame() {
  constexpr std::size_t kSparePictures = 80;
  if (all_.size() > kSparePictures)
    std::erase_if(all_, [&](const auto& entry) { return entry.second.lastFrame < frame_; });
  ++frame_;
}

}  // namespace fp::ui
