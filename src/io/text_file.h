#pragma once

#include <string>
#include <string_view>

namespace fp {

// A text file's content as valid UTF-8, however an editor saved it: as UTF-8 or UTF-16, with or without a byte order
// mark, or as Windows-1252.
std::string toUtf8(std::string_view bytes);

}  // namespace fp
