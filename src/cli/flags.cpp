#include "cli/flags.h"

#include <fmt/core.h>

namespace fp::cli {
namespace {

Message usageOf(const Param& param) {
  const Phrase subject = param.help.empty() ? param.name : param.help;
  if (param.numeric())
    return "{} ({} to {})"_t(subject, param.least, param.unit.empty() ? "{}"_t(param.most) : param.unit(param.most));
  if (param.type == Param::Type::choice) return "{}: {}"_t(subject, choicesOf(param));
  if (param.type != Param::Type::flag) return subject;
  return param.help.empty() ? param.label : "{}: {}"_t(param.label, param.help);
}

}  // namespace

CLI::Validator withComma() {
  const auto read = [](std::string& text) {
    if (text.find(',') == std::string::npos || !parseNumber(text)) return std::string();
    const Result<double> number =
        toNumber(text, {}, -std::numeric_limits<double>::max(), std::numeric_limits<double>::max());
    if (!number) return number.error().text();
    text = fmt::format("{}", *number);
    return std::string();
  };
  return {read, ""};
}

CLI::Option* Flags::add(CLI::App& command, const Param& param, const Value& usual, const std::string& names) {
  const std::string all = names.empty() ? "--" + param.key : names;
  auto keep = [this, key = param.key](const Value& value) { given_[key] = value; };
  const std::string usage = usageOf(param).text();
  if (param.type == Param::Type::flag) {
    if (reading_ == Reading::asTyped)
      return command.add_flag_function(all, [keep](std::int64_t count) { keep(count > 0); }, usage);
    CLI::Option* flag = command.add_flag(all, usage);
    return flag->each([keep, flag](const std::string& word) {
      bool on = false;
      if (!CLI::detail::lexical_cast(word, on)) throw CLI::ConversionError(flag->get_name(), CLI::results_t{word});
      keep(on);
    });
  }

  CLI::Option* option = param.numeric() && reading_ == Reading::classic
                            ? command.add_option_function<double>(all, keep, usage)->transform(withComma())
                            : command.add_option_function<std::string>(all, keep, usage);
  if (param.numeric()) option->type_name(param.type == Param::Type::whole ? "INT" : "FLOAT");
  if (const auto* number = std::get_if<double>(&usual)) option->default_str(fmt::format("{}", *number));
  if (const auto* text = std::get_if<std::string>(&usual)) option->default_str(*text);
  return option;
}

Value Flags::valueFor(const Param& param, const Value& given) const {
  if (param.type != Param::Type::choice || reading_ != Reading::classic) return given;
  return lowerCase(std::get<std::string>(given));
}

Message choicesOf(const Param& param) {
  std::vector<std::string_view> all;
  all.reserve(param.choices.size());
  for (const Choice& choice : param.choices) all.push_back(choice.name);
  return oneOf(all);
}

}  // namespace fp::cli
