#include "paint/tints.h"

#include <utility>

namespace fp {
namespace {

ExactVec cornerOf(const Tints& tints) { return tints.square.min + tints.rest.origin; }

// A file may give a box that is not square.
ExactVec sidesOf(const Tints& tints) {
  const Vec size = tints.square.size();
  const Exact width = Exact(tints.square.max.x) - tints.square.min.x + tints.rest.scale;
  return {width, std::abs(size.y / size.x - 1) < 1e-9 ? width : Exact(size.y)};
}

struct Tinting {
  const Mask& mask;
  const std::function<Tint(const Box&)>& tintOf;
  bool uniform;
  double grain;

  [[nodiscard]] Tree<Tint> apply(const Tree<Tint>& tree, const Box& box, int depth, bool covered) const {
    const bool smallest = box.size().x <= grain || depth == Tints::kDeepestInDoubles;
    const Cover cover = covered ? Cover::whole : mask({box.centre(), smallest ? 0 : length(box.size()) / 2});
    if (cover == Cover::outside || (uniform && tree.sameAs(Tree(tintOf(box))))) return tree;
    if (smallest || (uniform && cover == Cover::whole)) return Tree(tintOf(box));
    std::array<Tree<Tint>, 4> children;
    bool same = true;
    for (std::size_t i = 0; i < children.size(); ++i) {
      children[i] = apply(tree.child(i), quarterOf(box, i), depth + 1, cover == Cover::whole);
      same = same && children[i].sameAs(tree.child(i));
    }
    return same ? tree : Tree<Tint>::join(children);
  }
};

Tree<Tint> cutAt(const Tree<Tint>& tree, int depth) {
  if (tree.isLeaf() || depth == 0) return Tree(tree.most());
  std::array<Tree<Tint>, 4> children;
  bool same = true;
  for (std::size_t i = 0; i < children.size(); ++i) {
    children[i] = cutAt(tree.child(i), depth - 1);
    same = same && children[i].sameAs(tree.child(i));
  }
  return same ? tree : Tree<Tint>::join(children);
}

void addChanges(const Tree<Tint>& before, const Tree<Tint>& after, const Box& box, double grain,
                std::vector<Box>& boxes) {
  if (before.sameAs(after)) return;
  if (box.size().x <= grain || (before.isLeaf() && after.isLeaf())) return boxes.push_back(box);
  for (std::size_t i = 0; i < 4; ++i) addChanges(before.child(i), after.child(i), quarterOf(box, i), grain, boxes);
}

}  // namespace

Box quarterOf(const Box& box, std::size_t index) {
  Box quarter = box;
  (index % 2 == 0 ? quarter.max : quarter.min).x = box.centre().x;
  (index / 2 == 0 ? quarter.max : quarter.min).y = box.centre().y;
  return quarter;
}

Tints::Patch Tints::at(Vec p, double grain) const {
  Box box = square;
  const Tree<Tint>* node = &tree;
  while (!node->isLeaf() && box.size().x > grain) {
    const std::size_t index = (p.x < box.centre().x ? 0 : 1) + (p.y < box.centre().y ? 0 : 2);
    box = quarterOf(box, index);
    node = &node->child(index);
  }
  // Just above and left of the middle.
  for (std::size_t index = 0; !node->isLeaf(); index = 3) node = &node->child(index);
  return {node->least(), box};
}

void Tints::paint(const Mask& mask, Tint tint, double grain) {
  tree = Tinting{mask, [=](const Box&) { return tint; }, true, grain}.apply(tree, square, 0, false);
}

void Tints::paint(const Mask& mask, const std::function<Tint(const Box&)>& tintOf, double grain) {
  tree = Tinting{mask, tintOf, false, grain}.apply(tree, square, 0, false);
}

void Tints::paint(const Stencil& stencil, Tint tint, double grain) {
  TintWindow window(*this, stencil.anchor, stencil.box);
  window.part.paint(stencil.mask, tint, grain);
  tree = window.putInto(tree);
}

TintWindow::TintWindow(const Tints& whole, const Anchor& anchor, const Box& box) : part(whole) {
  if (!anchor) return;
  const ExactVec corner = cornerOf(whole) - *anchor;
  const ExactVec sides = sidesOf(whole);
  const Vec size = whole.square.size();
  const double times = std::min(size.x / box.size().x, size.y / box.size().y);
  depth_ = times >= 4 ? std::min(std::ilogb(times), Tints::kDeepest - Tints::kDeepestInDoubles) : 0;
  part = {{corner.rounded(), (corner + sides).rounded()}, whole.tree};
  if (depth_ == 0) return;

  const auto number = [&](const Exact& from, const Exact& side) {
    const Exact last = Exact(1).timesTwoTo(depth_) - 2;
    const Exact place = from.timesTwoTo(depth_) / side;
    if (place.rounded() < 0) return Exact();
    return (place - last).rounded() > 0 ? last : place.floor();
  };
  const ExactVec from = box.min - corner;
  numbers_[0] = {number(from.x, sides.x), number(from.y, sides.y)};
  numbers_[1] = numbers_[0] + Vec{1, 1};
  const auto edge = [&](const ExactVec& at) {
    return (corner + ExactVec((at.x * sides.x).timesTwoTo(-depth_), (at.y * sides.y).timesTwoTo(-depth_))).rounded();
  };
  std::array<Tree<Tint>, 4> quarters;
  for (std::size_t i = 0; i < quarters.size(); ++i) {
    const Tree<Tint>* node = &whole.tree;
    for (int above = depth_; above > 0 && !node->isLeaf(); --above) node = &node->child(turnTo(i, above));
    quarters[i] = *node;
  }
  part = {{edge(numbers_[0]), edge(numbers_[0] + Vec{2, 2})}, Tree<Tint>::join(quarters)};
}

std::size_t TintWindow::turnTo(std::size_t quarter, int above) const {
  return (numbers_[quarter % 2].x.bit(above - 1) ? 1 : 0) + (numbers_[quarter / 2].y.bit(above - 1) ? 2 : 0);
}

Tree<Tint> TintWindow::withQuarter(const Tree<Tint>& node, std::size_t quarter, int above) const {
  if (above == 0) return part.tree.child(quarter);
  std::array children{node.child(0), node.child(1), node.child(2), node.child(3)};
  const std::size_t turn = turnTo(quarter, above);
  children[turn] = withQuarter(node.child(turn), quarter, above - 1);
  return children[turn].sameAs(node.child(turn)) ? node : Tree<Tint>::join(children);
}

Tree<Tint> TintWindow::putInto(Tree<Tint> whole) const {
  if (depth_ == 0) return part.tree;
  for (std::size_t i = 0; i < 4; ++i) whole = withQuarter(whole, i, depth_);
  return whole;
}

ExactVec middleOf(const Tints& tints, std::span<const std::size_t> path) {
  ExactVec share = Vec{0.5, 0.5};
  for (std::size_t i = path.size(); i-- > 0;)
    share = (share + Vec{path[i] % 2 == 0 ? 0.0 : 1.0, path[i] / 2 == 0 ? 0.0 : 1.0}) * 0.5;
  const ExactVec sides = sidesOf(tints);
  return cornerOf(tints) + ExactVec(share.x * sides.x, share.y * sides.y);
}

void Tints::extendTo(const Box& box, Tint outside) {
  while (!square.grown(1e-9 * square.size().x).contains(box)) {
    const bool left = box.min.x - square.min.x < square.max.x - box.max.x;
    const bool up = box.min.y - square.min.y < square.max.y - box.max.y;
    std::array<Tree<Tint>, 4> children;
    children.fill(Tree(outside));
    children[(left ? 1 : 0) + (up ? 2 : 0)] = cutAt(tree, kDeepest - 1);
    tree = Tree<Tint>::join(children);
    const Vec size = square.size();
    square.add(square.mapped(Frame::shift({left ? -size.x : size.x, up ? -size.y : size.y})));
  }
}

std::vector<Box> changedBounds(const Tints& before, const Tints& after, double grain) {
  std::vector<Box> boxes;
  addChanges(before.tree, after.tree, after.square, grain, boxes);
  return boxes;
}

void TintingSink::begin(const PathStyle& style) {
  style_ = style;
  started_ = false;
}

void TintingSink::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (std::exchange(started_, true)) {
      lineTo(p);
    } else {
      first_ = at_ = p;
    }
  }
}

