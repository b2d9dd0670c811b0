// A seeded user who tries every command, setting, tool and curve on the app without its window. The tables say what
// there is and which values it takes, so a new feature is covered with no change here.
// They act now as an artist and now as a script, and drawing_rules.h watches each step.
// FLOWPAINT_STEPS and FLOWPAINT_SEED set the run; with FLOWPAINT_TRACE it prints each step before taking it.
#include <fmt/core.h>

#include "artist.h"
#include "curve/library.h"
#include "doc/picture.h"
#include "drawing_rules.h"
#include "editor/app.h"
#include "editor/input/keys.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "editor/tables/value_json.h"
#include "export/export.h"
#include "export/options.h"
#include "features/brush/presets.h"
#include "features/ornament/ornament_handles.h"
#include "features/ornament/ornament_state.h"
#include "features/photo/photos.h"
#include "format/drawing_file.h"
#include "format/link.h"
#include "motion/kind.h"
#include "support.h"

#if defined(__GLIBC__) || defined(__EMSCRIPTEN__)
#include <malloc.h>
#endif
#if defined(__ELF__)
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): AddressSanitizer's, if it is linked.
extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();
#endif

namespace fp {
namespace {

// What the app may hold besides its undo steps: the drawing, a 3D model, a film's frame, and what it remembers.
constexpr double kWorkingBytes = 96e6;
// What may outlive the app: compiled curves, and the latest plants.
constexpr double kRememberedBytes = 32e6;

// Zero where the system does not say.
double heapInUse() {
#if defined(__EMSCRIPTEN__)
  return mallinfo().uordblks;
#elif defined(__GLIBC__)
  if (__sanitizer_get_current_allocated_bytes != nullptr)
    return static_cast<double>(__sanitizer_get_current_allocated_bytes());
  return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd);
#else
  return 0;
#endif
}

// A photo's tones follow each change, and take seconds with a fine pen or on a large page.
Value coarseEnough(std::string_view key, const Value& value) {
  if (const auto* number = std::get_if<double>(&value)) {
    if (key.ends_with(".pen")) return std::max(*number, 2.0);
    if (key.starts_with("page.")) return std::min(*number, 300.0);
  }
  if (value == Value(std::string("hairline"))) return std::string("swell");
  return key == "page.size" ? std::string("A5") : value;
}

using Setup = std::function<void(App&)>;

// Each gives a new app something that some commands need.
std::vector<Setup> scenes() {
  const auto open = [](App& app, const std::string& path) { EXPECT_TRUE(app.open(readFile(path), {}, path)) << path; };
  const auto run = [](App& app, std::string_view id, const Args& args = {}) { EXPECT_TRUE(app.run(id, args)) << id; };
  const Args mine{{"name", std::string("Mine")}};
  return {
      [=](App& app) {
        for (const char* id : {"brush.save-preset", "export.save-machine"}) run(app, id, mine);
        for (const char* id : {"colour.fill", "layer.add-curve", "layer.add-curve", "layer.lower", "rule.edit"})
          run(app, id);
        for (const char* id : {"rule.split", "rule.split"}) run(app, id, {{"index", 0.0}});
        static_cast<void>(app.run("rule.undo"));
        run(app, "select.shape", {{"points", std::vector<double>{100, 100, 200, 100, 150, 200}}});
        EXPECT_TRUE(app.set("ui.tools", std::string("select,colour,settings,ornament")));
      },
      [=](App& app) {
        EXPECT_TRUE(app.set("layer.pen", 2.0));
        open(app, "../assets/icon-192.png");
        run(app, "select.shape", {{"points", std::vector<double>{100, 100, 200, 100, 150, 200}}});
        EXPECT_TRUE(app.set("depth.max", 6.0));
        run(app, "select.fill");
      },
      [=](App& app) {
        EXPECT_TRUE(app.set("layer.curve", std::string("truchet")));
        run(app, "file.new");
        run(app, "edit.undo");
        run(app, "construction.toggle");
      },
      [=](App& app) {
        open(app, "cases/rules/classics.ifs");
        EXPECT_TRUE(app.set("drawing.title", std::string("Mine")));
        EXPECT_TRUE(app.open(writeDrawing(Drawing::blank()), {.toView = true, .caller = Caller::script}));
        run(app, "trail.toggle");
      },
      [=](App& app) {
        for (const char* id : {"place.add", "view.zoom-in", "place.add", "view.zoom-in", "place.add", "place.previous"})
          run(app, id);
        run(app, "colour.fill");
      },
      [=](App& app) { run(app, "motion.toggle"); },

      [=](App& app) {
        run(app, "ornament.preset", {{"name", std::string("heart")}});
        run(app, "text.add", {{"text", std::string("Mine")}});
        serveJob(app, *app.state().jobs.named("shape"));
      },
      [=](App& app) {
        EXPECT_TRUE(callApp(app, {"addReference", {}, readFile("../assets/icon-192.png"), {}}));
        app.loadPreferences(nlohmann::json{
            {"curves", {"IFS mine\nSquare grid\n2 segments\nsegment values:\n1: 1, 0, 1, 1\n2: 0, 1, -1, -1\n"}}}
                                .dump());
        for (const char* id : {"select.all", "select.copy"}) run(app, id);
      },
      [=](App& app) {
        EXPECT_TRUE(app.set("layer.pen", 2.0));
        open(app, "cases/photos/horse.png");
        run(app, "outline.figure", {{"name", std::string("ring")}});
        run(app, "flow.comb", {{"points", std::vector<double>{100, 100, 200, 150}}});
      },
      [=](App& app) {
        run(app, "tool.ornament");
        for (const auto& [phase, x] :
             {std::pair{Phase::down, 120.0}, {Phase::move, 200}, {Phase::move, 280}, {Phase::up, 280}})
          app.gestures().handle({.phase = phase, .at = {x, 150 + x / 9}, .buttons = 1});
        open(app, "../assets/icon.svg");
      },
      [=](App& app) {
        run(app, "tool.ornament");
        run(app, "ornament.preset", {{"name", std::string("heart")}});
        app.edit().of<OrnamentState>().handle =
            handlesOf(*app.state().drawing().layer().as<OrnamentLayer>()->design).front().handle;
      },
      [=](App& app) {
        run(app, "rule.edit");
        run(app, "rule.start", {{"name", std::string("corner")}});
        run(app, "rule.find");
        serveJob(app, *app.state().jobs.named("findRules"));
      }};
}

class RandomUser {
 public:
  explicit RandomUser(std::uint32_t seed) : random_(seed) { start(writeDrawing(Drawing::blank()), {}, {}); }

