// The fallbacks here are part of the format: they must not follow the app's defaults.

#include "io/photo_source_file.h"

namespace fp {

void writePhotoSource(const CurveLayer& layer, PhotoList& photos, Json& into) {
  if (!layer.photo) return;
  const PhotoSource& source = *layer.photo;
  const Toning& toning = source.toning;
  Json json = photos.write(source.image);
  json.update({{"brightness", jsonNumber(toning.brightness)},
               {"contrast", jsonNumber(toning.contrast)},
               {"gamma", jsonNumber(toning.gamma)},
               {"invert", toning.invert},
               {"edges", jsonNumber(toning.edges)},
               {"detail", jsonNumber(toning.detail)},
               {"channel", nameOf(toning.channel)}});
  into["source"] = std::move(json);
}

Result<> readPhotoSource(Fields& from, const PhotoList& photos, std::size_t& /*nodesLeft*/, CurveLayer& layer) {
  if (!from.has("source")) return {};
  Fields fields = from.object("source");
  layer.photo = {photos.read(fields),
                 {fields.number("brightness", -1, 1, 0), fields.number("contrast", -1, 1, 0),
                  fields.number("gamma", 0.2, 5, 1), fields.flag("invert", false), fields.number("edges", 0, 1, 0),
                  fields.number("detail", 0, 1, 0), fields.choice("channel", Channel::grey)}};
  return {};
}

}  // namespace fp
