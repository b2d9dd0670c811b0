#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/message.h"
#include "base/names.h"
#include "doc/picture.h"
#include "geom/box.h"
#include "raster/image.h"

namespace fp {

// The theme's colours. web/page/theme.css has their values, as custom properties of the same names.
enum class Shade : std::uint8_t {
  desk,
  panel,
  raised,
  sunken,
  border,
  edge,
  text,
  muted,
  disabled,
  accent,
  accentHover,
  accentSoft,
  onAccent,
  danger,
  caution
};
template <>
inline constexpr auto kNames<Shade> =
    names("desk", "panel", "raised", "sunken", "border", "edge", "text", "muted", "disabled", "accent", "accent-hover",
          "accent-soft", "on-accent", "danger", "caution");

// The picture does not follow the theme, so what is drawn on it does not either.
inline constexpr Colour kHalo = Colour::rgb(0xffffff);
inline constexpr Colour kLead = Colour::rgb(0x23262e);
inline constexpr Colour kFaint = Colour::rgb(0xb4b4b2);
inline constexpr Colour kBlue = Colour::rgb(0x2f54b8);

struct Paint {
  // NOLINTBEGIN(google-explicit-constructor): either kind of colour will do wherever one is wanted.
  Paint(Shade ink, double share = 1) : colour(ink), opacity(share) {}
  Paint(Colour own, double share = 1) : colour(own), opacity(share) {}
  // NOLINTEND(google-explicit-constructor)

  std::variant<Shade, Colour> colour;
  double opacity;
};

enum class Font : std::uint8_t { regular, small, bold, icons, large };
// Left and right swap where the language runs from the right.
enum class Align : std::uint8_t { start, centre, end };

// A picture that is made once, in slices, and kept while it is in use.
struct Tile {
  std::string key;  // Stands for all that it depends on, but its size.
  std::function<Image(int width, int height)> make;
};

// What overlays and pads draw on, in the window's CSS pixels. A width of zero fills the shape.
class Sketch {
 public:
  Sketch() = default;
  Sketch(const Sketch&) = delete;
  Sketch& operator=(const Sketch&) = delete;
  virtual ~Sketch() = default;

  virtual void line(Vec from, Vec to, Paint paint, double width) = 0;
  virtual void path(std::span<const Vec> points, Paint paint, double width) = 0;
  // It must be convex. Unless it is `smooth`, it meets its neighbours without a seam.
  virtual void polygon(std::vector<Vec> corners, Paint paint, bool smooth) = 0;
  virtual void circle(Vec centre, double radius, Paint paint, double width) = 0;
  virtual void box(const Box& box, Paint paint, double rounding, double width) = 0;
  // On one line. The large font is as high as the box.
  virtual void text(const Box& box, std::string_view text, Font font, Paint paint, Align align) = 0;
  // White on a plate, with the middle of its foot at a point, as far as the picture has room for that.
  virtual void label(Vec foot, const Message& text, Font font, Colour plate) = 0;
  virtual void picture(const Box& box, const Tile& tile, double rounding) = 0;
  // What follows stays within this.
  virtual void confine(const Box& box) = 0;

  void disc(Vec centre, double radius, Paint paint) { circle(centre, radius, paint, 0); }
  void outline(std::span<const Vec> corners, Paint paint, double width) {
    for (std::size_t i = 0; i < corners.size(); ++i) line(corners[i], corners[(i + 1) % corners.size()], paint, width);
  }
};

}  // namespace fp
