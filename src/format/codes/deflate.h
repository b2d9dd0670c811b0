#pragma once

#include <cstdint>
#include <string>
#include <tl/expected.hpp>

namespace fp {

// A zlib stream.
// It is several times as fast if there are no `repeats` to look for.
std::string deflated(std::string_view bytes, bool repeats = true);

enum class InflateFault : std::uint8_t { cutShort, altered, tooLarge };

// Stops at the end of the zlib stream, so whatever follows it does no harm.
tl::expected<std::string, InflateFault> inflated(std::string_view bytes, std::size_t mostBytes);

}  // namespace fp
