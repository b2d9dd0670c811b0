#include "base/message.h"

#include <fmt/args.h>

#include <map>

#include "base/translation.h"

namespace fp {
namespace {

struct Language {
  Translator translator = nullptr;
  std::map<std::string_view, std::string> phrases;  // The panels ask for each in every frame.
};

Language& language() {
  static Language now;
  return now;
}

// The English of a message's place, such as "{:.1f}".
std::string placeIn(std::string_view id, std::size_t index) {
  std::size_t count = 0;
  for (std::size_t at = id.find('{'); at != std::string_view::npos; at = id.find('{', at + 1), ++count) {
    const std::string_view place = id.substr(at + 1, id.find('}', at) - at - 1);
    const bool numbered = !place.empty() && place.front() != ':';
    if ((numbered ? static_cast<std::size_t>(place.front() - '0') : count) == index)
      return fmt::format("{{{}}}", place.substr(numbered ? 1 : 0));
  }
  return "{}";
}

// A message that is a number alone counts as that number, so that the words round it can agree with it.
Filled filledBy(const Message::Argument& argument, const std::string& place) {
  if (const auto* number = std::get_if<double>(&argument.value))
    return {fmt::format(fmt::runtime(place), *number), *number};
  const auto* inner = std::get_if<Message>(&argument.value);
  if (inner == nullptr) return {std::get<std::string>(argument.value)};
  const bool alone =
      inner->args.size() == 1 && inner->id.starts_with('{') && inner->id.find('}') + 1 == inner->id.size();
  return alone ? filledBy(inner->args.front(), std::string(inner->id)) : Filled{inner->text()};
}

}  // namespace

void setTranslator(Translator translator) { language() = {translator}; }

InEnglish::InEnglish(bool wanted) : before_(language().translator) {
  if (wanted) language().translator = nullptr;
}
InEnglish::~InEnglish() { language().translator = before_; }

std::string Phrase::text() const {
  if (language().translator == nullptr || id.empty()) return std::string(id);
  const auto [known, fresh] = language().phrases.try_emplace(id);
  if (fresh) known->second = language().translator(id, {});
  return known->second;
}

Message Phrase::filled(std::initializer_list<Filling> fillings) const {
  Message message(*this);
  for (const Filling& filling : fillings) {
    if (const auto* number = std::get_if<double>(&filling.value_)) message.add(*number);
    if (const auto* plain = std::get_if<std::string_view>(&filling.value_)) message.add(*plain);
    if (const auto* phrase = std::get_if<Phrase>(&filling.value_)) message.add(Message(*phrase));
    if (const auto* inner = std::get_if<const Message*>(&filling.value_)) message.add(**inner);
  }
  return message;
}

// Out of line, since thousands of places make and drop a message.
Message::Message() = default;
Message::Message(Phrase phrase) : id(phrase.id) {}
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

bool Message::operator==(const Message& other) const { return text() == other.text(); }

void Message::add(double number) { args.emplace_back().value = number; }
void Message::add(std::string_view text) { args.emplace_back().value.emplace<std::string>(text); }
void Message::add(const Message& message) { args.push_back({message}); }

std::string Message::text() const {
  if (args.empty()) return Phrase{id}.text();
  const bool isVerbatim = id == "{}" && std::holds_alternative<std::string>(args.front().value);
  if (language().translator != nullptr && !isVerbatim) {
    std::vector<Filled> places;
    places.reserve(args.size());
    for (const Argument& argument : args) places.push_back(filledBy(argument, placeIn(id, places.size())));
    return language().translator(id, places);
  }
  fmt::dynamic_format_arg_store<fmt::format_context> filling;
  for (const Argument& argument : args) {
    if (const auto* number = std::get_if<double>(&argument.value)) filling.push_back(*number);
    if (const auto* plain = std::get_if<std::string>(&argument.value)) filling.push_back(*plain);
    if (const auto* message = std::get_if<Message>(&argument.value)) filling.push_back(message->text());
  }
  return fmt::vformat(id, filling);
}

Message verbatim(std::string_view text) { return text.empty() ? Message() : Phrase{"{}"}(text); }

Message joined(const Message& first, const Message& second) {
  if (first.empty() || second.empty()) return first.empty() ? second : first;
  return "{} {}"_t(first, second);
}

}  // namespace fp
