// The one format that every curve compiles to.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "curve/level.h"
#include "geom/clip.h"

namespace fp {

struct Child {
  std::size_t symbol = 0;
  Frame frame;  // From the child's coordinates to its parent's.
};

// What a subdivided cell draws, in order: its children, and fixed points between them.
using Item = std::variant<Child, Vec>;

// One kind of cell, as a curve's author gives it.
struct SymbolSource {
  std::vector<Item> items;
  std::vector<Vec> terminal;  // What the cell draws while it is not subdivided.
  std::vector<Vec> outline;   // A convex polygon.
};

// One line. Its roots have depth 0.
struct RulePath {
  std::vector<Child> roots;
  bool closed = false;
};

struct RuleSource {
  std::string name;   // Files and scripts use it.
  std::string title;  // People read it.
  std::vector<SymbolSource> symbols;
  std::vector<RulePath> paths;
};

// The vertices of a cell that is uniformly subdivided n times, and their morph towards n + 1.
struct Block {
  std::vector<Vec> whole;
  std::vector<Vec> morphFrom;
  std::vector<Vec> morphTo;
};

struct Symbol : SymbolSource {
  std::vector<Child> children;
  Disc bound;           // Holds the outlines and lines of all descendants.
  double inradius = 0;  // From bound.centre to the outline.
  double area = 0;
  std::vector<Block> blocks;    // For n = 0 to Rule::blockDepth().
  std::vector<double> lengths;  // Of the line, at every Rule::kLengthSteps-th of a level.
};

// A cell in some target space, such as the screen. Cells are worked out on the way down and never stored.
struct Cell {
  const Symbol* symbol = nullptr;
  Frame frame;
  double size = 0;  // frame.scale(): for the Flowsnake, the chord.
  int depth = 0;

  [[nodiscard]] Disc disc() const { return {frame(symbol->bound.centre), symbol->bound.radius * size}; }
  [[nodiscard]] std::size_t childCount() const { return symbol->children.size(); }
  [[nodiscard]] Level level() const { return Level::whole(depth); }
};

class Rule {
 public:
  static constexpr int kLengthSteps = 16;

  // Requires children that shrink, without stretching.
  explicit Rule(RuleSource source);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] const std::vector<RulePath>& paths() const { return paths_; }
  // The box round everything that the curve can ever draw.
  [[nodiscard]] const Box& extent() const { return extent_; }
  // Roughly where the curve's region ends. Worked out when first asked for.
  [[nodiscard]] const std::vector<Segment>& edge() const;
  // How many times smaller a child is than its parent, on average.
  [[nodiscard]] double shrink() const { return shrink_; }
  // Cells below this are smaller than doubles can place.
  [[nodiscard]] Level maxLevel() const { return maxLevel_; }
  // How many levels below a cell its blocks reach.
  [[nodiscard]] int blockDepth() const { return blockDepth_; }
  // Whether each cell starts where the last ended, at every level. If not, straight joins connect them.
  [[nodiscard]] bool chained() const { return chained_; }

  // The cell of depth -1 whose children are all the paths' roots. `frame` maps the rule's coordinates.
  [[nodiscard]] Cell top(const Frame& frame) const { return {&symbols_.back(), frame, frame.scale(), -1}; }

  [[nodiscard]] Cell child(const Cell& parent, const Child& child) const {
    const Frame frame = parent.frame * child.frame;
    return {&symbols_[child.symbol], frame, frame.scale(), parent.depth + 1};
  }
  [[nodiscard]] Cell child(const Cell& parent, std::size_t index) const {
    return child(parent, parent.symbol->children[index]);
  }
  [[nodiscard]] const Symbol& symbol(std::size_t index) const { return symbols_[index]; }

 private:
  void findBounds();
  void buildBlocks();
  void tabulateLengths();

  std::string name_;
  std::string title_;
  std::vector<Symbol> symbols_;  // The last is the top's.
  std::vector<RulePath> paths_;
  Box extent_;
  mutable std::vector<Segment> edge_;
  double shrink_ = 1;
  Level maxLevel_;
  int blockDepth_ = 1;
  bool chained_ = true;
};

using RulePtr = std::shared_ptr<const Rule>;

// The mean distance between neighbouring runs of the line in a cell that has this level throughout.
// A pen of width w covers w / spacing of the paper, until its runs overlap.
double spacing(const Cell& cell, Level level);

}  // namespace fp
