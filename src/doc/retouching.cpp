#include "doc/retouching.h"

#include "doc/photo_colours.h"
#include "doc/photo_layers.h"
#include "doc/retoning.h"
#include "paint/marks.h"

namespace fp {
namespace {

constexpr double kEdgesAcross = 1000;  // How finely a coat's edges are followed, along a photo's diagonal.
constexpr double kLeastAlike = 0.3;    // Other tones have far less in common with a tree than this.
constexpr double kMostCoatZoom = 1e4;  // Beyond this, either way, nothing of a coat can be made out.

// Where painting on the layer would go now.
Coat freshCoat(const CurveLayer& layer, const PhotoSource& source) {
  return {layer.rule, layer.placement, LevelTree(kUnmarked), source.image.whole().box};
}

bool sharesCells(const Coat& a, const Coat& b) {
  const Vec shift = b.placement.origin - a.placement.origin;
  return *a.rule == *b.rule && a.placement.scale == b.placement.scale && a.placement.angle == b.placement.angle &&
         snappedTo(b.photo, a.photo.mapped(Frame::shift(shift))) == b.photo;
}

// One coat's marks in the cells of another. `box` is the part of the page that shows.
LevelTree marksIn(const Coat& cells, const Coat& coat, const Box& box) {
  if (sharesCells(coat, cells)) return coat.marks;
  const Frame moved = fitInto(coat.photo, cells.photo);
  return transferMarks({*coat.rule, coat.rule->top(moved * coat.placement.frame()), coat.marks}, moved.scale(),
                       *cells.rule, cells.rule->top(cells.placement.frame()), length(box.size()) / kEdgesAcross);
}

bool paints(const Coat& coat) { return coat.marks.least() < kTonesShow; }
bool covers(const Coat& coat) { return coat.marks.most() < kUnmarked; }

struct Likeness {
  double alike = 0;
  double all = 0;
};

// Counts the tones' lowest inner nodes, which hardly ever agree by chance.
void compare(const LevelTree& tones, const LevelTree& tree, Likeness& count) {
  if (tones.isLeaf()) return;
  bool lowest = true;
  for (std::size_t i = 0; i < tones.childCount(); ++i) {
    lowest = lowest && tones.child(i).isLeaf();
    compare(tones.child(i), tree.child(i), count);
  }
  count.all += lowest ? 1 : 0;
  count.alike += lowest && tones == tree ? 1 : 0;
}

// The layer's tones after the round of correction that is most like its tree, since correcting may have been stopped.
std::optional<LevelTree> tonesUnder(const CurveLayer& layer, const PhotoSource& source, const Page& page) {
  if (!checkDrawsPhotos(*layer.rule)) return std::nullopt;
  std::optional<LevelTree> best;
  double most = kLeastAlike;
  for (Retoning retoning(layer, source, page);;) {
    LevelTree tones = retoning.tree();
    if (tones == layer.tree) return tones;
    Likeness count;
    compare(tones, layer.tree, count);
    if (count.alike > most * count.all) {
      best = tones;
      most = count.alike / count.all;
    }
    if (retoning.done()) return best;
    while (!retoning.done() && retoning.tree().sameAs(tones)) retoning.step();
  }
}

}  // namespace

void noteRetouching(CurveLayer& layer, const LevelTree& before, const LevelTree* tones) {
  const LevelTree marks = marksOf(before, layer.tree, tones);
  if (!layer.photo || marks.least() == kUnmarked) return;
  std::vector<Coat>& coats = layer.photo->coats;
  const Coat fresh = freshCoat(layer, *layer.photo);
  if (coats.empty() || !sharesCells(coats.back(), fresh)) coats.push_back(fresh);
  coats.back().marks = marksOver(coats.back().marks, marks);
  if (covers(coats.back())) coats.erase(coats.begin(), coats.end() - 1);
  if (coats.size() == 1 && !paints(coats.back())) coats.clear();
  if (coats.size() <= kMaxCoats) return;
  coats[1].marks = marksOver(marksIn(coats[1], coats[0], layer.box()), coats[1].marks);
  coats.erase(coats.begin());
}

LevelTree retouched(const CurveLayer& layer, const LevelTree& tones) {
  if (!layer.photo) return tones;
  Coat all = freshCoat(layer, *layer.photo);
  for (const Coat& coat : layer.photo->coats) all.marks = marksOver(all.marks, marksIn(all, coat, layer.box()));
  return withMarks(tones, all.marks);
}

bool isCovered(const CurveLayer& layer) {
  return layer.photo && !layer.photo->coats.empty() && layer.photo->coats.back().marks.most() < kTonesShow;
}

bool isRetouched(const CurveLayer& layer) {
  const auto painted = [](const Coat& coat) { return !coat.marks.isLeaf(); };
  return layer.photo && (std::ranges::any_of(layer.photo->coats, painted) || hasOwnColours(layer));
}

void carryRetouching(CurveLayer& layer, const CurveLayer& old, const Page& page) {
  if (!layer.photo || !old.photo) return;
  PhotoSource& source = *layer.photo;
  source.coats = old.photo->coats;
  source.coloured = old.photo->coloured;
  source.tracked = old.photo->tracked;
  const PlacedPhoto was = old.photo->image.whole();
  const PlacedPhoto is = source.image.whole();
  const bool same = samePhoto(was.photo, is.photo);
  if (source.image != old.photo->image || layer.box() != old.box())
    carryColours(layer, old, same && was.box != is.box ? fitInto(was.box, is.box) : Frame{}, page);
  if (same) return;
  // A line that was merely cleared would hide the new photo.
  if (source.coats.size() == 1 && source.coats[0].marks.isLeaf()) source.coats.clear();
  for (Coat& coat : source.coats) coat.photo = is.box.mapped(fitInto(was.box, coat.photo));
  std::erase_if(source.coats, [&](const Coat& coat) {
    const double zoom = fitInto(coat.photo, is.box).scale();
    return zoom > kMostCoatZoom || zoom < 1 / kMostCoatZoom;
  });
}

CurveLayer withoutCoats(CurveLayer layer) {
  if (!layer.photo) return layer;
  if (!std::exchange(layer.photo->tracked, true)) layer.photo->coloured = findColoured(layer, layer.photo->image);
  layer.photo->coats.clear();
  return layer;
}

bool findRetouching(CurveLayer& layer, const Page& page) {
  if (!layer.photo) return true;
  layer.photo->tracked = true;
  layer.photo->coloured = findColoured(layer, layer.photo->image);
  if (layer.tree.isLeaf()) return true;
  // A layer that is not tracked is release 1's.
  PhotoSource source = *layer.photo;
  source.toning.coloursUnderBlack = true;
  const std::optional<LevelTree> tones = tonesUnder(layer, source, page);
  if (!tones) return false;
  layer.photo->coats.clear();
  noteRetouching(layer, *tones, nullptr);
  return true;
}

}  // namespace fp
