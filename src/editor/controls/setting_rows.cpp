// The controls that a setting's row describes.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "editor/app.h"
#include "editor/controls/colour_mixer.h"
#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "editor/controls/panes.h"
#include "editor/controls/sketch.h"

namespace fp {
namespace {

constexpr std::array<std::uint32_t, 18> kSwatches{0x14213d, 0x000000, 0x4a4e57, 0x1f4e5f, 0x2a7f46, 0x2557b8,
                                                  0x8c2f4b, 0xc1272d, 0xe4572e, 0xe08a3c, 0xf2b134, 0x6b4226,
                                                  0xffffff, 0xfdfaf3, 0xf3e6cb, 0xe6eef2, 0xf6e3df, 0x15171c};

Message withUnit(const Param& param, double value, double step) {
  return (param.unit.empty() ? "{}"_t : param.unit)(shortened(value, step));
}

}  // namespace

Control& Panel::setting(std::string_view key, const Instead& instead) {
  const Param& param = *findSetting(key).value();
  const Phrase label = instead.label.empty() ? param.label : instead.label;
  const Phrase title = label.empty() || instead.bare ? param.name : label;
  const Phrase help = instead.help.empty() ? param.help : instead.help;
  if (param.type == Param::Type::flag) return add(Control::Kind::toggle, key, title).flips(key, flag(key)).helps(help);

  Panel line = labelled(instead.bare ? Phrase() : label);
  if (param.type == Param::Type::colour) return line.colour(param, title);
  if (param.type == Param::Type::choice) return line.choice(param, title, instead.without);
  const Track track = instead.track.step > 0 ? instead.track : param.track;
  if (track.step == 0) return line.field(key, title).helps(help);
  Control& main = line.slider(key, title, track).helps(help);
  line.field(key, "{}, as a number"_t(title)).fitted().cell = 62;
  return main;
}

Control& Panel::field(std::string_view key, const Message& title) {
  const Setting& row = *findSetting(key).value();
  const Value now = app().shown(key);
  const bool isText = row.type == Param::Type::text;
  Control& control = add(Control::Kind::field, std::string(key) + (isText ? "" : ".field")).sets(key);
  control.title = title.empty() ? row.name : title;
  control.font = Font::small;
  if (const auto* text = std::get_if<std::string>(&now)) control.text = *text;
  if (const auto* number = std::get_if<double>(&now)) {
    control.text = fmt::format("{}", shortened(*number, row.track.step));
    control.detail = withUnit(row, *number, row.track.step);
    control.numeric = true;
    control.track.least = row.least;
    control.align = Align::end;
  }
  return control;
}

Control& Panel::slider(std::string_view key, const Message& title, const Track& track) {
  Control& control = add(Control::Kind::slider, key).called(title).sets(key);
  control.track = track;
  control.value = number(key);
  control.detail = withUnit(*findSetting(key).value(), control.value, track.step);
  return control;
}

Control& Panel::option(Control::Kind kind, std::string_view key, std::string_view value, const Message& label) {
  return add(kind, optionName(key, value), label).sets(key, std::string(value)).chosen(textOf(key) == value);
}

Control& Panel::choice(const Param& param, const Message& title, std::string_view without) {
  Panel all = segments(title);
  const bool unlabelled = std::ranges::all_of(param.choices, &Phrase::empty, &Choice::label);
  for (const Choice& each : param.choices)
    if (each.name != without && (unlabelled || !each.label.empty()))
      all.option(Control::Kind::segment, param.key, each.name, unlabelled ? verbatim(each.name) : each.label)
          .helps(each.note);
  return all.holder();
}

Control& Panel::colour(const Param& param, const Message& title) {
  const Colour now = Colour::parse(textOf(param.key)).value_or(Colour{});
  Control& opener = swatch(param.key, now).called("{}: {}"_t(title, now.hex())).sized(0, compact() ? 44 : 24);
  field(param.key, "{}, as a code"_t(title)).sized(68).align = Align::centre;
  if (std::optional<Panel> chooser = popup(opener, compact() ? 316 : 220)) {
    Panel swatches = chooser->grid("Colours"_t, 6, rowHeight());
    for (const std::uint32_t code : kSwatches) {
      const Colour each = Colour::rgb(code);
      swatches.swatch(optionName(param.key, each.hex()), each).sets(param.key, each.hex()).chosen(each == now);
    }
    colourMixer(*chooser, param.key, now);
  }
  return opener;
}

void Panel::palettes(std::string_view key) {
  const Param& param = *findSetting(key).value();
  Panel strips = grid(param.name, 4, compact() ? 44 : 22);
  for (const Choice& each : param.choices) {
    const auto colours = coloursOf(named<Palette>(each.name).value_or(Palette{}));
    strips.option(Control::Kind::tile, key, each.name, {}).called(each.label).draw = [=](Sketch& sketch,
                                                                                         const Box& box) {
      for (std::size_t i = 0; i < colours.size(); ++i)
        sketch.box(sliceOf(box.grown(-3), i, colours.size()), colours[i], 0, 0);
    };
  }
}

}  // namespace fp
