// What the page shows beside the construction view. web/construction.ts has the shapes of these.
#pragma once

#include <nlohmann/json.hpp>

#include "app/state.h"

namespace fp {

// These require an open construction.
nlohmann::json constructionFacts(const State& state);
Result<nlohmann::json> constructionGrammar(const State& state);

}  // namespace fp
