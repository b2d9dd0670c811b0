#include "format/layers/photo_list.h"

#include "base/slices.h"
#include "doc/drawing.h"
#include "format/codes/base64.h"
#include "import/photo_file.h"
#include "import/read_limits.h"

namespace fp {
namespace {

std::vector<PhotoPtr> readPhotos(Fields& drawing, const char* key) {
  std::vector<PhotoPtr> photos;
  if (!drawing.has(key)) return photos;
  for (Fields& fields : drawing.objects(key, 0, kMaxLayers)) {
    const std::string file = fields.text("file", limits::kFileBytes);
    const auto photo = once([&] { return readKeptPhoto(fromBase64(file).value_or("")); });
    if (!photo) fields.report({"A photo in the drawing is damaged."_t, "Open another copy of it."_t});
    if (photo) photos.push_back(*photo);
  }
  return photos;
}

// Adds the photo if it is new.
std::size_t numberIn(std::vector<PhotoPtr>& photos, const PhotoPtr& photo) {
  const auto same = [&](const PhotoPtr& other) { return samePhoto(photo, other); };
  const auto index = static_cast<std::size_t>(std::ranges::find_if(photos, same) - photos.begin());
  if (index == photos.size()) photos.push_back(photo);
  return index;
}

PhotoPtr numbered(Fields& fields, const std::vector<PhotoPtr>& photos) {
  const auto index = static_cast<std::size_t>(fields.number("photo", 0, kMaxLayers));
  if (index >= photos.size()) fields.expected("photo", "the number of one of the drawing's photos"_t);
  return index < photos.size() ? photos[index] : nullptr;
}

}  // namespace

Json writeBox(const Box& box) {
  return {{"left", jsonNumber(box.min.x)},
          {"top", jsonNumber(box.min.y)},
          {"right", jsonNumber(box.max.x)},
          {"bottom", jsonNumber(box.max.y)}};
}

Box readBox(Fields fields) {
  constexpr double kFar = 1e9;
  const Vec min{fields.number("left", -kFar, kFar), fields.number("top", -kFar, kFar)};
  return {min, {fields.number("right", min.x + 1e-4, 2 * kFar), fields.number("bottom", min.y + 1e-4, 2 * kFar)}};
}

PhotoList::PhotoList(Fields& drawing)
    : photos_(readPhotos(drawing, "photos")), uncropped_(readPhotos(drawing, "uncropped")) {}

Json PhotoList::write(const PlacedPhoto& image) {
  Json json{{"photo", numberIn(photos_, image.photo)}, {"box", writeBox(image.box)}};
  if (image.uncropped) json["crop"] = {{"photo", numberIn(uncropped_, image.uncropped)}, {"box", writeBox(image.part)}};
  return json;
}

void PhotoList::addTo(Json& drawing) const {
  for (const auto& [key, list] : {std::pair{"photos", &photos_}, {"uncropped", &uncropped_}})
    for (const PhotoPtr& photo : *list) drawing[key].push_back({{"file", toBase64(photo->file())}});
}

PlacedPhoto PhotoList::read(Fields& fields) const {
  PlacedPhoto image{numbered(fields, photos_), readBox(fields.object("box"))};
  if (!fields.has("crop")) return image;
  Fields crop = fields.object("crop");
  image.uncropped = numbered(crop, uncropped_);
  image.part = readBox(crop.object("box"));
  if (!Box{{}, {1, 1}}.contains(image.part)) crop.expected("box", "within 0 and 1"_t);
  return image;
}

}  // namespace fp