  // Everything comes up once before anything comes up twice.
  void act() {
    if (deck_.empty()) shuffle();
    const std::function<void()> card = std::move(deck_.back());
    deck_.pop_back();
    card();
    letTimePass(*app_, time_ += random_.real(0, 0.3));
    app_->takeRequests();
    shed_ = shed_ || state().history.bytes() > History::kBudgetBytes / 2;
  }

  void check(bool withPicture) {
    ASSERT_GE(app_->summary().segments, 0);
    ASSERT_LE(state().depth().min, state().depth().max);
    ASSERT_LE(state().history.bytes(), History::kBudgetBytes);
    if (!withPicture) return;
    picture(state().shown(), state().target(1), 40, 40);
    rules.checkSaving(*app_);
  }

  // Undoes everything and redoes it, then closes the app and opens what it would have saved.
  void reload() {
    note("reload");
    app_->loseFocus();
    const Drawing last = state().drawing();
    const int document = state().history.now().document;
    const auto step = [&](const char* id) {
      const int revision = state().revision;
      EXPECT_TRUE(app_->run(id));
      return state().revision != revision;
    };
    int undone = 0;
    while (step("edit.undo")) ++undone;
    // Going back to an earlier drawing makes it the latest.
    EXPECT_TRUE(shed_ || wentBack_ || state().drawing() == first_)
        << "Undoing everything did not give the first drawing.";
    for (; undone > 0; --undone) step("edit.redo");
    EXPECT_TRUE(state().drawing() == last && state().history.now().document == document)
        << "Redoing everything did not give the last drawing.";
    EXPECT_TRUE(app_->set("construction.open", false));
    start(writeDrawing(last, state().chosenView()), app_->preferences(), call("kit").value_or("").dump());
    rules.reloaded(*app_);
  }

