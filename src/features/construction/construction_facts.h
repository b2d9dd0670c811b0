// What the page shows beside the construction view.
#pragma once

#include <nlohmann/json.hpp>

#include <string_view>

#include "base/result.h"
#include "editor/state.h"

namespace fp {

// These require an open construction.
nlohmann::json constructionFacts(const State& state);
Result<nlohmann::json> constructionGrammar(const State& state);

// Their types in the page.
inline constexpr std::string_view kFactsType = R"({ title: string; note: string; curve: string; similarity: string;
  topic: "levels" | "time" | "interval" | "turtle" | "particle"; level: number; deepest: number; playing: boolean;
  figures: [string, string][];
  turtle?: { steps: number; done: number; command?: string; row?: number; word?: number; mirrored?: boolean } } | null)";
inline constexpr std::string_view kGrammarType =
    "{ rows: { name: string; last: boolean; words: string[] }[]; size: string; published: boolean }";

}  // namespace fp
