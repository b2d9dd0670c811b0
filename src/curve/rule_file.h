// Rule files: Ventrella's notation with pftrail's extensions. docs/curves.md describes them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/names.h"
#include "base/result.h"
#include "curve/rule_lines.h"
#include "geom/vec.h"

namespace fp {

enum class Grid : std::uint8_t { square, triangular, cubic };
template <>
inline constexpr auto kNames<Grid> = names("square", "triangular", "cubic");

inline constexpr std::size_t kMaxRuleSegments = 1000;  // In all of a rule's generators.
inline constexpr std::size_t kMaxRuleFileBytes = std::size_t{1} << 20U;

struct RuleSegment {
  Vec step;  // Along the grid's two axes; a cubic grid's three are read into a triangular grid's two.
  bool jump = false;
  std::size_t generator = 0;
  int direction = 1;
  int orientation = 1;
  int line = 0;
};

struct Generator {
  std::vector<RuleSegment> segments;
  std::optional<double> fills;
  int line = 0;
};

// One entry of a rule file, as it is written. The curve is the first generator.
struct RuleText {
  std::string file;  // For messages.
  std::string name;
  Grid grid = Grid::square;
  std::vector<Generator> generators;

  [[nodiscard]] Vec inPlane(Vec step) const;
  [[nodiscard]] Error fault(int line, const Message& cause) const;
};

// A file split into its entries.
class RuleFile {
 public:
  // `file` is for messages.
  explicit RuleFile(std::string_view text, std::string_view file = {});

  // Reads the entry of this name, or the first if `name` is empty. Faults in other entries do not matter.
  // Errors start with FILE:LINE.
  [[nodiscard]] Result<RuleText> read(std::string_view name) const;
  // The first name of each entry; empty for one that has none.
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  std::string file_;
  bool tooLarge_;
  std::vector<RuleEntry> entries_;
};

// For one question of a file.
Result<RuleText> readRule(std::string_view text, std::string_view file, std::string_view name = {});
std::vector<std::string> ruleNames(std::string_view text);

// Whether the text starts as a rule file does, whatever faults it has further on.
bool looksLikeRuleFile(std::string_view text);

// Equal rules give equal text.
std::string writeRule(const RuleText& rule);

}  // namespace fp
