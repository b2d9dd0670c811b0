#pragma once

#include <map>
#include <string>
#include <variant>
#include <vector>

#include "base/result.h"

namespace fp {

inline constexpr std::size_t kMaxTextBytes = 1000;  // Of a title, an author, a layer's name and the like.

// A setting's value, or a command's argument.
using Value = std::variant<std::monostate, bool, double, std::string, std::vector<double>>;
using Args = std::map<std::string, Value, std::less<>>;

// These check a value from outside; `what` names it in the error. A number may come as text, as it does when typed.
Result<double> toNumber(const Value& value, const Message& what, double least, double most);
Result<bool> toFlag(const Value& value, const Message& what);
Result<std::string> toText(const Value& value, const Message& what);
Error mustBe(const Message& what, const Message& wanted, const Value& given);

// The named argument, or `fallback` if it is missing.
Value argument(const Args& args, std::string_view name, const Value& fallback = {});

}  // namespace fp
