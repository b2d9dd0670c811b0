// What a file is, by its content alone: names and media types are often missing or wrong.
#pragma once

#include "base/names.h"
#include "base/result.h"

namespace fp {

// The key that marks a JSON object as a machine profile.
inline constexpr const char* kMachineMarker = "flowpaint-machine";

enum class FileKind : std::uint8_t {
  drawing,  // Also a link, and all that is nothing else: openDrawing says what is wrong.
  carrier,  // A picture that holds a drawing.
  photo,    // In any format that imageFormat knows.
  clipArt,
  ownSvg,  // An export that holds no drawing.
  font,
  machine,
  lesson,
  language,
  rules,  // It may hold views of a landscape too.
  trailViews,
  trailColours,
  foreign,  // Of a kind that people try, and that FlowPaint does not read.
};

template <>
inline constexpr auto kNames<FileKind> = names("drawing", "carrier", "photo", "clipArt", "ownSvg", "font", "machine",
                                               "lesson", "language", "rules", "trailViews", "trailColours", "foreign");

FileKind identify(std::string_view bytes);

// What to tell someone who gave this as a drawing. Requires that it is neither a drawing nor a carrier.
Error whatItIsInstead(std::string_view bytes);

}  // namespace fp
