// A seeded user who tries every command, setting and gesture on the app without its window.
#include "app/app.h"
#include "app/settings.h"
#include "curve/library.h"
#include "doc/picture.h"
#include "io/drawing_file.h"
#include "support.h"

namespace fp {
namespace {

class RandomUser {
 public:
  explicit RandomUser(std::uint32_t seed) : random_(seed) {}

  void act() {
    const std::size_t kind = random_.below(10);
    if (kind < 4) {
      point();
    } else if (kind < 7) {
      const Setting& setting = settings()[random_.below(settings().size())];
      static_cast<void>(app.set(setting.key, valueFor(setting)));
    } else if (kind < 9) {
      static_cast<void>(
          app.run(commands()[random_.below(commands().size())].id, {{"name", curve()},
                                                                    {"index", random_.real(0, 5)},
                                                                    {"factor", std::exp(random_.real(-6, 8))},
                                                                    {"x", random_.real(0, 300)}}));
    } else if (random_.chance(0.5)) {
      app.setScreen({.size = random_.point({{16, 16}, {500, 400}}), .touch = random_.chance(0.5)});
    } else {
      app.gestures().finish();
      EXPECT_TRUE(app.open(writeDrawing(app.state().drawing(), app.state().view())));
    }
  }

  App app;

 private:
  std::string curve() { return std::string(library()[random_.below(library().size())].name); }

  void point() {
    const auto device = static_cast<Device>(random_.below(3));
    const int id = static_cast<int>(device) + (device == Device::touch ? static_cast<int>(random_.below(2)) : 0);
    for (const Phase phase : {Phase::down, Phase::move, static_cast<Phase>(random_.below(5))}) {
      app.gestures().handle({phase, device, id, random_.point(app.state().panels().viewport),
                             time_ += random_.real(0, 0.1), random_.chance(0.8) ? 1U : 2U, random_.real(0, 1), 1,
                             random_.chance(0.1), random_.chance(0.05)});
    }
  }

  Value valueFor(const Setting& setting) {
    Value now = setting.get(app.state());
    if (const auto* flag = std::get_if<bool>(&now)) return !*flag;
    if (setting.key.starts_with("depth.")) return random_.real(0, 40);
    if (setting.key == "brush.size") return random_.real(1, 100);
    if (std::holds_alternative<double>(now)) return random_.real(setting.least, setting.most);
    if (setting.key == "layer.curve") return curve();
    for (int tries = 0; tries < 20; ++tries) {
      std::string word = std::array{"brush",  "eraser",   "smooth", "eyedropper", "circle", "vertical", "profile",
                                    "linear", "depth",    "size",   "both",       "cells",  "curve",    "rounded",
                                    "taper",  "hairline", "#123",   "A0",         "10x900", "paint"}[random_.below(20)];
      if (State trial; setting.set(trial, word)) return word;
    }
    return now;
  }

  Random random_;
  double time_ = 0;
};

TEST(RandomUser, BreaksNothingAndCanUndoItAll) {
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    RandomUser user(seed);
    const State& state = user.app.state();
    user.app.setScreen({.size = {400, 300}});
    for (int step = 0; step < 150; ++step) {
      user.act();
      ASSERT_GE(user.app.summary().segments, 0) << step;
      ASSERT_LE(state.depth().min, state.depth().max) << step;
      if (step % 5 == 0) picture(state.drawing(), state.target(1), 40, 40);
    }
    user.app.loseFocus();
    while (state.history.canUndo()) ASSERT_TRUE(user.app.run("edit.undo"));
    EXPECT_EQ(state.drawing(), Drawing::blank());
  }
}

}  // namespace
}  // namespace fp
