// The one way from a file's bytes to its text.
#pragma once

#include <string>
#include <string_view>

#include "base/result.h"

namespace fp {

// A text file's content as valid UTF-8, however an editor saved it: as UTF-8 or UTF-16, with or without a byte order
// mark, or as Windows-1252. A file that mixes encodings, or is damaged in its own, is refused with the line.
Result<std::string> toUtf8(std::string_view bytes);

// The same for any bytes at all, but where toUtf8 refuses only the ASCII is right. It serves to tell a file's kind, and
// to read a file whose words are not kept.
std::string toRoughUtf8(std::string_view bytes);

}  // namespace fp
