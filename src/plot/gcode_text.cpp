#include "plot/gcode_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace fp {
namespace {

struct GcodeWord {
  char letter = 0;
  double value = 0;
  std::string_view digits;  // A part of the code itself.
};

using GcodeBlock = std::vector<GcodeWord>;

// A line's words, in capitals and without its comments.
GcodeBlock blockOf(std::string_view line) {
  GcodeBlock block;
  line = line.substr(0, line.find(';'));
  const auto skip = [&](std::size_t count) { line.remove_prefix(std::min(count, line.size())); };
  while (!line.empty()) {
    if (line[0] == '(') skip(line.find(')'));
    if (line.empty()) break;
    const char letter = line[0] >= 'a' && line[0] <= 'z' ? static_cast<char>(line[0] - 'a' + 'A') : line[0];
    skip(1);
    if (letter < 'A' || letter > 'Z') continue;
    skip(line.find_first_not_of(' '));
    const std::string_view digits = line.substr(0, line.find_first_not_of("+-.0123456789"));
    skip(digits.size());
    if (!digits.empty()) block.push_back({letter, std::strtod(std::string(digits).c_str(), nullptr), digits});
  }
  return block;
}

const GcodeWord* wordIn(const GcodeBlock& block, char letter) {
  const auto found = std::ranges::find(block, letter, &GcodeWord::letter);
  return found == block.end() ? nullptr : &*found;
}

bool commands(const GcodeBlock& block, char letter, int number) {
  return std::ranges::any_of(block,
                             [&](const GcodeWord& word) { return word.letter == letter && word.value == number; });
}

// Empty if there is none. A relative move goes to no height that is known.
GcodeBlock lastZMove(std::string_view code) {
  GcodeBlock last;
  bool relative = false;
  for (const std::string_view line : gcodeLines(code)) {
    GcodeBlock block = blockOf(line);
    relative = commands(block, 'G', 91) || (relative && !commands(block, 'G', 90));
    const bool moves = commands(block, 'G', 0) || commands(block, 'G', 1) ||
                       (wordIn(block, 'G') == nullptr && wordIn(block, 'M') == nullptr);
    if (moves && wordIn(block, 'Z') != nullptr) last = relative ? GcodeBlock() : std::move(block);
  }
  return last;
}

}  // namespace

std::vector<std::string_view> gcodeLines(std::string_view code) {
  std::vector<std::string_view> lines;
  while (!code.empty()) {
    std::string_view line = code.substr(0, code.find('|'));
    code.remove_prefix(std::min(code.size(), line.size() + 1));
    while (line.starts_with(' ')) line.remove_prefix(1);
    while (line.ends_with(' ')) line.remove_suffix(1);
    if (!line.empty()) lines.push_back(line);
  }
  return lines;
}

bool isSafeGcode(std::string_view code) {
  return code.size() <= 500 && std::ranges::all_of(code, isCalmCharacter) &&
         std::ranges::all_of(gcodeLines(code), [](std::string_view line) { return line.size() <= kLongestGcodeLine; });
}

bool hasCommand(std::string_view code, char letter, int number) {
  return std::ranges::any_of(gcodeLines(code),
                             [&](std::string_view line) { return commands(blockOf(line), letter, number); });
}

bool powersSpindle(std::string_view code) {
  bool powered = false;
  for (const std::string_view line : gcodeLines(code)) {
    const GcodeBlock block = blockOf(line);
    const GcodeWord* power = wordIn(block, 'S');
    powered = powered || commands(block, 'M', 3) || commands(block, 'M', 4);
    if (power != nullptr) powered = power->value > 0;
    if (commands(block, 'M', 5)) powered = false;
  }
  return powered;
}

std::optional<double> declaredHeight(std::string_view code) {
  std::optional<double> height;
  for (const std::string_view line : gcodeLines(code)) {
    const GcodeBlock block = blockOf(line);
    if (const GcodeWord* z = wordIn(block, 'Z'); z != nullptr && commands(block, 'G', 92)) height = z->value;
  }
  return height;
}

std::optional<ZMove> zMoveOf(std::string_view code) {
  const GcodeBlock block = lastZMove(code);
  const GcodeWord* z = wordIn(block, 'Z');
  if (z == nullptr) return std::nullopt;
  ZMove move{.z = z->value, .rapid = commands(block, 'G', 0)};
  if (const GcodeWord* feed = wordIn(block, 'F'); feed != nullptr && feed->value > 0) move.feed = feed->value;
  return move;
}

std::string withZ(std::string_view code, double z) {
  const GcodeBlock block = lastZMove(code);
  const std::string_view digits = wordIn(block, 'Z')->digits;
  return std::string(code).replace(static_cast<std::size_t>(digits.data() - code.data()), digits.size(),
                                   fmt::format("{}", std::round(z * 1000) / 1000 + 0.0));
}

}  // namespace fp
