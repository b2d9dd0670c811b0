// The core's part in lessons, examples, starter links, contact sheets, presenting and the embed.

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "doc/picture.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/protocol.h"
#include "features/construction/construction.h"
#include "features/field/fields.h"
#include "features/list.h"
#include "features/rules/rule_editor.h"
#include "features/teach/lent_tools.h"
#include "format/open.h"
#include "format/settle.h"
#include "motion/animation.h"

namespace fp {
namespace {

using namespace rows;

std::string offeredTools(const State& state) {
  std::string text;
  for (const std::string& tool : state.audience.tools) text += (text.empty() ? "" : ",") + tool;
  return text;
}

Result<> offerTools(State& state, const std::string& list) {
  std::vector<std::string> tools;
  const Tool* first = nullptr;
  for (std::size_t at = list.find_first_not_of(", "); at < list.size();) {
    const std::size_t end = list.find_first_of(", ", at);
    const std::string& name = tools.emplace_back(list.substr(at, end - at));
    if (findTool(name) == nullptr && name != "settings" && name != "editor") {
      std::vector<std::string_view> known{"settings", "editor"};
      for (const Tool& tool : fp::tools()) known.push_back(tool.name);
      return fail(mustBe("Each tool"_t, oneOf(known), name));
    }
    if (first == nullptr) first = findTool(name);
    at = list.find_first_not_of(", ", end);
  }
  state.audience.tools = std::move(tools);
  if (!state.audience.offers(state.tool().name) || state.holds("pan"))
    state.setTool(first != nullptr ? first->name : "pan");
  return {};
}

void takeKit(State& state, const LentTools::Kit& kit) {
  state.enter(paperWorkspace());
  state.of<Construction>() = {};
  state.audience.tools = kit.tools;
  state.setTool(kit.tool);
  state.brush = kit.brush;
  state.depths = kit.depths;
  state.repeats = {kit.repeats.kind, kit.repeats.count};
  state.of<FieldState>() = {};
}

// Each step of a lesson starts from the tools of a first visit.
Result<nlohmann::json> lendTools(App& app, const Call& /*call*/) {
  app.gestures().finish();
  State& state = app.edit();
  if (!state.of<LentTools>().own)
    state.of<LentTools>().own = {state.tool().name, state.brush, state.depths, state.audience.tools, state.repeats};
  takeKit(state, {});
  return nlohmann::json();
}

Result<nlohmann::json> returnTools(App& app, const Call& /*call*/) {
  app.gestures().finish();
  State& state = app.edit();
  if (const auto kit = std::exchange(state.of<LentTools>().own, std::nullopt)) takeKit(state, *kit);
  return nlohmann::json();
}

// Marks the open drawing as a lesson's or a slide; with `keep`, as the user's after all.
Result<nlohmann::json> lendDrawing(App& app, const Call& call) {
  app.edit().history.entry().lent = call.field("keep") != Value(true);
  return nlohmann::json();
}

// Goes back to a drawing as it was left. Replies whether it is still there.
Result<nlohmann::json> reopenDrawing(App& app, const Call& call) {
  app.gestures().finish();
  return toNumber(call.field("document"), verbatim("document"), 0, 1e9).map([&](double number) {
    const bool held = app.state().history.holds(static_cast<int>(number));
    if (held) app.edit().reopen(static_cast<int>(number));
    return nlohmann::json(held);
  });
}

Result<nlohmann::json> setPresenting(App& app, const Call& call) {
  app.gestures().finish();
  app.edit().audience.presenting = call.field("on") == Value(true);
  return nlohmann::json();
}

Result<nlohmann::json> becomeEmbed(App& app, const Call& /*call*/) {
  State& state = app.edit();
  state.audience.embedded = true;
  state.fit();
  return nlohmann::json();
}

// The first curve of the user's own, as an SVG path in a square of side 100. A half arrow shows how each part lies.
std::string generatorOf(const Drawing& drawing) {
  for (const Layer& layer : drawing.layers) {
    const auto* curve = layer.as<CurveLayer>();
    const auto text = curve != nullptr && !curve->rule->definition().empty() ? ruleTextOf(*curve->rule) : std::nullopt;
    if (!text) continue;
    const std::vector<Vec> corners = outlineIn(*text, {{12, 12}, {88, 88}});
    std::string path;
    for (std::size_t i = 0; const RuleSegment& segment : text->generators.front().segments) {
      const Vec from = corners[segment.direction > 0 ? i : i + 1];
      const Vec to = corners[segment.direction > 0 ? i + 1 : i];
      const Vec tip = lerp(from, to, 0.7);
      const Vec foot = lerp(from, to, 0.45);
      const Vec barb = foot - perpendicular(corners[i + 1] - corners[i]) * (0.13 * segment.orientation);
      if (!segment.jump)
        path += fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}M{:.1f} {:.1f}L{:.1f} {:.1f}L{:.1f} {:.1f}Z", from.x, from.y,
                            to.x, to.y, tip.x, tip.y, barb.x, barb.y, foot.x, foot.y);
      ++i;
    }
    return path;
  }
  return {};
}

