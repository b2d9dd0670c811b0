#include "import/json_reader.h"

#include <fmt/core.h>

#include "import/read_limits.h"

namespace fp {
namespace {

using nlohmann::json;

// Builds the value from the parser's events, and stops it at the first limit. The library's simpler callback looks
// through a list again at the end of each object in it, which takes seconds for a long one.
class LimitedBuilder : public nlohmann::detail::json_sax_dom_parser<json> {
 public:
  using Builder = json_sax_dom_parser;
  using Builder::Builder;

  // NOLINTBEGIN(readability-identifier-naming): the library names these.
  bool null() { return admit() && Builder::null(); }
  bool boolean(bool value) { return admit() && Builder::boolean(value); }
  bool string(std::string& value) { return admit() && Builder::string(value); }
  bool number_integer(std::int64_t value) { return admitNumber() && Builder::number_integer(value); }
  bool number_unsigned(std::uint64_t value) { return admitNumber() && Builder::number_unsigned(value); }
  bool number_float(double value, const std::string& text) {
    return admitNumber() && Builder::number_float(value, text);
  }
  bool start_object(std::size_t size) { return enter(false) && Builder::start_object(size); }
  bool start_array(std::size_t size) { return enter(true) && Builder::start_array(size); }
  bool end_object() { return leave() && Builder::end_object(); }
  bool end_array() { return leave() && Builder::end_array(); }
  // NOLINTEND(readability-identifier-naming)

  Message refusal;

 private:
  struct Open {
    bool list = false;
    std::size_t items = 0;
  };

  bool refuse(Phrase why, std::size_t limit) {
    refusal = why(readableCount(static_cast<double>(limit)));
    return false;
  }
  bool admitItem() {
    return ++open_.back().items <= limits::kJsonList ||
           refuse("The file has a list that is longer than the limit of {} items."_t, limits::kJsonList);
  }
  bool admitValue() {
    return ++values_ <= limits::kJsonValues ||
           refuse("The file has more than the limit of {} JSON values."_t, limits::kJsonValues);
  }
  bool admit() { return admitValue() && (!open_.back().list || admitItem()); }
  bool admitNumber() { return open_.back().list ? admitItem() : admitValue(); }
  bool enter(bool list) {
    if (open_.size() > limits::kNesting)
      return refuse("The file is nested deeper than the limit of {} levels."_t, limits::kNesting);
    if (!admit()) return false;
    open_.push_back({list});
    return true;
  }
  bool leave() {
    open_.pop_back();
    return true;
  }

  std::vector<Open> open_{1};  // The first stands for the file.
  std::size_t values_ = 0;
};

const json& emptyObject() {
  static const json kEmpty = json::object();
  return kEmpty;
}

}  // namespace

Result<json> parseJson(std::string_view text) {
  try {
    json value;
    LimitedBuilder builder(value);
    if (!json::sax_parse(text, &builder, json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true))
      return fail(builder.refusal);
    return value;
  } catch (const json::parse_error& error) {
    if (error.byte > text.size())
      return fail("The file ends too early; it was probably cut short."_t, "Get a whole copy."_t);
    const std::string_view before = text.substr(0, error.byte);
    return fail("The file is not valid JSON: there is a mistake on line {}."_t(1 + std::ranges::count(before, '\n')),
                "Correct it, or open another copy."_t);
  } catch (const json::out_of_range&) {
    return fail("The file holds a number that is too large."_t, "Correct it, or open another copy."_t);
  }
}

Fields::Fields(const json& object, std::string path, std::optional<Error>& error)
    : object_(&object), path_(std::move(path)), error_(&error) {}

double Fields::number(std::string_view key, double least, double most, std::optional<double> fallback) {
  const json* value = find(key, !fallback);
  if (value != nullptr && value->is_number() && value->get<double>() >= least && value->get<double>() <= most)
    return value->get<double>();
  if (value != nullptr) expected(key, "a number from {} to {}"_t(least, most));
  return fallback.value_or(least);
}

std::string Fields::text(std::string_view key, std::size_t mostBytes, const std::optional<std::string>& fallback) {
  const json* value = find(key, !fallback);
  if (value != nullptr && value->is_string() && value->get_ref<const std::string&>().size() <= mostBytes)
    return value->get<std::string>();
  if (value != nullptr) expected(key, value->is_string() ? "at most {} bytes long"_t(mostBytes) : "text"_t);
  return fallback.value_or("");
}

bool Fields::flag(std::string_view key, bool fallback) {
  const json* value = find(key, false);
  if (value != nullptr && value->is_boolean()) return value->get<bool>();
  if (value != nullptr) expected(key, "true or false"_t);
  return fallback;
}

Colour Fields::colour(std::string_view key, Colour fallback) {
  const auto colour = Colour::parse(text(key, 100, fallback.hex()));
  if (!colour) expected(key, "a colour such as #14213d"_t);
  return colour.value_or(fallback);
}

Fields Fields::object(std::string_view key, bool required) {
  const json* value = find(key, required);
  const bool good = value != nullptr && value->is_object();
  if (value != nullptr && !good) expected(key, "an object"_t);
  return {good ? *value : emptyObject(), pathTo(key), *error_};
}

std::vector<Fields> Fields::objects(std::string_view key, std::size_t least, std::size_t most) {
  std::vector<Fields> list;
  const json* value = find(key, true);
  if (value == nullptr) return list;
  if (!value->is_array() || value->size() < least || value->size() > most ||
      !std::all_of(value->begin(), value->end(), [](const json& item) { return item.is_object(); })) {
    expected(key, "a list of {} to {} objects"_t(least, most));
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
  if (required) report({"The drawing has no \"{}\"."_t(pathTo(key)), "Open another copy of it."_t});
  return nullptr;
}

std::string Fields::pathTo(std::string_view key) const {
  return path_.empty() ? std::string(key) : fmt::format("{}.{}", path_, key);
}

void Fields::expected(std::string_view key, const Message& what) const {
  const json* value = find(key, false);
  Message cause = "The drawing's \"{}\" must be {}."_t(pathTo(key), what);
  if (value != nullptr && value->is_primitive()) {
    const std::string found = value->is_string() ? inQuotes(value->get_ref<const std::string&>()) : value->dump();
    cause = "The drawing's \"{}\" must be {}, not {}."_t(pathTo(key), what, found);
  }
  report({cause, "Correct it, or open another copy."_t});
}

}  // namespace fp
