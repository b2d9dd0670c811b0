#include <numbers>

#include "curve/built_in.h"

namespace fp::builtin {
namespace {

struct Step {
  Vec end;
  std::size_t symbol;
};

// A cell that draws the chord from (0, 0) to (1, 0). Its children are the steps, scaled so that the last ends there.
SymbolSource chordSymbol(std::initializer_list<Step> steps, std::vector<Vec> outline) {
  SymbolSource symbol{.items = {}, .terminal = {{0, 0}, {1, 0}}, .outline = std::move(outline)};
  const Frame toUnit = Frame::chord({}, std::prev(steps.end())->end).inverse();
  Vec from;
  for (const Step& step : steps) {
    const Vec to = &step == std::prev(steps.end()) ? Vec{1, 0} : toUnit(step.end);
    symbol.items.emplace_back(Child{step.symbol, Frame::chord(from, to)});
    from = to;
  }
  return symbol;
}

// A point of the triangular grid.
constexpr Vec grid(double a, double b) { return {a + b / 2, b * std::numbers::sqrt3 / 2}; }

// The hexagon that has (0, 0) and (1, 0) as corners, with one between them. Side 1 puts its centre on the left.
std::vector<Vec> hexagon(double side) {
  const double r = side / std::numbers::sqrt3;
  return {{0, 0}, {0.5, -r / 2}, {1, 0}, {1, r}, {0.5, 1.5 * r}, {0, r}};
}

}  // namespace

RuleSource flowsnake() {
  constexpr std::size_t kForward = 0;
  constexpr std::size_t kBackward = 1;
  return {.symbols = {chordSymbol({{grid(1, 0), kForward},
                                   {grid(1, 1), kBackward},
                                   {grid(0, 1), kBackward},
                                   {grid(-1, 2), kForward},
                                   {grid(0, 2), kForward},
                                   {grid(1, 2), kForward},
                                   {grid(2, 1), kBackward}},
                                  hexagon(1)),
                      chordSymbol({{grid(1, -1), kForward},
                                   {grid(2, -1), kBackward},
                                   {grid(3, -1), kBackward},
                                   {grid(2, 0), kBackward},
                                   {grid(1, 0), kForward},
                                   {grid(1, 1), kForward},
                                   {grid(2, 1), kBackward}},
                                  hexagon(-1))},
          .paths = {{{Child{}}}}};
}

RuleSource peanoNine() {
  return {.symbols = {chordSymbol({{{1, 0}, 0},
                                   {{1, 1}, 0},
                                   {{2, 1}, 0},
                                   {{2, 0}, 0},
                                   {{1, 0}, 0},
                                   {{1, -1}, 0},
                                   {{2, -1}, 0},
                                   {{2, 0}, 0},
                                   {{3, 0}, 0}},
                                  {{0, 0}, {0.5, -0.5}, {1, 0}, {0.5, 0.5}})},
          .paths = {{{Child{}}}}};
}

}  // namespace fp::builtin
