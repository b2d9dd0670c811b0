#include "features/brush/depth_panel.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>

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

void depthRows(Panel& panel, DepthEnd end, Phrase label, const Scale& scale) {
  const State& state = panel.state();
  const std::string key = fmt::format("depth.{}", nameOf(end));
  Panel header = panel.row(panel.rowHeight());
  header.text(label, Font::regular).silent = true;
  header.field(key, "{}, as a number"_t(label)).sized(52);
  Control& pick = header.command(end == DepthEnd::max ? "depth.pick-max" : "depth.pick-min", {}, icons::kPipette);
  pick.looks(Control::Look::plain)
      .sized(panel.rowHeight())
      .chosen(state.holds("eyedropper") && state.of<BrushState>().picking == end);
  pick.name = key + ".pick";

  Panel strip = panel.grid(label, kDepthSwatches, panel.compact() ? 44 : 34);
  strip.holder().gap = panel.compact() ? 2 : 3;
  const long nearest = std::lround((panel.number(key) - scale.first) / scale.step);
  for (int i = 0; i < kDepthSwatches; ++i) {
    const int level = scale.first + i * scale.step;
    if (level > state.levelLimit().depth()) break;
    const Phrase title = level > scale.solid ? "Level {}: solid at this zoom"_t : "Level {}"_t;
    strip.tile(optionName(key, level), title(level), toneTile(state, level))
        .sets(key, 1.0 * level)
        .chosen(i == nearest);
  }
  depthTrack(panel, key, label, scale, end == DepthEnd::max);
}

}  // namespace

void depthPanel(Panel& panel) {
  const double solid = lastLevelUnder(panel.state(), kSolidInk, Level::sixtyFourths(4)).value();
  const Rule& rule = *panel.state().curve().rule;
  // Some curves need two levels to halve their cells.
  const int step = std::max(1, static_cast<int>(std::lround(std::log(2) / std::log(rule.shrink()))));
  const int last = std::min(static_cast<int>(solid) + 1, panel.state().levelLimit().depth());
  const Scale scale{std::max(0, last - (kDepthSwatches - 1) * step), step, solid};
  depthRows(panel, DepthEnd::max, "Paint to level"_t, scale);
  depthRows(panel, DepthEnd::min, "Erase to level"_t, scale);
  panel.setting("depth.follow-zoom");
}

}  // namespace fp
