// Something that can be set. One row serves scripts, flags, panels, the command search, the manual and the random user.
#pragma once

#include <cmath>
#include <functional>
#include <span>

#include "base/names.h"
#include "base/value.h"

namespace fp {

struct Choice {
  std::string_view name;
  Phrase label;  // Without one, panels do not offer it.
  Phrase note;
};

// The part of a number's range that its slider covers. A typed number may use all of the range.
struct Track {
  double least = 0;
  double most = 0;
  double step = 0;  // Zero for a number that has no slider.
  bool logarithmic = false;

  [[nodiscard]] double shareOf(double value) const;
  // To the nearest step.
  [[nodiscard]] double valueAt(double share) const;
  // Where so many presses of an arrow key lead. Each moves at least a step, and none goes beyond the track.
  [[nodiscard]] double nudged(double value, double presses) const;
};

struct Param {
  enum class Type : std::uint8_t { flag, number, whole, text, choice, colour, list };
  // What a whole number does with a value that has a fraction.
  enum class Fraction : std::uint8_t { refused, rounded, truncated };

  Phrase name;  // It stands alone, and starts a sentence: "The brush's size".
  double least = 0;
  double most = 0;
  Phrase label;  // Beside its control, under a heading: "Size".
  Phrase unit;   // With a place for the number: "{} px".
  Track track;
  Phrase help;
  std::vector<Choice> choices;  // The row's maker adds an enum's other values.
  Fraction fraction = Fraction::refused;

  // The row's maker fills these in.
  std::string key;
  Type type = Type::text;

  [[nodiscard]] bool numeric() const { return type == Type::number || type == Type::whole; }
  void offer(std::span<const std::string_view> names);
  [[nodiscard]] Result<double> number(const Value& value) const;
  [[nodiscard]] Result<std::string> text(const Value& value) const;
  // The value's place among `names`.
  [[nodiscard]] Result<std::size_t> among(std::span<const std::string_view> names, const Value& value) const;
};

template <>
inline constexpr auto kNames<Param::Type> = names("flag", "number", "whole", "text", "choice", "colour", "list");

// How values of a type look from outside. Specialise it for a type that is no flag, number, text or named enum.
template <class T>
struct Coding {
  // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is constexpr.
  static constexpr Param::Type kType = std::is_same_v<T, bool>       ? Param::Type::flag
                                       : std::is_enum_v<T>           ? Param::Type::choice
                                       : std::is_integral_v<T>       ? Param::Type::whole
                                       : std::is_floating_point_v<T> ? Param::Type::number
                                                                     : Param::Type::text;

  static Value show(const T& value) {
    if constexpr (kType == Param::Type::choice) {
      return std::string(nameOf(value));
    } else if constexpr (kType == Param::Type::whole) {
      return static_cast<double>(value);
    } else {
      return value;
    }
  }

  static Result<T> read(const Value& value, const Param& param) {
    if constexpr (kType == Param::Type::flag) {
      return toFlag(value, param.name);
    } else if constexpr (kType == Param::Type::choice) {
      return param.among(kNames<T>, value).map([](std::size_t index) { return static_cast<T>(index); });
    } else if constexpr (kType == Param::Type::text) {
      return param.text(value);
    } else {
      return param.number(value).map([](double number) { return static_cast<T>(number); });
    }
  }
};

// A param of some object: the app's state, an export's options, a landscape's.
template <class Owner>
struct ParamOf : Param {
  std::function<Value(const Owner&)> get;
  // A number may come as text. On failure the owner stays as it was.
  std::function<Result<>(Owner&, const Param&, const Value&)> put;

  Result<> set(Owner& owner, const Value& value) const { return put(owner, *this, value); }
};

// Null if no row has that key.
template <class Owner>
const ParamOf<Owner>* findParam(std::span<const ParamOf<Owner>> rows, std::string_view key) {
  const auto found = std::ranges::find(rows, key, &Param::key);
  return found == rows.end() ? nullptr : &*found;
}

// A row with its own getter and setter. The setter returns nothing, or a Result.
template <class Owner, class Get, class Set>
ParamOf<Owner> bound(std::string_view key, const Param& param, Get get, Set set) {
  using T = std::remove_cvref_t<std::invoke_result_t<Get, const Owner&>>;
  ParamOf<Owner> row{param, [=](const Owner& owner) { return Coding<T>::show(get(owner)); },
                     [=](Owner& owner, const Param& own, const Value& value) -> Result<> {
                       const Result<T> given = Coding<T>::read(value, own);
                       if (!given) return fail(given.error());
                       if constexpr (std::is_void_v<std::invoke_result_t<Set, Owner&, T>>) {
                         set(owner, *given);
                         return {};
                       } else {
                         return set(owner, *given);
                       }
                     }};
  row.key = key;
  row.type = Coding<T>::kType;
  if constexpr (std::is_enum_v<T>) row.offer(kNames<T>);
  return row;
}

template <class Owner, class T>
ParamOf<Owner> bound(std::string_view key, const Param& param, T Owner::* member) {
  return bound<Owner>(
      key, param, [=](const Owner& owner) { return owner.*member; },
      [=](Owner& owner, const T& value) { owner.*member = value; });
}

}  // namespace fp
