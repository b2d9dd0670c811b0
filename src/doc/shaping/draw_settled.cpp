// A settled line, and the lattice in the places that it does not stand for.

#include "base/recent.h"
#include "doc/draw_parts.h"
#include "doc/shaping/settled_index.h"
#include "paint/tone.h"

namespace fp {

namespace {

// The line's style at each knot.
class SettledStyler {
 public:
  SettledStyler(const CurveLayer& layer, const Target& target)
      : layer_(layer), target_(target), index_(indexOf(layer)) {
    evens_ = target.pixels && (baseWidth(layer.style, target) < 3 || variesInWidth(layer.style));
    if (evens_ || variesInWidth(layer.style) || layer.style.colouring == Colouring::level)
      findSpacings(shownThread(layer), index_);
    for (const Strand& strand : shownThread(layer)) knots_ += strand.knots.size();
  }

  PathStyle at(std::size_t strand, std::size_t knot) {
    const std::uint8_t steps = index_.spacings.empty() ? 0 : index_.spacings[knot];
    std::optional<PathStyle>& known = bySpacing_[steps];
    if (!known) known = ofSpacing(layer_.flow.settled->from.style.pen * maths::exp(steps / Settled::Index::kSteps - 1));
    PathStyle style = *known;
    const Palette palette = layer_.style.palette;
    if (layer_.style.colouring == Colouring::along)
      style.colour = blendOf(palette, static_cast<double>(knot - knot % 16) / static_cast<double>(knots_));
    if (layer_.style.colouring == Colouring::loop && layer_.style.fill == Fill::none)
      style.colour = coloursOf(palette)[strand % coloursOf(palette).size()];
    return style;
  }

 private:
  [[nodiscard]] PathStyle ofSpacing(double apart) const {
    PathStyle style{Ink::line, layer_.style.colour, lineWidth(layer_.style, target_, apart * target_.fromPage.scale())};
    if (evens_) style.width = widthForTone(style.width, apart * target_.fromPage.scale());
    if (layer_.style.colouring != Colouring::level) return style;
    const auto [first, last] = colouredLevels(layer_, target_.reveal);
    const Level level = levelForSpacing(*layer_.rule, layer_.top(), apart);
    style.colour =
        blendOf(layer_.style.palette, std::clamp((level - first).value() / (last - first).value(), 0.0, 1.0));
    return style;
  }

  const CurveLayer& layer_;
  const Target& target_;
  Settled::Index& index_;
  bool evens_ = false;
  std::size_t knots_ = 0;
  std::array<std::optional<PathStyle>, 256> bySpacing_;
};

// A cell that the settled line stands for is a leaf with this much more than its depth.
constexpr Level kStandsFor{1};

bool isStoodFor(const Cell& cell, const LevelTree& tree) {
  return tree.most() == cell.level() + kStandsFor && tree.isLeaf();
}

LevelTree patchesUnder(const LevelTree& tree, const LevelTree& settled, int depth, Level finest) {
  LevelTree none(Level::whole(std::max(0, depth)) + kStandsFor);
  if (tree.least() > finest) return tree;
  const bool same = tree.sameAs(settled);
  if (same && tree.most() <= finest) return none;
  // A cell that was split only to reach its neighbour is no change.
  if (tree.isLeaf()) return tree.least() == Level::whole(depth) && settled.most() <= tree.least() ? none : tree;
  std::vector<LevelTree> children;
  children.reserve(tree.childCount());
  for (std::size_t i = 0; i < tree.childCount(); ++i)
    children.push_back(patchesUnder(tree.child(i), settled.child(i), depth + 1, finest));
  const LevelTree joined = LevelTree::join(children);
  return joined.sameAs(LevelTree(Level::whole(depth + 1) + kStandsFor)) ? none : joined;
}

// Where patches lie in a target, to within a few of its pixels.
class PatchMask {
 public:
  PatchMask(const CurveLayer& layer, const Target& target, const LevelTree& patches)
      : rule_(*layer.rule),
        box_(target.box.grown(inkMargin(layer.style, target) + 8)),
        side_(target.pixels ? 2 : length(box_.size()) / 1500) {
    if (target.box == Box::everything() || patches.sameAs(LevelTree(kStandsFor))) return;
    box_.min = Box{box_.min / side_, box_.max}.snapped().min * side_;
    columns_ = static_cast<std::size_t>(box_.size().x / side_) + 1;
    mark(layer.top(target.fromPage), patches);
  }