  // Much needs a photo, a selection or a chosen point, so what has not yet taken effect is tried where there is one.
  void finishOff() {
    for (const Setup& scene : scenes()) {
      const auto enter = [&] {
        start(writeDrawing(Drawing::blank()), {}, {});
        rules = {};
        scene(*app_);
      };
      enter();
      std::vector<std::string> possible = waiting();
      std::erase_if(possible, [&](const std::string& name) { return findCommand(name) && !enabled(name); });
      for (const std::string& name : possible) {
        for (int tries = 0; tries < 3 && !done.contains(name); ++tries) {
          enter();
          const Args plain{{"name", std::string("Mine")}, {"index", 1.0}, {"x", 1.0}, {"y", 2.0}};
          if (tries == 0 && enabled(name) && app_->run(name, plain)) done.emplace(name);
          if (const auto command = findCommand(name); command && tries > 0) run(**command, Caller::script);
          if (const auto setting = findSetting(name)) set(**setting, Caller::script);
        }
      }
    }
  }

  // The commands and settings that have not yet gone through.
  [[nodiscard]] std::vector<std::string> waiting() const {
    std::vector<std::string> names;
    for (const Command& command : commands())
      if (!done.contains(command.id)) names.emplace_back(command.id);
    for (const Setting& setting : settings())
      if (!done.contains(setting.key)) names.emplace_back(setting.key);
    return names;
  }

  [[nodiscard]] const State& state() const { return app_->state(); }
  [[nodiscard]] std::size_t cardsInDeck() const { return cards_; }

  DrawingRules rules;
  std::set<std::string, std::less<>> done;  // Was enabled, and went through.

 private:
  void start(const std::string& drawing, const std::string& preferences, const std::string& kit) {
    app_.reset();
    app_ = std::make_unique<App>();
    app_->setScreen({.size = {400, 300}});
    app_->loadPreferences(preferences);
    static_cast<void>(call("loadKit", {}, kit));
    const Result<> opened = app_->open(drawing, {.toView = false, .first = true, .caller = Caller::script});
    EXPECT_TRUE(opened) << opened.error().text();
    first_ = state().drawing();
    shed_ = wentBack_ = false;
  }

  Result<nlohmann::json> call(std::string_view method, const nlohmann::json& args = {}, std::string_view input = {}) {
    return callApp(*app_, {method, args, input, [](std::string_view) {}});
  }

  // In another view the artist has no panel for the drawing's settings.
  Caller someone(bool needsPanel = false) {
    return random_.chance(0.3) || (needsPanel && DrawingRules::looking(state())) ? Caller::script : Caller::artist;
  }

  // A photo's tones are corrected by the clock, and text is shaped by the worker. Seeing that through keeps the run
  // repeatable.
  void settle() {
    app_->gestures().finish();
    while (state().jobs.named(kTonesJob)) letTimePass(*app_, time_);
    while (const auto job = state().jobs.named("shape")) serveJob(*app_, *job);
  }

  // The end of an unfinished drag is that drag's doing.
  void endDrag() {
    if (!state().live) return settle();
    rules.watch(*app_, {"drag"}, [&] {
      settle();
      return true;
    });
  }

  Result<> watched(const Deed& deed, const std::function<Result<>()>& action) {
    Result<> result;
    endDrag();
    rules.watch(*app_, deed, [&] {
      result = action();
      settle();
      return result.has_value();
    });
    return result;
  }

