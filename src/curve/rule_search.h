// Generators of unit steps on a grid that fill the plane without crossing, and the library's names for curves.
#pragma once

#include "base/progress.h"
#include "curve/library.h"

namespace fp {

inline constexpr std::size_t kMostSearchedSegments = 9;

// Whether a rule of one generator has as many unit steps as fill the plane, and its line neither crosses itself nor
// runs along itself for as many levels as have 7,000 segments. It may touch itself at corners. That is a test, and no
// proof.
bool neverCrosses(const RuleText& rule);

// The built-in curve with the same line, however it is turned, mirrored or reversed. Null if there is none.
const LibraryEntry* sameInLibrary(const Rule& rule);

struct FoundRule {
  RuleText text;
  const LibraryEntry* known = nullptr;
};

// Every such curve of up to kMostSearchedSegments on a rule's grid, once, and those that are most like the rule first.
// Parts are mirrored only in generators of up to four segments.
std::vector<FoundRule> rulesNear(const RuleText& rule, const Progress& progress = ignoreProgress);

}  // namespace fp
