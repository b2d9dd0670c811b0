#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "base/names.h"
#include "doc/target.h"
#include "geom/path.h"

namespace fp {

enum class Alignment : std::uint8_t { left, centre, right };

template <>
inline constexpr auto kNames<Alignment> = names("left", "centre", "right");

// All that a font has a say in.
struct Wording {
  std::string text;
  std::string font;
  bool spaced = false;  // The letters will be set apart, so none are tied into ligatures.

  bool operator==(const Wording&) const = default;
};

// A wording as its font shapes it. Lengths are whole numbers of which `em` make the font's size, with y down.
struct Letters {
  static constexpr std::size_t kMostPoints = 400'000;  // Counting a glyph each time that it is set.

  struct Glyph {
    std::string verbs;  // M, L, Q and C, as in SVG. The first is M.
    std::vector<Vec> points;

    bool operator==(const Glyph&) const = default;
  };
  struct Sort {
    std::size_t glyph = 0;
    Vec at;           // From the left end of the baseline.
    double gaps = 0;  // How many places to its left take letter spacing.

    bool operator==(const Sort&) const = default;
  };
  struct Line {
    std::vector<Sort> sorts;
    double width = 0;
    double gaps = 0;

    bool operator==(const Line&) const = default;
  };

  Wording wording;
  double em = 1000;
  bool strokes = false;  // The glyphs are open lines for a pen, and not outlines to fill.
  std::vector<Glyph> glyphs;
  std::vector<Line> lines;
  std::string missing;  // The first few characters that the font lacks, with spaces between them.

  bool operator==(const Letters&) const = default;
};

inline constexpr double kMmPerPoint = 25.4 / 72;
inline constexpr double kMinTextPoints = 0.1;
inline constexpr double kMaxTextPoints = 10'000;

// Words that stay editable. Only a change of wording() needs the font.
struct TextLayer {
  static constexpr double kStrokeWidth = 0.04;  // In ems.

  std::string text;
  std::string font = "serif";  // A built-in font's name, or that of the user's file.
  Vec at;                      // On the side that the lines are aligned to, half way down them.
  double points = 24;
  double angle = 0;  // Degrees anticlockwise.
  Alignment alignment = Alignment::centre;
  double lineSpacing = 1.3;  // These two are in ems.
  double letterSpacing = 0;
  Colour colour = Colour::rgb(0x14213d);
  // What is drawn: the latest result, which may be for an earlier wording. It makes no difference between layers.
  std::shared_ptr<const Letters> letters;

  [[nodiscard]] Wording wording() const { return {text, font, letterSpacing != 0}; }
  [[nodiscard]] bool showsItsWords() const {
    return letters && letters->wording.text == text && letters->wording.font == font;
  }
  // From ems about `at` to the page.
  [[nodiscard]] Frame frame() const;
  // These two are in ems. The room that the lines take, whatever their letters; and the box round each line's ink.
  [[nodiscard]] Box block() const;
  [[nodiscard]] std::vector<Box> inkBoxes() const;
  // The start of its first line.
  [[nodiscard]] std::string title() const;

  bool operator==(const TextLayer& other) const;
};

void draw(const TextLayer& layer, const Target& target, PathSink& sink);
inline void moveBy(TextLayer& layer, Vec by) { layer.at = layer.at + by; }
// The memory that `layer` holds and `other`, if given, does not share.
std::size_t bytesBeyond(const TextLayer& layer, const TextLayer* other);

}  // namespace fp
