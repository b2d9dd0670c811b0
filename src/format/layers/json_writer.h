#pragma once

#include <cmath>
#include <nlohmann/json.hpp>

namespace fp {

using Json = nlohmann::ordered_json;

// Whole numbers are written without ".0", as JavaScript would.
inline Json jsonNumber(double value) {
  return value == std::trunc(value) ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

}  // namespace fp
