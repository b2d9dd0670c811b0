#include <numbers>

#include "curve/built_in.h"

namespace fp::builtin {
namespace {

constexpr Vec kI{0, 1};
constexpr Vec kOne{1, 0};
constexpr Vec kUp{0.5, 0.5};  // The halves of a unit step, by way of a corner on its left or on its right.
constexpr Vec kDown{0.5, -0.5};

std::vector<Vec> unitSquare() { return {{0, 0}, {1, 0}, {1, 1}, {0, 1}}; }
std::vector<Vec> rightTriangle() { return {{0, 0}, {1, 0}, kUp}; }
RulePath transposedRoot() { return {{Child{0, {{}, kI, kOne}}}}; }

RulePath fourSides() {
  return {{Child{0, {{}, kI, kOne}}, Child{0, {kI, kOne, -kI}}, Child{0, {{1, 1}, -kI, -kOne}},
           Child{0, {kOne, -kOne, kI}}},
          true};
}

Frame widening(double by) { return {{}, {by, 0}, {0, 1 / by}}; }

// A rule's frames must not stretch, so a cell that is drawn stretched by `own` becomes a symbol of that shape.
// Its children become `childSymbol`, which is stretched by `child`.
SymbolSource stretched(SymbolSource symbol, const Frame& own, std::size_t childSymbol, const Frame& child) {
  for (Item& item : symbol.items) {
    if (auto* each = std::get_if<Child>(&item)) {
      *each = {childSymbol, own * each->frame * child.inverse()};
    } else {
      item = own(std::get<Vec>(item));
    }
  }
  for (auto* points : {&symbol.terminal, &symbol.outline, &symbol.morphFrom}) mapPoints(own, *points, points->data());
  return symbol;
}

// Cells that are square at even depths, and `aspect` times as long as they are wide at odd ones.
RuleSource alternating(const SymbolSource& symbol, double aspect) {
  const Frame odd = widening(1 / std::sqrt(aspect));
  return {.symbols = {stretched(symbol, {}, 1, odd), stretched(symbol, odd, 0, {})}, .paths = {transposedRoot()}};
}

}  // namespace

RuleSource hilbert() {
  const std::vector<Item> items{Child{0, {{}, kI / 2, kOne / 2}}, Child{0, {kI / 2, kOne / 2, kI / 2}},
                                Child{0, {kUp, kOne / 2, kI / 2}}, Child{0, {{1, 0.5}, -kI / 2, -kOne / 2}}};
  return {.symbols = {{items, {kUp}, unitSquare()}}, .paths = {transposedRoot()}};
}

RuleSource peano() {
  const std::vector<Item> items{Child{0, {{}, kI / 3, kOne}}, Child{0, {kOne + kI / 3, kI / 3, -kOne}},
                                Child{0, {kI * 2 / 3, kI / 3, kOne}}};
  return alternating({items, {kUp}, unitSquare()}, 3);
}

// The paper's leaf is hatched at a pitch of one pixel, which cannot be zoomed; this one has three hatch lines.
RuleSource grate() {
  SymbolSource symbol{
      {Child{0, {{}, kI / 4, kOne}}, Child{0, {{1, 0.375}, kI / 4, -kOne}}, Child{0, {kI * 0.75, kI / 4, kOne}}},
      {{0, 0}, {1, 0}, {1, 0.5}, {0, 0.5}, {0, 1}, {1, 1}},
      unitSquare()};
  // Each hatch line swells into a zigzag.
  double height = 0;
  for (const Item& item : symbol.items) {
    for (const Vec p : symbol.terminal) symbol.morphFrom.push_back({std::get<Child>(item).frame(p).x, height});
    height += 0.5;
  }
  RuleSource rule = alternating(symbol, 4);
  rule.dimension = 1.584962500721156;  // Three children of half the size.
  return rule;
}

RuleSource sierpinski() {
  // The paper's two steps, and the side of the square that they make.
  constexpr double kDiagonal = 12 / std::numbers::sqrt2;
  constexpr double kStraight = 10;
  constexpr double kSide = kStraight + kDiagonal * (1 + std::numbers::sqrt2);
  const Vec start{(1 - kStraight / kSide) / 2, kDiagonal / (2 * kSide)};
  const std::vector<Item> items{Child{0, {{}, kUp, kDown}}, Child{0, {kUp, kDown, -kUp}}};
  return {.symbols = {{items, {start, {1 - start.x, start.y}}, rightTriangle()}}, .paths = {fourSides()}};
}

RuleSource wirth() {
  // The symbols differ in whether the line runs on to the cell's edge at its start and at its end.
  constexpr std::size_t kBoth = 0;
  constexpr std::size_t kStart = 1;
  constexpr std::size_t kEnd = 2;
  const auto symbol = [](std::size_t first, std::size_t last, double from, double to) {
    return SymbolSource{{Child{first, {{}, kOne / 2, kI / 2}}, Child{kStart, {kOne / 2, kI / 2, -kOne / 2}},
                         Child{kEnd, {kUp, -kI / 2, kOne / 2}}, Child{last, {kOne / 2, kOne / 2, kI / 2}}},
                        {Vec{from, 7} / 40, Vec{to, 7} / 40},
                        rightTriangle()};
  };
  return {.symbols = {symbol(kBoth, kBoth, 7, 33), symbol(kBoth, kStart, 7, 27), symbol(kEnd, kBoth, 13, 33)},
          .paths = {fourSides()}};
}

RuleSource dragon() {
  const auto folding = [](Vec corner) {
    return SymbolSource{
        {Child{0, Frame::chord({}, corner)}, Child{1, Frame::chord(corner, kOne)}}, {{}, kOne}, {{}, kDown, kOne, kUp}};
  };
  return {.symbols = {folding(kUp), folding(kDown)}, .paths = {{{Child{}}}}};
}

RuleSource knuth() {
  const std::vector<Vec> terminal{{0.25, 0.25}, {0.75, 0.25}};
  return {.symbols = {{{Child{0, {{}, kUp, kDown}}, Child{1, {kUp, kDown, kUp}}}, terminal, {{}, kOne, {1, 1}}},
                      {{Child{0, {{}, kUp, -kDown}}, Child{1, {kUp, kDown, -kUp}}}, terminal, {{}, kOne, kI}}},
          .paths = {{{Child{0, {kOne, -kDown, -kUp}}}}}};
}

RuleSource antennaTree() {
  const SymbolSource square{
      {kUp, Child{0, {kOne, kI, -kOne / 2}}, Child{0, {kI, -kI, kOne / 2}}, kUp}, {kUp}, unitSquare()};
  const Frame sheet{{}, {std::numbers::sqrt2, 0}, kI};
  return {.symbols = {stretched(square, sheet, 0, sheet)}, .paths = {{{Child{}}}}, .retraces = true};
}

}  // namespace fp::builtin
