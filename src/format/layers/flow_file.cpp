// The fallbacks here are part of the format: they must not follow the app's defaults.

#include "format/layers/flow_file.h"

#include "flow/settling.h"
#include "format/codes/point_code.h"
#include "import/read_limits.h"

namespace fp {
namespace {

constexpr std::size_t kMostKnots = 2 * static_cast<std::size_t>(kMaxFlowArea);

std::vector<Vec> pointsOf(const Strand& strand) {
  std::vector<Vec> points;
  points.reserve(strand.knots.size());
  for (const Knot& knot : strand.knots) points.push_back(knot.at);
  return points;
}

Json writeLineOutline(const Outline& outline) {
  Json json = Json::object();
  if (outline.shape) json["shape"] = encodePoints(threadOf(*outline.shape), kSheetStep);
  if (outline.drawn) json["drawn"] = true;
  if (outline.linked) json["linked"] = true;
  if (outline.fromPhoto) json["fromPhoto"] = true;
  if (outline.fillsPage) json["fillsPage"] = true;
  return json;
}

Result<Outline> readLineOutline(Fields fields) {
  Outline outline{nullptr, fields.flag("drawn", false), fields.flag("linked", false), fields.flag("fillsPage", false),
                  fields.flag("fromPhoto", false)};
  if (!fields.has("shape")) return outline;
  return decodePoints(fields.text("shape", limits::kFileBytes), kSheetStep, kMaxSheetPoints)
      .map([&](const Thread& thread) {
        Area shape(thread.size());
        std::ranges::transform(thread, shape.begin(), pointsOf);
        outline.shape = std::make_shared<const Area>(std::move(shape));
        return outline;
      });
}

// A stroke's first point holds its radius, and one that erases counts as closed.
std::string writeComb(const std::vector<Combing>& comb) {
  Thread thread;
  for (const Combing& stroke : comb) {
    thread.push_back({{{{stroke.radius, 0}}}, stroke.erases});
    for (const Vec p : stroke.points) thread.back().knots.push_back({p});
  }
  return encodePoints(thread, kSheetStep);
}

std::vector<Combing> combOf(const Thread& thread) {
  std::vector<Combing> comb;
  for (const Strand& strand : thread) {
    const std::vector<Vec> points = pointsOf(strand);
    if (points.size() > 1)
      comb.push_back({{points.begin() + 1, points.end()}, std::abs(points.front().x), strand.closed});
  }
  return comb;
}

Result<> readFlow(Fields fields, CurveLayer& layer) {
  Flow& flow = layer.flow;
  flow = {fields.flag("on", true), fields.number("amount", 0, 1, 0.7)};
  if (fields.number("version", 1, 1e6, 1) > Flow::kVersion && !fields.has("line"))
    return fail("This drawing's line settles as only a newer FlowPaint does."_t,
                "Update FlowPaint, then open it again."_t);
  if (fields.has("comb")) {
    const auto strokes = decodePoints(fields.text("comb", limits::kFileBytes), kSheetStep, kMaxSheetPoints);
    if (!strokes) return fail(strokes.error());
    flow.comb = std::make_shared<const std::vector<Combing>>(combOf(*strokes));
  }
  if (!fields.has("line") || fields.failed()) return {};
  return settledFrom(fields.text("line", limits::kFileBytes), layer).map([&](Settled settled) {
    settled.mended = fields.flag("mended", false);
    flow.settled = std::make_shared<const Settled>(std::move(settled));
  });
}

}  // namespace

void writeOutlineAndFlow(const CurveLayer& layer, bool result, Json& into) {
  if (layer.usesSheet()) into["sheet"] = writeBox(layer.sheet);
  if (layer.outline) into["outline"] = writeLineOutline(*layer.outline);
  const Flow& flow = layer.flow;
  // With Flow off, a result is worth keeping only if settling would not give it again.
  const bool kept = result && isSettled(layer) && (flow.on || flow.settled->mended);
  if (flow == Flow() && !kept) return;
  Json& json = into["flow"] = {{"version", Flow::kVersion}, {"amount", jsonNumber(flow.amount)}};
  if (!flow.on) json["on"] = false;
  if (flow.comb) json["comb"] = writeComb(*flow.comb);
  if (kept && flow.settled->mended) json["mended"] = true;
  if (kept) json["line"] = flow.settled->code;
}

Result<> readOutlineAndFlow(Fields& from, CurveLayer& layer) {
  if (from.has("sheet")) layer.sheet = readBox(from.object("sheet"));
  if (from.has("outline")) {
    auto outline = readLineOutline(from.object("outline"));
    if (!outline) return fail(outline.error());
    layer.outline = std::move(*outline);
  }
  return from.has("flow") ? readFlow(from.object("flow"), layer) : Result<>();
}

std::string codeOf(const Thread& settled) { return encodePoints(settled, Relaxation::kStep); }

Result<Settled> settledFrom(std::string code, const CurveLayer& layer) {
  auto thread = decodePoints(code, Relaxation::kStep, kMostKnots);
  if (!thread) return fail(thread.error());
  Box box;
  for (const Strand& strand : *thread)
    for (const Knot& knot : strand.knots) box.add(knot.at);
  if (!box.empty() && (box.size().x + 16) * (box.size().y + 16) > 2 * kMaxFlowArea)
    return fail("A settled line in the drawing is larger than Flow makes them."_t, "Open another copy of it."_t);
  return Settled{recipeOf(layer), std::move(*thread), std::move(code)};
}

}  // namespace fp
