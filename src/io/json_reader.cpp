#include "io/json_reader.h"

#include <fmt/core.h>

#include "io/read_limits.h"

namespace fp {
namespace {

using nlohmann::json;

// Checks the limits before the parser builds anything.
Result<> checkShape(std::string_view text) {
  int depth = 0;
  std::size_t values = 0;
  bool inString = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (inString && c == '\\') ++at;
    if (c == '"') inString = !inString;
    if (inString) continue;
    if (c == ']' || c == '}') --depth;
    if ((c == '[' || c == '{') && ++depth > limits::kNesting)
      return fail(fmt::format("The file is nested deeper than the limit of {} levels.", limits::kNesting));
    if (c == ',' && ++values > limits::kJsonValues)
      return fail(
          fmt::format("The file has more than the limit of {} JSON values.", readableCount(limits::kJsonValues)));
  }
  return {};
}

const json& emptyObject() {
  static const json kEmpty = json::object();
  return kEmpty;
}

}  // namespace

Result<json> parseJson(std::string_view text) {
  if (const auto shape = checkShape(text); !shape) return fail(shape.error());
  try {
    return json::parse(text, nullptr, true, /*ignore_comments=*/true);
  } catch (const json::parse_error& error) {
    if (error.byte > text.size())
      return fail("The file ends too early; it was probably cut short.", "Get a whole copy.");
    const std::string_view before = text.substr(0, error.byte);
    return fail(
        fmt::format("The file is not valid JSON: there is a mistake on line {}.", 1 + std::ranges::count(before, '\n')),
        "Correct it, or open another copy.");
  } catch (const json::out_of_range&) {
    return fail("The file holds a number that is too large.", "Correct it, or open another copy.");
  }
}

Fields::Fields(const json& object, std::string path, std::optional<Error>& error)
    : object_(&object), path_(std::move(path)), error_(&error) {}

double Fields::number(std::string_view key, double least, double most, std::optional<double> fallback) {
  const json* value = find(key, !fallback);
  if (value != nullptr && value->is_number() && value->get<double>() >= least && value->get<double>() <= most)
    return value->get<double>();
  if (value != nullptr) expected(key, fmt::format("a number from {} to {}", least, most));
  return fallback.value_or(least);
}

std::string Fields::text(std::string_view key, std::size_t mostBytes, const std::optional<std::string>& fallback) {
  const json* value = find(key, !fallback);
  if (value != nullptr && value->is_string() && value->get_ref<const std::string&>().size() <= mostBytes)
    return value->get<std::string>();
  if (value != nullptr) expected(key, value->is_string() ? fmt::format("at most {} bytes long", mostBytes) : "text");
  return fallback.value_or("");
}

bool Fields::flag(std::string_view key, bool fallback) {
  const json* value = find(key, false);
  if (value != nullptr && value->is_boolean()) return value->get<bool>();
  if (value != nullptr) expected(key, "true or false");
  return fallback;
}

Colour Fields::colour(std::string_view key, Colour fallback) {
  const auto colour = Colour::parse(text(key, 100, fallback.hex()));
  if (!colour) expected(key, "a colour such as #14213d");
  return colour.value_or(fallback);
}

Fields Fields::object(std::string_view key, bool required) {
  const json* value = find(key, required);
  const bool good = value != nullptr && value->is_object();
  if (value != nullptr && !good) expected(key, "an object");
  return {good ? *value : emptyObject(), pathTo(key), *error_};
}

std::vector<Fields> Fields::objects(std::string_view key, std::size_t least, std::size_t most) {
  std::vector<Fields> list;
  const json* value = find(key, true);
  if (value == nullptr) return list;
  if (!value->is_array() || value->size() < least || value->size() > most ||
      !std::all_of(value->begin(), value->end(), [](const json& item) { return item.is_object(); })) {
    expected(key, fmt::format("a list of {} to {} objects", least, most));
    return list;
  }
  for (const json& item : *value) list.emplace_back(item, fmt::format("{}[{}]", pathTo(key), list.size()), *error_);
  return list;
}

void Fields::report(Error error) const {
  if (!*error_) *error_ = std::move(error);
}

const json* Fields::find(std::string_view key, bool required) const {
  const auto found = object_->find(key);
  if (found != object_->end() && !found->is_null()) return &*found;
  if (required) report({fmt::format("The drawing has no \"{}\".", pathTo(key)), "Open another copy of it."});
  return nullptr;
}

std::string Fields::pathTo(std::string_view key) const {
  return path_.empty() ? std::string(key) : fmt::format("{}.{}", path_, key);
}

void Fields::expected(std::string_view key, std::string_view what) const {
  const json* value = find(key, false);
  std::string found;
  if (value != nullptr && value->is_primitive())
    found = ", not " + (value->is_string() ? inQuotes(value->get_ref<const std::string&>()) : value->dump());
  report({fmt::format("The drawing's \"{}\" must be {}{}.", pathTo(key), what, found),
          "Correct it, or open another copy."});
}

}  // namespace fp
