#include "export/logo.h"

#include <fmt/core.h>

#include "curve/turtle.h"

namespace fp {
namespace {

constexpr double kMostLogoCommands = 2e6;
constexpr double kLogoSide = 400;  // Turtle steps. It fits the usual Logo window.

// Without an exponent, which not every Logo reads.
std::string logoNumber(double value) {
  std::string text = fmt::format("{:.10f}", std::abs(value) < 5e-11 ? 0 : value);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

std::string logoCommand(const Word& word, bool inAxiom) {
  const std::string size = logoNumber(word.amount) == "1" ? ":h" : ":h * " + logoNumber(word.amount);
  switch (word.kind) {
    case Word::Kind::turn:
      return fmt::format("{} {}{}", word.amount > 0 ? "RT" : "LT", inAxiom ? "" : ":d * ",
                         logoNumber(std::abs(word.amount)));
    case Word::Kind::step:
      return "FD " + size;
    case Word::Kind::leap:
      return fmt::format("PU FD {} PD", size);
    case Word::Kind::call:
      break;
  }
  const char* hand = word.mirrored ? "(-:d)" : ":d";
  if (inAxiom) hand = word.mirrored ? "(-1)" : "1";
  return fmt::format("{} {} {} {}", productionName(word.production), inAxiom ? ":n" : ":n - 1", hand, size);
}

// A line ends after each call.
std::string logoLines(const std::vector<Word>& words, bool inAxiom) {
  std::string text;
  for (const Word& word : words) {
    text += (text.empty() || text.back() == '\n' ? "  " : " ") + logoCommand(word, inAxiom);
    if (word.kind == Word::Kind::call || &word == &words.back()) text += '\n';
  }
  return text;
}

// Some characters would carry a comment on to the next line, or end it.
std::string logoComment(std::string text) {
  const auto unsafe = [](char c) { return c < ' ' || c > 'z' || c == '\\' || c == '[' || c == ']'; };
  std::ranges::replace_if(text, unsafe, '?');
  return text;
}

}  // namespace

Result<std::string> writeLogo(const Rule& rule, Level level) {
  const auto grammar = grammarOf(rule);
  if (!grammar) return fail(grammar.error());
  const int depth = level.depth();
  const int deepest = deepestWithin(rule, *grammar, kMostLogoCommands);
  if (level.fraction() != 0 || depth > deepest)
    return fail("A Logo program of this curve needs a whole depth from 0 to {}, not {}."_t(deepest, level.value()));

  std::string text = fmt::format(
      "; The curve \"{}\" at depth {}, written by FlowPaint.\n"
      "; The method is from Vladimir Batagelj, \"Drawing Space-Filling Curves in Logo\".\n"
      "; :n is the depth, :d is 1 or -1 for a mirror image, and :h is the size.\n",
      logoComment(rule.name()), depth);
  if (rule.smooth()) text += "; The turtle draws the corners that FlowPaint rounds.\n";
  for (std::size_t i = 0; i < grammar->productions.size(); ++i) {
    const Production& production = grammar->productions[i];
    std::string last;
    for (const Word& word : production.last) last += logoCommand(word, false) + " ";
    text += fmt::format("\nTO {} :n :d :h\n  IF :n = 0 [{}STOP]\n{}END\n", productionName(i), last,
                        logoLines(production.body, false));
  }

  const TurtleStart start = turtleStart(rule, *grammar, depth);
  const Box box = turtleBounds(*grammar, depth, start);
  const double side = std::max(box.size().x, box.size().y);
  const double scale = side > 1e-9 ? kLogoSide / side : 1;
  const Vec at = (start.pose.at - box.centre()) * scale;
  return text + fmt::format("\nTO Curve :n :h\n{}END\n\nCS PU SETPOS [{} {}] SETHEADING {} PD\nCurve {} {}\n",
                            logoLines(grammar->axiom, true), logoNumber(at.x), logoNumber(at.y),
                            logoNumber(std::fmod(810 - start.pose.heading, 360)), depth,
                            logoNumber(start.size * scale));
}

}  // namespace fp
