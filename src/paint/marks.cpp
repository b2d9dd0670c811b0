#include "paint/marks.h"

#include <map>

#include "curve/locate.h"
#include "paint/area_fill.h"
#include "paint/tone.h"

namespace fp {
namespace {

template <class Child>
LevelTree overChildren(const LevelTree& inner, const Child& child) {
  std::vector<LevelTree> children(inner.childCount());
  for (std::size_t i = 0; i < children.size(); ++i) children[i] = child(i);
  return LevelTree::join(children);
}

LevelTree marksAt(const LevelTree& before, const LevelTree& after, const LevelTree* tones, int depth) {
  if (after.sameAs(atLeastDepth(before, depth))) return LevelTree(kUnmarked);
  if (tones != nullptr && after == atLeastDepth(*tones, depth))
    return LevelTree(after == before ? kUnmarked : kTonesShow);
  if (after.isLeaf()) return after;
  return overChildren(after, [&](std::size_t i) {
    return marksAt(before.child(i), after.child(i), tones != nullptr ? &tones->child(i) : nullptr, depth + 1);
  });
}

LevelTree marksOverAt(const LevelTree& older, const LevelTree& newer, int depth) {
  if (newer.least() == kUnmarked) return atLeastDepth(older, depth);
  if (newer.most() < kUnmarked || older.least() == kUnmarked) return newer;
  return overChildren(newer, [&](std::size_t i) { return marksOverAt(older.child(i), newer.child(i), depth + 1); });
}

LevelTree withMarksAt(const LevelTree& tones, const LevelTree& marks, int depth) {
  if (marks.least() >= kTonesShow) return atLeastDepth(tones, depth);
  if (marks.isLeaf()) return marks;
  const LevelTree tree =
      overChildren(marks, [&](std::size_t i) { return withMarksAt(tones.child(i), marks.child(i), depth + 1); });
  const Level split = Level::whole(depth + 1);
  return tree.most() == split && tones.most() < split ? atLeastDepth(tones, depth) : tree;
}

class MarkTransfer {
 public:
  MarkTransfer(const PlacedTree& source, double zoom, const Rule& rule, const Cell& top, double grain)
      : source_(source),
        zoom_(zoom),
        rule_(rule),
        top_(top),
        grain_(grain),
        beyond_(source.tree.most() < kUnmarked ? source.tree.least() : kUnmarked) {}

  LevelTree all() {
    if (source_.tree.isLeaf()) return LevelTree(translate(source_.tree.least()));
    parts_.push_back({source_.top, &source_.tree});
    return at(top_, 0);
  }

 private:
  // A cell of the source near the cell that is being worked out.
  struct Part {
    Cell cell;
    const LevelTree* marks;
    double leafRadius = 0;  // Of the leaf that it is or lies in.
    bool erased = false;    // That leaf's level is its depth.
  };

  struct Survey {
    Level least = kUnmarked;
    Level most;
    int depth = 0;              // At which a single cell can hold each of the marks.
    double finest = kInfinity;  // The radius of the smallest leaf; 0 if some part is no leaf.
  };

  // The parts near the cell's parent are those from `from` on.
  LevelTree at(const Cell& cell, std::size_t from) {
    const std::size_t start = parts_.size();
    for (std::size_t i = from; i < start; ++i) gather(Part(parts_[i]), cell.disc());
    LevelTree marks = decide(cell, start);
    parts_.resize(start);
    return marks;
  }

  void gather(const Part& part, const Disc& disc) {
    const Disc own = part.cell.disc();
    const Vec apart = own.centre - disc.centre;
    if (dot(apart, apart) > (own.radius + disc.radius) * (own.radius + disc.radius)) return;
    if (own.radius < 1.5 * disc.radius || part.cell.level() >= source_.rule.maxLevel()) return parts_.push_back(part);
    for (std::size_t i = 0; i < part.cell.childCount(); ++i) {
      Part child{source_.rule.child(part.cell, i), &part.marks->child(i), part.leafRadius, part.erased};
      if (child.marks->isLeaf() && !part.marks->isLeaf()) {
        child.leafRadius = child.cell.disc().radius;
        child.erased = child.marks->least() == child.cell.level();
      }
      gather(child, disc);
    }
  }

