#include "curve/library.h"

#include <fmt/core.h>

#include <map>

#include "curve/built_in.h"
#include "curve/rule_compiler.h"
#include "geom/words.h"

namespace fp {
namespace embedded {
extern const std::string_view kCurves;
}
namespace {

constexpr std::array<LibraryEntry, 28> kLibrary{{
    {"flowsnake", "Flowsnake", "Bill Gosper's curve of hexagons, from the early 1970s", builtin::flowsnake},
    {"peano-nine", "Peano's Nine", "Giuseppe Peano's nine squares, each crossed on its diagonal", builtin::peanoNine},
    {"hilbert", "Hilbert", "David Hilbert's curve of 1891", builtin::hilbert},
    {"peano", "Peano", "Giuseppe Peano's curve of 1890, the first to fill a square", builtin::peano},
    {"grate", "Grate", "From Vladimir Batagelj's Logo curves; it leaves gaps", builtin::grate},
    {"sierpinski", "Sierpiński", "Wacław Sierpiński's closed curve of 1912", builtin::sierpinski},
    {"wirth", "Wirth", "A closed curve from Niklaus Wirth's book of 1976", builtin::wirth},
    {"dragon", "Dragon", "John Heighway's dragon: a strip of paper, folded again and again", builtin::dragon},
    {"knuth", "Knuth", "A folding curve in a triangle, named after Donald Knuth", builtin::knuth},
    {"antenna-tree", "Antenna tree", "From Vladimir Batagelj's Logo curves; each branch goes out and back",
     builtin::antennaTree},
    {"truchet", "Truchet", "Cyril Smith's Truchet tiles, which H. A. Verrill hinges open into dragon curves",
     [] { return builtin::truchet({}); }},
    {"hilbert-smooth", "Smooth Hilbert", "Hilbert's curve in arcs that vary continuously, after H. A. Verrill",
     builtin::smoothHilbert},
    {"polya", "Pólya", "George Pólya's curve in a right triangle"},
    {"moore", "Moore", "E. H. Moore's closed loop of four Hilbert curves"},
    {"beta-omega", "Beta-omega", "Jens-Michael Wierum's curve, which keeps neighbours close"},
    {"sierpinski-knopp", "Sierpiński-Knopp", "Sierpiński's closed curve, as Konrad Knopp built it from triangles"},
    {"e-curve", "E-curve", "Michel Dekking's square relative of the Flowsnake"},
    {"snowflake-sweep", "Snowflake sweep", "Benoit Mandelbrot's curve that fills the Koch snowflake"},
    {"twindragon", "Twindragon", "Chandler Davis and Donald Knuth's two dragons, back to back"},
    {"terdragon", "Terdragon", "Chandler Davis and Donald Knuth's dragon, folded in three"},
    {"rauzy-triangle", "Rauzy triangle", "It fills half of Gérard Rauzy's fractal"},
    {"fractal-pinwheel", "Pinwheel", "After Jeffrey Ventrella; its tiles turn by angles that never repeat"},
    {"z-order", "Z-order", "Henri Lebesgue's order; it jumps, so it is many lines"},
    {"gray-code", "Gray code", "Cells in the order of Frank Gray's binary code; it jumps"},
    {"double-gray", "Double Gray", "Frank Gray's code, also along each axis; it jumps"},
    {"levy", "Lévy C", "The curve named after Paul Lévy; it is full of holes"},
    {"koch", "Koch", "Helge von Koch's curve of 1904; it does not fill the plane"},
    {"sierpinski-arrowhead", "Arrowhead", "It traces Wacław Sierpiński's triangle, and does not fill the plane"},
}};

Result<RuleSource> fromRuleFile(std::string_view name) {
  return readRule(embedded::kCurves, "curves.ifs", name).and_then(compileRule).map([](RuleSource source) {
    source.definition.clear();
    return source;
  });
}

}  // namespace

const RulePtr& LibraryEntry::rule() const {
  static std::map<std::string_view, RulePtr> compiled;
  RulePtr& rule = compiled[name];
  if (!rule) {
    RuleSource given = source != nullptr ? source() : fromRuleFile(name).value();
    given.name = name;
    rule = std::make_shared<Rule>(given);
  }
  return rule;
}

std::span<const LibraryEntry> library() { return kLibrary; }

Result<RulePtr> findRule(std::string_view name) {
  const std::string wanted = lowerCase(name);
  if (wanted == "gosper") return flowsnake();
  std::vector<std::string_view> names;
  for (const LibraryEntry& entry : library()) {
    if (entry.name == wanted) return entry.rule();
    names.push_back(entry.name);
  }
  return fail(fmt::format("There is no curve called {}.", inQuotes(name)), fmt::format("Choose {}.", oneOf(names)));
}

Result<RulePtr> tilingRule(const Tiling& tiling) {
  const std::string& digits = tiling.operations;
  if (digits.empty() || digits.size() > Tiling::kMostOperations || digits.find_first_not_of("01") != std::string::npos)
    return fail(fmt::format("The operations must be 1 to {} digits, each 0 or 1, not {}.", Tiling::kMostOperations,
                            inQuotes(digits)));
  return std::make_shared<Rule>(builtin::truchet(tiling));
}

Result<RulePtr> findTraversal(std::string_view name) {
  const auto source = name.empty() ? Result<RuleSource>(fail("")) : fromRuleFile(name);
  return source ? std::make_shared<Rule>(*source) : findRule(name);
}

std::optional<RuleText> ruleTextOf(const Rule& rule) {
  const auto text =
      rule.definition().empty() ? readRule(embedded::kCurves, {}, rule.name()) : readRule(rule.definition(), {});
  return text ? std::optional(*text) : std::nullopt;
}

std::string titleOf(const Rule& rule) {
  const auto found = std::ranges::find(library(), rule.name(), &LibraryEntry::name);
  return rule.definition().empty() && found != library().end() ? std::string(found->title) : rule.name();
}

}  // namespace fp
