// The plain pieces that panels are made of. A control's `name` is the one that widgets() lists it under.
#pragma once

#include "ui/context.h"

namespace fp::ui {

enum class Align : std::uint8_t { left, centre, right };
enum class Look : std::uint8_t { plain, outlined, primary, selected };

struct Hit {
  bool clicked = false;
  bool hovered = false;
  bool held = false;
};

inline ImDrawList& canvas() { return *ImGui::GetWindowDrawList(); }

// Takes the next row of the window, at its full width.
ImRect takeRow(float height);
// Each of these cuts a piece off `rect` and returns it.
ImRect cutLeft(ImRect& rect, float width);
ImRect cutRight(ImRect& rect, float width);
// One of `count` equal columns of `rect`.
ImRect column(const ImRect& rect, std::size_t index, std::size_t count, float gap);
// `rect` with this height, about the same middle.
ImRect withHeight(const ImRect& rect, float height);

float textWidth(ImFont* font, std::string_view text);
// On one line, cut off at the rectangle's edge.
void write(ImFont* font, const ImRect& rect, std::string_view text, ImU32 colour, Align align = Align::left);
// Wrapped, in the next rows of the window.
void paragraph(Context& ui, std::string_view text, ImU32 colour = kMuted);
void rule(Context& ui);

Hit press(Context& ui, std::string_view name, const ImRect& rect, std::string_view tooltip = {});

struct Button {
  const char* icon = nullptr;
  std::string_view label;
  std::string tooltip;
  Look look = Look::plain;
  bool enabled = true;
};
float buttonWidth(Context& ui, const Button& button);
bool button(Context& ui, std::string_view name, const ImRect& rect, const Button& button);
// Runs a command; its tooltip gives the label and the shortcut.
void commandButton(Context& ui, std::string_view id, const ImRect& rect, Button button);

// A picture to choose. `make` is asked for one of a size in device pixels.
struct Tile {
  std::string key;  // Stands for all that the picture depends on, but its size.
  std::function<Image(int width, int height)> make;
  std::string tooltip;
  bool selected = false;
};
void drawTile(Context& ui, const ImRect& rect, const Tile& tile, bool hovered);
bool tile(Context& ui, std::string_view name, const ImRect& rect, const Tile& tile);

// A heading that folds what follows it. Returns whether it is open.
bool section(Context& ui, std::string_view name, std::string_view label, bool openAtFirst = false);

// A panel that fills `box`. Always pair it with ImGui::End().
void beginPanel(Context& ui, const char* name, const Box& box, Vec padding, bool scrolls = false);
// A popup of this width below `anchor`, if it is open. Call ImGui::EndPopup() if it returns true.
bool beginPopup(Context& ui, const char* name, const ImRect& anchor, double width, double padding);

}  // namespace fp::ui
