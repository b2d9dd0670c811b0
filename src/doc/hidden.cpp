#include "doc/hidden.h"

#include "paint/coarsen.h"

namespace fp {
namespace {

// The finest cell of a picture, by the children that lead to it.
struct Finest {
  double size = kInfinity;
  std::vector<std::size_t> path;
};

// A layer's two trees, each with how it lies on the page.
struct LevelsOf {
  const CurveLayer& layer;

  [[nodiscard]] const LevelTree& tree() const { return layer.tree; }
  [[nodiscard]] LevelPlace whole() const { return {*layer.rule, layer.top()}; }
  [[nodiscard]] ExactVec middle(const Finest& cell) const {
    return layer.placement.exactFrame()(layer.rule->middleOf(cell.path));
  }
  // Both are measured from the anchor, and hold at least the box.
  [[nodiscard]] std::pair<LevelPlace, LevelTree> near(const Anchor& anchor, const Box& /*box*/) const {
    return {{*layer.rule, layer.top({{}, anchor})}, layer.tree};
  }
};

struct TintsOf {
  const CurveLayer& layer;

  [[nodiscard]] const Tree<Tint>& tree() const { return layer.tints.tree; }
  [[nodiscard]] TintPlace whole() const { return {layer.tints.square}; }
  [[nodiscard]] ExactVec middle(const Finest& cell) const { return middleOf(layer.tints, cell.path); }
  [[nodiscard]] std::pair<TintPlace, Tree<Tint>> near(const Anchor& anchor, const Box& box) const {
    const Tints part = TintWindow(layer.tints, anchor, box).part;
    return {{part.square}, part.tree};
  }
};

template <class T>
bool isTwig(const Tree<T>& tree) {
  for (std::size_t i = 0; i < tree.childCount(); ++i)
    if (!tree.child(i).isLeaf()) return false;
  return true;
}

// A twig is a cell whose children are all leaves. The way down to a picture has none, so each picture is a crowd of
// twigs within so many times the size of its finest.
class TwigSearch {
 public:
  template <class Where, class T>
  Finest under(const Where& place, const Tree<T>& tree) {
    if (isTwig(tree)) return {place.size(), path_};
    Finest finest;
    for (std::size_t i = 0; i < tree.childCount(); ++i) {
      if (tree.child(i).isLeaf()) continue;
      path_.push_back(i);
      if (Finest below = under(place.child(i), tree.child(i)); below.size < finest.size) finest = std::move(below);
      path_.pop_back();
    }
    if (place.size() < kCellsAcross * finest.size) return finest;
    found.push_back(std::move(finest));
    return {};
  }

  std::vector<Finest> found;

