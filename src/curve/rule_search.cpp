#include "curve/rule_search.h"

#include <bit>
#include <map>
#include <set>
#include <utility>

#include "geom/maths.h"

namespace fp {
namespace {

constexpr std::size_t kMostTested = 7000;
constexpr std::size_t kLeastCompared = 49;  // Segments that tell two curves apart.

// Anticlockwise.
std::span<const Vec> headingsOf(Grid grid) {
  static constexpr std::array<Vec, 4> kSquare{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  static constexpr std::array<Vec, 6> kTriangular{{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};
  return grid == Grid::square ? std::span<const Vec>(kSquare) : kTriangular;
}

struct Stride {
  int heading = 0;
  bool reversed = false;
  bool mirrored = false;
};

// A line on a grid, which refuses a step that would cross it or run along it.
class GridLine {
 public:
  explicit GridLine(Grid grid) : headings_(headingsOf(grid)), passes_(std::size_t{kSide} * kSide) {}

  bool add(int heading) {
    const unsigned out = 1U << static_cast<unsigned>(heading);
    const unsigned in = trail_.empty() ? 0 : opposite(trail_.back().heading);
    const Vec next = at_ + headings_[heading];
    if (in == out || (waysAt(at_) & out) != 0 || (waysAt(next) & opposite(heading)) != 0) return false;
    const unsigned between = in == 0 ? 0 : std::max(in, out) - std::min(in, out);
    for (std::uint32_t old = passesAt(at_); old != 0; old >>= 8U)
      if (std::popcount(old & 0xFFU) == 2 && std::popcount(old & between) == 1) return false;
    trail_.push_back({at_, heading});
    passesAt(at_) = passesAt(at_) << 8U | in | out;
    at_ = next;
    return true;
  }

  void shortenTo(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) {
      at_ = trail_.back().from;
      passesAt(at_) >>= 8U;
    }
  }

  [[nodiscard]] std::size_t size() const { return trail_.size(); }
  [[nodiscard]] Vec at() const { return at_; }

 private:
  static constexpr unsigned kSide = 512;  // Further than a tested line reaches; the grid wraps round there.

  struct Leg {
    Vec from;
    int heading;
  };

  [[nodiscard]] unsigned opposite(int heading) const {
    return 1U << (heading + headings_.size() / 2) % headings_.size();
  }
  // A byte for each time that the line has passed, with a bit for the way in and one for the way out.
  std::uint32_t& passesAt(Vec p) {
    const auto wrapped = [](double whole) { return static_cast<unsigned>(static_cast<int>(whole)) % kSide; };
    return passes_[std::size_t{wrapped(p.x)} * kSide + wrapped(p.y)];
  }
  unsigned waysAt(Vec p) {
    const std::uint32_t all = passesAt(p);
    return (all | all >> 8U | all >> 16U | all >> 24U) & 0xFFU;
  }

  std::span<const Vec> headings_;
  std::vector<std::uint32_t> passes_;
  std::vector<Leg> trail_;
  Vec at_;
};

struct Pattern {
  Grid grid;
  std::vector<Stride> strides;
  int axis = 0;  // Mirrored in its chord, a heading becomes this less that heading.

  [[nodiscard]] int ways() const { return static_cast<int>(headingsOf(grid).size()); }

  [[nodiscard]] Vec chord() const {
    Vec sum;
    for (const Stride& stride : strides) sum = sum + headingsOf(grid)[stride.heading];
    return RuleText{.grid = grid}.inPlane(sum);
  }

  [[nodiscard]] bool hasDimensionTwo() const {
    return std::abs(dot(chord(), chord()) - static_cast<double>(strides.size())) < 1e-6;
  }

  // Returns whether mirrored parts stay on the grid.
  bool findAxis() {
    const double twice = maths::degrees(chord()) * ways() / 180;
    axis = (static_cast<int>(std::lround(twice)) + 2 * ways()) % ways();
    return std::abs(twice - std::round(twice)) < 1e-6;
  }

  // Gives `take` the headings that a stride becomes after so many levels, for as long as it returns true.
  template <class Take>
  [[nodiscard]] bool unfold(const Stride& whole, int levels, const Take& take) const {
    if (levels == 0) return take(whole.heading);
    for (std::size_t i = 0; i < strides.size(); ++i) {
      const Stride& part = strides[whole.reversed ? strides.size() - 1 - i : i];
      const int heading = whole.heading + (whole.mirrored ? axis + ways() - part.heading : part.heading);
      if (!unfold({heading % ways(), part.reversed != whole.reversed, part.mirrored != whole.mirrored}, levels - 1,
                  take))
        return false;
    }
    return true;
  }

  [[nodiscard]] bool passesOn(GridLine& line) const {
    int levels = 1;
    for (std::size_t count = strides.size(); count <= kMostTested; count *= strides.size()) {
      line.shortenTo(0);
      if (!unfold({}, levels++, [&](int heading) { return line.add(heading); })) return false;
    }
    return true;
  }
};

// A line's turns in degrees. Of those of its mirror images and reversals, it is the least.
using Turns = std::vector<int>;

Turns turnsOf(const std::vector<double>& headings) {
  Turns turns;
  for (std::size_t i = 1; i < headings.size(); ++i)
    turns.push_back((static_cast<int>(std::lround(headings[i] - headings[i - 1])) + 720) % 360);
  Turns mirrored = turns;
  for (int& turn : mirrored) turn = (360 - turn) % 360;
  return std::min({turns, mirrored, Turns(turns.rbegin(), turns.rend()), Turns(mirrored.rbegin(), mirrored.rend())});
}

// At the first level with so many segments. Empty unless each cell is one segment that starts where the last ended.
Turns turnsOf(const Rule& rule, std::size_t least) {
  if (!rule.chained() || rule.smooth() || rule.top({}).childCount() != 1) return {};
  std::vector<Cell> cells{rule.child(rule.top({}), 0)};
  for (int level = 0; cells.size() < least && level < 12; ++level) {
    const std::vector<Cell> parents = std::exchange(cells, {});
    for (const Cell& parent : parents)
      for (std::size_t i = 0; i < parent.childCount(); ++i) cells.push_back(rule.child(parent, i));
  }
  std::vector<double> headings;
  for (const Cell& cell : cells) {
    const std::vector<Vec>& line = cell.symbol->blocks.front().whole.points;
    if (line.size() != 2) return {};
    headings.push_back(maths::degrees(cell.frame.direction(line[1] - line[0])));
  }
  return turnsOf(headings);
}

Turns turnsOf(const Pattern& pattern) {
  std::vector<double> headings;
  for (int levels = 1; headings.size() < kLeastCompared; ++levels) {
    headings.clear();
    static_cast<void>(pattern.unfold({}, levels, [&](int heading) {
      headings.push_back(360.0 * heading / pattern.ways());
      return true;
    }));
  }
  return turnsOf(headings);
}

const LibraryEntry* entryWith(const Turns& turns) {
  static std::map<std::size_t, std::map<Turns, const LibraryEntry*>> bySize;
  const auto [known, fresh] = bySize.try_emplace(turns.size());
  for (const LibraryEntry& entry : fresh ? library() : library().first(0))
    known->second.emplace(turnsOf(*entry.rule(), turns.size() + 1), &entry);
  const auto found = turns.empty() ? known->second.end() : known->second.find(turns);
  return found == known->second.end() ? nullptr : found->second;
}

// Tries every path from the origin, and on each that ends in the right place every way to lay the parts.
class Explorer {
 public:
  explicit Explorer(Grid grid) : pattern_{grid}, path_(grid), parts_(grid), whole_(grid) {}

  void extend(int heading, const Progress& progress, double from, double share) {
    if (!path_.add(heading)) return;
    pattern_.strides.push_back({heading});
    const std::size_t count = pattern_.strides.size();
    if (count == 3) progress(from);
    if (count > 1 && pattern_.hasDimensionTwo()) lay(0, pattern_.findAxis() && count <= 4 ? 4 : 2);
    for (int next = 0; next < pattern_.ways() && count < kMostSearchedSegments; ++next)
      extend(next, progress, from + share * next / pattern_.ways(), share / pattern_.ways());
    pattern_.strides.pop_back();
    path_.shortenTo(count - 1);
  }

  std::vector<Pattern> found;

 private:
  void lay(std::size_t index, int ways) {
    if (index == pattern_.strides.size()) {
      if (pattern_.passesOn(whole_)) found.push_back(pattern_);
      return;
    }
    Stride& stride = pattern_.strides[index];
    const std::size_t before = parts_.size();
    for (int way = 0; way < ways; ++way) {
      stride = {stride.heading, way % 2 == 1, way >= 2};
      if (pattern_.unfold(stride, 1, [&](int heading) { return parts_.add(heading); })) lay(index + 1, ways);
      parts_.shortenTo(before);
    }
  }

  Pattern pattern_;
  GridLine path_;
  GridLine parts_;  // The second level, as far as its parts are laid.
  GridLine whole_;
};

// Turned to end as nearly as it can where `like` ends.
RuleText textOf(const Pattern& pattern, const RuleText& like, Vec chord) {
  const double apart = maths::degrees(chord) - maths::degrees(pattern.chord());
  const int turn = static_cast<int>(std::lround(apart * pattern.ways() / 360)) + 2 * pattern.ways();
  RuleText text{.name = like.name, .grid = pattern.grid, .generators = {{}}};
  for (const Stride& stride : pattern.strides)
    text.generators[0].segments.push_back({.step = headingsOf(pattern.grid)[(stride.heading + turn) % pattern.ways()],
                                           .direction = stride.reversed ? -1 : 1,
                                           .orientation = stride.reversed != stride.mirrored ? -1 : 1});
  return text;
}

std::vector<Vec> cornersOf(const RuleText& text) {
  std::vector<Vec> corners{{}};
  for (const RuleSegment& segment : text.generators[0].segments)
    corners.push_back(corners.back() + text.inPlane(segment.step));
  return corners;
}

// In grid steps: how far points have to move, and something for each segment that is added or flipped.
double unlikeness(const RuleText& a, const RuleText& b) {
  const std::array lines{cornersOf(a), cornersOf(b)};
  const std::size_t count = std::max(lines[0].size(), lines[1].size());
  double sum = 2 * static_cast<double>(count - std::min(lines[0].size(), lines[1].size()));
  for (std::size_t i = 1; i < count; ++i) {
    const auto nearest = [&](std::size_t line) { return (i * (lines[line].size() - 1) + count - 2) / (count - 1); };
    const RuleSegment& first = a.generators[0].segments[nearest(0) - 1];
    const RuleSegment& second = b.generators[0].segments[nearest(1) - 1];
    sum += distance(lines[0][nearest(0)], lines[1][nearest(1)]) +
           (first.direction == second.direction && first.orientation == second.orientation ? 0 : 0.1);
  }
  return sum;
}

}  // namespace

bool neverCrosses(const RuleText& rule) {
  Pattern pattern{rule.grid};
  const std::span<const Vec> headings = headingsOf(rule.grid);
  for (const RuleSegment& segment : rule.generators.front().segments) {
    const auto heading = std::ranges::find(headings, segment.step);
    if (segment.jump || heading == headings.end()) return false;
    pattern.strides.push_back({static_cast<int>(heading - headings.begin()), segment.direction < 0,
                               segment.direction != segment.orientation});
  }
  if (pattern.strides.size() < 2 || !pattern.hasDimensionTwo()) return false;
  GridLine line(rule.grid);
  return (pattern.findAxis() || std::ranges::none_of(pattern.strides, &Stride::mirrored)) && pattern.passesOn(line);
}

const LibraryEntry* sameInLibrary(const Rule& rule) { return entryWith(turnsOf(rule, kLeastCompared)); }

std::vector<FoundRule> rulesNear(const RuleText& rule, const Progress& progress) {
  Explorer explorer(rule.grid);
  explorer.extend(0, progress, 0, 1);
  const Vec chord = cornersOf(rule).back();
  std::multimap<double, const Pattern*> ranked;
  for (const Pattern& pattern : explorer.found)
    ranked.emplace(unlikeness(rule, textOf(pattern, rule, chord)), &pattern);
  std::set<Turns> seen;
  std::vector<FoundRule> found;
  for (const auto& [far, pattern] : ranked)
    if (const auto [turns, fresh] = seen.insert(turnsOf(*pattern)); fresh)
      found.push_back({textOf(*pattern, rule, chord), entryWith(*turns)});
  return found;
}

}  // namespace fp
