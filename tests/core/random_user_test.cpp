// A seeded user who tries every command, setting, tool and curve on the app without its window. The tables say what
// there is, and the errors say which words they take, so a new feature is covered with no change here.
// FLOWPAINT_STEPS and FLOWPAINT_SEED set the run; with FLOWPAINT_TRACE it prints each step before taking it.
#include <fmt/core.h>

#include "app/feature.h"
#include "app/presets.h"
#include "app/value_json.h"
#include "curve/library.h"
#include "doc/picture.h"
#include "io/drawing_file.h"
#include "io/link.h"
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

long fromEnvironment(const char* name, long usual) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::atol(text) : usual;
}

std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '#') {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  return words;
}

class RandomUser {
 public:
  explicit RandomUser(std::uint32_t seed) : random_(seed) { start(writeDrawing(Drawing::blank()), {}); }

  // Everything comes up once before anything comes up twice.
  void act() {
    if (deck_.empty()) shuffle();
    const std::function<void()> card = std::move(deck_.back());
    deck_.pop_back();
    card();
    if (random_.chance(0.4)) retrySome();
    // A photo's tones are corrected by the clock. Seeing that through, or stopping it, keeps the run repeatable.
    if (random_.chance(0.8)) app_->edit().photo.work.reset();
    while (state().photo.work) app_->advance(time_);
    app_->advance(time_ += random_.real(0, 0.3));
    app_->takeRequests();
    shed_ = shed_ || state().history.bytes() > History::kBudgetBytes / 2;
  }

  void check(bool withPicture) {
    ASSERT_GE(app_->summary().segments, 0);
    ASSERT_LE(state().depth().min, state().depth().max);
    ASSERT_LE(state().history.bytes(), History::kBudgetBytes);
    if (withPicture) picture(state().shown(), state().target(1), 40, 40);
  }

  // Undoes everything and redoes it, then closes the app and opens what it would have saved.
  void reload() {
    note("reload");
    app_->loseFocus();
    const History& history = state().history;
    const Drawing last = history.now().drawing;
    int undone = 0;
    for (; history.canUndo(); ++undone) app_->edit().undo();
    EXPECT_TRUE(shed_ || history.now().drawing == first_) << "Undoing everything did not give the first drawing.";
    for (; undone > 0; --undone) app_->edit().redo();
    EXPECT_TRUE(state().drawing() == last) << "Redoing everything did not give the last drawing.";
    start(writeDrawing(last, state().view()), writePreferences(state()));
  }

  [[nodiscard]] const State& state() const { return app_->state(); }
  [[nodiscard]] std::size_t cardsInDeck() const { return cards_; }

  std::set<std::string, std::less<>> tried;
  std::set<std::string, std::less<>> done;  // Was enabled, and went through.

 private:
  void start(const std::string& drawing, const std::string& preferences) {
    app_.reset();
    app_ = std::make_unique<App>();
    app_->setScreen({.size = {400, 300}});
    app_->loadPreferences(preferences);
    const Result<> opened = app_->open(drawing, {.toView = false, .first = true});
    EXPECT_TRUE(opened) << opened.error().text();
    first_ = state().drawing();
    shed_ = false;
  }

  void shuffle() {
    const auto add = [&](int copies, const std::function<void()>& card) { deck_.insert(deck_.end(), copies, card); };
    for (const Command& command : commands()) add(1, [&] { run(command); });
    for (const Setting& setting : settings()) add(1, [&] { set(setting); });
    for (const std::string_view tool : kNames<Tool>) add(4, [=, this] { use("tool", tool); });
    for (const LibraryEntry& curve : library()) add(1, [&] { use("layer.curve", curve.name); });
    add(40, [this] { drag(); });
    add(10, [this] { press(); });
    add(10, [this] { run(*findCommand(random_.chance(0.7) ? "edit.undo" : "edit.redo").value()); });
    add(5, [this] { resize(); });
    add(5, [this] { save(); });
    add(5, [this] { openFile(); });
    add(3, [this] { exportSome(); });
    add(3, [this] { film(); });
    add(2, [this] { reload(); });
    cards_ = deck_.size();
    for (std::size_t i = deck_.size(); i > 1; --i) std::swap(deck_[i - 1], deck_[random_.below(i)]);
  }