  void shuffle() {
    const auto add = [&](int copies, const std::function<void()>& card) { deck_.insert(deck_.end(), copies, card); };
    for (const Command& command : commands()) add(1, [&] { run(command, someone()); });
    for (const Setting& setting : settings()) add(1, [&] { set(setting, someone(true)); });
    for (const Tool& tool : tools()) add(4, [&] { use("tool", tool.name); });
    for (const LibraryEntry& curve : library()) add(1, [&] { use("layer.curve", curve.name); });
    add(40, [this] { drag(); });
    add(24, [this] { press(); });
    add(40, [this] { useControl(); });
    add(8, [this] { paint(); });
    add(10, [this] { run(*findCommand(random_.chance(0.7) ? "edit.undo" : "edit.redo").value(), someone()); });
    add(16, [this] { thereAndBack(); });
    add(6, [this] { guardLayer(); });
    add(6, [this] { lookAround(); });
    add(4, [this] { retouch(); });
    add(4, [this] { layOut(); });
    add(4, [this] { letFlow(); });
    add(5, [this] { resize(); });
    add(5, [this] { save(); });
    add(5, [this] { openFile(); });
    add(3, [this] { exportSome(); });
    add(3, [this] { film(); });
    add(2, [this] { reload(); });
    cards_ = deck_.size();
    for (std::size_t i = deck_.size(); i > 1; --i) std::swap(deck_[i - 1], deck_[random_.below(i)]);
  }

  static void note(const std::string& step) {
    if (std::getenv("FLOWPAINT_TRACE") != nullptr) fmt::print(stderr, "{}\n", step);
  }

  template <class Items>
  std::ranges::range_value_t<Items> any(const Items& items) {
    return items[random_.below(std::size(items))];
  }

  // For a name or a text, which no Param lists.
  std::string word() {
    if (random_.chance(0.3)) return std::string(any(library()).name);
    if (random_.chance(0.5))
      return any(std::array{"heart", "square", "classic", "replay", "garden", "flower", "scroll", "settings", "corner",
                            "auto"});
    return any(std::array{"", "Mine", "Ö <&\"> 雪", "#123", "#e4572e", "A0", "A5", "10x900", "2/7", "0110",
                          "sin(9*x)*y", "1/(x-x)", "gaussian"});
  }

  // As often near the low end as anywhere, and now and then at an end.
  double number(double least, double most) {
    if (least >= most || std::isinf(most - least)) return random_.real(0, 40);
    if (random_.chance(0.1)) return random_.chance(0.5) ? least : most;
    const double share = std::pow(random_.real(0, 1), random_.chance(0.5) ? 1 : 6);
    const double value = least + (std::min(most, least + 1e12) - least) * share;
    return random_.chance(0.5) ? std::round(value) : value;
  }

  // Tries words until one is taken. A refusal must leave the drawing as it was.
  bool attempt(const Deed& deed, const std::function<Result<>(const std::string&)>& action) {
    endDrag();
    const Drawing before = state().drawing();
    return watched(deed,
                   [&] {
                     Result<> result;
                     for (int tries = 0; tries < 60; ++tries) {
                       result = action(word());
                       if (result) break;
                       EXPECT_TRUE(state().drawing() == before) << deed.name << " failed, and changed the drawing.";
                     }
                     return result;
                   })
        .has_value();
  }

  [[nodiscard]] bool enabled(std::string_view id) {
    const nlohmann::json all = call("commands").value();
    return std::ranges::any_of(all,
                               [&](const nlohmann::json& row) { return row["id"] == id && row["enabled"] == true; });
  }

