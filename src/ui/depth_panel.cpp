#include <fmt/core.h>

#include "paint/tone.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {
namespace {

constexpr int kSwatches = 7;

// The level at which the line turns solid at this zoom, to a sixteenth.
double solidLevel(const State& state) {
  const Level deepest = state.drawing().current().rule->maxLevel();
  Level level;
  for (const Level step : {Level::whole(1), Level::sixtyFourths(4)})
    while (level + step <= deepest && inkAt(state, level + step) < kSolidInk) level = level + step;
  return level.value();
}

struct Scale {
  int first;  // The level of the leftmost swatch.
  int step;   // From one swatch to the next.
  double solid;
};

void depthRow(Context& ui, DepthEnd end, std::string_view label, const Scale& scale) {
  const std::string key = fmt::format("depth.{}", nameOf(end));
  const double now = ui.number(key);
  ImRect header = takeRow(ui.row());
  const bool picking = ui.state().tool == Tool::eyedropper && ui.state().picking == end;
  if (button(ui, key + ".pick", cutRight(header, ui.row()),
             {.icon = icons::kPipette,
              .tooltip = "Pick this depth from the picture",
              .look = picking ? Look::selected : Look::plain})) {
    ui.run(end == DepthEnd::max ? "depth.pick-max" : "depth.pick-min");
  }
  cutRight(header, ui.px(4));
  numberField(ui, key, label, cutRight(header, ui.px(52)), {});
  write(ui.fonts.regular, header, label, kMuted);

  const int deepest = ui.state().drawing().current().rule->maxLevel().depth();
  const ImRect strip = takeRow(ui.px(ui.compact() ? 44 : 34));
  const float gap = ui.px(ui.compact() ? 2 : 3);
  for (int i = 0; i < kSwatches; ++i) {
    const int level = scale.first + i * scale.step;
    if (level > deepest) break;
    Tile swatch = toneTile(ui.state(), level);
    swatch.tooltip = fmt::format("Level {}{}", level, level > scale.solid ? ": solid at this zoom" : "");
    swatch.selected = std::lround((now - scale.first) / scale.step) == i;
    if (tile(ui, fmt::format("{}={}", key, level), column(strip, i, kSwatches, gap), swatch)) ui.set(key, 1.0 * level);
  }

  // The track runs from the middle of the first swatch to that of the last, and reaches the levels between them.
  ImRect rail = takeRow(ui.px(ui.compact() ? 44 : 16));
  const float radius = ui.px(ui.compact() ? 10 : 7);
  rail.Expand({radius - column(strip, 0, kSwatches, gap).GetWidth() / 2, 0});
  const auto shareOf = [&](double level) { return (level - scale.first) / ((kSwatches - 1) * scale.step); };
  const float mark =
      ImLerp(rail.Min.x + radius, rail.Max.x - radius, ImSaturate(static_cast<float>(shareOf(scale.solid))));
  const ImRect tick = withHeight({mark - ui.px(1), rail.Min.y, mark + ui.px(1), rail.Max.y}, ui.px(14));
  canvas().AddRectFilled(tick.Min, tick.Max, kText);
  if (const auto share =
          track(ui, key, rail, shareOf(now), "Levels between the swatches. At the dark mark the line turns solid"))
    ui.set(key, std::min<double>(deepest, scale.first + std::round(*share * (kSwatches - 1) * 20) * scale.step / 20));
  if (end == DepthEnd::max) {
    const float below = rail.GetCenter().y + ui.px(8);
    write(ui.fonts.small, {mark - ui.px(20), below, mark + ui.px(20), below + ui.px(13)}, "solid", kMuted,
          Align::centre);
    if (!ui.compact()) takeRow(ui.px(6));
  }
}

}  // namespace

void depthPanel(Context& ui) {
  const double solid = solidLevel(ui.state());
  const Rule& rule = *ui.state().drawing().current().rule;
  // Some curves need two levels to halve their cells.
  const int step = std::max(1, static_cast<int>(std::lround(std::log(2) / std::log(rule.shrink()))));
  const int last = std::min(static_cast<int>(solid) + 1, rule.maxLevel().depth());
  const Scale scale{std::max(0, last - (kSwatches - 1) * step), step, solid};
  depthRow(ui, DepthEnd::max, "Paint to level", scale);
  depthRow(ui, DepthEnd::min, "Erase to level", scale);
  toggle(ui, "depth.follow-zoom", "Follow the zoom",
         "Zooming in deepens both levels, so that the brush keeps its tone");
}

}  // namespace fp::ui
