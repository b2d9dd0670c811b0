// Words for users. Each is written where it is used, as "A whole sentence with {} in it."_t, and that English is its id
// in the catalogue, assets/languages/en.json.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace fp {

struct Message;

// An entry of the catalogue.
struct Phrase {
  class Filling;

  std::string_view id;

  [[nodiscard]] constexpr bool empty() const { return id.empty(); }
  [[nodiscard]] std::string text() const;
  // Fills its places, which are {fmt}'s, with numbers, with text that is not to be translated, or with other messages.
  // Every number becomes a double.
  template <class... Given>
  Message operator()(const Given&... given) const;
  [[nodiscard]] Message filled(std::initializer_list<Filling> fillings) const;
  bool operator==(const Phrase&) const = default;
};

consteval Phrase operator""_t(const char* id, std::size_t size) { return {{id, size}}; }

struct Message {
  struct Argument;

  std::string_view id;
  std::vector<Argument> args;

  Message();
  Message(Phrase phrase);  // NOLINT(google-explicit-constructor): a phrase is a message with nothing to fill in.
  Message(const Message& other);
  Message(Message&& other) noexcept;
  Message& operator=(const Message& other);
  Message& operator=(Message&& other) noexcept;
  ~Message();

  [[nodiscard]] bool empty() const { return id.empty(); }
  [[nodiscard]] std::string text() const;
  bool operator==(const Message& other) const;

  void add(double number);
  void add(std::string_view text);
  void add(const Message& message);
};

struct Message::Argument {
  std::variant<double, std::string, Message> value;
};

// Refers to what fills a place. It owns nothing, so that a call needs no code to clean up.
class Phrase::Filling {
 public:
  template <class T>
  explicit Filling(const T& given) {
    if constexpr (std::same_as<T, char>) {
      value_ = std::string_view(&given, 1);
    } else if constexpr (std::is_arithmetic_v<T>) {
      value_ = static_cast<double>(given);
    } else if constexpr (std::same_as<T, Message>) {
      value_ = &given;
    } else if constexpr (std::same_as<T, Phrase>) {
      value_ = given;
    } else {
      value_ = std::string_view(given);
    }
  }

 private:
  friend Phrase;
  std::variant<double, std::string_view, Phrase, const Message*> value_;
};

// Text that is the same in every language: what a user typed, a file's name, a number.
Message verbatim(std::string_view text);
// One sentence after another. Either may be empty.
Message joined(const Message& first, const Message& second);

template <class... Given>
Message Phrase::operator()(const Given&... given) const {
  return filled({Filling(given)...});
}

}  // namespace fp
