// The formats in which a page is written. Each has a file under page/, which defines its row and its writer.
// A row holds no code, so that a program that only offers the formats links no writer. See export/writers.h.
#pragma once

#include <array>
#include <span>

#include "base/result.h"

namespace fp {

struct Format {
  enum class Holds : std::uint8_t {
    drawing,   // The document itself.
    pixels,    // The picture, at the options' resolution.
    shapes,    // The picture as vectors or, for a plotter, what pens draw.
    vertices,  // The lines, without colour or width.
    commands,  // What pens draw, for the options' machine.
  };

  std::string_view name;  // Also its extension.
  std::array<std::string_view, 2> otherExtensions;
  std::string_view mediaType;
  Phrase label;  // Without one, the dialog does not offer it.
  Phrase note;   // What it is good for.
  Holds holds = Holds::shapes;
  bool embeds = false;       // It can hold the drawing too.
  bool plottable = false;    // Its plain lines go to a plotter as they are, even if it is not made for one.
  bool penCommands = false;  // It uses the machine's dialect, pen-up and pen-down.

  [[nodiscard]] bool vectors() const { return holds != Holds::drawing && holds != Holds::pixels; }
  // Whether it shows the paper's colour, unless it is for a plotter or transparent.
  [[nodiscard]] bool hasPaper() const { return holds == Holds::pixels || holds == Holds::shapes; }
};

// In the order in which they are offered.
#define FP_PAGE_FORMATS(ROW) \
  ROW(Json)                  \
  ROW(Svg)                   \
  ROW(Pdf)                   \
  ROW(Eps)                   \
  ROW(Png)                   \
  ROW(Gcode)                 \
  ROW(Hpgl)                  \
  ROW(Csv)

#define FP_DECLARE(name) extern const Format k##name##Format;
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): these only declare.
FP_PAGE_FORMATS(FP_DECLARE)
#undef FP_DECLARE

std::span<const Format* const> formats();
// By any of its extensions, in any letter case. The error lists the formats.
Result<const Format*> findFormat(std::string_view name);

}  // namespace fp
