#include "io/drawing_file.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "curve/rule_compiler.h"
#include "io/json_reader.h"
#include "io/ornament_file.h"
#include "io/read_limits.h"
#include "io/tree_code.h"

namespace fp {
namespace {

constexpr double kFarthest = 1e6;  // Millimetres.

Json write(const CurveLayer& layer) {
  const LineStyle& style = layer.style;
  const Placement& place = layer.placement;
  Json json{

      {"curve", layer.rule->name()},
      {"placement",
       {{"x", jsonNumber(place.origin.x)}, {"y", jsonNumber(place.origin.y)}, {"scale", jsonNumber(place.scale)}}},
      {"style",
       {{"show", nameOf(style.show)},
        {"colour", style.colour.hex()},
        {"cellColour", style.cellColour.hex()},
        {"corners", nameOf(style.corners)},
        {"width", nameOf(style.width)},
        {"pen", jsonNumber(style.pen)},
        {"endMarks", style.endMarks}}}};
  if (!layer.rule->definition().empty()) json["rule"] = layer.rule->definition();
  json["tree"] = encodeTree(layer.tree);  // Last, and moved in: it can be megabytes.
  return json;
}

Json write(const Layer& layer) {
  Json json{{"kind", std::array{"curve", "ornament", "image"}[layer.content.index()]}};
  if (!layer.name.empty()) json["name"] = layer.name;
  if (!layer.visible) json["visible"] = false;
  if (layer.locked) json["locked"] = true;
  if (layer.opacity != 1) json["opacity"] = jsonNumber(layer.opacity);
  Json own;
  if (const auto* curve = layer.as<CurveLayer>()) own = write(*curve);
  if (const auto* ornament = layer.as<OrnamentLayer>()) own = writeOrnament(*ornament);
  for (auto field = own.begin(); field != own.end(); ++field) json[field.key()] = std::move(field.value());
  return json;
}

Json write(const View& view) {
  return {{"x", jsonNumber(view.centre.x)},    {"y", jsonNumber(view.centre.y)},  {"width", jsonNumber(view.size.x)},
          {"height", jsonNumber(view.size.y)}, {"angle", jsonNumber(view.angle)}, {"flipped", view.flipped}};
}

// The fallbacks here and below are part of the format: they must not follow the app's defaults.
LineStyle readStyle(Fields fields) {
  return {.show = fields.choice("show", Show::curve),
          .colour = fields.colour("colour", Colour::rgb(0x14213d)),
          .cellColour = fields.colour("cellColour", Colour::rgb(0xe08a3c)),
          .corners = fields.choice("corners", Corners::sharp),
          .width = fields.choice("width", WidthMode::pen),
          .pen = fields.number("pen", kMinPen, kMaxPen, 0.4),
          .endMarks = fields.flag("endMarks", false)};
}

Vec readPoint(Fields& fields, double farthest) {
  return {fields.number("x", -farthest, farthest), fields.number("y", -farthest, farthest)};
}

Result<CurveLayer> readCurve(Fields& fields, std::size_t& nodesLeft) {
  const auto rule = fields.has("rule") ? loadRule(fields.text("rule", kMaxRuleFileBytes), "The drawing's rule")
                                       : findRule(fields.text("curve", 100));
  if (!rule) return fail(rule.error().cause, "The drawing may need a newer FlowPaint.");
  Fields place = fields.object("placement");
  const Placement placement{readPoint(place, 1e15), place.number("scale", 1e-15, 1e15)};
  const LineStyle style = readStyle(fields.object("style", false));
  auto tree = decodeTree(**rule, fields.text("tree", limits::kFileBytes), nodesLeft);
  if (!tree) return fail(tree.error());
  return CurveLayer{*rule, std::move(*tree), placement, style};
}

Result<Layer> readLayer(Fields& fields, std::size_t& nodesLeft) {
  const auto layerOf = [&](auto content) {
    return Layer{std::move(content), fields.text("name", kMaxTextBytes, ""), fields.flag("visible", true),
                 fields.flag("locked", false), fields.number("opacity", 0, 1, 1)};
  };
  const std::string kind = fields.text("kind", 100);
  if (kind == "curve") return readCurve(fields, nodesLeft).map(layerOf);
  if (kind == "ornament") return layerOf(readOrnament(fields));
  return fail(fmt::format("The drawing has a layer of the unknown kind {}.", inQuotes(kind)));
}

View readView(Fields fields) {
  return {.centre = readPoint(fields, kFarthest),
          .size = {fields.number("width", 1e-12, kFarthest), fields.number("height", 1e-12, kFarthest)},
          .angle = fields.number("angle", -360, 360, 0),
          .flipped = fields.flag("flipped", false)};
}

Result<> checkVersion(const nlohmann::json& file) {
  if (!file.is_object() || file.value("format", nlohmann::json()) != "flowpaint") return fail(notADrawing());
  const nlohmann::json field = file.value("version", nlohmann::json());
  const double version = field.is_number() ? field.get<double>() : 0;
  if (version < 1 || version != std::trunc(version))
    return fail("The drawing has no valid format version.", "Open another copy of it.");
  if (version > kFormatVersion)
    return fail(
        fmt::format(
            "This drawing was made by a newer FlowPaint: it has format version {}, and this one reads up to {}.",
            version, kFormatVersion),
        "Update FlowPaint, then open it again.");
  return {};
}

}  // namespace

Error notADrawing() {
  return {"This is not a FlowPaint drawing.", "Choose a .json file made with File > Save, or a FlowPaint link."};
}

std::string writeDrawing(const Drawing& drawing, const std::optional<View>& view, Layout layout) {
  const Page& page = drawing.page;
  Json file{
      {"format", "flowpaint"},
      {"version", kFormatVersion},
      {"title", drawing.title},
      {"author", drawing.author},
      {"page", {{"width", jsonNumber(page.size.x)}, {"height", jsonNumber(page.size.y)}, {"paper", page.paper.hex()}}}};
  if (view) file["view"] = write(*view);
  for (const Layer& layer : drawing.layers) file["layers"].push_back(write(layer));
  const bool indented = layout == Layout::indented;
  std::string text = file.dump(indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
  if (indented) text += '\n';
  return text;
}

Result<Stored> readDrawing(std::string_view text) {
  const auto file = parseJson(text);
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
  std::size_t nodesLeft = kMaxNodes;
  for (Fields& item : fields.objects("layers", 1, kMaxLayers)) {
    if (error) break;
    auto layer = readLayer(item, nodesLeft);
    if (layer) {
      drawing.add(std::move(*layer));
    } else {
      fields.report(layer.error());
    }
  }
  if (error) return fail(*error);
  return stored;
}

}  // namespace fp
