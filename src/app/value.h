#pragma once

#include <map>
#include <string>
#include <variant>
#include <vector>

#include "geom/result.h"

namespace fp {

// A setting's value, or a command's argument.
using Value = std::variant<std::monostate, bool, double, std::string, std::vector<double>>;
using Args = std::map<std::string, Value, std::less<>>;

// These check a value from outside; `what` names it in the error. A number may come as text, as it does when typed.
Result<double> toNumber(const Value& value, std::string_view what, double least, double most);
Result<bool> toFlag(const Value& value, std::string_view what);
Result<std::string> toText(const Value& value, std::string_view what);
Error mustBe(std::string_view what, std::string_view wanted, const Value& given);

// The named argument, or `fallback` if it is missing.
Value argument(const Args& args, std::string_view name, const Value& fallback = {});

}  // namespace fp
