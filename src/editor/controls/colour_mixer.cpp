#include "editor/controls/colour_mixer.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>

#include "editor/controls/panes.h"

namespace fp {
namespace {

// Hue in degrees; saturation and value from 0 to 1.
struct Mix {
  double hue = 0;
  double strength = 0;
  double light = 0;

  [[nodiscard]] Colour colour() const {
    const auto channel = [&](double start) {
      const double k = std::fmod(start + hue / 60, 6);
      return static_cast<std::uint8_t>(
          std::lround(255 * light * (1 - strength * std::clamp(std::min(k, 4 - k), 0.0, 1.0))));
    };
    return {channel(5), channel(3), channel(1)};
  }
};

// A grey has no hue, so the last mix stands for as long as it gives the colour.
Mix mixOf(const State& state, Colour colour) {
  if (state.of<Mix>().colour() == colour) return state.of<Mix>();
  const double red = colour.red;
  const double green = colour.green;
  const double blue = colour.blue;
  const auto [least, most] = std::minmax({red, green, blue});
  if (least == most) return {0, 0, most / 255};
  double sixth = 4 + (red - green) / (most - least);
  if (most == red) sixth = 6 + (green - blue) / (most - least);
  if (most == green) sixth = 2 + (blue - red) / (most - least);
  return {60 * std::fmod(sixth, 6), 1 - least / most, most / 255};
}

Result<> takeMix(const Use& use, const std::string& key, Mix mix) {
  mix.strength = std::clamp(mix.strength, 0.0, 1.0);
  mix.light = std::clamp(mix.light, 0.0, 1.0);
  use.state().of<Mix>() = mix;
  return use.set(key, mix.colour().hex());
}

Tile mixTile(const std::string& key, const std::function<Mix(double x, double y)>& mixAt) {
  return {key, [=](int width, int height) {
            Image image(width, height, Colour{});
            for (int y = 0; y < height; ++y) {
              for (int x = 0; x < width; ++x) {
                const Colour colour = mixAt((x + 0.5) / width, (y + 0.5) / height).colour();
                std::ranges::copy(std::array{colour.red, colour.green, colour.blue}, image.at(x, y));
              }
            }
            return image;
          }};
}

}  // namespace

void colourMixer(Panel& panel, const std::string& key, Colour now) {
  const Mix mix = mixOf(panel.state(), now);
  const auto spot = [=](const Box& box) {
    return box.min + Vec{box.size().x * mix.strength, box.size().y * (1 - mix.light)};
  };
  Control& pad = panel.add(Control::Kind::pad, key + ".picker").called("Mix a colour"_t).sized(0, 130);
  pad.draw = [=](Sketch& sketch, const Box& box) {
    sketch.picture(
        box, mixTile(fmt::format("mix {:.0f}", mix.hue), [=](double x, double y) { return Mix{mix.hue, x, 1 - y}; }),
        5);
    sketch.circle(spot(box), 6, kLead, 4);
    sketch.circle(spot(box), 6, kHalo, 2);
  };
  pad.act = [mix, key = key](const Use& use) {
    const Use::Drag drag = use.given.drag.value_or(Use::Drag{});
    const Vec at = drag.at - drag.pad.min;
    return takeMix(use, key, {mix.hue, at.x / drag.pad.size().x, 1 - at.y / drag.pad.size().y});
  };
  Control& handle = addHandle(pad, key + ".shade", "Strength and lightness"_t, spot);
  handle.detail = "Strength {} %, lightness {} %"_t(std::round(100 * mix.strength), std::round(100 * mix.light));
  handle.act = [mix, key = key](const Use& use) {
    return takeMix(use, key, {mix.hue, mix.strength + use.given.step.x / 20, mix.light - use.given.step.y / 20});
  };

  Control& hue = panel.add(Control::Kind::slider, key + ".hue").called("Hue"_t);
  hue.track = {0, 359, 1};
  hue.value = mix.hue;
  hue.detail = "{}°"_t(std::round(mix.hue));
  hue.look = Control::Look::outlined;
  hue.shows(mixTile("hues", [](double x, double) { return Mix{359 * x, 1, 1}; }));
  hue.act = [mix, key = key](const Use& use) {
    return takeMix(use, key, {toNumber(use.given.value, {}, 0, 359).value_or(0), mix.strength, mix.light});
  };
}

}  // namespace fp
