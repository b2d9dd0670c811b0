#pragma once

#include <nlohmann/json_fwd.hpp>

#include "base/value.h"

namespace fp {

// JSON that no Value can hold, such as an object, gives an empty one.
Value valueFromJson(const nlohmann::json& json);
Args argsFromJson(const nlohmann::json& json);
nlohmann::json valueToJson(const Value& value);
nlohmann::json argsToJson(const Args& args);

// Null if it has no such member, or is no object.
const nlohmann::json& memberOf(const nlohmann::json& object, const char* key);

}  // namespace fp
