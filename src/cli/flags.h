// Params as flags.
#pragma once

#include <CLI/CLI.hpp>

#include "base/param.h"
#include "base/words.h"

namespace fp::cli {

// For an option of any type of number. It reads a comma as the app's fields do.
CLI::Validator withComma();

// What was given for some params. It must stay where it is until the command has run.
class Flags {
 public:
  enum class Reading : std::uint8_t {
    asTyped,  // As the app reads what is typed into a field.
    classic,  // A number or a switch that is none is wrong usage, and a choice may be in any letter case.
  };

  // A command's own words for a value that a row has refused with `error`.
  using Refusal = Error (*)(const Param& row, const Value& given, const Error& error);

  Flags(Reading reading, Refusal refusal) : reading_(reading), refusal_(refusal) {}

  // Declares --KEY, or the flags of `names`, such as "-r,--resolution". The usage text shows `usual` as its default.
  CLI::Option* add(CLI::App& command, const Param& param, const Value& usual, const std::string& names = {});
  [[nodiscard]] bool has(std::string_view key) const { return given_.contains(key); }

  // Sets each of the rows that was given.
  template <class Owner>
  Result<> apply(std::span<const ParamOf<Owner>> rows, Owner& owner) const {
    for (const ParamOf<Owner>& row : rows) {
      const auto found = given_.find(row.key);
      if (found == given_.end()) continue;
      const auto set = row.set(owner, valueFor(row, found->second));
      if (!set) return fail(refusal_(row, found->second, set.error()));
    }
    return {};
  }

 private:
  [[nodiscard]] Value valueFor(const Param& param, const Value& given) const;

  Reading reading_;
  Refusal refusal_;
  Args given_;
};

// "a, b or c", for a param's choices.
Message choicesOf(const Param& param);

// ".a, .b or .c", for a list of formats.
template <class Formats>
Message extensionsOf(const Formats& formats) {
  std::vector<std::string> extensions;
  extensions.reserve(formats.size());
  for (const auto* format : formats) extensions.push_back("." + std::string(format->name));
  return oneOf(std::vector<std::string_view>(extensions.begin(), extensions.end()));
}

}  // namespace fp::cli
