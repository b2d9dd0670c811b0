#pragma once

#include <nlohmann/json.hpp>

namespace fp {

// The commands and the settings with their first values, from which scripts/lib/reference.mjs writes the manual's
// tables.
nlohmann::json referenceTables();

}  // namespace fp