  [[nodiscard]] bool covers(Vec p) const { return !marked_.empty() && box_.contains(p) && marked_[indexOf(p)]; }

 private:
  [[nodiscard]] std::size_t indexOf(Vec p) const {
    const Vec at = (p - box_.min) / side_;
    return static_cast<std::size_t>(at.y) * columns_ + static_cast<std::size_t>(at.x);
  }

  void mark(const Cell& cell, const LevelTree& tree) {
    if (isStoodFor(cell, tree) || !Box::around(cell.disc()).meets(box_)) return;
    if (cell.depth < 0 || (cell.size > side_ && cell.level() < rule_.maxLevel())) {
      for (std::size_t i = 0; i < cell.childCount(); ++i) mark(rule_.child(cell, i), tree.child(i));
    } else if (box_.contains(cell.disc().centre)) {
      marked_.resize(indexOf(box_.max) + 1);
      marked_[indexOf(cell.disc().centre)] = true;
    }
  }

  const Rule& rule_;
  Box box_;
  double side_;
  std::size_t columns_ = 0;
  std::vector<bool> marked_;
};

// Draws corners, which are in the target's units, as paths.
class CornerPen {
 public:
  CornerPen(PathSink& sink, double tolerance) : sink_(sink), tolerance_(tolerance) {}

  void draw(const std::array<Vec, 3>& corner, const PathStyle& style) {
    const auto [from, at, to] = corner;
    if (open_ != style) {
      lift();
      sink_.begin(*(open_ = style));
      sink_.point(from);
    }
    if (length(from + to - at * 2) <= 4 * tolerance_ || from == at || at == to) {
      if (from != to) sink_.point(to);
    } else {
      sink_.cubics(std::array{cubicOf(corner)});
    }
  }
  void lift() {
    if (std::exchange(open_, std::nullopt)) sink_.end(false);
  }

