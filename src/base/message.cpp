#include "base/message.h"

#include <fmt/args.h>

namespace fp {

std::string Phrase::text() const { return std::string(id); }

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
  if (args.empty()) return std::string(id);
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
