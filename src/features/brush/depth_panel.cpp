#include "features/brush/depth_panel.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "doc/ink.h"
#include "features/brush/brush.h"
#include "features/brush/thumbnails.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr int kDepthSwatches = 7;

struct Scale {
  int first;  // The level of the leftmost swatch.
  int step;   // From one swatch to the next.
  double solid;
};

// It runs from the middle of the first swatch to that of the last.
void depthTrack(Panel& panel, const std::string& key, Phrase label, const Scale& scale, bool marked) {
  const Track track{1.0 * scale.first, 1.0 * scale.first + (kDepthSwatches - 1) * scale.step, scale.step / 20.0};
  const double deepest = panel.state().levelLimit().depth();
  Panel rail = panel.row(0, 0);
  rail.space(11);
  Control& slider = rail.slider(key, label, track).sized(0, panel.compact() ? 44 : 16);
  rail.space(11);
  slider.helps("Levels between the swatches. At the dark mark the line turns solid"_t);
  slider.act = [deepest, key = key](const Use& use) {
    return use.set(key, std::min(deepest, toNumber(use.given.value, {}, 0, kInfinity).value_or(0)));
  };
  slider.draw = [=, mirrored = panel.state().screen.mirrored](Sketch& sketch, const Box& groove) {
    const double share = std::clamp(track.shareOf(scale.solid), 0.0, 1.0);
    const Vec at{groove.min.x + groove.size().x * (mirrored ? 1 - share : share), groove.centre().y};
    sketch.box({at - Vec{1, 7}, at + Vec{1, 7}}, Shade::text, 0, 0);
    if (marked)
      sketch.text({at + Vec{-30, 8}, at + Vec{30, 21}}, "solid"_t.text(), Font::small, Shade::muted, Align::centre);
  };
  if (marked && !panel.compact()) panel.space(6);
}

void pickButton(Panel& row, DepthEnd end) {
  const State& state = row.state();
  Control& pick = row.command(end == DepthEnd::max ? "depth.pick-max" : "depth.pick-min", {}, icons::kPipette);
  pick.looks(Control::Look::plain)
      .sized(row.rowHeight())
      .chosen(state.holds("eyedropper") && state.of<BrushState>().picking == end);
  pick.name = fmt::format("depth.{}.pick", nameOf(end));
}

Scale scaleOfLevels(const State& state) {
  const double solid = lastLevelUnder(state, kSolidInk, Level::sixtyFourths(4)).value();
  // Some curves need two levels to halve their cells.
  const int step = std::max(1, static_cast<int>(std::lround(std::log(2) / std::log(state.curve().rule->shrink()))));
  const int last = std::min(static_cast<int>(solid) + 1, state.levelLimit().depth());
  return {std::max(0, last - (kDepthSwatches - 1) * step), step, solid};
}

void depthRows(Panel& panel, DepthEnd end) {
  const State& state = panel.state();
  const Scale scale = scaleOfLevels(state);
  const Phrase label = end == DepthEnd::max ? "Paint to level"_t : "Erase to level"_t;
  const std::string key = fmt::format("depth.{}", nameOf(end));
  Panel header = panel.row(panel.rowHeight());
  header.text(label, Font::regular).silent = true;
  if (end == DepthEnd::min) pickButton(header, end);

  Panel strip = panel.grid(label, kDepthSwatches, panel.compact() ? 44 : 34);
  strip.holder().gap = panel.compact() ? 2 : 3;
  const long nearest = std::lround((panel.number(key) - scale.first) / scale.step);
  for (int i = 0; i < kDepthSwatches; ++i) {
    const int level = scale.first + i * scale.step;
    if (level > state.levelLimit().depth()) break;
    const Phrase title = level > scale.solid ? "Level {}: solid at this zoom"_t : "Level {}"_t;
    strip.tile(optionName(key, level), title(level), toneTile(state, Level::whole(level)))
        .sets(key, 1.0 * level)
        .chosen(i == nearest);
  }
  depthTrack(panel, key, label, scale, end == DepthEnd::max);
}

void inkRows(Panel& panel) {
  const State& state = panel.state();
  const Target target = inkTarget(state);
  const double ink = panel.number("depth.ink");
  const Message inWords = "{} %"_t(std::round(100 * ink));
  const double ground = std::min(0.9, std::ceil(100 * roughShare(state.curve(), target, state.depth().min)) / 100);

  Panel strip = panel.grid("Ink"_t, kDepthSwatches, panel.compact() ? 44 : 34);
  strip.holder().gap = panel.compact() ? 2 : 3;
  const long nearest = std::max(1L, std::lround((ink - ground) / (1 - ground) * kDepthSwatches));
  for (int i = 1; i <= kDepthSwatches; ++i) {
    const double share = std::round(100 * std::lerp(ground, 1, 1.0 * i / kDepthSwatches)) / 100;
    const Level level = levelForRoughShare(state.curve(), target, share, state.levelLimit());
    strip.tile(optionName("depth.swatch", i), "{} % ink"_t(std::round(100 * share)), toneTile(state, level))
        .sets("depth.ink", share)
        .chosen(i == nearest);
  }

  Panel row = panel.labelled("Ink"_t);
  row.slider("depth.ink", "Ink"_t, {ground, 1, 0.01}).helps("The share of the paper that the line covers"_t).detail =
      inWords;
  Control& typed = row.field("depth.ink", "Ink, in per cent"_t).sized(52);
  typed.text = fmt::format("{}", std::round(100 * ink));
  typed.detail = inWords;
  typed.act = [](const Use& use) {
    Value given = use.given.value;
    if (auto* text = std::get_if<std::string>(&given)) std::erase(*text, '%');
    return toNumber(given, "The ink, in per cent,"_t, 0, 100).and_then([&](double percent) {
      return use.set("depth.ink", percent / 100);
    });
  };
  pickButton(row, DepthEnd::max);
}

}  // namespace

void depthPanel(Panel& panel) {
  if (panel.state().holds("eraser")) {
    depthRows(panel, DepthEnd::min);
  } else {
    inkRows(panel);
  }
  Panel row = panel.labelled("Levels"_t);
  row.field("depth.min", "Erase to level, as a number"_t).helps("The level that the eraser leaves"_t);
  row.text("to"_t, Font::small, Align::centre).fitted().silent = true;
  row.field("depth.max", "Paint to level, as a number"_t).helps("The level that the brush paints"_t);
}

void levelPanel(Panel& panel) {
  depthRows(panel, DepthEnd::max);
  if (!panel.state().holds("eraser")) depthRows(panel, DepthEnd::min);
  panel.setting("depth.follow-zoom");
}

}  // namespace fp
