#pragma once

#include <span>
#include <string_view>

#include "curve/rule.h"
#include "curve/rule_file.h"

namespace fp {

struct LibraryEntry {
  std::string_view name;
  Phrase title;
  Phrase note;                       // Who found it, and what is special about it.
  RuleSource (*source)() = nullptr;  // None for an entry of assets/curves.ifs.

  // Compiled when first asked for.
  [[nodiscard]] const RulePtr& rule() const;
  // NOLINTNEXTLINE(modernize-use-nodiscard): it may be asked for only to have it compiled.
  RulePtr ruleInSlices() const;
};

// The built-in curves, the Flowsnake first.
std::span<const LibraryEntry> library();

inline const RulePtr& flowsnake() { return library().front().rule(); }

// By name or alias, in any letter case. The error lists the names.
Result<RulePtr> findRule(std::string_view name);

// The same, but for `hilbert` and `peano` it gives the rule files of those names, which have f(t) as it is published.
Result<RulePtr> findTraversal(std::string_view name);

// The curve `truchet` with other settings. Its sides must be in range.
Result<RulePtr> tilingRule(const Tiling& tiling);

// A curve as a rule file would give it; none for a built-in one that no rule file describes.
std::optional<RuleText> ruleTextOf(const Rule& rule);

// A built-in curve's title, or the name that a user's rule has in its file.
std::string titleOf(const Rule& rule);

}  // namespace fp
