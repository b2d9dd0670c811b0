#include "curve/rule_compiler.h"

#include <map>

#include "geom/maths.h"

namespace fp {
namespace {

// A rule that shrinks more slowly than this needs more levels than a tree may have.
constexpr double kSlowestShrink = 0.995;
constexpr double kLargestPart = 1000;

// A copy of a generator within another, whose chord runs from (0, 0) to (1, 0).
struct Part {
  Vec from;
  Vec to;
  std::size_t shape;
  const RuleSegment* segment;

  [[nodiscard]] double scale() const { return distance(from, to); }
};

// A generator that the curve reaches.
struct Shape {
  const Generator* generator;
  Vec chord;
  std::vector<Part> parts;
};

using Matrix = std::vector<std::vector<double>>;

Result<std::vector<Shape>> shapesOf(const RuleText& text) {
  std::vector<Shape> shapes{{text.generators.data()}};
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    const Generator& generator = *shapes[i].generator;
    Vec sum;
    for (const RuleSegment& segment : generator.segments) sum = sum + segment.step;
    const Vec chord = shapes[i].chord = text.inPlane(sum);
    if (!generator.segments.empty() && length(chord) < 1e-6)
      return fail(text.fault(generator.line,
                             "expected segments that end away from their start; open a closed curve with a jump."_t));
    const auto local = [&](Vec at) {
      return at == sum ? Vec{1, 0} : Frame::chord({}, chord).inverse()(text.inPlane(at));
    };
    Vec at;
    for (const RuleSegment& segment : generator.segments) {
      Part part{local(at), local(at + segment.step), 0, &segment};
      at = at + segment.step;
      if (segment.jump || part.scale() < 1e-9) continue;
      if (part.scale() > kLargestPart || length(part.from) > kLargestPart)
        return fail(text.fault(segment.line, "expected a segment within {} chords of the start."_t(kLargestPart)));
      const Generator* used = &text.generators[segment.generator];
      part.shape = static_cast<std::size_t>(std::ranges::find(shapes, used, &Shape::generator) - shapes.begin());
      if (part.shape == shapes.size()) shapes.push_back({used});
      shapes[i].parts.push_back(part);
    }
    if (shapes[i].parts.empty())
      return fail(text.fault(generator.line, "expected a segment that has a length and is not a jump."_t));
  }
  return shapes;
}

// Along every cycle of generators, the product of the scales must be under 1.
Result<> checkShrinks(const RuleText& text, const std::vector<Shape>& shapes) {
  Matrix most(shapes.size(), std::vector<double>(shapes.size()));
  for (std::size_t g = 0; g < shapes.size(); ++g)
    for (const Part& part : shapes[g].parts)
      most[g][part.shape] = std::max(most[g][part.shape], part.scale() / kSlowestShrink);
  for (std::size_t via = 0; via < shapes.size(); ++via) {
    for (auto& row : most)
      for (std::size_t h = 0; h < shapes.size(); ++h)
        row[h] = std::min(1e100, std::max(row[h], row[via] * most[via][h]));
  }
  const Part* worst = nullptr;
  for (std::size_t g = 0; g < shapes.size(); ++g) {
    for (const Part& part : shapes[g].parts) {
      const double back = part.shape == g ? 1 : most[part.shape][g];
      if (part.scale() / kSlowestShrink * back > 1 && (worst == nullptr || part.scale() > worst->scale()))
        worst = &part;
    }
  }
  if (worst == nullptr) return {};
  return fail(
      text.fault(worst->segment->line,
                 "the rule does not shrink: expected a segment of at most {} of the "
                 "distance from the generator's start to its end, not {:.4g}."_t(kSlowestShrink, worst->scale())));
}

Matrix measureMatrix(const std::vector<Shape>& shapes, double dimension) {
  Matrix matrix(shapes.size(), std::vector<double>(shapes.size()));
  for (std::size_t g = 0; g < shapes.size(); ++g)
    for (const Part& part : shapes[g].parts) matrix[g][part.shape] += maths::pow(part.scale(), dimension);
  return matrix;
}

// The spectral radius of M is under 1 exactly when all the pivots of I - M are positive.
bool fades(Matrix m) {
  for (std::size_t k = 0; k < m.size(); ++k) {
    if (!(m[k][k] < 1)) return false;
    for (std::size_t i = k + 1; i < m.size(); ++i)
      for (std::size_t j = k + 1; j < m.size(); ++j) m[i][j] += m[i][k] * m[k][j] / (1 - m[k][k]);
  }
  return true;
}

double dimensionOf(const std::vector<Shape>& shapes) {
  double low = 0;
  double high = 64;
  for (int i = 0; i < 60; ++i) (fades(measureMatrix(shapes, (low + high) / 2)) ? high : low) = (low + high) / 2;
  return std::abs(high - 2) < 1e-6 ? 2 : high;
}

// Each generator's area for a chord of length 1, up to a common factor.
std::vector<double> areasOf(const std::vector<Shape>& shapes, double dimension) {
  const Matrix matrix = measureMatrix(shapes, dimension);
  std::vector<double> areas(shapes.size(), 1);
  for (int round = 0; round < 1000; ++round) {
    for (std::size_t g = 0; g < shapes.size(); ++g)
      if (const auto fills = shapes[g].generator->fills)
        areas[g] = *fills / maths::pow(length(shapes[g].chord), dimension);
    const std::vector<double> old = areas;
    for (std::size_t g = 0; g < shapes.size(); ++g) {
      for (std::size_t h = 0; h < shapes.size(); ++h) areas[g] += matrix[g][h] * old[h];
      areas[g] /= 2;
    }
  }
  return areas;
}

// Time cannot be shared out between groups of generators that use only themselves, unless each says what it fills.
bool lacksFills(const std::vector<Shape>& shapes, double dimension) {
  Matrix reach = measureMatrix(shapes, dimension);
  for (std::size_t via = 0; via < shapes.size(); ++via) {
    for (auto& row : reach)
      for (std::size_t h = 0; h < shapes.size(); ++h)
        row[h] = row[h] > 0 || (row[via] > 0 && reach[via][h] > 0) ? 1 : 0;
  }
  std::map<std::vector<double>, bool> groups;
  for (std::size_t g = 0; g < shapes.size(); ++g) {
    bool closed = true;
    for (std::size_t h = 0; h < shapes.size(); ++h) closed = closed && (reach[g][h] == 0 || reach[h][g] > 0);
    if (closed) groups[reach[g]] |= shapes[g].generator->fills.has_value();
  }
  return groups.size() > 1 && std::ranges::any_of(groups, [](const auto& group) { return !group.second; });
}

// Shape n is symbol 2n. Symbol 2n + 1 is the same walked backwards, and turned so that it too runs from 0 to 1.
SymbolSource symbolOf(const Shape& shape, bool backwards, const std::vector<double>& areas, double dimension) {
  SymbolSource symbol;
  std::vector<Part> parts = shape.parts;
  if (backwards) {
    std::ranges::reverse(parts);
    for (Part& part : parts) std::tie(part.from, part.to) = std::pair(Vec{1, 0} - part.to, Vec{1, 0} - part.from);
  }
  for (const Part& part : parts) {
    Frame frame = Frame::chord(part.from, part.to);
    if (part.segment->direction != part.segment->orientation) frame.v = -frame.v;
    const bool reversed = (part.segment->direction < 0) != backwards;
    const double weight = maths::pow(part.scale(), dimension) * areas[part.shape];
    symbol.items.emplace_back(
        Child{2 * part.shape + (reversed ? 1 : 0), frame, weight > 1e-300 && weight < 1e300 ? weight : 1e-300});
  }
  // Jumps before the first part and after the last are not drawn, so a closed curve starts as a point.
  symbol.terminal = {parts.front().from};
  if (distance(parts.front().from, parts.back().to) > 1e-12) symbol.terminal.push_back(parts.back().to);
  return symbol;
}

}  // namespace

