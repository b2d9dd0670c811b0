// Rows of the inspector, each bound to one setting and named after its key.
#pragma once

#include "ui/widgets.h"

namespace fp::ui {

struct Slider {
  std::string_view label;
  std::string_view unit;
  double least = 0;  // Of the track. A typed number may use the setting's whole range.
  double most = 1;
  double step = 0.01;
  bool logarithmic = false;
  std::string_view tooltip;
};

struct Option {
  std::string_view value;
  std::string_view label;
  std::string_view tooltip;
};

void slider(Context& ui, std::string_view key, const Slider& slider);
void toggle(Context& ui, std::string_view key, std::string_view label, std::string_view tooltip = {});
void choice(Context& ui, std::string_view key, std::string_view label, std::span<const Option> options);
inline void choice(Context& ui, std::string_view key, std::string_view label, std::initializer_list<Option> options) {
  choice(ui, key, label, std::span(options));
}
void colourRow(Context& ui, std::string_view key, std::string_view label);
// The palettes as strips of colour.
void paletteRow(Context& ui, std::string_view key);
bool swatch(Context& ui, std::string_view name, const ImRect& rect, Colour colour, bool selected);
// Equal buttons across a row, each of which runs a command.
struct RowAction {
  std::string_view command;
  std::string_view label;
  const char* icon = nullptr;
  std::string_view tooltip;  // If empty, the command's name.
};
void actionRow(Context& ui, std::initializer_list<RowAction> actions);
void textRow(Context& ui, std::string_view key, std::string_view label, std::string_view placeholder);

// Takes a row, writes its label, and returns the rest of it.
ImRect labelledRow(Context& ui, std::string_view label);
// A number that can be typed.
void numberField(Context& ui, std::string_view key, std::string_view label, const ImRect& rect, std::string_view unit);
// A slider's track with its knob at `share`. Returns the share at which the pointer holds it, if it does.
std::optional<double> track(Context& ui, std::string_view name, const ImRect& rect, double share,
                            std::string_view tooltip = {});

// With at most two decimals, and no trailing zeros.
std::string shortNumber(double value);

}  // namespace fp::ui
