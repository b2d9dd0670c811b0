// How rows of the settings table are made.
#pragma once

#include <string_view>
#include <utility>

#include "base/words.h"
#include "editor/tables/settings.h"

namespace fp::rows {

// A setting with its own getter and setter. The setter returns nothing, or a Result.
template <class Get, class Set>
Setting computed(std::string_view key, const Param& param, Get get, Set set) {
  return bound<State>(key, param, get, set);
}

// One of the param's choices, which are no enum's.
Setting oneAmong(std::string_view key, const Param& param, std::string_view (*get)(const State&),
                 void (*set)(State&, std::string_view));

// A member of the state, of a part of it, of a feature's own state, or of the drawing. A change of the drawing is an
// undo step.
template <class T>
Setting field(std::string_view key, const Param& param, T State::* member) {
  return bound<State>(key, param, member);
}

template <class Part, class T>
Setting field(std::string_view key, const Param& param, Part State::* part, T Part::* member) {
  return computed(
      key, param, [=](const State& s) { return s.*part.*member; }, [=](State& s, const T& v) { s.*part.*member = v; });
}

template <class Own, class T>
Setting own(std::string_view key, const Param& param, T Own::* member) {
  return computed(
      key, param, [=](const State& s) { return s.of<Own>().*member; },
      [=](State& s, const T& v) { s.of<Own>().*member = v; });
}

template <class Get, class Change>
Setting ofDrawing(std::string_view key, const Param& param, Get get, Change change) {
  return computed(
      key, param, [=](const State& state) { return get(state.drawing()); },
      [=](State& state, const auto& value) {
        Drawing drawing = state.drawing();
        change(drawing, value);
        return state.commit(std::move(drawing));
      });
}

template <class T>
Setting field(std::string_view key, const Param& param, T Drawing::* member) {
  return ofDrawing(
      key, param, [=](const Drawing& d) { return d.*member; }, [=](Drawing& d, const T& v) { d.*member = v; });
}

template <class T>
Setting field(std::string_view key, const Param& param, T LineStyle::* member) {
  return ofDrawing(
      key, param, [=](const Drawing& d) { return (d.hasCurve() ? d.current() : blankCurve(d.page)).style.*member; },
      [=](Drawing& d, const T& v) { d.ensureCurve().style.*member = v; });
}

}  // namespace fp::rows
