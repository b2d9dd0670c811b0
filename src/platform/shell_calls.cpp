// What the page tells the shell of its window and its input, and asks about them.
#include <malloc.h>
#include <nlohmann/json.hpp>

#include "editor/controls/pane_json.h"
#include "features/rules/rule_editor.h"
#include "platform/shell.h"

namespace fp {
namespace {

using nlohmann::json;

bool takeKey(App& app, const json& args) {
  const Key key{args.at("key"), args.at("code"),   args.at("mod"),       args.at("shift"),
                args.at("alt"), args.at("repeat"), args.at("onPicture"), args.at("time")};
  if (!args.at("up")) return app.keyDown(key);
  app.keyUp(key);
  return false;
}

}  // namespace

void Shell::setScreen(const json& args) {
  app_.setScreen({{args.at("width"), args.at("height")},
                  args.at("ratio"),
                  args.at("touch"),
                  args.at("mac"),
                  args.at("calm"),
                  args.at("mirrored")});
  for (std::size_t i = 0; i < theme_.size(); ++i)
    theme_[i] = Colour::parse(args.at("theme").value(kNames<Shade>[i], "")).value_or(Colour{});
  exposed_ = frameOwed_ = true;
}

Reply Shell::beginPicture() {
  const auto noView = [] {
    return fail("A picture of the landscape needs the 3D view."_t, "Open it, and export again."_t);
  };
  if (!graphics_ || !graphics_->trail) return noView();
  const auto step = [=, this](State&, const ByteSink& output) -> Result<double> {
    return graphics_ && graphics_->trail ? graphics_->trail->resumePicture(output) : noView();
  };
  const auto end = [this](State&, const Result<Job::Outcome>&) {
    if (graphics_ && graphics_->trail) graphics_->trail->dropPicture();
  };
  return graphics_->trail->beginPicture(app_.state()).map([&](Vec size) {
    const int job = app_.editUnseen().jobs.start({.name = "trailPicture",
                                                  .runner = Job::Runner::page,
                                                  .label = "Drawing the picture…"_t,
                                                  .step = step,
                                                  .apply = end});
    return json{{"job", job}, {"width", size.x}, {"height", size.y}};
  });
}

Reply Shell::stats(const Call& call) {
  return callApp(app_, call).map([&](json reply) {
    reply["frames"] = frames_;
    reply["vertices"] = graphics_ ? graphics_->renderer.vertices() : 0;
    reply["heap_bytes"] = mallinfo().uordblks - reserve_.capacity();
    if (const TrailModelPtr& model = app_.state().of<TrailState>().model())
      reply["trail"] = {{"resolution", model->landscape.options.resolution},
                        {"cells", model->landscape.cells},
                        {"triangles", model->mesh.triangles()}};
    if (const std::optional<RuleDraft>& draft = app_.state().of<RuleEditing>().draft) {
      reply["draft_dimension"] = draft->rule() ? draft->shown()->dimension() : 0;
      reply["draft_fills"] = draft->verdict().fills;
    }
    reply["undo_bytes"] = app_.state().history.bytes();
    return reply;
  });
}

const std::vector<Method<Shell>>& Shell::calls() {
  static const std::vector<Method<Shell>> kCalls{
      {"screen",
       [](Shell& shell, const Call& call) {
         shell.setScreen(call.args);
         return nothing();
       },
       "{ width: number; height: number; ratio: number; touch: boolean; mac: boolean; calm: boolean; mirrored: "
       "boolean; theme: Record<string, string> }"},
      {"key",
       [](Shell& shell, const Call& call) -> Reply {
         shell.frameOwed_ = true;
         return takeKey(shell.app_, call.args);
       },
       "{ key: string; code: string; mod: boolean; shift: boolean; alt: boolean; repeat: boolean; onPicture: boolean; "
       "time: number; up: boolean }",
       "boolean"},
      {"wheel",
       [](Shell& shell, const Call& call) {
         const json& args = call.args;
         shell.frameOwed_ = true;
         shell.host_.wheel(
             {{args.at("x"), args.at("y")}, {args.at("dx"), args.at("dy")}, args.at("pinch"), args.at("shift")});
         return nothing();
       },
       "{ x: number; y: number; dx: number; dy: number; pinch: boolean; shift: boolean }"},
      {"awaitsClick",
       [](Shell& shell, const Call& call) -> Reply {
         const Gestures& gestures = shell.app_.gestures();
         return !gestures.owns(call.args.at("pointer")) || gestures.activeTool().opensKeyboard;
       },
       "{ pointer: number }", "boolean"},
      {"blur",
       [](Shell& shell, const Call&) {
         shell.app_.loseFocus();
         shell.host_.leave();
         shell.frameOwed_ = true;
         return nothing();
       }},
      {"repaint",
       [](Shell& shell, const Call&) {
         shell.repaint();
         return nothing();
       }},
      {"contextLost",
       [](Shell& shell, const Call&) {
         shell.graphics_.reset();
         return nothing();
       }},
      {"contextRestored",
       [](Shell& shell, const Call&) {
         shell.graphics_.reset();
         shell.graphics_ = std::make_unique<Graphics>();
         shell.exposed_ = shell.frameOwed_ = true;
         return nothing();
       }},
      {"widgets", [](Shell& shell, const Call&) -> Reply { return widgetsToJson(shell.arranged()); }, "object",
       "Record<string, { x: number; y: number; width: number; height: number }>"},
      {"panes", [](Shell& shell, const Call&) -> Reply { return panesToJson(shell.arranged()); }, "object", kPanesType},
      {"cutWords",
       [](Shell& shell, const Call&) -> Reply {
         if (!shell.graphics_) return json::array();
         return shell.graphics_->interface.cutWords(shell.arranged(), shell.type_, shell.theme_);
       },
       "object", "string[]"},
      {"reveal",
       [](Shell& shell, const Call& call) {
         shell.host_.reveal(call.text("name").value_or(""), call.args.at("time"));
         shell.frameOwed_ = true;
         return nothing();
       },
       "{ name: string; time: number }"},
      {"stats", [](Shell& shell, const Call& call) { return shell.stats(call); }, "object", "Record<string, unknown>"},
      {"beginTrailPicture", [](Shell& shell, const Call&) { return shell.beginPicture(); }, "object",
       "{ job: number; width: number; height: number }"}};
  return kCalls;
}

}  // namespace fp
