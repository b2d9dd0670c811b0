#include "ui/controls.h"

#include <fmt/core.h>

namespace fp::ui {
namespace {

constexpr std::array<std::uint32_t, 18> kPalette{0x14213d, 0x000000, 0x4a4e57, 0x1f4e5f, 0x2a7f46, 0x2557b8,
                                                 0x8c2f4b, 0xc1272d, 0xe4572e, 0xe08a3c, 0xf2b134, 0x6b4226,
                                                 0xffffff, 0xfdfaf3, 0xf3e6cb, 0xe6eef2, 0xf6e3df, 0x15171c};

// Looks like a text field; a click brings the page's real one.
bool field(Context& ui, std::string_view name, const ImRect& rect, std::string_view text, ImU32 colour, Align align) {
  const Hit hit = press(ui, name, rect);
  ImRect box = withHeight(rect, ui.px(ui.compact() ? 34 : 24));
  canvas().AddRectFilled(box.Min, box.Max, kRaised, ui.px(5));
  canvas().AddRect(box.Min, box.Max, hit.hovered ? kMuted : kBorder, ui.px(5), 0, ui.px(1));
  box.Expand({-ui.px(5), 0});
  write(ui.fonts.small, box, text, colour, align);
  return hit.clicked;
}

void colourPopup(Context& ui, std::string_view key, Colour now) {
  constexpr std::size_t kAcross = 6;
  for (std::size_t first = 0; first < kPalette.size(); first += kAcross) {
    const ImRect row = takeRow(ui.row());
    for (std::size_t i = 0; i < kAcross; ++i) {
      const Colour colour = Colour::rgb(kPalette[first + i]);
      if (swatch(ui, fmt::format("{}={}", key, colour.hex()), column(row, i, kAcross, ui.px(4)), colour, colour == now))
        ui.set(key, colour.hex());
    }
  }
  ImVec4 picked = ImGui::ColorConvertU32ToFloat4(packed(now));
  ImGui::SetNextItemWidth(-1);
  if (ImGui::ColorPicker3("##picker", &picked.x,
                          ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview |
                              ImGuiColorEditFlags_NoLabel | ImGuiColorEditFlags_NoOptions)) {
    const auto byte = [](float share) { return static_cast<std::uint8_t>(std::lround(share * 255)); };
    ui.set(key, Colour{byte(picked.x), byte(picked.y), byte(picked.z)}.hex());
  }
  ui.keepDrags({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()});
  ui.name(fmt::format("{}.picker", key), {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()});
}

}  // namespace

std::string shortNumber(double value) { return fmt::format("{}", std::round(value * 100) / 100 + 0.0); }

ImRect labelledRow(Context& ui, std::string_view label) {
  ImRect row = takeRow(ui.row());
  if (!label.empty()) write(ui.fonts.regular, cutLeft(row, ui.px(ui.compact() ? 84 : 72)), label, kMuted);
  return row;
}

void numberField(Context& ui, std::string_view key, std::string_view label, const ImRect& rect, std::string_view unit) {
  const std::string number = shortNumber(ui.number(key));
  if (field(ui, fmt::format("{}.field", key), rect, number + std::string(unit), kText, Align::right))
    ui.editText({{"key", std::string(key)}, {"numeric", true}}, label, number, rect);
}

std::optional<double> track(Context& ui, std::string_view name, const ImRect& rect, double share,
                            std::string_view tooltip) {
  const Hit hit = press(ui, name, rect, tooltip);
  const float radius = ui.px(ui.compact() ? 10 : 7);
  ImRect groove = withHeight(rect, ui.px(4));
  groove.Expand({-radius, 0});
  const ImVec2 knob(ImLerp(groove.Min.x, groove.Max.x, static_cast<float>(std::clamp(share, 0.0, 1.0))),
                    groove.GetCenter().y);
  canvas().AddRectFilled(groove.Min, groove.Max, kBorder, ui.px(2));
  canvas().AddRectFilled(groove.Min, {knob.x, groove.Max.y}, kAccent, ui.px(2));
  canvas().AddCircleFilled(knob, radius, hit.hovered || hit.held ? kAccentDark : kAccent);
  canvas().AddCircleFilled(knob, radius - ui.px(2), kRaised);
  if (!hit.held) return std::nullopt;
  return ImSaturate((ImGui::GetMousePos().x - groove.Min.x) / groove.GetWidth());
}

void slider(Context& ui, std::string_view key, const Slider& slider) {
  ImRect row = labelledRow(ui, slider.label);
  numberField(ui, key, slider.label, cutRight(row, ui.px(62)), slider.unit);
  cutRight(row, ui.px(6));
  const auto warp = [&](double value) { return slider.logarithmic ? std::log(value) : value; };
  const double from = warp(slider.least);
  const double span = warp(slider.most) - from;
  if (const auto share = track(ui, key, row, (warp(ui.number(key)) - from) / span, slider.tooltip)) {
    const double value = slider.logarithmic ? std::exp(from + span * *share) : from + span * *share;
    // Dividing gives 0.3 where multiplying by the step would give 0.30000000000000004.
    ui.set(key, std::clamp(std::round(value / slider.step) / (1 / slider.step), slider.least, slider.most));
  }
}

void toggle(Context& ui, std::string_view key, std::string_view label, std::string_view tooltip) {
  ImRect row = takeRow(ui.row());
  const bool on = ui.flag(key);
  if (press(ui, key, row, tooltip).clicked) ui.set(key, !on);
  const ImRect pill = withHeight(cutRight(row, ui.px(ui.compact() ? 42 : 30)), ui.px(ui.compact() ? 24 : 18));
  const float radius = pill.GetHeight() / 2;
  canvas().AddRectFilled(pill.Min, pill.Max, on ? kAccent : kBorder, radius);
  canvas().AddCircleFilled({on ? pill.Max.x - radius : pill.Min.x + radius, pill.GetCenter().y}, radius - ui.px(2),
                           kRaised);
  write(ui.fonts.regular, row, label, kMuted);
}

void choice(Context& ui, std::string_view key, std::string_view label, std::span<const Option> options) {
  const ImRect row = labelledRow(ui, label);
  const float height = ui.px(ui.compact() ? 38 : 26);
  canvas().AddRectFilled(withHeight(row, height).Min, withHeight(row, height).Max, kSunken, ui.px(6));
  const std::string now = ui.text(key);
  std::size_t index = 0;
  for (const Option& option : options) {
    const ImRect cell = column(row, index++, options.size(), 0);
    const Hit hit = press(ui, fmt::format("{}={}", key, option.value), cell, option.tooltip);
    if (hit.clicked) ui.set(key, std::string(option.value));
    ImRect chip = withHeight(cell, height);
    chip.Expand(-ui.px(2));
    if (option.value == now) canvas().AddRectFilled(chip.Min, chip.Max, kRaised, ui.px(4));
    const ImU32 idle = hit.hovered ? kText : kMuted;
    write(ui.fonts.small, cell, option.label, option.value == now ? kAccent : idle, Align::centre);
  }
}

void colourRow(Context& ui, std::string_view key, std::string_view label) {
  ImRect row = labelledRow(ui, label);
  const std::string hex = ui.text(key);
  const Colour colour = Colour::parse(hex).value_or(Colour{});
  const ImRect typed = cutRight(row, ui.px(68));
  if (field(ui, fmt::format("{}.field", key), typed, hex, kText, Align::centre))
    ui.editText({{"key", std::string(key)}}, label, hex, typed);
  cutRight(row, ui.px(6));
  const std::string popup(key);
  if (swatch(ui, key, ui.compact() ? row : withHeight(row, ui.px(24)), colour, false)) ImGui::OpenPopup(popup.c_str());
  if (!beginPopup(ui, popup.c_str(), row, ui.compact() ? 316 : 220, 10)) return;
  colourPopup(ui, key, colour);
  ImGui::EndPopup();
}

bool swatch(Context& ui, std::string_view name, const ImRect& rect, Colour colour, bool selected) {
  const Hit hit = press(ui, name, rect);
  canvas().AddRectFilled(rect.Min, rect.Max, packed(colour), ui.px(5));
  const ImU32 edge = hit.hovered ? kMuted : kBorder;
  canvas().AddRect(rect.Min, rect.Max, selected ? kAccent : edge, ui.px(5), 0, ui.px(selected ? 2.4 : 1));
  return hit.clicked;
}

void paletteRow(Context& ui, std::string_view key) {
  constexpr std::size_t kAcross = 4;
  const std::string now = ui.text(key);
  ImRect row;
  for (std::size_t i = 0; i < kNames<Palette>.size(); ++i) {
    if (i % kAcross == 0) row = takeRow(ui.px(ui.compact() ? 44 : 22));
    const std::string name(kNames<Palette>[i]);
    const ImRect cell = column(row, i % kAcross, kAcross, ui.px(4));
    const Hit hit = press(ui, fmt::format("{}={}", key, name), cell, name);
    if (hit.clicked) ui.set(key, name);
    ImRect strip = cell;
    strip.Expand(-ui.px(3));
    const auto colours = coloursOf(static_cast<Palette>(i));
    for (std::size_t at = 0; at < colours.size(); ++at) {
      const ImRect band = column(strip, at, colours.size(), 0);
      canvas().AddRectFilled(band.Min, band.Max, packed(colours[at]));
    }
    const ImU32 edge = hit.hovered ? kMuted : kBorder;
    canvas().AddRect(cell.Min, cell.Max, name == now ? kAccent : edge, ui.px(5), 0, ui.px(name == now ? 2 : 1));
  }
}

void actionRow(Context& ui, std::initializer_list<RowAction> actions) {
  const ImRect row = takeRow(std::max(ui.row(), ui.px(28)));
  std::size_t index = 0;
  for (const RowAction& action : actions) {
    const std::string_view tooltip =
        action.tooltip.empty() ? findCommand(action.command).value()->label : action.tooltip;
    commandButton(ui, action.command, column(row, index++, actions.size(), ui.px(4)),
                  {action.icon, action.label, std::string(tooltip), Look::outlined});
  }
}

void textRow(Context& ui, std::string_view key, std::string_view label, std::string_view placeholder) {
  const ImRect row = labelledRow(ui, label);
  const std::string text = ui.text(key);
  if (field(ui, key, row, text.empty() ? placeholder : text, text.empty() ? kDisabled : kText, Align::left))
    ui.editText({{"key", std::string(key)}}, label, text, row);
}

}  // namespace fp::ui