 private:
  std::vector<std::size_t> path_;
};

template <class Source>
std::vector<Finest> hiddenIn(const Source& source, const Page& page) {
  TwigSearch search;
  search.under(source.whole(), source.tree());
  std::erase_if(search.found, [&](const Finest& each) { return !isHidden(each.size, length(page.size)); });
  std::ranges::sort(search.found, {}, &Finest::size);
  return search.found;
}

// Calls `visit` for the cells in which two trees differ and that meet a box, from the top down while it returns true.
template <class Where, class T, class Visit>
void eachDifference(const Where& place, const Tree<T>& a, const Tree<T>& b, const Box& box, const Visit& visit) {
  if (a.sameAs(b) || !place.box().meets(box) || !visit(place, a, b)) return;
  for (std::size_t i = 0; i < std::max(a.childCount(), b.childCount()); ++i)
    eachDifference(place.child(i), a.child(i), b.child(i), box, visit);
}

// A square round the fine cells near the finest: those that differ from `other`'s, or without it those that have
// detail.
template <class Source>
View viewRound(const Finest& finest, const Source& source, const Source* other) {
  const Anchor anchor = source.middle(finest);
  const Box near = Box::around({{}, kCellsAcross * finest.size});
  const auto [top, tree] = source.near(anchor, near);
  Box box = Box::around({{}, 5 * finest.size});
  eachDifference(top, tree, other != nullptr ? other->near(anchor, near).second : decltype(tree)(), near,
                 [&](const auto& place, const auto& own, const auto&) {
                   if (other == nullptr && own.isLeaf()) return false;
                   if (place.size() <= 4 * finest.size) box.add(place.box());
                   return place.size() > 4 * finest.size;
                 });
  const double side = 1.2 * std::max(box.size().x, box.size().y);
  return {*anchor + box.centre(), {side, side}};
}

// Whether the smaller can be made out in the larger.
bool showAlike(const View& a, const View& b) {
  const auto [small, large] = std::minmax(a.size.x, b.size.x);
  return large < 30 * small && length((a.centre - b.centre).rounded()) < large;
}

template <class Where, class T>
void findFinestDifference(const Where& place, const Tree<T>& a, const Tree<T>& b, std::vector<std::size_t>& path,
                          Finest& finest) {
  if (a.sameAs(b)) return;
  if (place.size() < finest.size) finest = {place.size(), path};
  for (std::size_t i = 0; i < std::max(a.childCount(), b.childCount()); ++i) {
    path.push_back(i);
    findFinestDifference(place.child(i), a.child(i), b.child(i), path, finest);
    path.pop_back();
  }
}

template <class Source>
Finest finestDifference(const Source& before, const Source& after) {
  std::vector<std::size_t> path;
  Finest finest;
  findFinestDifference(after.whole(), before.tree(), after.tree(), path, finest);
  return finest;
}

// Whether a leaf has no more than the level that splitting its parent gave it. Splitting changes no colour.
bool merelySplit(const LevelPlace& place, const LevelTree& a, const LevelTree& b) {
  return std::max(a.least(), b.least()) == place.cell.level();
}
bool merelySplit(const TintPlace& /*place*/, const Tree<Tint>& /*a*/, const Tree<Tint>& /*b*/) { return false; }

// The way down to a scene changes the line on the whole page, but that does not show the scene.
template <class Source>
bool differenceShows(const Source& before, const Source& after, const Finest& finest, const Target& target) {
  const double wayDown = kCellsAcross * finest.size;

  const Box seen = target.seen();
  const auto [top, tree] = after.near(target.fromPage.anchor, seen);
  bool shows = false;
  eachDifference(top, tree, before.near(target.fromPage.anchor, seen).second, seen,
                 [&](const auto& place, const auto& a, const auto& b) {
                   const double pixels = place.size() * target.fromPage.scale();
                   // A large cell may reach the target with nothing but a corner of its box.
                   const bool inSight = pixels < length(target.box.size()) || seen.contains(place.box().centre());
                   const bool own = a.isLeaf() && b.isLeaf() && (place.size() < wayDown || !merelySplit(place, a, b));
                   shows = shows || (pixels > 0.5 && inSight && own);

                   return !shows && pixels > 0.5;
                 });
  return shows;
}

template <class Source>
std::optional<View> viewOfDifference(const Source& before, const Source& after, const Finest& finest) {
  return finest.path.empty() ? std::nullopt : std::optional(viewRound(finest, after, &before));
}

}  // namespace

std::vector<View> hiddenPictures(const Drawing& drawing, std::size_t most) {
  std::vector<View> views;
  const auto add = [&](const auto& source) {
    const std::vector<Finest> found = hiddenIn(source, drawing.page);
    for (const Finest& finest : std::span(found).first(std::min(found.size(), 16 * most))) {
      const View view = viewRound(finest, source, decltype (&source)());
      const auto alike = std::ranges::find_if(views, [&](const View& other) { return showAlike(view, other); });
      if (alike == views.end()) views.push_back(view);
    }
  };
  for (const Layer& layer : drawing.layers) {
    const auto* curve = layer.as<CurveLayer>();
    if (curve == nullptr || !layer.visible) continue;
    add(LevelsOf{*curve});
    add(TintsOf{*curve});
  }
  std::ranges::stable_sort(views, std::greater(), [](const View& view) { return view.size.x; });
  views.erase(views.begin(), views.end() - static_cast<std::ptrdiff_t>(std::min(views.size(), most)));
  return views;
}

bool hidesPictures(const Drawing& drawing) {
  return std::ranges::any_of(drawing.layers, [&](const Layer& layer) {
    const auto* curve = layer.as<CurveLayer>();
    return curve != nullptr && layer.visible &&
           !(hiddenIn(LevelsOf{*curve}, drawing.page).empty() && hiddenIn(TintsOf{*curve}, drawing.page).empty());
  });
}

std::optional<View> unseenChange(const Drawing& before, const Drawing& after, const Target& target) {
  if (before.page != after.page || before.layers.size() != after.layers.size()) return std::nullopt;
  for (std::size_t i = 0; i < after.layers.size(); ++i) {
    const auto* was = before.layers[i].as<CurveLayer>();
    const auto* now = after.layers[i].as<CurveLayer>();
    if (was == nullptr || now == nullptr || (was->tree.sameAs(now->tree) && was->tints == now->tints)) continue;
    if (*was->rule != *now->rule || was->placement != now->placement || was->style != now->style) return std::nullopt;
    // The first colour chooses the square.
    CurveLayer old = *was;
    CurveLayer fresh = *now;
    if (old.tints.empty()) old.tints = {fresh.tints.square, {}, fresh.tints.rest};
    if (fresh.tints.empty()) fresh.tints = {old.tints.square, {}, old.tints.rest};
    const Finest inLevels = finestDifference(LevelsOf{old}, LevelsOf{fresh});
    if (differenceShows(LevelsOf{old}, LevelsOf{fresh}, inLevels, target)) return std::nullopt;
    const Finest inTints = finestDifference(TintsOf{old}, TintsOf{fresh});
    if (differenceShows(TintsOf{old}, TintsOf{fresh}, inTints, target)) return std::nullopt;
    if (auto view = viewOfDifference(LevelsOf{old}, LevelsOf{fresh}, inLevels)) return view;
    return viewOfDifference(TintsOf{old}, TintsOf{fresh}, inTints);
  }
  return std::nullopt;
}

}  // namespace fp