  void run(const Command& command, Caller caller) {
    const bool counts = caller == Caller::script ? enabled(command.id) : command.enabledIn(state());
    const std::size_t index = random_.below(state().drawing().layers.size() + 1);
    wentBack_ = wentBack_ || command.id == "file.back";
    const bool went = attempt({std::string(command.id), caller}, [&](const std::string& text) {
      const Box room = state().panels().viewport;
      std::vector<double> points;
      for (int left = random_.chance(0.5) ? 2 : 5; left > 0; --left)
        points.insert(points.end(), {random_.real(0, 300), random_.real(0, 300)});
      const Vec at = random_.point(room);
      const Args args{{"name", text},
                      {"kind", text},
                      {"index", static_cast<double>(index)},
                      {"factor", std::exp(random_.real(-6, 8))},
                      {"x", at.x},
                      {"y", at.y},
                      {"zoom", std::exp(random_.real(-2, random_.chance(0.3) ? 230 : 20))},
                      {"by", 1.0},
                      {"seconds", random_.real(-2, 2)},
                      {"azimuth", random_.real(-90, 90)},
                      {"points", points}};
      note(fmt::format("run {} {}", command.id, argsToJson(args).dump()));
      return app_->run(command.id, args, caller);
    });
    if (went && counts) done.emplace(command.id);
  }

  bool set(const Setting& setting, Caller caller) {
    const Value now = setting.get(state());
    Value value;
    const bool went = attempt({std::string(setting.key), caller}, [&](const std::string& text) {
      value = text;
      if (const auto* flag = std::get_if<bool>(&now)) value = !*flag;
      if (!setting.choices.empty()) value = std::string(any(setting.choices).name);
      if (setting.numeric()) value = number(setting.least, setting.most);
      if (std::holds_alternative<std::vector<double>>(now)) value = std::vector{number(0, 1), number(0, 1), 0.0};
      if (std::ranges::any_of(state().drawing().layers, &Layer::photo)) value = coarseEnough(setting.key, value);
      note(fmt::format("set {} {}", setting.key, valueToJson(value).dump()));
      return app_->set(setting.key, value, {}, caller);
    });
    if (went) done.emplace(setting.key);
    if (went) rules.typed(*app_, std::string(setting.key), value);
    return went;
  }

  Result<> put(std::string_view key, const Value& value, Caller caller = Caller::artist) {
    note(fmt::format("put {} {}", key, valueToJson(value).dump()));
    return watched({std::string(key), caller}, [&] { return app_->set(key, value, {}, caller); });
  }
  void tryTo(std::string_view key, const Value& value, Caller caller = Caller::artist) {
    static_cast<void>(put(key, value, caller));
  }
  void tryRun(std::string_view id, const Args& args = {}) {
    note(fmt::format("run {} {}", id, argsToJson(args).dump()));
    static_cast<void>(watched({std::string(id)}, [&] { return app_->run(id, args, Caller::artist); }));
  }

  void backToPaper() {
    tryTo("ui.dialog", std::string("none"), Caller::script);
    for (const char* key : {"trail.open", "motion.open", "construction.open"}) tryTo(key, false, Caller::script);
    tryTo("ui.tools", std::string(), Caller::script);
    if (state().viewing()) tryRun("file.edit-copy");
  }

  void use(std::string_view key, std::string_view name) {
    backToPaper();
    tryTo(key, std::string(name));
    drag();
  }

  // A stroke that can be seen, with a level that was typed.
  void paint() {
    backToPaper();
    tryRun("view.fit");
    tryRun("select.none");
    tryRun("brush.preset", {{"name", builtInPresets().front().name}});
    tryTo("tool", std::string("brush"));
    const double level = std::min(state().depth().max.value() + 1, state().curve().rule->maxLevel().value());
    if (put("depth.max", level)) rules.typed(*app_, "depth.max", level);
    const Box room = state().panels().viewport;
    const Vec at = lerp(room.centre(), random_.point(room), 0.4);
    const Drawing before = state().drawing();
    note("stroke");
    static_cast<void>(watched({"stroke"}, [&] {
      for (const auto& [phase, x] : {std::pair{Phase::down, -20.0}, {Phase::move, 20}, {Phase::up, 20}})
        app_->gestures().handle({.phase = phase, .at = at + Vec{x, 0}, .time = time_ += 0.05, .buttons = 1});
      return Result<>();
    }));
    if (state().drawing() != before) rules.marked(*app_, at);
  }

