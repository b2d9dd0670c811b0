#pragma once

// How rows of the settings table are made.

#include <fmt/core.h>

#include "app/settings.h"
#include "geom/words.h"

namespace fp::rows {

// How one type of setting looks from outside. `name` is the setting's name in messages.
struct Kind {
  std::string_view name;
  double least = 0;
  double most = 0;
};

template <class T>
Value show(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return std::string(nameOf(value));
  } else if constexpr (std::is_same_v<T, Colour>) {
    return value.hex();
  } else if constexpr (std::is_same_v<T, Profile>) {
    return std::vector(value.knots.begin(), value.knots.end());
  } else {
    return value;
  }
}

Result<Profile> toProfile(const Value& value, std::string_view name);

template <class T>
Result<T> read(const Value& value, const Kind& kind) {
  const auto* text = std::get_if<std::string>(&value);
  if constexpr (std::is_same_v<T, double>) {
    return toNumber(value, kind.name, kind.least, kind.most);
  } else if constexpr (std::is_same_v<T, bool>) {
    return toFlag(value, kind.name);
  } else if constexpr (std::is_same_v<T, Profile>) {
    return toProfile(value, kind.name);
  } else if constexpr (std::is_same_v<T, std::string>) {
    if (text != nullptr && text->size() <= kMaxTextBytes) return *text;
    return fail(mustBe(kind.name, fmt::format("text of at most {} bytes", kMaxTextBytes), value));
  } else if constexpr (std::is_same_v<T, Colour>) {
    if (const auto colour = text != nullptr ? Colour::parse(*text) : std::nullopt) return *colour;
    return fail(mustBe(kind.name, "a colour such as #14213d", value));
  } else {
    if (const auto choice = text != nullptr ? named<T>(*text) : std::nullopt) return *choice;
    return fail(mustBe(kind.name, oneOf(kNames<T>), value));
  }
}

// A setting with its own getter and setter. The setter returns nothing, or a Result.
template <class Get, class Set>
Setting computed(std::string_view key, const Kind& kind, Get get, Set set) {
  using T = std::remove_cvref_t<std::invoke_result_t<Get, const State&>>;
  return {key, [=](const State& state) { return show(get(state)); },
          [=](State& state, const Value& value) -> Result<> {
            const Result<T> given = read<T>(value, kind);
            if (!given) return fail(given.error());
            if constexpr (std::is_void_v<std::invoke_result_t<Set, State&, T>>) {
              set(state, *given);
              return {};
            } else {
              return set(state, *given);
            }
          },
          kind.least, kind.most};
}

// A member of the state, of a part of it, or of the drawing. A change of the drawing is an undo step.
template <class T>
Setting field(std::string_view key, const Kind& kind, T State::* member) {
  return computed(key, kind, [=](const State& s) { return s.*member; }, [=](State& s, const T& v) { s.*member = v; });
}

template <class Part, class T>
Setting field(std::string_view key, const Kind& kind, Part State::* part, T Part::* member) {
  return computed(
      key, kind, [=](const State& s) { return s.*part.*member; }, [=](State& s, const T& v) { s.*part.*member = v; });
}

template <class Get, class Change>
Setting ofDrawing(std::string_view key, const Kind& kind, Get get, Change change) {
  return computed(
      key, kind, [=](const State& state) { return get(state.drawing()); },
      [=](State& state, const auto& value) {
        Drawing drawing = state.drawing();
        change(drawing, value);
        return state.commit(std::move(drawing));
      });
}

template <class T>
Setting field(std::string_view key, const Kind& kind, T Drawing::* member) {
  return ofDrawing(
      key, kind, [=](const Drawing& d) { return d.*member; }, [=](Drawing& d, const T& v) { d.*member = v; });
}

template <class T>
Setting field(std::string_view key, const Kind& kind, T LineStyle::* member) {
  return ofDrawing(
      key, kind, [=](const Drawing& d) { return d.current().style.*member; },
      [=](Drawing& d, const T& v) { d.current().style.*member = v; });
}

}  // namespace fp::rows
