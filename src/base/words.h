// Reading what users type, and pieces of messages for them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/message.h"

namespace fp {

std::string lowerCase(std::string_view text);  // ASCII letters only.

// A finite number, with a decimal point or a decimal comma; spaces round it are allowed.
std::optional<double> parseNumber(std::string_view text);

// The text in quotation marks, cut short if it is long, with control characters blanked.
std::string inQuotes(std::string_view text);

// "a, b or c".
Message oneOf(std::span<const std::string_view> names);

// "823,543", "40.4 million" or "2.3e25".
Message readableCount(double count);

// A length given in mm: "412 mm", "23.1 m" or "1.20 km".
Message readableLength(double millimetres);

}  // namespace fp