Result<RuleSource> compileRule(const RuleText& text) {
  const auto shapes = shapesOf(text);
  if (!shapes) return fail(shapes.error());
  if (const auto shrinks = checkShrinks(text, *shapes); !shrinks) return fail(shrinks.error());
  RuleSource source{.name = text.name,
                    .paths = {{{Child{0, Frame::chord({}, shapes->front().chord)}}}},
                    .gap = Gap::jumped,
                    .dimension = dimensionOf(*shapes),
                    .definition = writeRule(text)};
  if (source.dimension < 1e-6)
    return fail(
        text.fault(text.generators[0].line, "expected a rule that divides; this one shrinks to single points."_t));
  const std::vector<double> areas = areasOf(*shapes, source.dimension);
  for (const Shape& shape : *shapes)
    for (const bool backwards : {false, true})
      source.symbols.push_back(symbolOf(shape, backwards, areas, source.dimension));
  return source;
}

Result<RulePtr> loadRule(const RuleFile& file, std::string_view name) {
  return file.read(name).and_then(compileRule).map([](const RuleSource& source) -> RulePtr {
    return std::make_shared<Rule>(source);
  });
}

Result<RulePtr> loadRule(std::string_view text, std::string_view file, std::string_view name) {
  return loadRule(RuleFile(text, file), name);
}

Message remarkOn(const Rule& rule) {
  if (rule.dimension() == 2) {
    const auto text = readRule(rule.definition(), {});
    const auto shapes = text ? shapesOf(*text) : fail(text.error());
    if (!shapes || !lacksFills(*shapes, 2)) return {};
    return "The rule has groups of generators that do not use one another. Give each group's area with \"fills\", or "
           "f(t) may share time wrongly between them."_t;
  }
  if (rule.dimension() < 2) return "The curve has dimension {:.4f}, so it does not fill the plane."_t(rule.dimension());
  return "The curve has dimension {:.4f}, so it overlaps itself; it goes to level {} at most."_t(
      rule.dimension(), rule.maxLevel().depth());
}

}  // namespace fp
