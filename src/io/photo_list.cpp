#include "io/photo_list.h"

#include "doc/drawing.h"
#include "io/base64.h"
#include "io/photo_file.h"
#include "io/read_limits.h"

namespace fp {

Json writeBox(const Box& box) {
  return {{"left", jsonNumber(box.min.x)},
          {"top", jsonNumber(box.min.y)},
          {"right", jsonNumber(box.max.x)},
          {"bottom", jsonNumber(box.max.y)}};
}

Box readBox(Fields fields) {
  constexpr double kFar = 1e7;
  const Vec min{fields.number("left", -kFar, kFar), fields.number("top", -kFar, kFar)};
  return {min, {fields.number("right", min.x + 1e-4, 2 * kFar), fields.number("bottom", min.y + 1e-4, 2 * kFar)}};
}

PhotoList::PhotoList(Fields& drawing) {
  if (!drawing.has("photos")) return;
  for (Fields& fields : drawing.objects("photos", 0, kMaxLayers)) {
    const auto photo = readKeptPhoto(fromBase64(fields.text("file", limits::kFileBytes)).value_or(""));
    if (!photo) fields.report({"A photo in the drawing is damaged.", "Open another copy of it."});
    if (photo) photos_.push_back(*photo);
  }
}

Json PhotoList::write(const PlacedPhoto& image) {
  const auto same = [&](const PhotoPtr& photo) { return photo == image.photo || photo->file() == image.photo->file(); };
  const auto index = static_cast<std::size_t>(std::ranges::find_if(photos_, same) - photos_.begin());
  if (index == photos_.size()) photos_.push_back(image.photo);
  return {{"photo", index}, {"box", writeBox(image.box)}};
}

void PhotoList::addTo(Json& drawing) const {
  for (const PhotoPtr& photo : photos_) drawing["photos"].push_back({{"file", toBase64(photo->file())}});
}

PlacedPhoto PhotoList::read(Fields& fields) const {
  const auto index = static_cast<std::size_t>(fields.number("photo", 0, kMaxLayers));
  if (index >= photos_.size()) fields.expected("photo", "the number of one of the drawing's photos");
  return {index < photos_.size() ? photos_[index] : nullptr, readBox(fields.object("box"))};
}

}  // namespace fp
