// The one format that every curve compiles to.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "curve/level.h"
#include "curve/tiling.h"
#include "geom/clip.h"
#include "geom/exact.h"

namespace fp {

struct Child {
  std::size_t symbol = 0;
  Frame frame;        // From the child's coordinates to its parent's. It may mirror, but not stretch.
  double weight = 1;  // Its share of its parent's time, against its siblings'.
};

// What a subdivided cell draws, in order: its children, and fixed points between them.
using Item = std::variant<Child, Vec>;

// Where a line passes from one cell to the next: on the side that runs from `corner` `along`, and heading `across`.
struct Port {
  Vec corner;
  Vec along;
  Vec across;
};

// One kind of cell, as a curve's author gives it.
struct SymbolSource {
  std::vector<Item> items;
  std::vector<Vec> terminal;   // What the cell draws while it is not subdivided.
  std::vector<Vec> outline;    // A convex polygon. If there is none, the rule takes the hull of the cell's curve.
  std::vector<Vec> morphFrom;  // Where the subdivided line's points start. If there are none, along the terminal.
  std::vector<Port> ports;     // For Join::ports: the way in and the way out.
};

// One line, unless the rule jumps. Its roots have depth 0.
struct RulePath {
  std::vector<Child> roots;
  bool closed = false;
  std::size_t region = 0;  // Paths in a row with one region are filled together: an outline and its holes.
  std::size_t shade = 0;   // Its place in a palette.
};

// How cells are connected. With the last two the line is cubics through marks; see marks.h.
enum class Join : std::uint8_t { straight, arcs, ports };

// What happens where a cell's line does not start at the end of the one before.
enum class Gap : std::uint8_t { joined, jumped };

struct RuleSource {
  std::string name;  // Files and scripts use it.
  std::vector<SymbolSource> symbols;
  std::vector<RulePath> paths;
  Gap gap = Gap::joined;
  double dimension = 2;
  bool retraces = false;   // Every part of the line is drawn twice.
  std::string definition;  // A user's rule as the text of a rule file; empty for a built-in curve.
  Join join = Join::straight;
  std::optional<Tiling> tiling;  // Of a Truchet curve.
  std::optional<Box> box;        // What a page should show, if not all that the curve can draw.
};

// Vertices in order, and the indices of those that the pen jumps to.
struct Run {
  std::vector<Vec> points;
  std::vector<std::size_t> jumps;
};

// The line of a cell that is uniformly subdivided n times, and its morph towards n + 1.
struct Block {
  Run whole;
  std::vector<Vec> morphFrom;
  Run morphTo;
};

struct Symbol {
  std::vector<Item> items;
  std::vector<Child> children;
  std::vector<Vec> outline;
  std::vector<Port> ports;
  std::vector<double> times;     // When each child starts, from 0; then 1.
  Disc bound;                    // Holds the outlines and lines of all descendants.
  double inradius = 0;           // From bound.centre to the outline.
  double area = 0;               // Of the region that the cell's curve fills.
  bool even = true;              // Whether the curve seems to be as dense throughout that region.
  std::vector<Block> blocks;     // For n = 0 to Rule::blockDepth().
  std::vector<double> spacings;  // Of the line's runs, at every Rule::kSpacingSteps-th of a level below the cell.
  double twoLevels = 1;          // What two more levels multiply the last of them by.
};

// Where an anchor lies in one cell's own coordinates, and in those of the children that have been asked for.
struct Sighting {
  ExactVec exact;
  Vec at;
  mutable std::vector<std::shared_ptr<const Sighting>> children;
};

// What keeps a cell in its place at a deep zoom. Rounding errors grow with each level of a descent, so a cell that is
// near the anchor is placed from there instead of from its parent. Other cells have none.
struct Bearing {
  std::shared_ptr<const Sighting> sighting;
  Vec pin;  // The anchor in the target space.
};

// A cell in some target space, such as the screen. Cells are worked out on the way down and never stored.
struct Cell {
  const Symbol* symbol = nullptr;
  Frame frame;
  double size = 0;  // frame.scale(): for the Flowsnake, the chord.
  int depth = 0;
  Bearing bearing;

  // frame(p), which at a deep zoom would cancel its digits near the anchor.
  [[nodiscard]] Vec point(Vec p) const { return bearing.sighting ? sightedPoint(p) : frame(p); }
  [[nodiscard]] Vec sightedPoint(Vec p) const;
  // Whether it is near the anchor, and too large for doubles to place its line there.
  [[nodiscard]] bool giant() const { return bearing.sighting && size > 1e12; }
  // Where a giant's segment passes the anchor, if it does so closely, and between its ends.
  [[nodiscard]] std::optional<Vec> passing(Vec from, Vec to) const;
  [[nodiscard]] Disc disc() const { return {frame(symbol->bound.centre), symbol->bound.radius * size}; }
  [[nodiscard]] std::size_t childCount() const { return symbol->children.size(); }
  [[nodiscard]] Level level() const { return Level::whole(depth); }
};

class Rule {
 public:
  static constexpr int kSpacingSteps = 16;
  static constexpr int kMostLevels = 900;

