// The fallbacks here are part of the format: they must not follow the app's defaults.

#include "format/layers/curve_file.h"

#include "curve/library.h"
#include "curve/rule_compiler.h"
#include "doc/drawing.h"
#include "flow/tones.h"
#include "format/codes/tint_code.h"
#include "format/codes/tree_code.h"
#include "format/layers/exact_file.h"
#include "format/layers/flow_file.h"
#include "format/layers/photo_source_file.h"
#include "import/read_limits.h"

namespace fp {
namespace {

constexpr double kMostSeed = 4294967295;

LineStyle readStyle(Fields fields) {
  return {.show = fields.choice("show", Show::curve),
          .colour = fields.colour("colour", Colour::rgb(0x14213d)),
          .cellColour = fields.colour("cellColour", Colour::rgb(0xe08a3c)),
          .corners = fields.choice("corners", Corners::sharp),
          .width = fields.choice("width", WidthMode::pen),
          .pen = fields.number("pen", kMinPen, kMaxPen, 0.4),
          .endMarks = fields.flag("endMarks", false),
          .ribbon = fields.number("ribbon", kMinRibbon, kMaxRibbon, 0.35),
          .apart = fields.flag("apart", false),
          .colouring = fields.choice("colouring", Colouring::plain),
          .palette = fields.choice("palette", Palette::harbour),
          .fill = fields.choice("fill", Fill::none),
          .fillColour = fields.colour("fillColour", Colour::rgb(0xf2b134)),
          .tileColour = fields.colour("tileColour", Colour::rgb(0x8fc1d4))};
}

// The rarer keys are left out where they have their fallbacks, which keeps links short.
Json writeStyle(const LineStyle& style) {
  Json json{{"show", nameOf(style.show)},       {"colour", style.colour.hex()}, {"cellColour", style.cellColour.hex()},
            {"corners", nameOf(style.corners)}, {"width", nameOf(style.width)}, {"pen", jsonNumber(style.pen)},
            {"endMarks", style.endMarks}};
  std::optional<Error> none;
  const nlohmann::json nothing = nlohmann::json::object();
  const LineStyle usual = readStyle({nothing, {}, none});
  if (style.ribbon != usual.ribbon) json["ribbon"] = style.ribbon;
  if (style.apart) json["apart"] = true;
  if (style.colouring != usual.colouring) json["colouring"] = nameOf(style.colouring);
  if (style.palette != usual.palette) json["palette"] = nameOf(style.palette);
  if (style.fill != usual.fill) json["fill"] = nameOf(style.fill);
  if (style.fillColour != usual.fillColour) json["fillColour"] = style.fillColour.hex();
  if (style.tileColour != usual.tileColour) json["tileColour"] = style.tileColour.hex();
  return json;
}

// Whether version 1 cannot hold it.
bool isDeep(const CurveLayer& layer) {
  const Lie lie = lieOf(layer);
  const Field field = layer.backdrop ? layer.backdrop->field() : Field();
  return layer.tree.most() > layer.rule->maxLevel() || layer.tints.hasBare() ||
         layer.tints.tree.branchesAt(Tints::kDeepestInDoubles) || lie.placement.rest != Rest() ||
         lie.tintsRest != Rest() || std::max(field.from, field.to) > Field::kUsualMost;
}

Json writePoint(Vec p) { return {{"x", jsonNumber(p.x)}, {"y", jsonNumber(p.y)}}; }

Vec readPoint(Fields fields) { return {fields.number("x", -1e15, 1e15), fields.number("y", -1e15, 1e15)}; }

}  // namespace

Json writeTiling(const Tiling& tiling) {
  return {{"start", nameOf(tiling.start)}, {"operations", tiling.operations},
          {"shape", nameOf(tiling.shape)}, {"across", tiling.across},
          {"down", tiling.down},           {"seed", tiling.seed}};
}

Tiling readTiling(Fields fields) {
  const auto side = [&](const char* key) { return static_cast<int>(fields.number(key, 2, Tiling::kMostTiles, 8)); };
  return {fields.choice("start", TilingStart::alternating),
          fields.text("operations", 1000, "0"),
          fields.choice("shape", TilingShape::page),
          side("across"),
          side("down"),
          static_cast<std::uint32_t>(fields.number("seed", 0, kMostSeed, 1))};
}

void writeRuleKeys(const Rule& rule, Json& into) {
  into["curve"] = rule.name();
  if (!rule.definition().empty()) into["rule"] = rule.definition();
  if (const auto& tiling = rule.tiling()) into["tiling"] = writeTiling(*tiling);
}

Result<RulePtr> readRuleKeys(Fields& from) {
  const auto rule = [&] {
    if (from.has("rule")) return loadRule(from.text("rule", kMaxRuleFileBytes), "The drawing's rule"_t.text());
    if (from.text("curve", 100) != "truchet") return findRule(from.text("curve", 100));
    return tilingRule(readTiling(from.object("tiling", false)));
  }();
  return rule ? rule : fail(rule.error().cause, "The drawing may need a newer FlowPaint."_t);
}

Json writePlacement(const Placement& placement) {
  Json json = writePoint(placement.origin);
  json["scale"] = jsonNumber(placement.scale);
  if (placement.angle != 0) json["angle"] = jsonNumber(placement.angle);
  writeRest("rest", placement.rest, json);
  return json;
}

Placement readPlacement(Fields fields) {
  Placement placement{readPoint(fields), fields.number("scale", 1e-15, 1e15), fields.number("angle", -360, 360, 0)};
  placement.rest = readRest("rest", fields, placement.scale);
  return placement;
}

Json writeBleed(const Bleed& bleed) { return {{"margin", jsonNumber(bleed.margin)}, {"box", writeBox(bleed.box)}}; }

Bleed readBleed(Fields fields) { return {fields.number("margin", 0, kMaxPageSide), readBox(fields.object("box"))}; }

Json writeField(const Field& field) {
  return {{"kind", nameOf(field.kind)},   {"from", jsonNumber(field.from)},
          {"to", jsonNumber(field.to)},   {"start", writePoint(field.start)},
          {"end", writePoint(field.end)}, {"wavelength", jsonNumber(field.wavelength)},
          {"seed", field.seed},           {"formula", field.formula}};
}

Field readField(Fields fields) {
  return {fields.choice("kind", FieldKind::linear),
          fields.number("from", 0, Rule::kMostLevels),
          fields.number("to", 0, Rule::kMostLevels),
          readPoint(fields.object("start")),
          readPoint(fields.object("end")),
          fields.number("wavelength", 0.01, 10),
          static_cast<std::uint32_t>(fields.number("seed", 0, kMostSeed)),
          fields.text("formula", kMaxTextBytes)};
}

Json writeCurve(const CurveLayer& layer, PhotoList& photos, bool whole) {
  Json json{{"curve", layer.rule->name()},
            {"placement", writePlacement(layer.placement)},
            {"style", writeStyle(layer.style)}};
  writeRuleKeys(*layer.rule, json);
  if (layer.bleed) json["bleed"] = writeBleed(*layer.bleed);
  if (layer.backdrop) json["backdrop"] = writeField(layer.backdrop->field());
  if (whole) {
    writePhotoSource(layer, photos, json);
  } else if (layer.flow.on && followsPhoto(layer)) {
    writePhotoSource({.photo = guideOf(layer)}, photos, json);
  }
  writeOutlineAndFlow(layer, whole, json);
  if (!layer.tints.empty()) {
    json["tints"] = {{"box", writeBox(layer.tints.square)}, {"tree", encodeTints(layer.tints.tree)}};
    writeRest("rest", layer.tints.rest, json["tints"]);
  }
  if (isDeep(layer)) json["deep"] = true;
  json["tree"] = encodeTree(layer.tree);  // Last, and moved in: it can be megabytes.
  return json;
}

Result<CurveLayer> readCurve(Fields& fields, const PhotoList& photos, std::size_t& nodesLeft) {
  const auto rule = readRuleKeys(fields);
  if (!rule) return fail(rule.error());
  CurveLayer layer{*rule, {}, readPlacement(fields.object("placement")), readStyle(fields.object("style", false))};
  if (fields.has("bleed")) layer.bleed = readBleed(fields.object("bleed"));
  if (fields.has("backdrop")) layer.backdrop.emplace(readField(fields.object("backdrop")));
  if (fields.has("tints")) {
    auto tints = decodeTints(fields.object("tints").text("tree", limits::kFileBytes), nodesLeft);
    if (!tints) return fail(tints.error());
    Fields own = fields.object("tints");
    layer.tints = {readBox(own.object("box")), std::move(*tints)};
    layer.tints.rest = readRest("rest", own, layer.tints.square.size().x);
  }
  auto tree = decodeTree(*rule, fields.text("tree", limits::kFileBytes), nodesLeft);
  if (!tree) return fail(tree.error());
  layer.tree = std::move(*tree);
  if (const auto read = readPhotoSource(fields, photos, nodesLeft, layer); !read) return fail(read.error());
  return readOutlineAndFlow(fields, layer).map([&] { return std::move(layer); });
}

}  // namespace fp
