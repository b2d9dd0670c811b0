#pragma once

#include "io/export.h"

namespace fp {

enum class ExportArea : std::uint8_t { page, view };

template <>
inline constexpr auto kNames<ExportArea> = names("page", "view");

struct ExportState {
  Format format = Format::svg;
  ExportArea area = ExportArea::page;
};

}  // namespace fp