  // Requires cells that shrink along every cycle of symbols. Only if it is `sliced` can it be broken off.
  explicit Rule(const RuleSource& source, bool sliced = false);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& definition() const { return definition_; }
  [[nodiscard]] const std::vector<RulePath>& paths() const { return paths_; }
  [[nodiscard]] Gap gap() const { return gap_; }
  [[nodiscard]] Join join() const { return join_; }
  [[nodiscard]] bool smooth() const { return join_ != Join::straight; }
  [[nodiscard]] const std::optional<Tiling>& tiling() const { return tiling_; }
  // Whether the pen lifts within a path.
  [[nodiscard]] bool jumps() const;
  // Whether some of the line is drawn twice.
  [[nodiscard]] bool retraces() const { return retraces_; }
  // Whether the cells of one depth differ in size.
  [[nodiscard]] bool uneven() const { return uneven_; }
  // Whether each cell starts where the last ended, at every level.
  [[nodiscard]] bool chained() const { return chained_; }
  // Whether straight joins connect cells. They move when either cell changes.
  [[nodiscard]] bool hasJoins() const { return !chained_ && gap_ == Gap::joined; }
  // Under 2 the curve does not fill the plane; over 2 it piles up on itself.
  [[nodiscard]] double dimension() const { return dimension_; }

  // The box round everything that the curve can ever draw.
  [[nodiscard]] const Box& extent() const { return extent_; }
  // What a page should show.
  [[nodiscard]] const Box& box() const { return box_ ? *box_ : extent_; }
  // Roughly where the curve's region ends; empty if its cells do not tile it. Worked out when first asked for.
  [[nodiscard]] const std::vector<Segment>& edge() const;
  // With each level, on average: how many times smaller cells get, and how many times as many there are.
  [[nodiscard]] double shrink() const { return shrink_; }
  [[nodiscard]] double growth() const { return growth_; }
  // The whole level that has about as many cells as the Flowsnake's level 2. New drawings start at it.
  [[nodiscard]] Level ground() const { return ground_; }
  // Cells below this are smaller than doubles can place, or, where the curve piles up, too many to draw.
  [[nodiscard]] Level maxLevel() const { return maxLevel_; }
  // The same with an anchor. It is deeper only if the rule's numbers are known exactly, and its cells are alike.
  [[nodiscard]] Level deepest() const { return deepest_; }
  // The one of the two that holds under a top cell.
  [[nodiscard]] Level limitUnder(const Cell& top) const { return top.bearing.sighting ? deepest_ : maxLevel_; }
  // The depth at which cells are this many times smaller than the roots.
  [[nodiscard]] int depthAt(double smaller) const;
  // How many levels below a cell its blocks reach.
  [[nodiscard]] int blockDepth() const { return blockDepth_; }

  // The cell of depth -1 whose children are all the paths' roots. `frame` maps the rule's coordinates.
  [[nodiscard]] Cell top(const Frame& frame, const Bearing& bearing = {}) const {
    return {&symbols_.back(), frame, frame.scale(), -1, bearing};
  }
  // The same, in a space whose origin is an anchor on the page.
  [[nodiscard]] Cell top(const ExactFrame& toPage, const ExactVec& anchor) const;
  // The middle of the cell that these children lead to from the top, in the rule's coordinates.
  [[nodiscard]] ExactVec middleOf(std::span<const std::size_t> path) const;

  // This one has no bearing.
  [[nodiscard]] Cell child(const Cell& parent, const Child& child) const {
    const Frame frame = parent.frame * child.frame;
    return {&symbols_[child.symbol], frame, frame.scale(), parent.depth + 1};
  }
  [[nodiscard]] Cell child(const Cell& parent, std::size_t index) const {
    Cell cell = child(parent, parent.symbol->children[index]);
    if (parent.bearing.sighting) sight(parent, index, cell);
    return cell;
  }
  [[nodiscard]] const Symbol& symbol(std::size_t index) const { return symbols_[index]; }

  // The same curve, even if it was read twice.
  bool operator==(const Rule& other) const {
    return name_ == other.name_ && definition_ == other.definition_ && tiling_ == other.tiling_;
  }

 private:
  struct ExactChild {
    ExactFrame toParent;
    ExactFrame fromParent;
  };

  // These are in rule.cpp, rule_shape.cpp, rule_blocks.cpp and bearing.cpp.
  void findDeepest();
  void sight(const Cell& parent, std::size_t index, Cell& child) const;
  const ExactChild& exactChild(const Symbol& symbol, std::size_t index) const;
  void findGrowth();
  void findRetracing();
  void tabulateSpacings(bool retraces);
  void findShapes(bool sliced);
  void buildBlocks(const RuleSource& source);
  std::span<Symbol> cellSymbols() { return std::span(symbols_).first(symbols_.size() - 1); }

  std::string name_;
  std::string definition_;
  std::vector<Symbol> symbols_;  // The last is the top's.
  std::vector<RulePath> paths_;
  Gap gap_;
  double dimension_;
  Join join_;
  std::optional<Tiling> tiling_;
  std::optional<Box> box_;
  bool retraces_ = false;
  bool uneven_ = false;
  bool chained_ = true;
  Box extent_;
  mutable std::optional<std::vector<Segment>> edge_;
  double shrink_ = 1;
  double growth_ = 1;
  Level ground_;
  Level maxLevel_;
  Level deepest_;
  mutable std::map<std::pair<std::ptrdiff_t, std::size_t>, ExactChild> exactChildren_;
  int blockDepth_ = 1;
};

using RulePtr = std::shared_ptr<const Rule>;

// How many times smaller than the roots the finest cells are that were painted at a zoom of a thousand, and the finest
// that doubles can place on the page.
inline constexpr double kCloseDetail = 1e6;
inline constexpr double kDetailOfDoubles = 1e14;

// The mean distance between neighbouring runs of the line in a cell that has this level throughout.
// A pen of width w covers w / spacing of the paper, until its runs overlap.
// For a curve that does not fill the plane, it is the size of the smallest cells.
double spacing(const Cell& cell, Level level);

}  // namespace fp