  LevelTree decide(const Cell& cell, std::size_t start) {
    const Disc disc = cell.disc();
    const auto leaf = [&](Level mark) { return LevelTree(std::max(translate(mark), cell.level())); };
    const Survey near = survey(start);
    if (parts_.size() == start || (near.least == beyond_ && near.most == beyond_)) return leaf(beyond_);
    if (near.least == kUnmarked) return leaf(kUnmarked);
    const bool single = near.finest > 0 && (cell.depth >= near.depth || disc.radius < std::min(grain_, near.finest));
    const auto reached = [&](Vec p) { return partAt(p, disc.radius / 2, start) != nullptr; };
    if (single || cell.level() >= rule_.maxLevel() ||
        (near.least == near.most && std::ranges::all_of(Box::around(disc).corners(), reached))) {
      const Part* part = partAt(disc.centre, disc.radius / 4, start);
      return leaf(part == nullptr ? beyond_ : part->erased ? source_.tree.least() : part->marks->least());
    }
    std::vector<LevelTree> children(cell.childCount());
    for (std::size_t i = 0; i < children.size(); ++i) children[i] = at(rule_.child(cell, i), start);
    const LevelTree marks = LevelTree::join(children);
    // Children that were split off only to be looked at must not darken the cell.
    return marks.most() == Level::whole(cell.depth + 1) && translate(near.least) < marks.most() ? leaf(near.least)
                                                                                                : marks;
  }

  Survey survey(std::size_t start) {
    Survey near;
    for (const Part& part : std::span(parts_).subspan(start)) {
      const Level mark = part.marks->least();
      near.least = std::min(near.least, mark);
      near.most = std::max(near.most, part.marks->most());
      near.finest = std::min(near.finest, part.leafRadius);
      if (mark != kUnmarked && part.marks->isLeaf())
        near.depth = std::max(near.depth, part.erased ? translate(mark).depth() : translate(mark).ceiling() - 1);
    }
    return near;
  }

  [[nodiscard]] const Part* partAt(Vec p, double resolution, std::size_t start) const {
    for (const Part& part : std::span(parts_).subspan(start))
      if (levelAt(source_.rule, part.cell, *part.marks, p, resolution)) return &part;
    return nullptr;
  }

  Level translate(Level mark) {
    // A photo that is nudged changes the curve's size by a few per cent, which is not worth another level.
    if (mark >= kTonesShow || (rule_ == source_.rule && std::abs(top_.size * zoom_ / source_.top.size - 1) < 0.06))
      return mark;
    const auto [known, fresh] = translations_.try_emplace(mark);
    if (!fresh) return known->second;
    const Level level = levelForSpacing(rule_, top_, spacing(source_.top, mark) / zoom_);
    // A half morphed ground would look like damage.
    const bool ground = mark.fraction() == 0 && mark <= source_.rule.ground();
    return known->second = ground ? Level::of(std::round(level.value())) : level;
  }

  const PlacedTree& source_;
  double zoom_;
  const Rule& rule_;
  Cell top_;
  double grain_;
  Level beyond_;
  std::vector<Part> parts_;
  std::map<Level, Level> translations_;
};

}  // namespace

LevelTree marksOf(const LevelTree& before, const LevelTree& after, const LevelTree* tones) {
  return marksAt(before, after, tones, -1);
}

LevelTree marksOver(const LevelTree& older, const LevelTree& newer) { return marksOverAt(older, newer, -1); }

LevelTree withMarks(const LevelTree& tones, const LevelTree& marks) { return withMarksAt(tones, marks, -1); }

LevelTree transferMarks(const PlacedTree& source, double zoom, const Rule& rule, const Cell& top, double grain) {
  return MarkTransfer(source, zoom, rule, top, grain).all();
}

}  // namespace fp
