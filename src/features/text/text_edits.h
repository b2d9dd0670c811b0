// What the text's commands, settings and tool share.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "editor/state.h"

namespace fp {

// The selected layer if it is a text, unless a new one has been begun; else null.
const TextLayer* chosenText(const State& state);
// What settings act on: that, or else the text that typing would add.
TextLayer currentText(const State& state);
// An undo step, if there is a chosen text. The text that typing would add becomes a layer once it has words.
Result<> changeText(State& state, const std::function<void(TextLayer&)>& change);
// Adds a layer in the current text's style.
Result<> addText(State& state, const std::string& words, Vec onPage);

// Lets go of the chosen text: what is typed next is a new one, at this point of the page.
void beginText(State& state, Vec onPage);
// Where that is, while nothing has been typed.
std::optional<Vec> begunText(const State& state);
void dropBegunText(State& state);
// Puts the cursor into the field for the words.
void askForWords(State& state, std::string_view field = "text.words");

inline Vec middleOf(const TextLayer& text) { return text.frame()(text.block().centre()); }
// A point that shows within a few pixels of one of the page's centre lines is taken onto it.
Vec snappedToCentre(const State& state, Vec onPage);

}  // namespace fp
