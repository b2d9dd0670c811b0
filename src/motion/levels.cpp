#include "motion/levels.h"

#include <vector>

namespace fp::motion {
namespace {

// `scratch` holds the children of all the nodes that are being made.
LevelTree extreme(const LevelTree& a, const LevelTree& b, bool greatest, std::vector<LevelTree>& scratch) {
  if (a.sameAs(b) || a.most() <= b.least()) return greatest ? b : a;
  if (b.most() <= a.least()) return greatest ? a : b;
  const std::size_t start = scratch.size();
  for (std::size_t i = 0; i < std::max(a.childCount(), b.childCount()); ++i) {
    LevelTree child = extreme(a.child(i), b.child(i), greatest, scratch);
    scratch.push_back(std::move(child));
  }
  LevelTree joined = LevelTree::join(std::span(scratch).subspan(start));
  scratch.resize(start);
  return joined;
}

struct LevelRange {
  Level least = kNoLimit;
  Level most;
};

void addWhereUnequal(const LevelTree& a, const LevelTree& b, LevelRange& range) {
  if (a.sameAs(b)) return;
  if (a.isLeaf() || b.isLeaf()) {
    range = {std::min({range.least, a.least(), b.least()}), std::max({range.most, a.most(), b.most()})};
    return;
  }
  for (std::size_t i = 0; i < a.childCount(); ++i) addWhereUnequal(a.child(i), b.child(i), range);
}

// Levels that must rise have come up to `risen`, and those that must fall are down to `fallen`.
LevelTree partWay(const LevelTree& from, const LevelTree& to, const LevelTree& risen, const LevelTree& fallen) {
  if (from.sameAs(to)) return to;
  if (from.isLeaf() || to.isLeaf()) return greater(lesser(to, greater(from, risen)), lesser(from, fallen));
  std::vector<LevelTree> children;
  children.reserve(to.childCount());
  for (std::size_t i = 0; i < to.childCount(); ++i)
    children.push_back(partWay(from.child(i), to.child(i), risen, fallen));
  return LevelTree::join(children);
}

}  // namespace

LevelTree lesser(const LevelTree& a, const LevelTree& b) {
  std::vector<LevelTree> scratch;
  return extreme(a, b, false, scratch);
}

LevelTree greater(const LevelTree& a, const LevelTree& b) {
  std::vector<LevelTree> scratch;
  return extreme(a, b, true, scratch);
}

LevelTree between(const LevelTree& from, const LevelTree& to, double share, Level finest) {
  LevelRange range;
  addWhereUnequal(from, to, range);
  range.most = std::min(range.most, finest);
  if (share <= 0) return from;
  if (share >= 1 || range.most <= range.least) return to;
  const Level moved = Level::of((range.most - range.least).value() * share);
  return partWay(from, to, LevelTree(range.least + moved), LevelTree(range.most - moved));
}

}  // namespace fp::motion
