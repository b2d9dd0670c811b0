// The first step of reading a rule file: from text to entries of words.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fp {

struct RuleLine {
  int number = 0;
  std::vector<std::string> words;  // In lower case; never empty.
};

struct RuleEntry {
  std::vector<std::pair<std::string, int>> names;  // With the line of each.
  std::vector<RuleLine> lines;
  int openComment = 0;  // The line of a comment that starts here and never ends.
};

struct PlainText {
  std::string text;     // In lower case, with plain spaces, dashes and line ends, and with comments blanked.
  int openComment = 0;  // The line of a comment that never ends.
};

PlainText plainText(std::string_view text);

// The view blocks alone. Each starts at its `view` line, which gives its names.
std::vector<RuleEntry> splitViews(std::string_view text);

// Drops comments and view blocks. Each entry starts at its IFS lines, or at a second grid line.
std::vector<RuleEntry> splitRuleFile(std::string_view text);

}  // namespace fp