  // A setting of the drawing goes to another value or two and comes back, now and then by way of a reload.
  void thereAndBack() {
    backToPaper();
    if (app_->busy() && random_.chance(0.7)) tryRun("file.new", {{"look", std::string("page")}});
    if (random_.chance(0.5)) paint();
    // A picture that is still settling is none to come back to.
    const bool atRest = !app_->busy();
    std::vector<const Setting*> choice;
    for (const Setting& setting : settings())
      for (const char* start : {"layer.", "page.", "tiling.", "photo.", "ornament."})
        if (setting.key.starts_with(start)) choice.push_back(&setting);
    const Setting& setting = random_.chance(0.5)
                                 ? *any(choice)
                                 : **findSetting(any(std::array{"layer.curve", "layer.bleed", "layer.margin",
                                                                "page.landscape", "page.width"}));
    const Args before = DrawingRules::settingsOf(state());
    const Drawing drawing = state().drawing();
    for (int left = random_.chance(0.5) ? 1 : 2; left > 0; --left) set(setting, Caller::artist);
    if (random_.chance(0.3)) {
      const auto selected = static_cast<double>(state().drawing().selected);
      reload();
      tryTo("layer.index", selected);
    }
    const std::string key(setting.key);
    if (put(key, before.at(key)) && atRest && !app_->busy() && state().drawing().layers.size() == drawing.layers.size())
      rules.checkThereAndBack(*app_, key, before, drawing);
  }

  // With the chosen layer hidden or locked, tries what would change it.
  void guardLayer() {
    paint();
    const auto [key, value] = random_.chance(0.6) ? std::pair{"layer.visible", false} : std::pair{"layer.locked", true};
    tryTo(key, value);
    meddle();
    if (random_.chance(0.8)) tryTo(key, !value);
  }

  // In another view, or behind a dialog, tries the same.
  void lookAround() {
    paint();
    if (random_.chance(0.7)) {
      tryTo(any(std::array{"trail.open", "motion.open", "construction.open"}), true);
    } else {
      tryRun("rule.edit");
    }
    meddle();
  }

  void meddle() {
    const Vec middle = state().panels().viewport.centre();
    const std::vector corners{middle.x - 40, middle.y - 40, middle.x + 40, middle.y + 40, middle.x - 40, middle.y + 40};
    static_cast<void>(app_->run("select.shape", {{"points", corners}}));
    for (int left = 3; left > 0; --left) {
      if (random_.chance(0.3)) press();
      const char* id = any(std::array{"select.erase", "select.fill", "colour.fill", "colour.clear", "field.apply",
                                      "edit.clear", "layer.move", "layer.use-curve", "text.write", "edit.undo"});
      run(**findCommand(id), Caller::artist);
    }
  }

  // Paints over a photo, and goes on adjusting it.
  void retouch() {
    backToPaper();
    tryRun("file.new", {{"look", std::string(any(std::array{"island", "island", "island", "page"}))}});
    tryTo("layer.pen", 2.0);
    if (random_.chance(0.4)) {
      paint();
      tryRun("layer.add-curve");
    }
    open("../assets/icon-192.png");
    paint();
    std::vector<const Setting*> controls;
    for (const Setting& setting : settings())
      if (setting.key.starts_with("photo.")) controls.push_back(&setting);
    for (int left = 2; left > 0; --left) set(*any(controls), Caller::artist);
    if (random_.chance(0.5)) open("../assets/icon-192.png");
  }