  // Much needs a photo, a selection or a chosen point, so what has not yet taken effect keeps being tried.
  void retrySome() {
    std::vector<std::string> waiting;
    std::ranges::set_difference(tried, done, std::back_inserter(waiting));
    for (int i = 0; i < 3 && !waiting.empty(); ++i) {
      const std::string name = any(waiting);
      if (const auto command = findCommand(name)) run(**command);
      if (const auto setting = findSetting(name)) set(**setting);
    }
  }

  static void note(const std::string& step) {
    if (std::getenv("FLOWPAINT_TRACE") != nullptr) fmt::print(stderr, "{}\n", step);
  }

  template <class Items>
  std::ranges::range_value_t<Items> any(const Items& items) {
    return items[random_.below(std::size(items))];
  }

  std::string word() {
    if (random_.chance(0.3)) return std::string(any(library()).name);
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

  // Tries a word, and then the words of its refusal. A refusal must leave the drawing as it was.
  void attempt(std::string_view name, const std::function<Result<>(const std::string&)>& action) {
    app_->gestures().finish();
    tried.emplace(name);
    const Drawing before = state().drawing();
    std::vector<std::string> words;
    for (int tries = 0; tries < 12; ++tries) {
      const Result<> result = action(tries % 4 == 0 ? word() : any(words));
      if (result) return static_cast<void>(done.emplace(name));
      ASSERT_TRUE(state().drawing() == before) << name << " failed, and changed the drawing.";
      if (tries == 0) words = wordsOf(result.error().text());
    }
  }

  void run(const Command& command) {
    tried.emplace(command.id);
    if (!command.enabledIn(state())) return;
    attempt(command.id, [&](const std::string& text) {
      const Box room = state().panels().viewport;
      std::vector<double> points;
      for (int left = random_.chance(0.5) ? 2 : 5; left > 0; --left)
        points.insert(points.end(), {random_.real(0, 300), random_.real(0, 300)});
      const Vec at = random_.point(room);
      const Args args{{"name", text},
                      {"kind", text},
                      {"index", std::floor(random_.real(0, 5))},
                      {"factor", std::exp(random_.real(-6, 8))},
                      {"x", at.x},
                      {"y", at.y},
                      {"zoom", std::exp(random_.real(-2, 20))},
                      {"azimuth", random_.real(-90, 90)},
                      {"points", points}};
      note(fmt::format("run {} {}", command.id, argsToJson(args).dump()));
      return app_->run(command.id, args);
    });
  }

  void set(const Setting& setting) {
    const Value now = setting.get(state());
    attempt(setting.key, [&](const std::string& text) {
      Value value = text;
      if (const auto* flag = std::get_if<bool>(&now)) value = !*flag;
      if (std::holds_alternative<double>(now)) value = number(setting.least, setting.most);
      if (std::holds_alternative<std::vector<double>>(now)) value = std::vector{number(0, 1), number(0, 1), 0.0};
      note(fmt::format("set {} {}", setting.key, valueToJson(value).dump()));
      return app_->set(setting.key, value);
    });
  }

  // Goes back to the paper, as someone who chooses a tool or a curve would, and paints.
  void use(std::string_view key, std::string_view name) {
    note(fmt::format("use {}", name));
    app_->keyDown({"Escape", "Escape"});
    EXPECT_TRUE(app_->set("trail.open", false));
    tried.emplace(name);
    if (app_->set(key, std::string(name))) done.emplace(name);
    drag();
  }

  void drag() {
    note("drag");
    const auto device = static_cast<Device>(random_.below(3));
    const int id = static_cast<int>(device) + (device == Device::touch ? static_cast<int>(random_.below(2)) : 0);
    const Phase last = random_.chance(0.7) ? Phase::up : static_cast<Phase>(random_.below(5));
    for (const Phase phase : {Phase::down, Phase::move, Phase::move, last}) {
      app_->gestures().handle({phase, device, id, random_.point(state().panels().viewport),
                               time_ += random_.real(0, 0.1), random_.chance(0.8) ? 1U : 2U, random_.real(0, 1), 1,
                               random_.chance(0.1), random_.chance(0.05)});
      app_->advance(time_);
    }
  }

  void press() {
    const std::string key = any(std::array{"Space", "Escape", "ArrowLeft", "ArrowRight", "Home", "End", "Delete"});
    note("press " + key);
    app_->keyDown({key, key});
    app_->keyUp({key, key});
    app_->gestures().wheel(random_.point(state().panels().viewport), {0, random_.real(-500, 500)}, false, false);
  }

  void resize() {
    note("resize");
    app_->setScreen({random_.point({{16, 16}, {500, 400}}), random_.real(0.5, 3), random_.chance(0.5)});
  }

  void save() {
    note("save");
    app_->gestures().finish();
    const std::string text = writeDrawing(state().drawing());
    const Result<Stored> read = readDrawing(text);
    ASSERT_TRUE(read) << read.error().text();
    EXPECT_TRUE(writeDrawing(read->drawing) == text) << "A saved drawing did not open as it was.";
    const Result<> opened = app_->open(writeLink(state().drawing(), state().view(), "https://example.org/"),
                                       {.toView = random_.chance(0.2), .first = false});
    EXPECT_TRUE(opened) << opened.error().text();
    if (random_.chance(0.7)) app_->edit().undo();
  }

  void openFile() {
    const std::string path = any(std::array{"../assets/icon-192.png", "../assets/icon.svg", "cases/rules/classics.ifs",
                                            "fixtures/v1/painting.json", "fixtures/v1/own-rule.json"});
    note("open " + path);
    static_cast<void>(app_->open(readFile(path), {}, path));
  }

  // A long export is cancelled, as a user would cancel it.
  void exportSome() {
    const ExportOptions options{.format = static_cast<Format>(random_.below(kNames<Format>.size())),
                                .dpi = 2000 / length(state().drawing().page.size)};
    note(fmt::format("export {}", nameOf(options.format)));
    int patience = 3;
    static_cast<void>(
        exportDrawing(state().drawing(), options, [](std::string_view) {}, [&](double) { return patience-- > 0; }));
  }

  void film() {
    const auto call = [&](std::string_view method, const nlohmann::json& args) {
      return callApp(*app_, {method, args, {}, [](std::string_view) {}});
    };
    const std::string_view kind = any(kNames<motion::Kind>);
    note(fmt::format("film {}", kind));
    const auto plan = call("beginFilm", {{"kind", kind}, {"size", 64}});
    for (int i = 0; plan && i < 3; ++i) EXPECT_TRUE(call("paintFilm", {{"frame", random_.below(plan->at("frames"))}}));
    EXPECT_TRUE(call("endFilm", {}));
  }

  Random random_;
  std::unique_ptr<App> app_;
  std::vector<std::function<void()>> deck_;
  std::size_t cards_ = 0;
  Drawing first_;
  bool shed_ = false;  // The history may have gone over its budget, and forgotten the first drawing.
  double time_ = 0;
};

TEST(RandomUser, BreaksNothingKeepsToItsMemoryAndCanUndoItAll) {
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
      most = std::max(most, heapInUse() - atStart - static_cast<double>(user.state().history.bytes()));
      ASSERT_LT(most, kWorkingBytes);
    }
    user.reload();
    if (steps >= round && !HasFailure()) {
      for (const Command& command : commands()) EXPECT_TRUE(user.tried.contains(command.id)) << command.id;
      for (const Setting& setting : settings()) EXPECT_TRUE(user.tried.contains(setting.key)) << setting.key;
      EXPECT_GT(user.done.size(), user.tried.size() / 2);
    }
    std::string never;
    for (const std::string& name : user.tried)
      if (!user.done.contains(name)) never += " " + name;
    if (steps > round && !HasFailure())
      fmt::print(
          "{} steps. Beside undo, at most {:.1f} MB. {} of {} commands, settings, tools and curves took effect{}.\n",
          steps, most / 1e6, user.done.size(), user.tried.size(), never.empty() ? "" : "; not:" + never);
  }
  EXPECT_LT(heapInUse() - atStart, kRememberedBytes);
}

}  // namespace
}  // namespace fp
