#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "base/names.h"
#include "base/result.h"
#include "base/words.h"
#include "geom/colour.h"

namespace fp {

// Parses UTF-8 JSON within the limits of read_limits.h. It may have comments.
Result<nlohmann::json> parseJson(std::string_view text);

// Reads one object's fields. The first fault is kept in `error`, and later reads give harmless values, so that a
// reader can be a plain list of fields with one check at the end. A field with a fallback may be missing or null.
class Fields {
 public:
  Fields(const nlohmann::json& object, std::string path, std::optional<Error>& error);

  [[nodiscard]] bool has(std::string_view key) const { return find(key, false) != nullptr; }
  // The value as it is, for a shape that the other methods do not read; null if it is missing.
  [[nodiscard]] const nlohmann::json* raw(std::string_view key) const { return find(key, false); }
  double number(std::string_view key, double least, double most, std::optional<double> fallback = {});
  std::string text(std::string_view key, std::size_t mostBytes, const std::optional<std::string>& fallback = {});
  bool flag(std::string_view key, bool fallback);
  Colour colour(std::string_view key, Colour fallback);
  Fields object(std::string_view key, bool required = true);
  std::vector<Fields> objects(std::string_view key, std::size_t least, std::size_t most);

  template <class Enum>
  Enum choice(std::string_view key, Enum fallback) {
    const auto value = named<Enum>(text(key, 100, std::string(nameOf(fallback))));
    if (!value) expected(key, oneOf(kNames<Enum>));
    return value.value_or(fallback);
  }

  void report(Error error) const;
  void expected(std::string_view key, const Message& what) const;
  [[nodiscard]] bool failed() const { return error_->has_value(); }

 private:
  [[nodiscard]] const nlohmann::json* find(std::string_view key, bool required) const;
  [[nodiscard]] std::string pathTo(std::string_view key) const;

  const nlohmann::json* object_;
  std::string path_;
  std::optional<Error>* error_;
};

}  // namespace fp
