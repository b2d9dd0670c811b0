#include "format/drawing_file.h"

#include "base/slices.h"
#include "format/layers/curve_file.h"
#include "format/layers/exact_file.h"
#include "format/layers/ornament_file.h"
#include "format/layers/text_layer_file.h"
#include "format/layers/way_back_file.h"
#include "import/json_reader.h"

namespace fp {
namespace {

constexpr double kFarthest = 1e6;  // Millimetres.

// A drawing with none of these is written as version 1.
const std::vector<const char*> kLayerKeysOfVersion2{
    "home", "shelved", "painted", "text", "retouching", "deep", "outline", "flow", "keepsClear", "clearings",
};

Json writeImage(const ImageLayer& image, PhotoList& photos) {
  Json json = photos.write(image.image);
  json["tracing"] = image.tracing;
  return json;
}

Json write(const Layer& layer, PhotoList& photos, bool whole) {
  auto [kind, own] =
      layer.visit([&](const CurveLayer& curve) { return std::pair("curve", writeCurve(curve, photos, whole)); },
                  [](const OrnamentLayer& ornament) { return std::pair("ornament", writeOrnament(ornament)); },
                  [&](const ImageLayer& image) { return std::pair("image", writeImage(image, photos)); },
                  [](const TextLayer& text) { return std::pair("text", writeTextLayer(text)); });
  Json json{{"kind", kind}};
  if (!layer.name.empty()) json["name"] = layer.name;
  if (!layer.visible) json["visible"] = false;
  if (layer.locked) json["locked"] = true;
  if (layer.opacity != 1) json["opacity"] = jsonNumber(layer.opacity);
  if (layer.overprint) json["overprint"] = true;
  for (auto field = own.begin(); field != own.end(); ++field) json[field.key()] = std::move(field.value());
  if (whole) writeWayBack(layer, json);
  return json;
}

Json write(const View& view) {
  const Vec centre = view.centre.rounded();
  Json json{{"x", jsonNumber(centre.x)},         {"y", jsonNumber(centre.y)},       {"width", jsonNumber(view.size.x)},
            {"height", jsonNumber(view.size.y)}, {"angle", jsonNumber(view.angle)}, {"flipped", view.flipped}};
  if (view.centre != centre) json["exact"] = writeExact(view.centre);
  return json;
}

Result<Layer> readLayer(Fields& fields, const PhotoList& photos, std::size_t& nodesLeft) {
  const auto layerOf = [&](auto content) {
    return Layer{std::move(content),           fields.text("name", kMaxTextBytes, ""), fields.flag("visible", true),
                 fields.flag("locked", false), fields.number("opacity", 0, 1, 1),      fields.flag("overprint", false)};
  };
  static_assert(std::variant_size_v<decltype(Layer::content)> == 4, "Each kind of layer needs a line here.");
  const std::string kind = fields.text("kind", 100);
  if (kind == "curve") return readCurve(fields, photos, nodesLeft).map(layerOf);
  if (kind == "image") return layerOf(ImageLayer{photos.read(fields), fields.flag("tracing", false)});
  if (kind == "ornament") return layerOf(readOrnament(fields));
  if (kind == "text") return layerOf(readTextLayer(fields));
  return fail("The drawing has a layer of the unknown kind {}."_t(inQuotes(kind)));
}

View readView(Fields fields) {
  constexpr double kSmallest = 1e-105;
  View view{.centre = Vec{fields.number("x", -kFarthest, kFarthest), fields.number("y", -kFarthest, kFarthest)},
            .size = {fields.number("width", kSmallest, kFarthest), fields.number("height", kSmallest, kFarthest)},
            .angle = fields.number("angle", -360, 360, 0),
            .flipped = fields.flag("flipped", false)};
  if (fields.has("exact")) view.centre = readExact(fields.object("exact"), kFarthest);
  return view;
}

std::vector<Place> readPlaces(Fields& from) {
  std::vector<Place> places;
  if (!from.has("places")) return places;
  for (Fields& fields : from.objects("places", 0, Place::kMost))
    places.push_back({fields.text("name", kMaxTextBytes), readView(fields)});
  return places;
}

Result<> checkVersion(const nlohmann::json& file) {
  if (!file.is_object() || file.value("format", nlohmann::json()) != "flowpaint") return fail(notADrawing());
  const nlohmann::json field = file.value("version", nlohmann::json());
  const double version = field.is_number() ? field.get<double>() : 0;
  if (version < 1 || version != std::trunc(version))
    return fail("The drawing has no valid format version."_t, "Open another copy of it."_t);
  if (version > kFormatVersion)
    return fail("This drawing was made by a newer FlowPaint: it has format version {}, and this one reads up to {}."_t(
                    version, kFormatVersion),
                "Update FlowPaint, then open it again."_t);
  return {};
}

}  // namespace

Error notADrawing() {
  return {"This is not a FlowPaint drawing."_t, "Choose a .json file made with File > Save, or a FlowPaint link."_t};
}

int versionOf(const Json& layers) {
  constexpr int kMostTurnsOfVersion1 = 16;
  for (const Json& layer : layers) {
    if (std::ranges::any_of(kLayerKeysOfVersion2, [&](const char* key) { return layer.contains(key); })) return 2;
    if (layer.contains("symmetry") && layer["symmetry"].value("turns", 1) > kMostTurnsOfVersion1) return 2;
  }
  return 1;
}

Json writeLayer(const Layer& layer, PhotoList& photos) { return write(layer, photos, true); }
Json writeView(const View& view) { return write(view.tidied()); }

Json writeHead(const Drawing& drawing) {
  const Page& page = drawing.page;
  Json head{
      {"format", "flowpaint"},
      {"version", drawing.places.empty() ? 1 : 2},
      {"title", drawing.title},
      {"author", drawing.author},
      {"page", {{"width", jsonNumber(page.size.x)}, {"height", jsonNumber(page.size.y)}, {"paper", page.paper.hex()}}}};
  for (const Place& place : drawing.places) {
    Json json{{"name", place.name}};
    json.update(write(place.view));
    head["places"].push_back(std::move(json));
  }
  return head;
}

std::string writeDrawing(const Drawing& drawing, const std::optional<View>& view, Layout layout) {
  const Page& page = drawing.page;
  Json file = writeHead(drawing);
  if (view) file["view"] = writeView(*view);
  PhotoList photos;
  const bool withPhotos = layout != Layout::link;
  for (const Layer& layer : drawing.layers)
    if (withPhotos || layer.as<ImageLayer>() == nullptr) file["layers"].push_back(write(layer, photos, withPhotos));
  if (!file.contains("layers"))
    file["layers"].push_back(
        write(Drawing::uniform(Drawing::blank().current().rule, Level::whole(2), page).layer(), photos, false));
  if (versionOf(file["layers"]) == 2 || (view && view->deep())) file["version"] = 2;
  photos.addTo(file);
  const bool indented = layout == Layout::indented;
  std::string text = file.dump(indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
  if (indented) text += '\n';
  return text;
}

Result<Stored> readDrawing(std::string_view text) {
  const auto parsed = once([&] { return std::make_shared<const Result<nlohmann::json>>(parseJson(text)); });
  const Result<nlohmann::json>& file = *parsed;
  if (!file) return fail(file.error());
  if (const auto version = checkVersion(*file); !version) return fail(version.error());

  std::optional<Error> error;
  Fields fields(*file, "", error);
  Stored stored;
  Drawing& drawing = stored.drawing;
  drawing.title = fields.text("title", kMaxTextBytes, "");
  drawing.author = fields.text("author", kMaxTextBytes, "");
  Fields page = fields.object("page");
  drawing.page = {{page.number("width", kMinPageSide, kMaxPageSide), page.number("height", kMinPageSide, kMaxPageSide)},
                  page.colour("paper", Colour::rgb(0xfdfaf3))};
  if (fields.has("view")) stored.view = readView(fields.object("view"));
  drawing.places = readPlaces(fields);
  const PhotoList photos(fields);
  std::size_t nodesLeft = kMaxNodes;
  for (Fields& item : fields.objects("layers", 1, kMaxLayers)) {
    if (error) break;
    auto layer = readLayer(item, photos, nodesLeft).and_then([&](Layer read) {
      return withWayBack(std::move(read), item, drawing.page, nodesLeft);
    });
    if (layer) {
      drawing.add(std::move(*layer));
    } else {
      fields.report(layer.error());
    }
  }
  if (error) return fail(*error);
  while (drawing.selected > 0 && drawing.layer().as<ImageLayer>() != nullptr) --drawing.selected;
  return stored;
}

}  // namespace fp
