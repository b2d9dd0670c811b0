#include "app/script.h"

#include <fmt/core.h>

#include "app/feature.h"
#include "app/presets.h"
#include "app/settings.h"
#include "app/value_json.h"
#include "doc/picture.h"
#include "geom/words.h"
#include "io/info.h"
#include "io/link.h"
#include "io/open.h"

namespace fp {
namespace {

using nlohmann::json;
using Reply = Result<json>;

Result<std::string> text(const Call& call, const char* name) { return toText(call.field(name), name); }
bool flag(const Call& call, const char* name) { return call.field(name) == Value(true); }
Reply nothing(const Result<>& result) {
  return result.map([] { return json(); });
}

Reply listCommands(App& app, const Call& /*call*/) {
  json list = json::array();
  for (const Command& command : commands()) {
    list.push_back(
        {{"id", command.id},
         {"label", command.label},
         {"menu", command.menu},
         {"shortcut", command.keys.empty() ? "" : spellShortcut(command.keys.front(), app.state().screen.mac)},
         {"enabled", command.enabledIn(app.state())}});
  }
  return list;
}

Reply listSettings(App& app, const Call& /*call*/) {
  json all;
  for (const Setting& setting : settings()) all[std::string(setting.key)] = valueToJson(setting.get(app.state()));
  return all;
}

Reply levelAtPoint(App& app, const Call& call) {
  const auto x = toNumber(call.field("x"), "x", -1e15, 1e15);
  const auto y = toNumber(call.field("y"), "y", -1e15, 1e15);
  if (!x || !y) return fail((x ? y : x).error());
  const auto level = app.state().levelAt({*x, *y});
  return level ? json(level->value()) : json();
}

Reply run(App& app, const Call& call) {
  return nothing(text(call, "id").and_then([&](const std::string& id) {
    return app.run(id, argsFromJson(call.args.value("args", json())));
  }));
}

Reply get(App& app, const Call& call) {
  return text(call, "key")
      .and_then([&](const std::string& key) { return getSetting(app.state(), key); })
      .map(valueToJson);
}

Reply set(App& app, const Call& call) {
  // The page's gestures are negative, to keep them apart from the panels'.
  const int gesture = -static_cast<int>(toNumber(call.field("gesture"), {}, 0, 1e9).value_or(0));
  return nothing(
      text(call, "key").and_then([&](const std::string& key) { return app.set(key, call.field("value"), gesture); }));
}

Reply open(App& app, const Call& call) {
  return nothing(app.open(call.input, {.toView = flag(call, "toView"), .first = flag(call, "first")},
                          text(call, "name").value_or("")));
}

// `view` is "chosen" for the view unless it is the whole page, or "current" for the view in any case.
Reply save(App& app, const Call& call) {
  const State& state = app.state();
  const std::string view = text(call, "view").value_or("");
  const std::optional<View> chosen = view == "chosen" ? state.chosenView() : std::nullopt;
  call.output(writeDrawing(state.drawing(), view == "current" ? state.view() : chosen));
  return json();
}

Reply link(App& app, const Call& call) {
  return text(call, "base").map([&](const std::string& base) {
    return json(writeLink(app.state().drawing(), app.state().chosenView(), base));
  });
}

// What autosave needs to tell whether there is anything to write.
Reply document(App& app, const Call& /*call*/) {
  const State& state = app.state();
  const View view = state.chosenView().value_or(View{});
  return json{
      {"document", state.history.now().document},
      {"revision", state.revision},
      {"view", fmt::format("{} {} {} {} {}", view.centre.x, view.centre.y, view.size.x, view.angle, view.flipped)},
      {"title", state.drawing().title},
      {"blank", state.drawing() == Drawing::blank()},
      {"viewing", state.viewing()},
      {"painting", state.live.has_value()}};
}

Reply thumbnail(const Drawing& drawing, const Call& call) {
  return toNumber(call.field("size"), "size", 1, 1024).map([&](double size) {
    const Image image = picture(drawing, drawing.page.box(), static_cast<int>(size), static_cast<int>(size));
    call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
    return json();
  });
}

// Replies with the link, and outputs a picture of what it holds.
Reply coarserLinkJob(const Stored& stored, const Call& call) {
  const std::string base = text(call, "base").value_or("");
  const auto coarser = coarsenedForLink(stored.drawing, stored.view, base, kChatLinkLength);
  if (!coarser)
    return fail("Even without its detail, this drawing's link is too long.", "Shorten the title, or share a file.");
  return thumbnail(*coarser, call).map([&](const json&) { return json(writeLink(*coarser, stored.view, base)); });
}

Reply retitleJob(Stored stored, const Call& call) {
  stored.drawing.title = text(call, "title").value_or("");
  if (stored.drawing.title.size() > kMaxTextBytes)
    return fail(fmt::format("A title must be at most {} bytes long.", kMaxTextBytes));
  call.output(writeDrawing(stored.drawing, stored.view));
  return json();
}

Error unknown(const Call& call) { return {fmt::format("There is no call named {}.", inQuotes(call.method)), {}}; }

}  // namespace

Value Call::field(const char* name) const {
  return args.is_object() ? valueFromJson(args.value(name, json())) : Value();
}

Reply callApp(App& app, const Call& call) {
  for (const Feature& feature : features())
    if (const auto own = feature.calls.find(call.method); own != feature.calls.end()) return own->second(app, call);
  static const std::map<std::string_view, Reply (*)(App&, const Call&)> kMethods{
      {"commands", listCommands},
      {"settings", listSettings},
      {"run", run},
      {"get", get},
      {"set", set},
      {"levelAt", levelAtPoint},
      {"open", open},
      {"save", save},
      {"link", link},
      {"document", document},
      {"stats", [](App& a, const Call&) -> Reply { return json::parse(writeInfo(a.state().drawing(), a.summary())); }},
      {"thumbnail", [](App& a, const Call& c) { return thumbnail(a.state().drawing(), c); }},
      {"hasLink", [](App&, const Call& c) -> Reply { return hasLink(c.input); }},
      {"checkSize",
       [](App&, const Call& c) {
         return nothing(checkFileSize(toNumber(c.field("bytes"), {}, 0, kInfinity).value_or(0)));
       }},
      {"preferences", [](App& a, const Call&) -> Reply { return writePreferences(a.state()); }},
      {"loadPreferences",
       [](App& a, const Call& c) -> Reply {
         a.loadPreferences(c.input);
         return json();
       }},
  };
  const auto found = kMethods.find(call.method);
  return found == kMethods.end() ? fail(unknown(call)) : found->second(app, call);
}

Reply callJob(const Call& call) {
  for (const Feature& feature : features())
    if (const auto own = feature.jobs.find(call.method); own != feature.jobs.end()) return own->second(call);
  return openDrawing(call.input).and_then([&](const Stored& stored) -> Reply {
    if (call.method == "coarserLink") return coarserLinkJob(stored, call);
    if (call.method == "retitle") return retitleJob(stored, call);
    if (call.method == "card")
      return thumbnail(stored.drawing, call).map([&](const json&) { return json(stored.drawing.title); });
    return fail(unknown(call));
  });
}

}  // namespace fp