void TintingSink::cubics(std::span<const Cubic> cubics) {
  std::vector<Vec> flat;
  for (const Cubic& cubic : cubics) {
    const Tints::Patch patch = tints_.at(toPage_(at_), grain_);
    if (std::ranges::all_of(std::array{cubic.control1, cubic.control2, cubic.end},
                            [&](Vec p) { return patch.box.contains(toPage_(p)); })) {
      use(patch.tint, at_);
      if (draws()) next_.cubics({&cubic, 1});
      at_ = cubic.end;
    } else {
      flat.clear();
      flatten(at_, cubic, box_, tolerance_, flat);
      points(flat);
    }
  }
}

void TintingSink::end(bool closed) {
  if (closed && started_) lineTo(first_);
  if (started_ && !open_) use(tints_.at(toPage_(at_), grain_).tint, at_);
  if (draws()) next_.end(false);
  open_.reset();
}

// Steps from each uniform square to the next.
void TintingSink::lineTo(Vec to) {
  const Vec from = std::exchange(at_, to);
  const Vec start = toPage_(from);
  const Vec along = toPage_(to) - start;
  const double nudge = std::max(1e-15, 1e-3 * grain_ / std::max(length(along), 1e-300));
  const auto exit = [&](const Box& box, double Vec::* axis, double after) {
    if (along.*axis == 0) return kInfinity;
    const double share = ((along.*axis > 0 ? box.max : box.min).*axis - start.*axis) / along.*axis;
    // Beyond the square's edge, the outermost patches go on.
    return share < after ? kInfinity : share;
  };
  for (double share = 0; share < 1;) {
    const double ahead = std::min(1.0, share + nudge);
    const Tints::Patch patch = tints_.at(start + along * ahead, grain_);
    if (draws() && open_ != patch.tint && share > 0) next_.point(lerp(from, to, share));
    use(patch.tint, lerp(from, to, share));
    share = std::max(ahead, std::min(exit(patch.box, &Vec::x, share), exit(patch.box, &Vec::y, share)));
  }
  if (draws()) next_.point(to);
}

void TintingSink::use(Tint tint, Vec from) {
  if (open_ == tint) return;
  if (draws()) next_.end(false);
  open_ = tint;
  if (!draws()) return;
  PathStyle style = style_;
  style.colour = tint.orElse(style_.colour);
  next_.begin(style);
  next_.point(from);
}

}  // namespace fp
