#include "features/construction/construction_facts.h"

#include <fmt/core.h>

#include <set>

#include "base/words.h"
#include "curve/library.h"
#include "curve/measure.h"
#include "curve/preimage.h"
#include "curve/traversal.h"
#include "curve/turtle.h"
#include "features/construction/construction.h"

namespace fp {
namespace {

using nlohmann::json;

std::string fourFigures(double value) {
  return value >= 1000 ? readableCount(std::round(value)).text() : "{:.4g}"_t(value).text();
}

std::string spellWord(const Word& word, bool sizes) {
  const std::string size = fmt::format("{:.3g}", word.amount);
  if (word.kind == Word::Kind::turn)
    return fmt::format("{} {:.4g}", word.amount > 0 ? "RT" : "LT", std::round(std::abs(word.amount) * 10) / 10);
  if (word.kind == Word::Kind::leap) return "PU FD " + size + " PD";
  if (word.kind == Word::Kind::step) return size == "1" ? "FD" : "FD " + size;
  return productionName(word.production) + (word.mirrored ? "′" : "") + (sizes && size != "1" ? " ×" + size : "");
}

// How many copies of what size make the curve, where that gives its dimension.
std::string selfSimilarity(const Rule& rule) {
  if (rule.uneven() || std::abs(rule.growth() - std::round(rule.growth())) > 1e-6) return {};
  return "Each cell becomes {0:.0f}, shrunk by {1:.4g}, so the dimension is log {0:.0f} / log {1:.4g}."_t(rule.growth(),
                                                                                                          rule.shrink())
      .text();
}

json levelFacts(const Rule& rule, double level) {
  const Measure measure = Measurer(rule).measure(LevelTree(Level::of(level)));
  return json::array({{"Segments"_t.text(), readableCount(measure.segments).text()},
                      {"Length"_t.text(), fourFigures(measure.length / rule.child(rule.top({}), 0).size)},
                      {"Dimension"_t.text(), fourFigures(rule.dimension())}});
}

// The longer side of the box round the interval's region, against that of the whole curve's.
double widthOf(const Rule& rule, double from, double to) {
  const auto side = [&](double start, double end) {
    Box box;
    const double grain = length(rule.extent().size()) * maths::pow(end - start, 1 / rule.dimension()) / 120;
    coverInterval(rule, rule.top({}), start, end, Box::everything(), grain,
                  [&](const Disc& disc, double) { box.add(Box::around(disc)); });
    return box.empty() ? 0 : std::max(box.size().x, box.size().y);
  };
  return side(from, to) / side(0, 1);
}

json timeFacts(const Construction& view) {
  const auto [from, to] = shadedTimes(view);
  const auto percent = [](double share) { return "{:.3g} %"_t(share * 100).text(); };
  const std::string filled = view.rule->dimension() == 2 ? "Area filled"_t.text() : "Part covered"_t.text();
  if (view.topic == Topic::interval) {
    return json::array({{"Interval of t"_t.text(), "{:.3f} to {:.3f}"_t(from, to).text()},
                        {filled, percent(view.span)},
                        {"Width"_t.text(), "{:.0f} %"_t(100 * widthOf(*view.rule, from, to)).text()}});
  }
  const Vec p = pointAt(*view.rule, {view.t});
  const auto tidy = [](double x) { return std::round(x * 1000) / 1000 + 0.0; };
  return json::array({{"t", "{:.3f}"_t(view.t).text()},
                      {"f(t)", "{:.3f}, {:.3f}"_t(tidy(p.x), tidy(p.y)).text()},
                      {filled, percent(view.t)}});
}

json turtleFacts(const Construction& view) {
  const TurtleWalk& walk = *view.walk;
  const auto done = std::min(static_cast<std::size_t>(std::ceil(view.step)), walk.moves.size());
  json facts{{"steps", walk.moves.size()}, {"done", done}};
  if (done == 0) return facts;
  const TurtleMove& move = walk.moves[done - 1];
  facts["command"] = spellWord({move.kind, move.kind == Word::Kind::turn ? move.amount : 1}, false);
  // As constructionGrammar() orders its rows.
  facts["row"] = move.production ? 1 + 2 * *move.production + (move.depth == 0 ? 1 : 0) : 0;
  facts["word"] = move.word;
  facts["mirrored"] = move.mirrored;
  return facts;
}

}  // namespace

json constructionFacts(const State& state) {
  const Construction& view = state.of<Construction>();
  const Rule& rule = *view.rule;
  const auto entry = std::ranges::find(library(), rule.name(), &LibraryEntry::name);
  const std::string tiling = rule.tiling().value_or(Tiling{}).operations;
  json facts{{"title", titleOf(rule)},
             {"note", rule.definition().empty() && entry != library().end() ? entry->note.text() : ""},
             {"topic", nameOf(view.topic)},
             {"level", view.level},
             {"deepest", deepestShown(state)},
             {"playing", view.playing},
             {"curve", std::to_string(std::hash<std::string>()(rule.name() + rule.definition() + tiling))},
             {"similarity", selfSimilarity(rule)},
             {"figures", json::array()}};
  if (view.topic == Topic::levels) facts["figures"] = levelFacts(rule, view.level);
  if (view.topic == Topic::time || view.topic == Topic::interval) facts["figures"] = timeFacts(view);
  if (view.walk) facts["turtle"] = turtleFacts(view);
  return facts;
}

Result<json> constructionGrammar(const State& state) {
  return grammarOf(*state.of<Construction>().rule).map([](const Grammar& grammar) {
    // Where all the calls shrink alike, one remark says so.
    std::set<std::string> sizes;
    for (const Production& production : grammar.productions)
      for (const Word& word : production.body)
        if (word.kind == Word::Kind::call) sizes.insert(fmt::format("{:.3g}", word.amount));
    json rows = json::array();
    const auto row = [&](const std::string& name, bool last, const std::vector<Word>& words, bool sized) {
      json spelt = json::array();
      for (const Word& word : words) spelt.push_back(spellWord(word, sized));
      rows.push_back({{"name", name}, {"last", last}, {"words", spelt}});
    };
    row("Start"_t.text(), false, grammar.axiom, false);
    for (std::size_t i = 0; i < grammar.productions.size(); ++i) {
      row(productionName(i), false, grammar.productions[i].body, sizes.size() > 1);
      row(productionName(i), true, grammar.productions[i].last, false);
    }
    return json{{"rows", rows}, {"size", sizes.size() == 1 ? *sizes.begin() : "1"}, {"published", grammar.published}};
  });
}

}  // namespace fp