  // Has the line settled, within an outline or not, and paints on it. A coarse pen keeps that quick.
  void letFlow() {
    backToPaper();
    tryRun("file.new", {{"look", std::string(any(std::array{"island", "island", "island", "page"}))}});
    tryTo("layer.pen", 3.0);
    if (!done.contains("photo.look") || random_.chance(0.5)) {
      open("cases/photos/horse.png");
      const Args look{{"name", std::string(any(std::array{"cut-out", "colour", "sketch"}))}};
      if (watched({"photo.look"}, [&] { return app_->run("photo.look", look, Caller::artist); }))
        done.emplace("photo.look");
    }
    if (random_.chance(0.5)) tryRun("outline.figure", {{"name", std::string(any(std::array{"ring", "star"}))}});
    tryTo("layer.flow", true);
    for (int left = 2; left > 0; --left) {
      finishWork(*app_, time_);
      paint();
    }
    finishWork(*app_, time_);
  }

  // Moves a layer off the middle, and changes the page under it.
  void layOut() {
    backToPaper();
    if (random_.chance(0.7))
      tryRun("file.new", {{"look", std::string(any(std::array{"island", "island", "island", "page"}))}});
    paint();
    tryRun("layer.duplicate");
    tryRun("layer.move", {{"x", 20.0}, {"y", -10.0}});
    tryTo("layer.locked", random_.chance(0.5));
    tryTo("page.size", std::string(any(std::array{"A3", "A5", "300x200"})));
    tryTo("layer.locked", false);
  }

  void drag() {
    note("drag");
    const auto device = static_cast<Device>(random_.below(3));
    const int id = static_cast<int>(device) + (device == Device::touch ? static_cast<int>(random_.below(2)) : 0);
    const Phase last = random_.chance(0.7) ? Phase::up : static_cast<Phase>(random_.below(5));
    // What it leaves unfinished is still under way for the next drag.
    rules.watch(*app_, {"drag"}, [&] {
      for (const Phase phase : {Phase::down, Phase::move, Phase::move, last}) {
        app_->gestures().handle({phase, device, id, random_.point(state().panels().viewport),
                                 time_ += random_.real(0, 0.1), random_.chance(0.8) ? 1U : 2U, random_.real(0, 1), 1,
                                 random_.chance(0.1), random_.chance(0.05)});
        letTimePass(*app_, time_);
      }
      while (state().jobs.named(kTonesJob) && !state().live) letTimePass(*app_, time_);
      return true;
    });
  }

  void press() {
    const std::string name =
        any(std::array{"Space", "Escape", "ArrowLeft", "ArrowRight", "Enter", "Home", "End", "Delete", "z", "z", "y"});
    note("press " + name);
    const Key key{name, name, name.size() == 1};
    const Command* command = commandFor(key, false);
    // On the paper, Enter puts the tool down.
    const char* plain = name == "Enter" && state().in(paperWorkspace()) ? "drag" : "key";
    static_cast<void>(watched({command != nullptr ? std::string(command->id) : plain, Caller::artist, true}, [&] {
      app_->keyDown(key);
      app_->keyUp(key);
      return Result<>();
    }));
    if (random_.chance(0.5))
      app_->gestures().wheel({random_.point(state().panels().viewport), {0, random_.real(-500, 500)}, false, false});
  }

  // Describes the panes in whatever state the app is, and uses a button that only opens or closes something there.
  void useControl() {
    const Panes panes = app_->describe();
    std::vector<const Control*> openers;
    const std::function<void(const Control&)> gather = [&](const Control& control) {
      if (control.act)
        EXPECT_FALSE(control.name.empty() || control.spoken().empty()) << control.name << control.spoken().text();
      if (control.open || control.kind == Control::Kind::tab) openers.push_back(&control);
      std::ranges::for_each(control.children, gather);
    };
    for (const Pane& pane : panes.all) gather(pane.body);
    if (!openers.empty()) app_->use(*any(openers));
  }

  void resize() {
    note("resize");
    app_->setScreen({random_.point({{16, 16}, {500, 400}}), random_.real(0.5, 3), random_.chance(0.5)});
  }

