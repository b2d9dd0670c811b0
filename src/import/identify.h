// What a file is, by its content alone: names and media types are often missing or wrong.
#pragma once

#include <cstdint>
#include <string_view>

namespace fp {

// The key that marks a JSON object as a machine profile.
inline constexpr const char* kMachineMarker = "flowpaint-machine";

enum class FileKind : std::uint8_t {
  drawing,  // Also a link, a picture that holds a drawing, and all that is nothing else: openDrawing says what is
            // wrong.
  photo,    // In any format that imageFormat knows.
  clipArt,
  font,
  machine,
  rules,  // It may hold views of a landscape too.
  trailViews,
  trailColours,
};

FileKind identify(std::string_view bytes);

bool looksLikeMachineFile(std::string_view bytes);

}  // namespace fp