 private:
  PathSink& sink_;
  double tolerance_;
  std::optional<PathStyle> open_;
};

// Visits the corners that may show, with the numbers of their strand and knot and the length before them; and says
// where it leaves some out.
template <class Visit, class Skip>
void eachCorner(const CurveLayer& layer, const Target& target, const Visit& visit, const Skip& skip) {
  const Settled::Index& index = indexOf(layer);
  const Frame toPage = frameOf(*layer.flow.settled, layer);
  const Frame frame = target.fromPage.from({}) * toPage;
  const Box onPage = seenOnPage(layer, target);
  const Box seen = onPage == Box::everything() || layer.style.width == WidthMode::ribbon
                       ? Box::everything()
                       : onPage.mapped(toPage.inverse());
  const Thread& thread = shownThread(layer);
  auto box = index.boxes.begin();
  std::size_t number = 0;
  for (std::size_t s = 0; s < thread.size(); number += thread[s++].knots.size()) {
    for (std::size_t first = 0; first < thread[s].knots.size(); first += Settled::Index::kBatch) {
      const std::size_t last = std::min(first + Settled::Index::kBatch, thread[s].knots.size());
      if (!box++->meets(seen)) {
        skip(s, frame(cornerOf(thread[s], first)[0]), frame(cornerOf(thread[s], last - 1)[2]));
        continue;
      }
      double along = index.starts[static_cast<std::size_t>(box - index.boxes.begin()) - 1];
      for (std::size_t i = first; i < last; ++i) {
        const std::array<Vec, 3> corner = cornerOf(thread[s], i);
        visit(s, number + i, along, std::array{frame(corner[0]), frame(corner[1]), frame(corner[2])});
        if (target.reveal.share < 1) along += lengthOf(corner);
      }
    }
  }
}

void drawThread(const CurveLayer& layer, const Target& target, const PatchMask& hidden, PathSink& sink) {
  SettledStyler styler(layer, target);
  CornerPen pen(sink, target.pixels ? 0.1 : 0);
  const double until = target.reveal.share < 1 ? target.reveal.share * indexOf(layer).length : kInfinity;
  std::size_t strand = 0;
  eachCorner(
      layer, target,
      [&](std::size_t s, std::size_t knot, double along, const std::array<Vec, 3>& corner) {
        if (std::exchange(strand, s) != s) pen.lift();
        along >= until || hidden.covers(corner[1]) ? pen.lift() : pen.draw(corner, styler.at(s, knot));
      },
      [&](std::size_t, Vec, Vec) { pen.lift(); });
  pen.lift();
}

// Cuts it at the layer's fence, if that has changed since it settled.
void withinArea(const CurveLayer& layer, const Target& target, PathSink& sink,
                const std::function<void(PathSink&)>& send) {
  if (target.fromPage.scale() > kFinestOnPage) return;
  const auto anywhere = [&](PathSink& to) { fromAnyDistance(target, to, send); };
  const CurveLayer& from = layer.flow.settled->from;
  const auto shapeOf = [](const CurveLayer& each) { return each.outline.value_or(Outline()).shape; };
  if (sameValue(shapeOf(from), shapeOf(layer)) &&
      from.bleed.value_or(Bleed()).margin == layer.bleed.value_or(Bleed()).margin)
    return anywhere(sink);
  cutAtFence(layer, target, *fenceOf(layer, 0), Notches(), sink, anywhere);
}

}  // namespace

LevelTree patchesOf(const CurveLayer& layer, const Target& target) {
  struct Known {
    LevelTree tree;
    LevelTree settled;
    Level finest;
    LevelTree patches;
  };
  thread_local Recent<Known, 8> recent;
  const LevelTree& settled = layer.flow.settled->from.tree;
  // On the page's own scale the line is solid there anyway.
  const Level finest = target.pixels || target.fromPage.scale() > 1 + 1e-9 ? penLevel(layer) : kNoLimit;
  const auto fits = [&](const Known& known) {
    return known.tree.sameAs(layer.tree) && known.settled.sameAs(settled) && known.finest == finest;
  };
  return recent
      .get(fits, [&] { return Known{layer.tree, settled, finest, patchesUnder(layer.tree, settled, -1, finest)}; })
      .patches;
}

void drawSettledLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  CurveLayer patched = layer;
  patched.tree = target.reveal.share < 1 ? LevelTree(kStandsFor) : patchesOf(layer, target);
  withinArea(layer, target, sink,
             [&](PathSink& to) { drawThread(layer, target, PatchMask(layer, target, patched.tree), to); });
  if (patched.tree.sameAs(LevelTree(kStandsFor))) return;
  Target own = target;
  if (layer.style.colouring == Colouring::level) own.reveal.paletteEnds = colouredLevels(layer, target.reveal);
  Window window = lineWindow(patched, own);
  window.skips = [](const Box&, const Cell& cell, const LevelTree& tree) { return isStoodFor(cell, tree); };

  cutAtFence(layer, target, *lineFence(layer), Notches(), sink,
             [&](PathSink& to) { drawLine(patched, own, window, to, stop); });
}

void drawSettledFill(const CurveLayer& layer, const Target& target, PathSink& sink) {
  if (layer.flow.settled->thread.empty() || layer.rule->jumps() || target.fromPage.scale() > kFinestOnPage) return;
  const auto shape = [&](PathSink& to) {
    to.begin({Ink::fill, layer.style.fillColour});
    std::optional<std::size_t> strand;
    const auto reach = [&](std::size_t s, Vec from) {
      if (strand == s) return;
      if (std::exchange(strand, s)) to.contour();
      to.point(from);
    };
    eachCorner(
        layer, target,
        [&](std::size_t s, std::size_t, double, const std::array<Vec, 3>& corner) {
          reach(s, corner[0]);
          to.cubics(std::array{cubicOf(corner)});
        },
        [&](std::size_t s, Vec from, Vec until) {
          reach(s, from);
          to.point(until);
        });
    to.end(true);
  };
  // The line can run all round a hole.
  cutAtFence(layer, target, *fenceOf(layer, 0), Notches(), sink,
             [&](PathSink& to) { fromAnyDistance(target, to, shape); });
}

}  // namespace fp
