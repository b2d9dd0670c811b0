#include "curve/grammar.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "geom/maths.h"

namespace fp {
namespace {

constexpr Word rt(double degrees) { return {Word::Kind::turn, degrees}; }
constexpr Word lt(double degrees) { return {Word::Kind::turn, -degrees}; }
constexpr Word fd(double share = 1) { return {Word::Kind::step, share}; }
constexpr Word callOf(std::size_t production, double share = 1) { return {Word::Kind::call, share, production}; }
constexpr Word mirrorOf(std::size_t production, double share = 1) {
  return {Word::Kind::call, share, production, true};
}

std::vector<Word> fourTimes(const std::vector<Word>& side) {
  std::vector<Word> words;
  for (int i = 0; i < 4; ++i) words.insert(words.end(), side.begin(), side.end());
  return words;
}

// The Grate's cells are square and oblong by turns, so its two sizes become two productions.
Grammar grateGrammar() {
  const auto hatch = [](double width) {
    return std::vector{fd(width), rt(90), fd(0.5), rt(90), fd(width), lt(90), fd(0.5), lt(90), fd(width)};
  };
  const auto thirds = [](std::size_t to, double share) {
    return std::vector{rt(90),    mirrorOf(to, share), fd(0.125), callOf(to, share),
                       fd(0.125), mirrorOf(to, share), lt(90)};
  };
  return {{callOf(0)}, {{thirds(1, 1), hatch(1)}, {thirds(0, 0.25), hatch(0.25)}}};
}

// The four pairs of angles that the paper's procedure is ever called with.
Grammar knuthGrammar() {
  const std::vector aside{rt(90), fd(), lt(90)};
  return {{callOf(0)},
          {{{callOf(2), fd(), rt(90), callOf(3), lt(90)}, aside},
           {{rt(90), callOf(2), lt(90), fd(), callOf(3)}, aside},
           {{callOf(0), rt(90), fd(), lt(180), callOf(1), rt(90)}, {fd()}},
           {{lt(90), callOf(0), rt(180), fd(), lt(90), callOf(1)}, {fd()}}}};
}

std::optional<Grammar> publishedGrammar(std::string_view name) {
  constexpr double kHalfRoot = 0.7071067811865476;
  const Word a = callOf(0);
  const Word mirrored = mirrorOf(0);
  if (name == "hilbert" || name == "hilbert-smooth")
    return Grammar{{a}, {{{rt(90), mirrored, fd(), lt(90), a, fd(), a, lt(90), fd(), mirrored, rt(90)}, {}}}};
  if (name == "peano") return Grammar{{a}, {{{rt(90), mirrored, fd(), a, fd(), mirrored, lt(90)}, {}}}};
  if (name == "grate") return grateGrammar();
  if (name == "sierpinski") {
    const Word diagonal = fd(1.2 * kHalfRoot);
    return Grammar{fourTimes({a, rt(45), diagonal, rt(45)}),
                   {{{rt(45), mirrored, lt(45), diagonal, lt(45), mirrored, rt(45)}, {fd()}}}};
  }
  if (name == "wirth") {
    const Word k = fd(3.0 / 7);
    return Grammar{fourTimes({k, a, k, rt(90)}),
                   {{{a, k, rt(90), k, a, lt(90), fd(), lt(90), a, k, rt(90), k, a}, {fd()}}}};
  }
  if (name == "dragon") return Grammar{{a}, {{{a, rt(90), callOf(1)}, {fd()}}, {{a, lt(90), callOf(1)}, {fd()}}}};
  if (name == "knuth") return knuthGrammar();
  if (name != "antenna-tree") return std::nullopt;
  const Word branch = callOf(0, kHalfRoot);
  return Grammar{{a}, {{{fd(), lt(90), branch, lt(90), fd(2), lt(90), branch, lt(90), fd()}, {}}}};
}

// Words for a turtle that starts along the x axis.
class Sentence {
 public:
  void face(Vec direction) {
    const double wanted = maths::degrees(direction);
    const double turn = std::remainder(heading_ - wanted, 360);
    if (std::abs(turn) < 1e-9) return;
    words_.push_back(rt(turn));
    heading_ = wanted;
  }
  void go(Word::Kind kind, Vec by) {
    if (length(by) < 1e-12) return;
    face(by);
    words_.push_back({kind, length(by)});
  }
  void call(const Child& child, std::size_t production) {
    face(child.frame.u);
    words_.push_back({Word::Kind::call, child.frame.scale(), production, cross(child.frame.u, child.frame.v) < 0});
  }
  // It ends facing as it began, so that productions fit together.
  std::vector<Word> finish() {
    face({1, 0});
    return std::move(words_);
  }

 private:
  std::vector<Word> words_;
  double heading_ = 0;
};

// Each cell starts where the last ended, so its frame says all that the turtle needs.
Grammar derivedGrammar(const Rule& rule) {
  std::vector<std::size_t> symbols;
  const auto productionOf = [&](const Child& child) {
    const auto index = static_cast<std::size_t>(std::ranges::find(symbols, child.symbol) - symbols.begin());
    if (index == symbols.size()) symbols.push_back(child.symbol);
    return index;
  };
  Sentence axiom;
  Vec at = rule.paths().front().roots.front().frame.origin;
  for (const RulePath& path : rule.paths()) {
    axiom.go(Word::Kind::leap, path.roots.front().frame.origin - at);
    for (const Child& root : path.roots) axiom.call(root, productionOf(root));
    at = path.roots.back().frame({1, 0});
  }
  Grammar grammar{axiom.finish(), {}};
  while (grammar.productions.size() < symbols.size()) {
    const Symbol& symbol = rule.symbol(symbols[grammar.productions.size()]);
    Sentence body;
    for (const Child& child : symbol.children) body.call(child, productionOf(child));
    const std::vector<Vec>& terminal = symbol.blocks.front().whole.points;
    Sentence last;
    last.go(Word::Kind::step, rule.smooth() ? Vec{1, 0} : terminal.back() - terminal.front());
    grammar.productions.push_back({body.finish(), last.finish()});
  }
  return grammar;
}

}  // namespace

Result<Grammar> grammarOf(const Rule& rule) {
  if (auto known = rule.definition().empty() ? publishedGrammar(rule.name()) : std::nullopt) {
    known->published = true;
    return *known;
  }
  if (rule.jumps())
    return fail("{} jumps, so a turtle cannot draw it in one line."_t(titleOf(rule)),
                "Choose a curve without jumps."_t);
  return derivedGrammar(rule);
}

std::string productionName(std::size_t index) {
  constexpr std::string_view kLetters = "ABCDEFGH";
  const std::string letter(1, kLetters[index % kLetters.size()]);
  return index < kLetters.size() ? letter : fmt::format("{}{}", letter, index / kLetters.size());
}

}  // namespace fp
