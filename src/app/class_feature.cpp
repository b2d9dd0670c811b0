// The core's part in lessons, examples, starter links, contact sheets, presenting and the embed.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/setting_kinds.h"
#include "doc/picture.h"
#include "io/open.h"

namespace fp {
namespace {

using namespace rows;

std::string offeredTools(const State& state) {
  std::string text;
  for (const std::string& tool : state.teach.tools) text += (text.empty() ? "" : ",") + tool;
  return text;
}

Result<> offerTools(State& state, const std::string& list) {
  std::vector<std::string> tools;
  std::optional<Tool> first;
  for (std::size_t at = list.find_first_not_of(", "); at < list.size();) {
    const std::size_t end = list.find_first_of(", ", at);
    const std::string& name = tools.emplace_back(list.substr(at, end - at));
    if (!named<Tool>(name) && name != "settings")
      return fail(mustBe("Each tool", "settings, " + oneOf(kNames<Tool>), name));
    if (!first) first = named<Tool>(name);
    at = list.find_first_not_of(", ", end);
  }
  state.teach.tools = std::move(tools);
  if (!state.teach.offers(nameOf(state.tool)) || state.tool == Tool::pan) state.setTool(first.value_or(Tool::pan));
  return {};
}

void takeKit(State& state, const TeachState::Kit& kit) {
  state.enter(Place::paper);
  state.teach.construction = {};
  state.teach.tools = kit.tools;
  state.tool = named<Tool>(kit.tool).value_or(Tool::brush);
  state.brush = kit.brush;
  state.depths = kit.depths;
  state.field = {};
}

// Each step of a lesson starts from the tools of a first visit.
Result<nlohmann::json> lendTools(App& app, const Call& /*call*/) {
  app.gestures().finish();
  State& state = app.edit();
  if (!state.teach.kit)
    state.teach.kit = {std::string(nameOf(state.tool)), state.brush, state.depths, state.teach.tools};
  takeKit(state, {});
  return nlohmann::json();
}

Result<nlohmann::json> returnTools(App& app, const Call& /*call*/) {
  app.gestures().finish();
  State& state = app.edit();
  if (const auto kit = std::exchange(state.teach.kit, std::nullopt)) takeKit(state, *kit);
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
  return toNumber(call.field("document"), "document", 0, 1e9).map([&](double number) {
    const bool held = app.state().history.holds(static_cast<int>(number));
    if (held) app.edit().reopen(static_cast<int>(number));
    return nlohmann::json(held);
  });
}

Result<nlohmann::json> setPresenting(App& app, const Call& call) {
  app.gestures().finish();
  app.edit().teach.presenting = call.field("on") == Value(true);
  return nlohmann::json();
}

Result<nlohmann::json> becomeEmbed(App& app, const Call& /*call*/) {
  State& state = app.edit();
  state.teach.embedded = true;
  state.fit();
  return nlohmann::json();
}

// Outputs a picture of the page, with this many pixels along its longer side.
Result<nlohmann::json> contactCard(const Call& call) {
  return toNumber(call.field("size"), "size", 1, 2048).and_then([&](double side) {
    return openDrawing(call.input).map([&](const Stored& stored) {
      const Drawing& drawing = stored.drawing;
      const Vec size = drawing.page.size * (side / std::max(drawing.page.size.x, drawing.page.size.y));
      const Image image = picture(drawing, drawing.page.box(), static_cast<int>(std::ceil(size.x)),
                                  static_cast<int>(std::ceil(size.y)));
      call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
      return nlohmann::json{{"title", drawing.title}, {"author", drawing.author}, {"width", image.width}};
    });
  });
}

void setBare(State& state, bool bare) {
  state.teach.bare = bare;
  state.camera.resize(state.shown().page, state.panels().viewport);
}

}  // namespace

Feature classFeature() {
  return {
      .commands = {{"learn.examples", "Learn", "Examples…", {}, requesting("examples")},
                   {"learn.lessons", "Learn", "Lessons…", {}, requesting("lessons")},
                   {.id = "class.present",
                    .menu = "Learn",
                    .label = "Present",
                    .keys = {"P"},
                    .run = requesting("present"),
                    .startsGroup = true},
                   {"class.starter", "Learn", "Starter link for a class…", {}, requesting("starter")},
                   {"class.sheet", "Learn", "Contact sheet of a class…", {}, requesting("sheet")},
                   {"class.embed", "Learn", "Embed in a web page…", {}, requesting("embed")},
                   {"view.all-tools",
                    "View",
                    "Bring back all the tools",
                    {},
                    doing([](State& s) { s.teach.tools.clear(); }),
                    [](const State& s) { return !s.teach.tools.empty(); }}},
      .settings = {computed("ui.tools", {"The tools on offer"}, offeredTools, offerTools),
                   computed(
                       "ui.bare", {"Leaving out the panels"}, [](const State& s) { return s.teach.bare; }, setBare)},
      .calls = {{"lendTools", lendTools},
                {"returnTools", returnTools},
                {"lendDrawing", lendDrawing},
                {"reopen", reopenDrawing},
                {"presenting", setPresenting},
                {"embed", becomeEmbed},
                {"holdsDrawing",
                 [](App&, const Call& call) -> Result<nlohmann::json> { return holdsDrawing(call.input); }}},
      .jobs = {{"contactCard", contactCard}}};
}

}  // namespace fp
