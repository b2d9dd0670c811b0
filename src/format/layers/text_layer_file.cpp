// The fallbacks here are part of the format: they must not follow the app's defaults.

#include "format/layers/text_layer_file.h"

#include "base/value.h"
#include "format/codes/point_code.h"
#include "import/read_limits.h"

namespace fp {
namespace {

constexpr double kFarthestSort = 1e10;

// Zero for what is no verb.
std::size_t pointsOfVerb(char verb) { return verb == 'M' ? 1 : std::string_view("LQC").find(verb) + 1; }

void writeGlyphs(const std::vector<Letters::Glyph>& glyphs, Json& json) {
  std::string verbs;
  Thread contours;
  for (const Letters::Glyph& glyph : glyphs) {
    verbs += (verbs.empty() ? "" : " ") + glyph.verbs;
    std::size_t next = 0;
    for (const char verb : glyph.verbs) {
      if (verb == 'M') contours.emplace_back();
      for (std::size_t i = pointsOfVerb(verb); i > 0; --i) contours.back().knots.push_back({glyph.points[next++]});
    }
  }
  json["verbs"] = verbs;
  json["outlines"] = encodePoints(contours, 1);
}

// None if the verbs do not use up just these points.
std::optional<std::vector<Letters::Glyph>> glyphsFrom(std::string_view verbs, const Thread& contours) {
  std::vector<Vec> points;
  for (const Strand& contour : contours)
    for (const Knot& knot : contour.knots) points.push_back(knot.at);
  std::vector<Letters::Glyph> glyphs;
  std::size_t next = 0;
  bool starts = true;
  for (const char verb : verbs) {
    if (starts && verb != 'M') return std::nullopt;
    if (starts) glyphs.emplace_back();
    starts = verb == ' ';
    if (starts) continue;
    const std::size_t count = pointsOfVerb(verb);
    if (count == 0 || next + count > points.size()) return std::nullopt;
    glyphs.back().verbs += verb;
    for (std::size_t i = 0; i < count; ++i) glyphs.back().points.push_back(points[next++]);
  }
  return next == points.size() ? std::optional(std::move(glyphs)) : std::nullopt;
}

Json writeLineOfType(const Letters::Line& line) {
  Json json{{"width", jsonNumber(line.width)}, {"gaps", jsonNumber(line.gaps)}, {"sorts", Json::array()}};
  for (const Letters::Sort& sort : line.sorts)
    for (const double number : {static_cast<double>(sort.glyph), sort.at.x, sort.at.y, sort.gaps})
      json["sorts"].push_back(jsonNumber(number));
  return json;
}

Letters::Line readLineOfType(Fields& fields, const std::vector<Letters::Glyph>& glyphs, std::size_t& pointsLeft) {
  Letters::Line line{.width = fields.number("width", -kFarthestSort, kFarthestSort),
                     .gaps = fields.number("gaps", 0, kFarthestSort, 0)};
  const nlohmann::json* list = fields.raw("sorts");
  const auto isNear = [](const nlohmann::json& item) {
    return item.is_number() && std::abs(item.get<double>()) <= kFarthestSort;
  };
  bool sound =
      list != nullptr && list->is_array() && list->size() % 4 == 0 && std::all_of(list->begin(), list->end(), isNear);
  for (std::size_t i = 0; sound && i < list->size(); i += 4) {
    const auto number = [&](std::size_t offset) { return (*list)[i + offset].get<double>(); };
    sound = number(0) >= 0 && number(0) < static_cast<double>(glyphs.size()) &&
            glyphs[static_cast<std::size_t>(number(0))].points.size() <= pointsLeft;
    if (!sound) break;
    line.sorts.push_back({static_cast<std::size_t>(number(0)), {number(1), number(2)}, number(3)});
    pointsLeft -= glyphs[line.sorts.back().glyph].points.size();
  }
  if (!sound)
    fields.expected("sorts", "a list of glyph, x, y and gaps, with at most {} points in all"_t(Letters::kMostPoints));
  return line;
}

}  // namespace

Json writeLetters(const Letters& letters, const Wording& wording) {
  Json json{{"em", jsonNumber(letters.em)}};
  if (letters.wording.text != wording.text) json["text"] = letters.wording.text;
  if (letters.wording.font != wording.font) json["font"] = letters.wording.font;
  if (letters.wording.spaced != wording.spaced) json["spaced"] = letters.wording.spaced;
  if (letters.strokes) json["strokes"] = true;
  if (!letters.missing.empty()) json["missing"] = letters.missing;
  writeGlyphs(letters.glyphs, json);
  json["lines"] = Json::array();
  for (const Letters::Line& line : letters.lines) json["lines"].push_back(writeLineOfType(line));
  return json;
}

Letters readLetters(Fields fields, const Wording& wording) {
  Letters letters{.wording = {fields.text("text", kMaxTextBytes, wording.text),
                              fields.text("font", kMaxTextBytes, wording.font), fields.flag("spaced", wording.spaced)},
                  .em = fields.number("em", 1, 1e5),
                  .strokes = fields.flag("strokes", false),
                  .missing = fields.text("missing", kMaxTextBytes, "")};
  const Result<Thread> contours = decodePoints(fields.text("outlines", limits::kFileBytes), 1, Letters::kMostPoints);
  if (!contours) fields.report(contours.error());
  auto glyphs = glyphsFrom(fields.text("verbs", 2 * Letters::kMostPoints), contours.value_or(Thread()));
  if (!glyphs) {
    fields.expected("verbs", "M, L, Q or C for each piece of the outlines"_t);
    return letters;
  }
  letters.glyphs = std::move(*glyphs);
  std::size_t pointsLeft = Letters::kMostPoints;
  for (Fields& line : fields.objects("lines", 0, kMaxTextBytes + 1))
    letters.lines.push_back(readLineOfType(line, letters.glyphs, pointsLeft));
  return letters;
}

Json writeTextLayer(const TextLayer& layer) {
  Json json{{"text", layer.text},
            {"font", layer.font},
            {"x", jsonNumber(layer.at.x)},
            {"y", jsonNumber(layer.at.y)},
            {"points", jsonNumber(layer.points)},
            {"align", nameOf(layer.alignment)},
            {"lineSpacing", jsonNumber(layer.lineSpacing)},
            {"colour", layer.colour.hex()}};
  if (layer.letterSpacing != 0) json["letterSpacing"] = jsonNumber(layer.letterSpacing);
  if (layer.angle != 0) json["angle"] = jsonNumber(layer.angle);
  if (layer.letters) json["letters"] = writeLetters(*layer.letters, layer.wording());
  return json;
}

TextLayer readTextLayer(Fields& fields) {
  TextLayer layer{.text = fields.text("text", kMaxTextBytes),
                  .font = fields.text("font", kMaxTextBytes, "serif"),
                  .at = {fields.number("x", -1e15, 1e15), fields.number("y", -1e15, 1e15)},
                  .points = fields.number("points", kMinTextPoints, kMaxTextPoints),
                  .angle = fields.number("angle", -180, 180, 0),
                  .alignment = fields.choice("align", Alignment::centre),
                  .lineSpacing = fields.number("lineSpacing", 0.5, 10, 1.3),
                  .letterSpacing = fields.number("letterSpacing", -0.2, 2, 0),
                  .colour = fields.colour("colour", Colour::rgb(0x14213d))};
  if (fields.has("letters"))
    layer.letters = std::make_shared<const Letters>(readLetters(fields.object("letters"), layer.wording()));
  return layer;
}

}  // namespace fp
