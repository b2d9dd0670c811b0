#pragma once

#include <string_view>

#include "base/result.h"
#include "geom/box.h"
#include "geom/colour.h"

namespace fp {

struct PaperSize {
  std::string_view name;
  Vec portrait;  // Millimetres.
  Phrase label;
};

inline constexpr std::array<PaperSize, 8> kPaperSizes{{{"Square", {200, 200}, "Square"_t},
                                                       {"A5", {148, 210}, "A5"_t},
                                                       {"A4", {210, 297}, "A4"_t},
                                                       {"A3", {297, 420}, "A3"_t},
                                                       {"A2", {420, 594}, "A2"_t},
                                                       {"A1", {594, 841}, "A1"_t},
                                                       {"A0", {841, 1189}, "A0"_t},
                                                       {"Letter", {215.9, 279.4}, "Letter"_t}}};

inline constexpr double kMinPageSide = 10;
inline constexpr double kMaxPageSide = 5000;

// Page coordinates are millimetres from the top left corner, y down.
struct Page {
  Vec size = kPaperSizes.front().portrait;
  Colour paper = Colour::rgb(0xfdfaf3);

  [[nodiscard]] Box box() const { return {{}, size}; }
  // The named size that this is, either way up, or else WxH.
  [[nodiscard]] std::string sizeName() const;

  bool operator==(const Page&) const = default;
};

// Reads a size's name, which gives it upright, or WxH in millimetres.
Result<Vec> parsePageSize(std::string_view text);

}  // namespace fp
