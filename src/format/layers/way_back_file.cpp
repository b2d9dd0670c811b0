#include "format/layers/way_back_file.h"

#include "format/codes/tree_code.h"
#include "format/layers/curve_file.h"
#include "format/layers/exact_file.h"
#include "format/layers/ornament_file.h"
#include "import/read_limits.h"

namespace fp {
namespace {

void writeLie(const Lie& lie, Json& into) {
  into["placement"] = writePlacement(lie.placement);
  if (lie.bleed) into["bleed"] = writeBleed(*lie.bleed);
  if (!lie.tints.empty()) into["tintsBox"] = writeBox(lie.tints);
  writeRest("tintsRest", lie.tintsRest, into);
  if (!lie.photo.empty()) into["photoBox"] = writeBox(lie.photo);
  if (!lie.sheet.empty()) into["sheet"] = writeBox(lie.sheet);
  if (lie.outgrown) into["outgrown"] = true;
}

Lie readLie(Fields& from) {
  const auto box = [&](const char* key) { return from.has(key) ? readBox(from.object(key)) : Box(); };
  return {readPlacement(from.object("placement")),
          from.has("bleed") ? std::optional(readBleed(from.object("bleed"))) : std::nullopt,
          box("tintsBox"),
          box("photoBox"),
          from.flag("outgrown", false),
          readRest("tintsRest", from, box("tintsBox").size().x),
          box("sheet")};
}

Json writePainting(const Painting& painting, const CurveLayer& layer) {
  Json json;
  writeRuleKeys(*painting.rule, json);
  writeLie(painting.lie, json);
  if (painting.field) json["field"] = writeField(*painting.field);
  if (painting.tree.isLeaf() || !treeKeptBy(layer).isLeaf()) json["tree"] = encodeTree(painting.tree);
  return json;
}

Result<Painting> readPainting(Fields fields, const CurveLayer& layer, std::size_t& nodesLeft) {
  const auto rule = readRuleKeys(fields);
  if (!rule) return fail(rule.error());
  Painting painting{*rule, layer.tree, readLie(fields)};
  if (painting.lie.photo.empty() == layer.photo.has_value())
    fields.expected("photoBox", "given just when the layer has a photo"_t);
  if (fields.has("field")) painting.field = readField(fields.object("field"));
  if (!fields.has("tree") && **rule == *layer.rule) return painting;
  return decodeTree(*rule, fields.text("tree", limits::kFileBytes), nodesLeft).map([&](LevelTree tree) {
    painting.tree = std::move(tree);
    return painting;
  });
}

Json writeShelved(const Shelved& shelved) {
  Json json;
  if (shelved.margin) json["margin"] = jsonNumber(*shelved.margin);
  if (shelved.tiling) json["tiling"] = writeTiling(*shelved.tiling);
  if (shelved.plainMargin) json["plainMargin"] = true;
  if (shelved.loops) json["loops"] = true;
  if (!shelved.loopCurve.empty()) json["loopCurve"] = shelved.loopCurve;
  return json;
}

Shelved readShelved(Fields fields) {
  return {fields.has("margin") ? std::optional(fields.number("margin", 0, kMaxPageSide)) : std::nullopt,
          fields.has("tiling") ? std::optional(readTiling(fields.object("tiling"))) : std::nullopt,
          fields.flag("loops", false), fields.text("loopCurve", limits::kFileBytes, ""),
          fields.flag("plainMargin", false)};
}

Json writeHome(const Home& home) {
  Json json{{"width", jsonNumber(home.page.x)}, {"height", jsonNumber(home.page.y)}};
  writeLie(home.lie, json);
  if (home.preset) json["preset"] = writeOrnament(*home.preset);
  return json;
}

Home readHome(Fields fields) {
  Home home{{fields.number("width", kMinPageSide, kMaxPageSide), fields.number("height", kMinPageSide, kMaxPageSide)},
            readLie(fields)};
  if (fields.has("preset")) {
    Fields preset = fields.object("preset");
    home.preset = readOrnament(preset);
  }
  return home;
}

}  // namespace

void writeWayBack(const Layer& layer, Json& into) {
  if (layer.home) into["home"] = writeHome(*layer.home);
  const auto* curve = layer.as<CurveLayer>();
  if (curve == nullptr) return;
  if (curve->shelved != Shelved()) into["shelved"] = writeShelved(curve->shelved);
  if (derivationOf(*curve) != nullptr) into["painted"] = writePainting(paintingOf(*curve), *curve);
}

Result<Layer> withWayBack(Layer layer, Fields& fields, const Page& page, std::size_t& nodesLeft) {
  if (fields.failed()) return layer;
  if (fields.has("home")) layer.home = std::make_shared<const Home>(readHome(fields.object("home")));
  auto* curve = layer.as<CurveLayer>();
  if (curve == nullptr) return layer;
  curve->shelved = readShelved(fields.object("shelved", false));
  if (!fields.has("painted")) return layer;
  return readPainting(fields.object("painted"), *curve, nodesLeft).map([&](const Painting& painting) {
    setSource(*curve, painting, page.size);
    return std::move(layer);
  });
}

}  // namespace fp
