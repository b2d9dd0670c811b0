// What the readers accept. docs/format.md states these.
#pragma once

#include <cstddef>

namespace fp::limits {

inline constexpr std::size_t kFileBytes = std::size_t{128} << 20U;  // Also of a link, once inflated.
inline constexpr int kNesting = 32;
inline constexpr std::size_t kJsonValues = 100'000;

}  // namespace fp::limits
