#include "curve/library.h"

#include <map>

#include "base/slices.h"
#include "base/words.h"
#include "curve/built_in.h"
#include "curve/rule_compiler.h"

namespace fp {
namespace embedded {
extern const std::string_view kCurves;
}
namespace {

constexpr std::array<LibraryEntry, 28> kLibrary{{
    {"flowsnake", "Flowsnake"_t, "Bill Gosper's curve of hexagons, from the early 1970s"_t, builtin::flowsnake},
    {"peano-nine", "Peano's Nine"_t, "Giuseppe Peano's nine squares, each crossed on its diagonal"_t,
     builtin::peanoNine},
    {"hilbert", "Hilbert"_t, "David Hilbert's curve of 1891"_t, builtin::hilbert},
    {"peano", "Peano"_t, "Giuseppe Peano's curve of 1890, the first to fill a square"_t, builtin::peano},
    {"grate", "Grate"_t, "From Vladimir Batagelj's Logo curves; it leaves gaps"_t, builtin::grate},
    {"sierpinski", "Sierpiński"_t, "Wacław Sierpiński's closed curve of 1912"_t, builtin::sierpinski},
    {"wirth", "Wirth"_t, "A closed curve from Niklaus Wirth's book of 1976"_t, builtin::wirth},
    {"dragon", "Dragon"_t, "John Heighway's dragon: a strip of paper, folded again and again"_t, builtin::dragon},
    {"knuth", "Knuth"_t, "A folding curve in a triangle, named after Donald Knuth"_t, builtin::knuth},
    {"antenna-tree", "Antenna tree"_t, "From Vladimir Batagelj's Logo curves; each branch goes out and back"_t,
     builtin::antennaTree},
    {"truchet", "Truchet"_t, "Cyril Smith's Truchet tiles, which H. A. Verrill hinges open into dragon curves"_t,
     [] { return builtin::truchet({}); }},
    {"hilbert-smooth", "Smooth Hilbert"_t, "Hilbert's curve in arcs that vary continuously, after H. A. Verrill"_t,
     builtin::smoothHilbert},
    {"polya", "Pólya"_t, "George Pólya's curve in a right triangle"_t},
    {"moore", "Moore"_t, "E. H. Moore's closed loop of four Hilbert curves"_t},
    {"beta-omega", "Beta-omega"_t, "Jens-Michael Wierum's curve, which keeps neighbours close"_t},
    {"sierpinski-knopp", "Sierpiński-Knopp"_t, "Sierpiński's closed curve, as Konrad Knopp built it from triangles"_t},
    {"e-curve", "E-curve"_t, "Michel Dekking's square relative of the Flowsnake"_t},
    {"snowflake-sweep", "Snowflake sweep"_t, "Benoit Mandelbrot's curve that fills the Koch snowflake"_t},
    {"twindragon", "Twindragon"_t, "Chandler Davis and Donald Knuth's two dragons, back to back"_t},
    {"terdragon", "Terdragon"_t, "Chandler Davis and Donald Knuth's dragon, folded in three"_t},
    {"rauzy-triangle", "Rauzy triangle"_t, "It fills half of Gérard Rauzy's fractal"_t},
    {"fractal-pinwheel", "Pinwheel"_t, "After Jeffrey Ventrella; its tiles turn by angles that never repeat"_t},
    {"z-order", "Z-order"_t, "Henri Lebesgue's order; it jumps, so it is many lines"_t},
    {"gray-code", "Gray code"_t, "Cells in the order of Frank Gray's binary code; it jumps"_t},
    {"double-gray", "Double Gray"_t, "Frank Gray's code, also along each axis; it jumps"_t},
    {"levy", "Lévy C"_t, "The curve named after Paul Lévy; it is full of holes"_t},
    {"koch", "Koch"_t, "Helge von Koch's curve of 1904; it does not fill the plane"_t},
    {"sierpinski-arrowhead", "Arrowhead"_t, "It traces Wacław Sierpiński's triangle, and does not fill the plane"_t},
}};

Result<RuleSource> fromRuleFile(std::string_view name) {
  return readRule(embedded::kCurves, "curves.ifs", name).and_then(compileRule).map([](RuleSource source) {
    source.definition.clear();
    return source;
  });
}

const RulePtr& compiledEntry(const LibraryEntry& entry, bool sliced) {
  static std::map<std::string_view, RulePtr> compiled;
  RulePtr& rule = compiled[entry.name];
  if (!rule) {
    RuleSource given = entry.source != nullptr ? entry.source() : fromRuleFile(entry.name).value();
    given.name = entry.name;
    rule = std::make_shared<Rule>(given, sliced);
  }
  return rule;
}

}  // namespace

const RulePtr& LibraryEntry::rule() const { return compiledEntry(*this, false); }

std::span<const LibraryEntry> library() { return kLibrary; }

RulePtr LibraryEntry::ruleInSlices() const {
  return once([this] { return compiledEntry(*this, true); }, 0.05);
}

Result<RulePtr> findRule(std::string_view name) {
  const std::string wanted = lowerCase(name);
  if (wanted == "gosper") return flowsnake();
  std::vector<std::string_view> names;
  for (const LibraryEntry& entry : library()) {
    if (entry.name == wanted) return entry.rule();
    names.push_back(entry.name);
  }
  return fail("There is no curve called {}."_t(inQuotes(name)), "Choose {}."_t(oneOf(names)));
}

Result<RulePtr> tilingRule(const Tiling& tiling) {
  const std::string& digits = tiling.operations;
  if (digits.empty() || digits.size() > Tiling::kMostOperations || digits.find_first_not_of("01") != std::string::npos)
    return fail(
        "The operations must be 1 to {} digits, each 0 or 1, not {}."_t(Tiling::kMostOperations, inQuotes(digits)));
  return std::make_shared<Rule>(builtin::truchet(tiling));
}

Result<RulePtr> findTraversal(std::string_view name) {
  const auto source = name.empty() ? Result<RuleSource>(fail(Error())) : fromRuleFile(name);
  return source ? std::make_shared<Rule>(*source) : findRule(name);
}

std::optional<RuleText> ruleTextOf(const Rule& rule) {
  const auto text =
      rule.definition().empty() ? readRule(embedded::kCurves, {}, rule.name()) : readRule(rule.definition(), {});
  return text ? std::optional(*text) : std::nullopt;
}

std::string titleOf(const Rule& rule) {
  const auto found = std::ranges::find(library(), rule.name(), &LibraryEntry::name);
  return rule.definition().empty() && found != library().end() ? found->title.text() : rule.name();
}

}  // namespace fp
