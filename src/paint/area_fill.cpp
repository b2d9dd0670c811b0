#include "paint/area_fill.h"

#include "geom/polygon.h"

namespace fp {
namespace {

struct Masking {
  const Rule& rule;
  const Mask& mask;
  double grain;

  // Gives none if nothing changes, so that a coarse cell is split only for something in it.
  [[nodiscard]] std::optional<LevelTree> apply(const Cell& cell, const LevelTree& tree, const LevelTree& inside) const {
    if (tree.sameAs(inside)) return std::nullopt;
    const Disc disc = cell.disc();
    const bool single = std::max(tree.most(), inside.most()).depth() <= cell.depth;
    Cover cover = mask(disc);
    if (cover == Cover::mixed && cell.depth >= 0 && (single || cell.size <= grain)) cover = mask({disc.centre, 0});
    if (cover != Cover::mixed) return cover == Cover::whole ? std::optional(inside) : std::nullopt;
    std::vector<LevelTree> children;
    bool changed = false;
    for (std::size_t i = 0; i < cell.childCount(); ++i) {
      const LevelTree old = atLeastDepth(tree.child(i), cell.depth + 1);
      // Reaching the child's own depth is a change too.
      const bool deepens = inside.child(i).most().depth() > cell.depth;
      const auto child =
          apply(rule.child(cell, i), deepens ? tree.child(i) : old, atLeastDepth(inside.child(i), cell.depth + 1));
      changed = changed || child;
      children.push_back(child.value_or(old));
    }
    // A cell that is mostly inside goes as a whole to a level that its children cannot have.
    const LevelTree result = changed ? LevelTree::join(children) : tree;
    const bool merges = result.most().depth() <= cell.depth + 1 && inside.most() < result.least() &&
                        inside.most().depth() <= cell.depth;
    if (merges && mask({disc.centre, 0}) == Cover::whole && result.most().fraction() == 0) return inside;
    return changed ? std::optional(result) : std::nullopt;
  }
};

}  // namespace

LevelTree blended(const LevelTree& tree, const LevelTree& other, Blend blend) {
  if (blend == Blend::replace) return other;
  if (tree.least() >= other.most()) return blend == Blend::raise ? tree : other;
  if (tree.most() <= other.least()) return blend == Blend::raise ? other : tree;
  std::vector<LevelTree> children;
  for (std::size_t i = 0; i < std::max(tree.childCount(), other.childCount()); ++i)
    children.push_back(blended(tree.child(i), other.child(i), blend));
  return LevelTree::join(children);
}

Mask maskOf(Area area) {
  std::vector<Box> boxes;
  for (const std::vector<Vec>& polygon : area) boxes.push_back(boundsOf({polygon}));
  return [boxes, area = std::move(area)](const Disc& disc) {
    const Box near = Box::around(disc);
    for (std::size_t i = 0; i < area.size() && disc.radius > 0; ++i) {
      if (!boxes[i].meets(near)) continue;
      Vec a = area[i].back();
      for (const Vec b : area[i]) {
        const bool level = std::min(a.y, b.y) <= near.max.y && std::max(a.y, b.y) >= near.min.y;
        if (level && distanceToSegment(disc.centre, a, b) < disc.radius) return Cover::mixed;
        a = b;
      }
    }
    return contains(area, disc.centre) ? Cover::whole : Cover::outside;
  };
}

Mask Stencil::onPage() const {
  if (!anchor) return mask;
  return
      [own = mask, origin = anchor->rounded()](const Disc& disc) { return own({disc.centre - origin, disc.radius}); };
}

LevelTree masked(const Rule& rule, const Cell& top, const LevelTree& tree, const LevelTree& inside, const Mask& mask,
                 double grain) {
  return Masking{rule, mask, grain}.apply(top, tree, inside).value_or(tree);
}

}  // namespace fp
