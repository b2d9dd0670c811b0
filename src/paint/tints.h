#pragma once

// Painted colour. It lies on the page and not on a curve's cells, so a long segment can change colour on its way, and
// another curve keeps the colours.

#include "paint/area_fill.h"

namespace fp {

struct Tint {
  static constexpr std::int32_t kBare = 1 << 25;  // Added where the line is not drawn at all.

  std::int32_t raw = 0;  // Zero for none.

  static Tint of(Colour colour) { return {static_cast<std::int32_t>(colour.packed()) + 1}; }
  [[nodiscard]] Colour orElse(Colour plain) const {
    return raw % kBare == 0 ? plain : Colour::rgb(static_cast<std::uint32_t>(raw % kBare - 1));
  }
  [[nodiscard]] bool bare() const { return raw >= kBare; }
  [[nodiscard]] Tint bared(bool is) const { return {raw % kBare + (is ? kBare : 0)}; }
  auto operator<=>(const Tint&) const = default;
};

// A quadtree over a square. A node's children are its upper left, upper right, lower left and lower right.
struct Tints {
  static constexpr int kDeepest = 400;
  static constexpr int kDeepestInDoubles = 44;  // One TintWindow, or the page, reaches so far.

  Box square{{}, {1, 1}};
  Tree<Tint> tree;
  Rest rest;  // Of the square's upper left corner and its width.

  struct Patch {
    Tint tint;
    Box box;
  };

  [[nodiscard]] bool empty() const { return tree.most().raw == 0; }
  [[nodiscard]] bool hasBare() const { return tree.most().bare(); }
  // The uniform square at a point, which is taken to be inside. One of side `grain` or less counts as uniform.
  [[nodiscard]] Patch at(Vec p, double grain) const;
  // Within the mask, squares take one tint.
  void paint(const Mask& mask, Tint tint, double grain);
  void paint(const Stencil& stencil, Tint tint, double grain);
  // The same with a tint for each square of side `grain` or less.
  void paint(const Mask& mask, const std::function<Tint(const Box&)>& tintOf, double grain);

  // Doubles the square until it holds a box. `outside` goes on the new ground.
  void extendTo(const Box& box, Tint outside);

  bool operator==(const Tints& other) const {
    return tree == other.tree && (empty() || (square == other.square && rest == other.rest));
  }
};

// The few squares of a quadtree that hold a box near an anchor, as a quadtree of their own that is measured from there.
class TintWindow {
 public:
  TintWindow(const Tints& whole, const Anchor& anchor, const Box& box);

  // The whole, with `part` as it is now.
  [[nodiscard]] Tree<Tint> putInto(Tree<Tint> whole) const;

  Tints part;

 private:
  // Which child leads to one of the part's quarters from a node that is `above` levels above it.
  [[nodiscard]] std::size_t turnTo(std::size_t quarter, int above) const;
  [[nodiscard]] Tree<Tint> withQuarter(const Tree<Tint>& node, std::size_t quarter, int above) const;

  int depth_ = 0;                    // Of the quarters. With none, the part is the whole.
  std::array<ExactVec, 2> numbers_;  // Of their two columns and rows.
};

// The middle of the square that these children lead to.
ExactVec middleOf(const Tints& tints, std::span<const std::size_t> path);
Box quarterOf(const Box& box, std::size_t index);

// Boxes that hold all that differs between two trees over one square.
std::vector<Box> changedBounds(const Tints& before, const Tints& after, double grain);

// Passes strokes on, in the colours that are painted where they run.
class TintingSink final : public PathSink {
 public:
  // `fromPage` maps the tints' square. `grain` and `tolerance`, to which cubics are followed inside `box`, are in the
  // paths' units.
  TintingSink(PathSink& next, const Tints& tints, const Frame& fromPage, const Box& box, double grain, double tolerance)
      : next_(next),
        tints_(tints),
        toPage_(fromPage.inverse()),
        box_(box),
        grain_(grain / fromPage.scale()),
        tolerance_(tolerance) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void end(bool closed) override;

 private:
  [[nodiscard]] bool draws() const { return open_ && !open_->bare(); }
  void lineTo(Vec to);
  void use(Tint tint, Vec from);

  PathSink& next_;
  const Tints& tints_;
  Frame toPage_;
  Box box_;
  double grain_;
  double tolerance_;
  PathStyle style_;
  std::optional<Tint> open_;
  bool started_ = false;
  Vec first_;
  Vec at_;
};

}  // namespace fp
