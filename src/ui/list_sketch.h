#pragma once

#include <imgui.h>

#include <array>
#include <cmath>
#include <span>
#include <string_view>
#include <vector>

#include "ui/typesetter.h"

namespace fp::ui {

// The theme's colour for each Shade.
using Theme = std::array<Colour, kNames<Shade>.size()>;

// What all the sketches of a frame draw with.
struct Easel {
  const Screen& screen;
  const Panels& layout;
  const Theme& theme;
  Typesetter& type;
  Pictures& pictures;
  // With this, no words or pictures are made, and words that do not fit are listed.
  std::vector<std::string>* cut = nullptr;
};

// Sketches into one of ImGui's draw lists, for as long as it lives.
class ListSketch final : public Sketch {
 public:
  ListSketch(ImDrawList& list, const Easel& easel) : list_(list), easel_(easel), clips_(list._ClipRectStack.Size) {}
  ListSketch(const ListSketch&) = delete;
  ListSketch& operator=(const ListSketch&) = delete;
  ~ListSketch() override;

  void line(Vec from, Vec to, Paint paint, double width) override;
  void path(std::span<const Vec> points, Paint paint, double width) override;
  void polygon(std::vector<Vec> corners, Paint paint, bool smooth) override;
  void circle(Vec centre, double radius, Paint paint, double width) override;
  void box(const Box& box, Paint paint, double rounding, double width) override;
  void text(const Box& box, std::string_view text, Font font, Paint paint, Align align) override;
  void label(Vec foot, const Message& text, Font font, Colour plate) override;
  void picture(const Box& box, const Tile& tile, double rounding) override;
  void confine(const Box& box) override;

  // Wrapped to the box's width, from its top.
  void paragraph(const Box& box, std::string_view words, Font font, Paint paint, Align align);
  // The size that such a paragraph needs.
  Vec sizeOf(std::string_view words, Font font, double most);
  // Another on the same list, whose confinement ends with it.
  ListSketch inner() { return {list_, easel_}; }
  [[nodiscard]] const Easel& easel() const { return easel_; }
  // What is not cut off, in CSS pixels.
  [[nodiscard]] Box room() const;

 private:
  // On one line, and cut short if need be.
  void write(const Box& box, std::string_view text, Font font, double scale, Paint paint, Align align);
  [[nodiscard]] ImU32 packed(const Paint& paint) const;
  [[nodiscard]] float device(double length) const { return static_cast<float>(length * easel_.screen.ratio); }
  [[nodiscard]] ImVec2 device(Vec p) const { return {device(p.x), device(p.y)}; }
  [[nodiscard]] ImVec2 pixel(Vec p) const { return {std::round(device(p.x)), std::round(device(p.y))}; }

  ImDrawList& list_;
  const Easel& easel_;
  int clips_;
};

}  // namespace fp::ui
