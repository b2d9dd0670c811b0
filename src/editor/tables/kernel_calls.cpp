#include "editor/tables/kernel_calls.h"

#include <nlohmann/json.hpp>

#include <memory>
#include <string>

#include "editor/app.h"
#include "editor/tables/commands.h"
#include "editor/tables/value_json.h"
#include "export/info.h"
#include "format/open.h"
#include "import/text_file.h"

namespace fp {
namespace {

using nlohmann::json;

int wholeIn(const Call& call, const char* name) { return static_cast<int>(call.number(name, 0, 1e9).value_or(0)); }

UndoGroup groupIn(const Call& call) {
  return wholeIn(call, "group") > 0 ? UndoGroup{UndoGroup::Of::page, wholeIn(call, "group")} : UndoGroup();
}

Reply listCommands(App& app, const Call& /*call*/) {
  json list = json::array();
  for (const Command& command : commands()) {
    list.push_back({{"id", command.id},
                    {"label", command.label.text()},
                    {"menu", command.menu.id},
                    {"shortcut", command.shortcut(app.state())},
                    {"enabled", command.enabledIn(app.state())}});
  }
  return list;
}

Reply levelAtPoint(App& app, const Call& call) {
  const auto x = call.number("x", -1e15, 1e15);
  const auto y = call.number("y", -1e15, 1e15);
  if (!x || !y) return fail((x ? y : x).error());
  const auto level = app.state().levelAt({*x, *y});
  return level ? json(level->value()) : json();
}

Reply runCall(App& app, const Call& call) {
  return nothing(call.text("id").and_then([&](const std::string& id) {
    return app.run(id, argsFromJson(memberOf(call.args, "args")), app.edit().caller);
  }));
}

Reply getCall(App& app, const Call& call) {
  return call.text("key")
      .and_then([&](const std::string& key) { return getSetting(app.state(), key); })
      .map(valueToJson);
}

Reply setCall(App& app, const Call& call) {
  return nothing(call.text("key").and_then(
      [&](const std::string& key) { return app.set(key, call.field("value"), groupIn(call), app.edit().caller); }));
}

Reply openCall(App& app, const Call& call) {
  return nothing(app.open(call.input,
                          {call.flag("toView"), call.flag("first"), app.edit().caller, call.flag("patient")},
                          call.text("name").value_or("")));
}

// Outputs a file's text, for the readers that are in the page. `rough` is as for toRoughUtf8.
Reply decodeText(App& /*app*/, const Call& call) {
  return nothing((call.flag("rough") ? toRoughUtf8(call.input) : toUtf8(call.input)).map([&](const std::string& text) {
    call.output(text);
  }));
}

// A control that has gone since the page last heard of it does nothing.
Reply useCall(App& app, const Call& call) {
  app.gestures().finish();
  const Panes panes = app.describe();
  const Control* control = panes.find(call.text("name").value_or(""));
  if (control == nullptr) return nothing();
  const Vec step{call.number("x", -1e3, 1e3).value_or(0), call.number("y", -1e3, 1e3).value_or(0)};
  Value value = call.field("value");
  if (control->kind == Control::Kind::slider && value == Value()) value = control->track.nudged(control->value, step.x);
  app.use(*control, {.value = value, .step = step}, groupIn(call));
  return nothing();
}

Reply jobInput(App& app, const Call& call) {
  const std::shared_ptr<Job> job = app.state().jobs.find(wholeIn(call, "id"));
  return job && job->input ? job->input(app.state(), call.output) : json();
}

Reply showJob(App& app, const Call& call) {
  if (const std::shared_ptr<Job> job = app.state().jobs.find(wholeIn(call, "id")); job && job->show)
    job->show(app.edit(), call.input);
  return nothing();
}

// The input is what the worker output.
Reply endJobCall(App& app, const Call& call) {
  const int id = wholeIn(call, "id");
  if (call.flag("cancelled")) {
    cancelJob(app.edit(), id);
  } else if (const auto error = call.text("error")) {
    endJob(app.edit(), id, fail(verbatim(*error)));
  } else {
    endJob(app.edit(), id, Job::Outcome{memberOf(call.args, "value"), call.input});
  }
  return nothing();
}

}  // namespace

std::vector<AppCall> kernelCalls() {
  return {
      {"commands", listCommands, "object",
       "{ id: string; label: string; menu: string; shortcut: string; enabled: boolean }[]"},
      {"settings", [](App& app, const Call&) -> Reply { return argsToJson(settingsUnder(app.state(), {})); }, "object",
       "Record<string, unknown>"},
      {"run", runCall, "{ id: string; args?: object }"},
      {"get", getCall, "{ key: string }", "unknown"},
      {"set", setCall, "{ key: string; value: unknown; group?: number }"},
      {"use", useCall, "{ name: string; value?: unknown; x?: number; y?: number; group?: number }"},
      {"open", openCall, "{ name?: string; toView?: boolean; first?: boolean; patient?: boolean }"},
      {"levelAt", levelAtPoint, "{ x: number; y: number }", "number | null"},
      {"text", decodeText, "{ rough: boolean }"},
      {"identify", [](App&, const Call& call) -> Reply { return nameOf(identify(call.input)); }, "object",
       R"("drawing" | "carrier" | "photo" | "clipArt" | "ownSvg" | "font" | "machine" | "lesson" | "language" | "rules" | "trailViews" | "trailColours" | "foreign")"},
      {"hasLink", [](App&, const Call& call) -> Reply { return hasLink(call.input); }, "object", "boolean"},
      {"checkSize",
       [](App&, const Call& call) { return nothing(checkFileSize(call.number("bytes", 0, kInfinity).value_or(0))); },
       "{ bytes: number }"},
      {"stats",
       [](App& app, const Call&) -> Reply { return json::parse(writeInfo(app.state().drawing(), app.summary(true))); },
       "object", "Record<string, unknown>"},
      {"preferences", [](App& app, const Call&) -> Reply { return app.preferences(); }, "object", "string"},
      {"loadPreferences",
       [](App& app, const Call& call) {
         app.loadPreferences(call.input);
         return nothing();
       }},
      {"work", [](App& app, const Call&) -> Reply { return app.work(); }, "object", "boolean"},
      {"jobInput", jobInput, "{ id: number }", "object | null"},
      {"showJob", showJob, "{ id: number }"},
      {"stepJob",
       [](App& app, const Call& call) -> Reply {
         return stepJob(app.editUnseen(), wholeIn(call, "id"), call.output).map([](double share) {
           return json(share);
         });
       },
       "{ id: number }", "number"},
      {"endJob", endJobCall, "{ id: number; value?: unknown; error?: string; cancelled?: boolean }"},
  };
}

}  // namespace fp