// What the arrow keys step through while a drawing is presented.
Reply presentedSteps(App& app, const Call& /*call*/) {
  constexpr int kStepsOfGrowth = 8;
  const Drawing& drawing = app.state().drawing();
  const auto isPainted = [](const Layer& layer) {
    return layer.visible && layer.as<CurveLayer>() != nullptr && !layer.as<CurveLayer>()->tree.isLeaf();
  };
  if (motion::suits(motion::Kind::growth, drawing) &&
      (drawing.layer().as<OrnamentLayer>() != nullptr || std::ranges::none_of(drawing.layers, isPainted)))
    return nlohmann::json{{"kind", "growth"}, {"count", kStepsOfGrowth}};
  double levels = 1;
  for (const Layer& layer : drawing.layers)
    if (const auto* curve = layer.as<CurveLayer>(); curve != nullptr && layer.visible)
      levels = std::max(levels, std::ceil(curve->tree.most().value()));
  return nlohmann::json{{"kind", "replay"}, {"count", levels}};
}

// Outputs a picture of the page, with this many pixels along its longer side.
Result<nlohmann::json> contactCard(const Call& call) {
  return toNumber(call.field("size"), verbatim("size"), 1, 2048).and_then([&](double side) {
    return openDrawing(call.input).map([&](Stored stored) {
      Drawing& drawing = stored.drawing;
      static_cast<void>(
          settleLayers(drawing, false));  // One that is too large shows its lattice, as it does when it is opened.
      const Vec size = drawing.page.size * (side / std::max(drawing.page.size.x, drawing.page.size.y));
      const Image image = picture(drawing, drawing.page.box(), static_cast<int>(std::ceil(size.x)),
                                  static_cast<int>(std::ceil(size.y)));
      call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
      return nlohmann::json{{"title", drawing.title},
                            {"author", drawing.author},
                            {"width", image.width},
                            {"generator", generatorOf(drawing)},
                            {"key", std::hash<std::string>()(writeDrawing(drawing))}};
    });
  });
}

void setBare(State& state, bool bare) {
  state.audience.bare = bare;
  state.camera.resize(state.shown().page, state.panels().viewport);
}

// The page turns a lesson's steps, and a presentation's slides or levels.
Result<> turnPage(State& state, const Args& args) {
  return numberIn(args, "by", -1, 1).map([&](double by) { state.request("turn", {{"by", by}}); });
}

bool inLesson(const State& state) { return state.of<LentTools>().own.has_value(); }
bool presentsDrawing(const State& state) {
  return state.audience.presenting && !state.in(constructionWorkspace()) && state.dialog() == nullptr;
}
// Once the keyboard has the brush, the arrow keys are for painting.
bool turnsPages(const State& state) {
  return (inLesson(state) && !state.pointsByKey && state.dialog() == nullptr) || presentsDrawing(state);
}

