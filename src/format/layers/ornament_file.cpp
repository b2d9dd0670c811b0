#include "format/layers/ornament_file.h"

#include "doc/drawing.h"
#include "ornament/design.h"

namespace fp {
namespace {

namespace orn = ornament;
namespace range = ornament::range;

constexpr std::size_t kMostArtNameBytes = 100;
constexpr std::size_t kMostArtPathBytes = 1 << 20;

// What a missing key stands for. These are part of the format: they must not follow the app's defaults.
const orn::BaseStem kPlainStem{{}, {}, 10, 0, orn::Hand::right, false, 0, 300, false};
const orn::Level kPlainLevel{orn::Pass::branch, {}, {}, 200, 20, 100, 0, 0.8, 1};

// Keys that have their usual value are left out, to keep links short.
template <class T>
void putUnless(Json& json, const char* key, const T& value, const T& usual) {
  if (value == usual) return;
  if constexpr (std::is_enum_v<T>) {
    json[key] = nameOf(value);
  } else if constexpr (std::is_same_v<T, double>) {
    json[key] = jsonNumber(value);
  } else {
    json[key] = value;
  }
}

void addPoint(Json& list, Vec p) {
  list.push_back(jsonNumber(p.x));
  list.push_back(jsonNumber(p.y));
}

Json pointJson(Vec p) { return {jsonNumber(p.x), jsonNumber(p.y)}; }

Json jsonOf(const orn::BaseStem& stem) {
  Json json{{"points", Json::array()}};
  for (const Vec p : stem.points) addPoint(json["points"], p);
  for (const double pressure : stem.pressures) json["pressures"].push_back(jsonNumber(pressure));
  putUnless(json, "width", stem.width, kPlainStem.width);
  putUnless(json, "scroll", stem.scroll, kPlainStem.scroll);
  putUnless(json, "curl", stem.curl, kPlainStem.curl);
  putUnless(json, "closed", stem.closed, false);
  putUnless(json, "wave", stem.wave, kPlainStem.wave);
  putUnless(json, "wavelength", stem.wavelength, kPlainStem.wavelength);
  putUnless(json, "twin", stem.twin, false);
  return json;
}

Json jsonOf(const orn::Bloom& bloom) {
  return {{"art", bloom.art}, {"at", pointJson(bloom.at)}, {"size", jsonNumber(bloom.size)}};
}

Json jsonOf(const orn::Clearing& clearing) {
  return {{"from", pointJson(clearing.from)}, {"to", pointJson(clearing.to)}, {"radius", jsonNumber(clearing.radius)}};
}

Json jsonOf(const orn::Outline& outline) {
  Json json{{"points", Json::array()}};
  for (std::size_t i = 0; i < outline.size(); ++i) {
    addPoint(json["points"], outline[i].at);
    if (outline[i].corner) json["corners"].push_back(i);
  }
  return json;
}

Json jsonOf(const orn::Level& level) {
  Json json{{"pass", nameOf(level.pass)}};
  for (const orn::Kind kind : level.kinds) json["kinds"].push_back(nameOf(kind));
  for (const std::string& art : level.art) json["art"].push_back(art);
  putUnless(json, "size", level.size, kPlainLevel.size);
  putUnless(json, "least", level.least, kPlainLevel.least);
  putUnless(json, "spacing", level.spacing, kPlainLevel.spacing);
  putUnless(json, "branches", level.branches, kPlainLevel.branches);
  putUnless(json, "reach", level.reach, kPlainLevel.reach);
  putUnless(json, "curvature", level.curvature, kPlainLevel.curvature);
  return json;
}

Json jsonOf(const orn::OwnArt& art) {
  Json json{{"name", art.name}, {"origin", pointJson(art.origin)}, {"tip", pointJson(art.tip)}};
  for (const orn::ArtPart& part : *art.parts)
    json["parts"].push_back({{"colour", std::get<Colour>(part.colour).hex()}, {"path", orn::shapeText(part.shape)}});
  return json;
}

Json jsonOf(const orn::Palette& palette) {
  if (const orn::NamedPalette* named = orn::findPalette(palette)) return named->name;
  Json json;
  for (std::size_t i = 0; i < palette.colours.size(); ++i)
    json[std::string(kNames<orn::Tint>[i])] = palette.colours[i].hex();
  return json;
}

template <class T>
void putList(Json& json, const char* key, const std::vector<T>& list) {
  for (const T& item : list) json[key].push_back(jsonOf(item));
}

double ranged(Fields& fields, std::string_view key, orn::Range range, std::optional<double> fallback) {
  return fields.number(key, range.least, range.most, fallback);
}

int wholeIn(Fields& fields, std::string_view key, orn::Range range, int fallback) {
  const double value = ranged(fields, key, range, fallback);
  if (value != std::trunc(value)) fields.expected(key, "a whole number"_t);
  return static_cast<int>(value);
}

// Empty if the key is missing.
std::vector<double> numberList(Fields& fields, std::string_view key, orn::Range range, std::size_t most) {
  const nlohmann::json* list = fields.raw(key);
  if (list == nullptr) return {};
  const auto fits = [&](const nlohmann::json& item) {
    return item.is_number() && item.get<double>() >= range.least && item.get<double>() <= range.most;
  };
  if (list->is_array() && list->size() <= most && std::all_of(list->begin(), list->end(), fits))
    return list->get<std::vector<double>>();
  fields.expected(key, "a list of at most {} numbers from {} to {}"_t(most, range.least, range.most));
  return {};
}

std::vector<std::string> nameList(Fields& fields, std::string_view key, std::span<const std::string_view> known) {
  const nlohmann::json* list = fields.raw(key);
  if (list == nullptr) return {};
  const auto fits = [&](const nlohmann::json& item) {
    return item.is_string() && std::ranges::count(known, item.get_ref<const std::string&>()) > 0;
  };
  if (list->is_array() && list->size() <= orn::kMaxChoices && std::all_of(list->begin(), list->end(), fits))
    return list->get<std::vector<std::string>>();
  fields.expected(key, "a list of at most {} of {}"_t(orn::kMaxChoices, oneOf(known)));
  return {};
}

std::vector<Vec> pointList(Fields& fields, std::string_view key, std::size_t least, std::size_t most,
                           orn::Range range = range::kCoordinate) {
  const std::vector<double> numbers = numberList(fields, key, range, 2 * most);
  if (numbers.size() % 2 != 0 || numbers.size() < 2 * least)
    fields.expected(key, most == 1 ? "a list of x and y"_t : "a list of x and y for {} points or more"_t(least));
  std::vector<Vec> points(std::max(numbers.size() / 2, least));
  for (std::size_t i = 0; i < numbers.size() / 2; ++i) points[i] = {numbers[2 * i], numbers[2 * i + 1]};
  return points;
}

std::vector<Fields> optionalList(Fields& fields, std::string_view key, std::size_t most) {
  return fields.has(key) ? fields.objects(key, 0, most) : std::vector<Fields>{};
}

orn::BaseStem readBaseStem(Fields& fields) {
  orn::BaseStem stem{.points = pointList(fields, "points", 1, orn::kMaxPoints),
                     .pressures = numberList(fields, "pressures", {0, 2}, orn::kMaxPoints),
                     .width = ranged(fields, "width", range::kWidth, kPlainStem.width),
                     .scroll = ranged(fields, "scroll", range::kScroll, kPlainStem.scroll),
                     .curl = fields.choice("curl", kPlainStem.curl),
                     .closed = fields.flag("closed", false),
                     .wave = ranged(fields, "wave", range::kWave, kPlainStem.wave),
                     .wavelength = ranged(fields, "wavelength", range::kWavelength, kPlainStem.wavelength),
                     .twin = fields.flag("twin", false)};
  if (!stem.pressures.empty() && stem.pressures.size() != stem.points.size())
    fields.expected("pressures", "a list with one number for each point"_t);
  return stem;
}

orn::Outline readOutline(Fields& fields) {
  orn::Outline outline;
  for (const Vec p : pointList(fields, "points", 3, orn::kMaxPoints)) outline.push_back({p});
  for (const double corner :
       numberList(fields, "corners", {0, static_cast<double>(outline.size() - 1)}, orn::kMaxPoints))
    outline[static_cast<std::size_t>(corner)].corner = true;
  return outline;
}

orn::Level readGrowthLevel(Fields& fields, std::span<const std::string_view> art) {
  orn::Level level{.pass = fields.choice("pass", kPlainLevel.pass),
                   .art = nameList(fields, "art", art),
                   .size = ranged(fields, "size", range::kSize, kPlainLevel.size),
                   .least = ranged(fields, "least", range::kSize, kPlainLevel.least),
                   .spacing = ranged(fields, "spacing", range::kSpacing, kPlainLevel.spacing),
                   .branches = wholeIn(fields, "branches", range::kBranches, kPlainLevel.branches),
                   .reach = ranged(fields, "reach", range::kReach, kPlainLevel.reach),
                   .curvature = ranged(fields, "curvature", range::kCurvature, kPlainLevel.curvature)};
  for (const std::string& kind : nameList(fields, "kinds", kNames<orn::Kind>))
    level.kinds.push_back(named<orn::Kind>(kind).value_or(orn::Kind::scroll));
  return level;
}

orn::OwnArt readOwnArt(Fields& fields) {
  std::vector<orn::ArtPart> parts;
  std::size_t cubics = 0;
  for (Fields& part : fields.objects("parts", 1, orn::kMaxArtCubics)) {
    auto shape = orn::parseShape(part.text("path", kMostArtPathBytes));
    if (!shape) fields.report(shape.error());
    parts.push_back({part.colour("colour", {}), shape.value_or(orn::Shape{})});
    for (const orn::Contour& contour : parts.back().shape) cubics += std::max<std::size_t>(contour.cubics.size(), 1);
  }
  if (cubics > orn::kMaxArtCubics) fields.expected("parts", "of at most {} curves"_t(orn::kMaxArtCubics));
  return {fields.text("name", kMostArtNameBytes), std::make_shared<const std::vector<orn::ArtPart>>(std::move(parts)),
          pointList(fields, "origin", 1, 1).front(), pointList(fields, "tip", 1, 1).front()};
}

orn::Palette readOrnamentPalette(Fields& fields) {
  const nlohmann::json* given = fields.raw("palette");
  orn::Palette palette = orn::palettes().front().palette;
  if (given != nullptr && given->is_string()) {
    if (const orn::NamedPalette* named = orn::findPalette(given->get_ref<const std::string&>())) return named->palette;
    fields.expected("palette", "the name of a palette, or an object of colours"_t);
    return palette;
  }
  Fields colours = fields.object("palette", false);
  for (std::size_t i = 0; i < palette.colours.size(); ++i)
    palette.colours[i] = colours.colour(kNames<orn::Tint>[i], palette.colours[i]);
  return palette;
}

Symmetry readSymmetry(Fields fields) {
  return {wholeIn(fields, "turns", range::kTurns, 1), fields.flag("mirror", false),
          fields.has("tile") ? pointList(fields, "tile", 1, 1, range::kTile).front() : Vec{},
          fields.flag("drop", false)};
}

}  // namespace

Json writeOrnament(const OrnamentLayer& layer) {
  const orn::Design& design = *layer.design;
  Json json{
      {"growth", design.version},
      {"seed", design.seed},
      {"placement",
       {{"x", jsonNumber(layer.origin.x)}, {"y", jsonNumber(layer.origin.y)}, {"scale", jsonNumber(layer.scale)}}},
      {"palette", jsonOf(layer.look.palette)}};
  putUnless(json, "text", layer.text, {});
  putUnless(json, "ground", layer.look.ground, false);
  putUnless(json, "gap", design.gap, 4.0);
  putUnless(json, "taper", design.taper, orn::Taper::drawn);
  putUnless(json, "noise", design.noise, 0.0);
  putUnless(json, "plait", design.plait, true);
  putUnless(json, "band", design.band, 0.0);
  Json symmetry;
  putUnless(symmetry, "turns", design.symmetry.turns, 1);
  putUnless(symmetry, "mirror", design.symmetry.mirror, false);
  if (design.symmetry.repeats()) symmetry["tile"] = pointJson(design.symmetry.tile);
  putUnless(symmetry, "drop", design.symmetry.drop, false);
  if (!symmetry.is_null()) json["symmetry"] = symmetry;
  putList(json, "levels", design.levels);
  putList(json, "stems", design.stems);
  putList(json, "blooms", design.blooms);
  putList(json, "region", design.region);
  putList(json, "ownArt", design.ownArt);
  putUnless(json, "keepsClear", layer.keepsClear, false);
  putList(json, "clearings", design.clearings);
  return json;
}

OrnamentLayer readOrnament(Fields& fields) {
  orn::Design design{.version = wholeIn(fields, "growth", {1, 1e6}, 1)};
  if (design.version > orn::kGrowthVersion)
    fields.report(
        {"This ornament was grown by a newer FlowPaint: it has growth version {}, and this one knows up to {}."_t(
             design.version, orn::kGrowthVersion),
         "Update FlowPaint, then open it again."_t});
  design.seed = wholeIn(fields, "seed", range::kSeed, 1);
  design.gap = ranged(fields, "gap", range::kGap, 4);
  design.taper = fields.choice("taper", orn::Taper::drawn);
  design.noise = ranged(fields, "noise", range::kNoise, 0);
  design.plait = fields.flag("plait", true);
  design.band = ranged(fields, "band", range::kBand, 0);
  design.symmetry = readSymmetry(fields.object("symmetry", false));
  for (Fields& art : optionalList(fields, "ownArt", orn::kMaxOwnArt)) design.ownArt.push_back(readOwnArt(art));
  const std::vector<std::string_view> art = design.artNames();
  for (Fields& level : optionalList(fields, "levels", orn::kMaxLevels))
    design.levels.push_back(readGrowthLevel(level, art));
  for (Fields& stem : optionalList(fields, "stems", orn::kMaxBaseStems)) design.stems.push_back(readBaseStem(stem));
  for (Fields& outline : optionalList(fields, "region", orn::kMaxOutlines))
    design.region.push_back(readOutline(outline));
  for (Fields& bloom : optionalList(fields, "blooms", orn::kMaxBlooms)) {
    design.blooms.push_back({bloom.text("art", kMostArtNameBytes), pointList(bloom, "at", 1, 1).front(),
                             ranged(bloom, "size", range::kSize, 40)});
    if (std::ranges::count(art, design.blooms.back().art) == 0) bloom.expected("art", oneOf(art));
  }
  for (Fields& each : optionalList(fields, "clearings", orn::kMaxClearings))
    design.clearings.push_back({pointList(each, "from", 1, 1).front(), pointList(each, "to", 1, 1).front(),
                                ranged(each, "radius", range::kSize, {})});
  Fields place = fields.object("placement");
  return {std::make_shared<const orn::Design>(std::move(design)),
          {readOrnamentPalette(fields), fields.flag("ground", false)},
          {place.number("x", -1e15, 1e15), place.number("y", -1e15, 1e15)},
          place.number("scale", kMinOrnamentScale, kMaxOrnamentScale),
          fields.text("text", kMaxTextBytes, ""),
          fields.flag("keepsClear", false)};
}

}  // namespace fp
