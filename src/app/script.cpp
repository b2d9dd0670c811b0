#include "app/script.h"

#include <fmt/core.h>

#include "app/feature.h"
#include "app/presets.h"
#include "app/settings.h"
#include "app/value_json.h"
#include "geom/words.h"
#include "io/info.h"
#include "io/link.h"
#include "io/open.h"
#include "io/text_file.h"

namespace fp {
namespace {

using nlohmann::json;
using Reply = Result<json>;

bool flag(const Call& call, const char* name) { return call.field(name) == Value(true); }
Caller callerOf(const Call& call) { return call.text("by") == "artist" ? Caller::artist : Caller::script; }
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
  return nothing(call.text("id").and_then([&](const std::string& id) {
    return app.run(id, argsFromJson(call.args.value("args", json())), callerOf(call));
  }));
}

Reply get(App& app, const Call& call) {
  return call.text("key")
      .and_then([&](const std::string& key) { return getSetting(app.state(), key); })
      .map(valueToJson);
}

Reply set(App& app, const Call& call) {
  // The page's gestures are negative, to keep them apart from the panels'.
  const int gesture = -static_cast<int>(toNumber(call.field("gesture"), {}, 0, 1e9).value_or(0));
  return nothing(call.text("key").and_then(
      [&](const std::string& key) { return app.set(key, call.field("value"), gesture, callerOf(call)); }));
}

Reply open(App& app, const Call& call) {
  return nothing(app.open(call.input,
                          {.toView = flag(call, "toView"), .first = flag(call, "first"), .caller = callerOf(call)},
                          call.text("name").value_or("")));
}

// Outputs a file's text, for the readers that are in the page. `rough` is as for toRoughUtf8.
Reply decodeText(App& /*app*/, const Call& call) {
  return nothing((flag(call, "rough") ? toRoughUtf8(call.input) : toUtf8(call.input)).map([&](const std::string& text) {
    call.output(text);
  }));
}

Error unknown(const Call& call) { return {fmt::format("There is no call named {}.", inQuotes(call.method)), {}}; }

}  // namespace

Value Call::field(const char* name) const {
  return args.is_object() ? valueFromJson(args.value(name, json())) : Value();
}

Result<std::string> Call::text(const char* name) const { return toText(field(name), name); }

Reply callApp(App& app, const Call& call) {
  const Acting acting = app.as(callerOf(call));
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
      {"stats", [](App& a, const Call&) -> Reply { return json::parse(writeInfo(a.state().drawing(), a.summary())); }},
      {"text", decodeText},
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
  return fail(unknown(call));
}

}  // namespace fp
