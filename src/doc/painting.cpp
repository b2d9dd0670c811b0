#include "doc/painting.h"

#include "base/slices.h"
#include "curve/library.h"
#include "curve/locate.h"
#include "paint/resample.h"

namespace fp {
namespace {

// A layer's lie in some form, and that of its painting under it.
struct Lies {
  Lie result;
  Lie source;
};

// All tilings have one, so that a blank layer stays blank from one to the next.
LevelTree blankTreeOf(const Rule& rule) {
  return LevelTree(rule.tiling() ? findRule(rule.name()).value()->ground() : rule.ground());
}

// Whether the curve can stay where it is, tree and all, and only be cut at another box.
bool stillCovers(const Rule& rule, const Lie& was, const Box& box) {
  if (was.bleed && !was.outgrown && (rule.dimension() != 2 || was.bleed->box.contains(box))) return true;
  return was.placement.covers(rule, box);
}

Lies liesFor(const Painting& source, const Form& form, const Page& page) {
  Lie was = source.lie;
  const bool sameMargin = form.margin == (was.bleed ? std::optional(was.bleed->margin) : std::nullopt);
  const bool sameCurve = *form.rule == *source.rule && (!form.margin || form.angle == was.placement.angle);
  if (sameCurve && sameMargin && !was.outgrown) return {was, was};

  // Without a bleed the curve is centred on what showed, even if that was a photo to one side.
  const Vec offset = was.bleed && !form.margin ? offCentre(was.bleed->box, page) : offsetOf(*source.rule, was, page);
  std::optional<Bleed> bleed = sameMargin ? was.bleed : std::nullopt;
  if (form.margin && !sameMargin) {
    const Box room = withinMargins(page, *form.margin).mapped(Frame::shift(offset));
    // What showed of a photo fills the new margins as far as it can.
    if (was.bleed && !was.photo.empty()) was = was.mapped(fitInto(was.bleed->box, room));
    bleed = {*form.margin, bleedBox(room, was.photo)};
  }
  const bool stays =
      sameCurve && bleed && !source.tree.isLeaf() && was.photo.empty() && stillCovers(*form.rule, was, bleed->box);
  Placement placement = stays ? was.placement : placementFor(*form.rule, bleed, form.angle, page, offset);
  // The tree stays as it is then, and even so small a move would take its detail out from under its colours.
  if (sameCurve && placement.near(was.placement, *form.rule) && hasDetail(*source.rule, source.tree, kCloseDetail))
    placement = was.placement;
  return {{placement, bleed, was.tints, was.photo, false, was.tintsRest, was.sheet}, was};
}

bool keepsTree(const Painting& source, const Rule& rule, const Lies& lies) {
  return rule == *source.rule && lies.result.placement.near(lies.source.placement, rule);
}

PlacedTree placedAt(const Painting& source, const Lie& lie) {
  return {*source.rule, source.rule->top(lie.placement.frame()), source.tree};
}

// The layer has its new form already.
LevelTree treeFor(const CurveLayer& layer, const Painting& source, const Lies& lies, const Page& page) {
  const Rule& rule = *layer.rule;
  if (keepsTree(source, rule, lies)) return source.tree;
  if (source.tree == blankTreeOf(*source.rule)) return blankTreeOf(rule);
  if (rule.tiling() && source.rule->tiling() && rule != *source.rule) {
    if (source.tree.isLeaf()) return source.tree;
    if (source.field) {
      if (auto tree = treeOf(*source.field, rule, layer.top(layer.fieldFrame().inverse()), kFieldGrain)) return *tree;
    }
  }
  const double grain = length(page.size) / 500;
  if (source.tree.most() > source.rule->maxLevel() || hasDetail(*source.rule, source.tree, kDetailOfDoubles))
    return resample(*source.rule, lies.source.placement.exactFrame(), source.tree, rule, layer.placement.exactFrame(),
                    grain);
  return resample(placedAt(source, lies.source), rule, layer.top(), grain);
}

double shareLostIn(const Painting& source, const Rule& rule, const Lies& lies, const Page& page) {
  if (keepsTree(source, rule, lies) || (source.field && rule.tiling())) return 0;
  return shareLost(placedAt(source, lies.source), shownBox(lies.source, page), rule,
                   rule.top(lies.result.placement.frame()), shownBox(lies.result, page));
}

void shelveLoops(CurveLayer& layer, const Rule& rule) {
  Shelved& shelved = layer.shelved;
  Colouring& colouring = layer.style.colouring;
  const auto hasLoops = [](const Rule& each) { return each.paths().size() > 1 || each.tiling(); };
  if (colouring == Colouring::loop && !hasLoops(*layer.rule)) shelved.loopCurve = layer.rule->name();
  const bool wanted = colouring == Colouring::loop || (colouring == Colouring::plain && shelved.loops);
  const bool possible = hasLoops(rule) || rule.name() == shelved.loopCurve;
  if (wanted) colouring = possible ? Colouring::loop : Colouring::plain;
  shelved.loops = wanted && !possible;
  if (!wanted || rule.name() == shelved.loopCurve) shelved.loopCurve.clear();
}

// Only what differs from a new layer's needs keeping.
void shelveFor(CurveLayer& layer, const Form& form) {
  Shelved& shelved = layer.shelved;
  if (layer.bleed) shelved.margin = layer.bleed->margin;
  if (form.margin || shelved.margin == Bleed().margin) shelved.margin.reset();
  if (layer.rule->tiling()) shelved.tiling = layer.rule->tiling();
  if (form.rule->tiling() || shelved.tiling == Tiling()) shelved.tiling.reset();
  if (*form.rule != *layer.rule) shelveLoops(layer, *form.rule);
}

}  // namespace

Form formOf(const CurveLayer& layer) {
  if (layer.bleed) return {layer.rule, layer.bleed->margin, layer.placement.angle};
  return {layer.rule, std::nullopt, paintingOf(layer).lie.placement.angle};
}

const Derivation* derivationOf(const CurveLayer& layer) {
  const Derivation* made = layer.derivation.get();
  if (made == nullptr || layer.photo.has_value() != made->photo.has_value()) return nullptr;
  if (layer.photo && made->photo &&
      (layer.photo->image != made->photo->image || layer.photo->toning != made->photo->toning))
    return nullptr;
  const bool holds = *layer.rule == *made->rule && layer.placement == made->lie.placement &&
                     layer.bleed == made->lie.bleed && layer.tree == made->tree;
  return holds ? made : nullptr;
}

Painting paintingOf(const CurveLayer& layer) {
  const Derivation* made = derivationOf(layer);
  const Lie lie = lieOf(layer);
  if (made == nullptr) return {layer.rule, layer.tree, lie};
  Painting source = made->source;
  // Colour lies on the page, so painting it loses nothing. Only a photo's margin takes it elsewhere.
  const Lie back = lie.photo == source.lie.photo ? lie : lie.mapped(fitInto(lie.photo, source.lie.photo));
  if (lie.tints != made->lie.tints) source.lie.tints = back.tints;
  if (lie.sheet != made->lie.sheet) source.lie.sheet = back.sheet;
  if (lie.tintsRest != made->lie.tintsRest) source.lie.tintsRest = lie.tintsRest;
  return source;
}

LevelTree treeKeptBy(const CurveLayer& layer) {
  const Derivation* made = derivationOf(layer);
  return made != nullptr && !made->source.tree.sameAs(layer.tree) ? made->source.tree : LevelTree();
}

void derive(CurveLayer& layer, const Painting& source, const Form& form, const Page& page) {
  const Lies lies = once([&] { return liesFor(source, form, page); }, 0.01);
  shelveFor(layer, form);
  const bool sameRule = *form.rule == *source.rule;
  layer.rule = sameRule ? source.rule : form.rule;
  setLie(layer, lies.result);
  layer.tree = treeFor(layer, source, lies, page);
  layer.derivation = nullptr;
  if (!sameRule || lies.result != source.lie) setSource(layer, source, page.size);
}

void setSource(CurveLayer& layer, const Painting& source, Vec page) {
  layer.derivation =
      std::make_shared<const Derivation>(Derivation{source, page, layer.rule, layer.tree, lieOf(layer), layer.photo});
}

void setFollowingTree(CurveLayer& layer, LevelTree tree) {
  const Derivation* made = derivationOf(layer);
  const Painting source = paintingOf(layer);
  layer.tree = std::move(tree);
  if (made != nullptr) setSource(layer, source, made->page);
}

void forgetIfBlank(CurveLayer& layer) {
  const Derivation* made = derivationOf(layer);
  if (made == nullptr || layer.photo || !layer.tints.empty() || layer.usesSheet()) return;
  const Painting& source = made->source;
  if (source.tree == blankTreeOf(*source.rule) && liesAsNew(*source.rule, source.lie, {made->page}))
    layer.derivation = nullptr;
}

void moveDerived(CurveLayer& layer, Vec by, bool exactly) {
  const Page page{layer.derivation->page};
  const Form form = formOf(layer);
  Painting source = paintingOf(layer);
  source.lie = source.lie.mapped(Frame::shift(by), exactly);
  setLie(layer, lieOf(layer).mapped(Frame::shift(by), exactly));
  if (exactly) return setSource(layer, source, page.size);
  // The last digits become those that deriving it again would give.
  const Lie exact = liesFor(source, form, page).result;
  if (exact.placement.near(layer.placement, *layer.rule, 1e-6)) {
    setLie(layer, exact);
  } else if (exact.photo != source.lie.photo) {
    return;  // A photo is fitted to margins that stayed behind, so this no longer follows from the source.
  }
  setSource(layer, source, page.size);
}

double shareLost(const Derivation& derivation) {
  const Painting& source = derivation.source;
  const Lie& lie = derivation.lie;
  const Lie under =
      lie.photo == source.lie.photo ? source.lie : source.lie.mapped(fitInto(source.lie.photo, lie.photo));
  return shareLostIn(source, *derivation.rule, {lie, under}, {derivation.page});
}

double shareLost(const Painting& source, const Form& form, const Page& page) {
  if (source.tree.isLeaf()) return 0;
  const Lies lies = once([&] { return liesFor(source, form, page); });
  return once([&] { return shareLostIn(source, *form.rule, lies, page); });
}

Message shareInWords(double share) {
  if (share < 0.05) return "a little"_t;
  return share > 0.95 ? "nearly all"_t : "{}%"_t(10 * std::lround(10 * share));
}

Result<RulePtr> curveCalled(const CurveLayer& layer, std::string_view name) {
  auto builtIn = findRule(name);
  if (builtIn) return (*builtIn)->tiling() && layer.shelved.tiling ? tilingRule(*layer.shelved.tiling) : builtIn;
  for (const RulePtr& own : {layer.rule, paintingOf(layer).rule})
    if (own->name() == name) return own;
  return builtIn;
}

}  // namespace fp