// A presenter's remote control sends Page Up and Page Down.
std::vector<Binding> classBindings() {
  constexpr auto kPaged = [](const State& s) { return inLesson(s) || presentsDrawing(s); };
  constexpr auto kShown = [](const State& s) { return presentsDrawing(s) && !s.pointsByKey; };
  return {
      {"Escape", "class.present", {}, [](const State& s) { return s.audience.presenting && s.dialog() == nullptr; }},
      {"ArrowLeft", "class.turn", {{"by", -1.0}}, turnsPages},
      {"ArrowRight", "class.turn", {{"by", 1.0}}, turnsPages},
      {"PageUp", "class.turn", {{"by", -1.0}}, kPaged},
      {"PageDown", "class.turn", {{"by", 1.0}}, kPaged},
      {"ArrowUp", "view.zoom-in", {}, kShown},
      {"ArrowDown", "view.zoom-out", {}, kShown}};
}

}  // namespace

Feature classFeature() {
  return {.commands = {{"learn.examples", "Learn"_t, "Examples…"_t, {}, requesting("examples")},
                       {"learn.lessons", "Learn"_t, "Lessons…"_t, {}, requesting("lessons")},
                       {.id = "class.present",
                        .menu = "Learn"_t,
                        .label = "Present"_t,
                        .keys = {"P"},
                        .run = requesting("present"),
                        .startsGroup = true},
                       scripted("class.turn", "Turn to the next or the last step"_t, turnPage),
                       {"class.starter", "Learn"_t, "Starter link for a class…"_t, {}, requesting("starter")},
                       {"class.sheet", "Learn"_t, "Contact sheet of a class…"_t, {}, requesting("sheet")},
                       {"class.embed", "Learn"_t, "Embed in a web page…"_t, {}, requesting("embed")},
                       {"view.all-tools",
                        "View"_t,
                        "Bring back all the tools"_t,
                        {},
                        doing([](State& s) { s.audience.tools.clear(); }),
                        [](const State& s) { return !s.audience.tools.empty(); }}},
          .settings = {computed("ui.tools", {"The tools on offer"_t}, offeredTools, offerTools),
                       computed(
                           "ui.bare", {"Leaving out the panels"_t}, [](const State& s) { return s.audience.bare; },
                           setBare)},
          .scopes = {{"learn.", Scope::Does::look},
                     {"class.", Scope::Does::look},
                     {.start = "ui.bare", .does = Scope::Does::look, .forScripts = true}},
          .bindings = classBindings(),
          .bar = {{20,
                   [](Panel& bar) {
                     const State& state = bar.state();
                     if (!state.viewing() && state.screen.size.x >= 1100 && state.audience.tools.empty())
                       barCommand(bar, "learn.examples", "Examples"_t, icons::kImage).looks(Control::Look::plain);
                   }}},
          .calls = {{"lendTools", lendTools},
                    {"returnTools", returnTools},
                    {"lendDrawing", lendDrawing, "{ keep?: boolean }"},
                    {"reopen", reopenDrawing, "{ document: number }", "boolean"},
                    {"presenting", setPresenting, "{ on: boolean }"},
                    {"presentedSteps", presentedSteps, "object", R"({ kind: "growth" | "replay"; count: number })"},
                    {"embed", becomeEmbed}},
          .requests = {
              {"examples"}, {"lessons"}, {"present"}, {"starter"}, {"sheet"}, {"embed"}, {"turn", "{ by: number }"}}};
}

std::vector<WorkerCall> classWork() {
  return {{"contactCard", contactCard, "{ size: number }",
           "{ title: string; author: string; width: number; generator: string; key: number }"}};
}

}  // namespace fp
