#include "editor/tables/value_json.h"

#include <nlohmann/json.hpp>

namespace fp {

Value valueFromJson(const nlohmann::json& json) {
  const auto isNumber = [](const nlohmann::json& item) { return item.is_number(); };
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<double>();
  if (json.is_string()) return json.get<std::string>();
  if (json.is_array() && std::all_of(json.begin(), json.end(), isNumber)) return json.get<std::vector<double>>();
  return {};
}

Args argsFromJson(const nlohmann::json& json) {
  Args args;
  if (!json.is_object()) return args;
  for (const auto& [key, value] : json.items()) args[key] = valueFromJson(value);
  return args;
}

nlohmann::json valueToJson(const Value& value) {
  return std::visit(
      []<class T>(const T& held) -> nlohmann::json {
        if constexpr (std::is_same_v<T, std::monostate>) {
          return nullptr;
        } else {
          return held;
        }
      },
      value);
}

nlohmann::json argsToJson(const Args& args) {
  nlohmann::json json = nlohmann::json::object();
  for (const auto& [key, value] : args) json[key] = valueToJson(value);
  return json;
}

const nlohmann::json& memberOf(const nlohmann::json& object, const char* key) {
  static const nlohmann::json kNull;
  const auto found = object.find(key);
  return found != object.end() ? *found : kNull;
}

}  // namespace fp
