// Keeps each text's letters up with its words. The worker shapes them, in a built-in font or one that the user opened.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "editor/state.h"

namespace fp {

// Starts the work for a text that waits, if there is one.
void watchText(State& state);
bool awaitsLetters(const State& state);
// Lets what has failed be tried again.
void resumeText(State& state);
void dropTextWork(State& state);

// Why a text does not show just what was typed; none if it does, or soon will.
std::optional<Error> troubleWith(const State& state, const TextLayer& text);

bool hasFont(const State& state, std::string_view name);
// Those that the user has opened in this visit, by their files' names.
std::vector<std::string> ownFonts(const State& state);
// Keeps a font for this visit, and returns its name.
Result<std::string> keepFont(State& state, std::string_view bytes, std::string_view fileName);

}  // namespace fp