  void save() {
    note("save");
    app_->gestures().finish();
    rules.checkSaving(*app_);
    const std::string link = writeLink(state().drawing(), state().view(), "https://example.org/");
    const Result<> opened =
        watched({"open"}, [&] { return app_->open(link, {.toView = random_.chance(0.2), .first = false}); });
    EXPECT_TRUE(opened) << opened.error().text();
    if (random_.chance(0.7)) run(**findCommand("edit.undo"), someone());
  }

  void open(const std::string& path) {
    note("open " + path);
    static_cast<void>(watched({"open"}, [&] { return app_->open(readFile(path), {.caller = Caller::artist}, path); }));
  }

  void openFile() {
    open(any(std::array{"../assets/icon.svg", "cases/rules/classics.ifs", "fixtures/v1/painting.json",
                        "fixtures/v1/own-rule.json"}));
  }

  // A long export is cancelled, as a user would cancel it.
  void exportSome() {
    const ExportOptions options{.format = formats()[random_.below(formats().size())],
                                .dpi = 2000 / length(state().drawing().page.size)};
    note(fmt::format("export {}", options.format->name));
    int patience = 3;
    static_cast<void>(
        exportDrawing(state().drawing(), options, [](std::string_view) {}, [&](double) { return patience-- > 0; }));
  }

  void film() {
    const std::string_view kind = any(kNames<motion::Kind>);
    note(fmt::format("film {}", kind));
    const auto plan = call("beginFilm", {{"kind", kind}, {"size", 64}});
    if (!plan) return;
    for (int i = 0; i < 3; ++i) EXPECT_TRUE(call("stepJob", {{"id", plan->at("job")}}));
    EXPECT_TRUE(call("endJob", {{"id", plan->at("job")}}));
  }

  Random random_;
  std::unique_ptr<App> app_;
  std::vector<std::function<void()>> deck_;
  std::size_t cards_ = 0;
  Drawing first_;
  bool shed_ = false;  // The history may have gone over its budget, and forgotten the first drawing.
  bool wentBack_ = false;
  double time_ = 0;
};

TEST(RandomUser, KeepsTheRulesOfADrawingAndItsMemoryAndCanUndoItAll) {
  const auto seed = static_cast<std::uint32_t>(fromEnvironment("FLOWPAINT_SEED", 1));
  const double atStart = heapInUse();
  double most = 0;
  {
    RandomUser user(seed);
    user.act();
    const auto round = static_cast<long>(user.cardsInDeck());
    const long steps = fromEnvironment("FLOWPAINT_STEPS", round);
    for (long step = 1; step < steps && !HasFailure(); ++step) {
      SCOPED_TRACE(fmt::format("seed {}, step {}", seed, step));
      user.act();
      user.check(step % 5 == 0);
      // The drawing itself has a limit of its own, which is higher.
      const Histories& kept = user.state().history;
      most = std::max(most,
                      heapInUse() - atStart - static_cast<double>(kept.bytes() + kept.entry().history.drawingBytes()));
      ASSERT_LT(most, kWorkingBytes);
    }
    user.reload();
    for (const auto& [rule, deeds] : user.rules.breaches)
      ADD_FAILURE() << "Rule " << rule << ": " << testing::PrintToString(deeds);
    if (steps >= round && !HasFailure()) {
      for (int rule = 1; rule <= 7; ++rule)
        EXPECT_GE(user.rules.checks[rule], 5) << "Rule " << rule << " was hardly put to the test.";
      user.finishOff();
      EXPECT_EQ(user.waiting(), std::vector<std::string>()) << "These never took effect. Give them a scene.";
    }
    if (steps > round && !HasFailure()) fmt::print("{} steps. Beside undo, at most {:.1f} MB.\n", steps, most / 1e6);
  }
  EXPECT_LT(heapInUse() - atStart, kRememberedBytes);
}

}  // namespace
}  // namespace fp
