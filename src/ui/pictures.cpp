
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

std::optional<ImTextureID> Pictures::gradually(const std::string& key, const Box& place,
                                               const std::function<Image()>& make) {
  if (!all_.contains(key) && complete_ && timeLeft_ > Duration()) {
    if (making_.first != key) making_ = {key, {}};
    const auto start = std::chrono::steady_clock::now();
    if (making_.second.run(timeLeft_, [&] { texture(key, make); })) making_ = {};
    timeLeft_ -= std::chrono::steady_clock::now() - start;
  }
  const std::string* shown = &key;
  if (!all_.contains(key)) {
    complete_ = false;
    const auto earlier = std::ranges::find(earlierPlaces_, place, &std::pair<Box, std::string>::first);
    if (earlier == earlierPlaces_.end() || !all_.contains(earlier->second)) return std::nullopt;
    shown = &earlier->second;
  }
  places_.emplace_back(place, *shown);
  return texture(*shown, make);
}

void Pictures::nextFrame() {
  earlierPlaces_ = std::exchange(places_, {});
  timeLeft_ = kSlice;
  complete_ = true;
  constexpr std::size_t kSparePictures = 80;
  if (all_.size() > kSparePictures)
    std::erase_if(all_, [&](const auto& entry) { return entry.second.lastFrame < frame_; });
  ++frame_;
}

}  // namespace fp::ui
