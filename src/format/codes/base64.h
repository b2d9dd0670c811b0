#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fp {

// The alphabet for URLs (RFC 4648, section 5), without padding.
std::string toBase64(std::string_view bytes);
std::optional<std::string> fromBase64(std::string_view text);
bool isBase64(char c);

}  // namespace fp
