// Reads the G-code that a machine's profile holds, which has | between its lines.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fp {

// Grbl's buffer holds 80 characters, with the line's end.
inline constexpr std::size_t kLongestGcodeLine = 76;

// Grbl acts at once on the others, even in a comment.
inline bool isCalmCharacter(char c) { return c >= ' ' && c < '~' && c != '!' && c != '?'; }

// Those that are not blank.
std::vector<std::string_view> gcodeLines(std::string_view code);
// Whether it can go into a file as it is.
bool isSafeGcode(std::string_view code);

// Whether it has a command such as G28.
bool hasCommand(std::string_view code, char letter, int number);
// Whether it turns on the spindle's output, or sets its power.
bool powersSpindle(std::string_view code);
// The Z that its G92 gives to the pen's present height.
std::optional<double> declaredHeight(std::string_view code);

struct ZMove {
  double z = 0;
  std::optional<double> feed;
  bool rapid = false;
};

// Its last move to a given Z.
std::optional<ZMove> zMoveOf(std::string_view code);
// With that move going to another Z. Requires that it has one.
std::string withZ(std::string_view code, double z);

}  // namespace fp
