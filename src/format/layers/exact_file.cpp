#include "format/layers/exact_file.h"

namespace fp {
namespace {

// One that was made from a short decimal is written as that.
std::string shortestText(const Exact& number) {
  std::string text = number.text(Exact::kDecimals - 10);
  return Exact::parse(text) == number ? text : number.text();
}

Exact readNumber(Fields& fields, const char* key, double most) {
  const std::optional<Exact> number = Exact::parse(fields.text(key, 1000));
  if (number && std::abs(number->rounded()) <= most) return *number;
  fields.expected(key, "a decimal in quotation marks, from -{:g} to {:g}"_t(most, most));
  return {};
}

}  // namespace

Json writeExact(const ExactVec& point) { return {{"x", shortestText(point.x)}, {"y", shortestText(point.y)}}; }

ExactVec readExact(Fields fields, double most) {
  const Exact x = readNumber(fields, "x", most);
  return {x, readNumber(fields, "y", most)};
}

void writeRest(const char* key, const Rest& rest, Json& into) {
  if (rest == Rest()) return;
  into[key] = writeExact(rest.origin);
  into[key]["scale"] = shortestText(rest.scale);
}

Rest readRest(const char* key, Fields& from, double scale) {
  if (!from.has(key)) return {};
  Fields fields = from.object(key);
  return {readExact(fields, 1e-3), readNumber(fields, "scale", scale / 2)};
}

}  // namespace fp
