#pragma once

#include <cstdint>

#include "base/names.h"

namespace fp {

enum class ExportArea : std::uint8_t { page, view };

template <>
inline constexpr auto kNames<ExportArea> = names("page", "view");

}  // namespace fp
