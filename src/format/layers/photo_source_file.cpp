// The fallbacks here are part of the format: they must not follow the app's defaults.

#include "format/layers/photo_source_file.h"

#include "doc/photo_colours.h"
#include "format/codes/tint_code.h"
#include "format/codes/tree_code.h"
#include "format/layers/curve_file.h"
#include "import/read_limits.h"
#include "paint/marks.h"

namespace fp {
namespace {

Json writeCoat(const Coat& coat) {
  Json json;
  writeRuleKeys(*coat.rule, json);
  json["placement"] = writePlacement(coat.placement);
  json["photoBox"] = writeBox(coat.photo);
  json["marks"] = encodeTree(coat.marks);
  return json;
}

// Between the curve's deepest level and the two special marks there is nothing.
bool areMarks(const LevelTree& tree, Level deepest) {
  if (tree.isLeaf()) return tree.least() <= deepest || tree.least() == kTonesShow || tree.least() == kUnmarked;
  return std::ranges::all_of(std::span(&tree.child(0), tree.childCount()),
                             [&](const LevelTree& child) { return areMarks(child, deepest); });
}

Result<Coat> readCoat(Fields& fields, std::size_t& nodesLeft) {
  const auto rule = readRuleKeys(fields);
  if (!rule) return fail(rule.error());
  return decodeTree(*rule, fields.text("marks", limits::kFileBytes), nodesLeft, kUnmarked).map([&](LevelTree marks) {
    if (!areMarks(marks, (*rule)->deepest())) fields.expected("marks", "within the curve's levels"_t);
    return Coat{*rule, readPlacement(fields.object("placement")), std::move(marks), readBox(fields.object("photoBox"))};
  });
}

Result<> readRetouching(Fields fields, std::size_t& nodesLeft, PhotoSource& source) {
  for (Fields& item : fields.has("coats") ? fields.objects("coats", 0, kMaxCoats) : std::vector<Fields>()) {
    auto coat = readCoat(item, nodesLeft);
    if (!coat) return fail(coat.error());
    source.coats.push_back(std::move(*coat));
  }
  if (!fields.has("coloured")) return {};
  return decodeTints(fields.text("coloured", limits::kFileBytes), nodesLeft).map([&](Tree<Tint> coloured) {
    source.coloured = std::move(coloured);
  });
}

}  // namespace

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
  if (source.tracked) json["tracked"] = true;
  if (source.coloured.least() != Tint{} && source.coloured.isLeaf()) json["coloured"] = true;
  into["source"] = std::move(json);
  for (const Coat& coat : source.coats) into["retouching"]["coats"].push_back(writeCoat(coat));
  if (!source.coloured.isLeaf()) into["retouching"]["coloured"] = encodeTints(source.coloured);
}

Result<> readPhotoSource(Fields& from, const PhotoList& photos, std::size_t& nodesLeft, CurveLayer& layer) {
  if (!from.has("source")) return {};
  Fields fields = from.object("source");
  layer.photo = {photos.read(fields),
                 {fields.number("brightness", -1, 1, 0), fields.number("contrast", -1, 1, 0),
                  fields.number("gamma", 0.2, 5, 1), fields.flag("invert", false), fields.number("edges", 0, 1, 0),
                  fields.number("detail", 0, 1, 0), fields.choice("channel", Channel::grey)}};
  layer.photo->coloured = Tree(fields.flag("coloured", false) ? kFromPhoto : Tint{});
  layer.photo->tracked = fields.flag("tracked", false);
  return readRetouching(from.object("retouching", false), nodesLeft, *layer.photo);
}

}  // namespace fp
