// A drawing on a page of another size.

#include "doc/drawing.h"
#include "ornament/plant.h"
#include "paint/resample.h"

namespace fp {
namespace {

// Whether more than its tree lies on the page.
bool holdsMore(const Lie& lie) { return !lie.tints.empty() || !lie.photo.empty() || !lie.sheet.empty(); }

// A layer at the start of a change of page. Here every preset has its `preset`.
struct Traveller {
  const Layer* layer;
  Home home;
  RulePtr rule;  // These two are a curve's painting's. The rule is null for other layers.
  LevelTree tree;

  [[nodiscard]] Page page() const { return {home.page}; }
  [[nodiscard]] bool fills() const { return rule && fillsPage(*rule, home.lie); }
  // It fills the page evenly, and has no picture to keep in place.
  [[nodiscard]] bool bare() const { return fills() && tree.isLeaf() && !holdsMore(home.lie); }
  [[nodiscard]] Vec offset() const { return offsetOf(*rule, home.lie, page()); }
};

using Travellers = std::vector<Traveller>;

Traveller travellerOf(const Layer& layer, Vec page) {
  Traveller traveller{&layer, {page}};
  layer.visit(
      [&](const CurveLayer& curve) {
        const Painting painting = paintingOf(curve);
        traveller = {&layer, {page, painting.lie}, painting.rule, painting.tree};
      },
      [&](const OrnamentLayer& ornament) {
        traveller.home.lie.placement = {ornament.origin, ornament.scale};
        if (laidOutAnew(ornament, page, page)) traveller.home.preset = ornament;
      },
      [&](const ImageLayer& image) { traveller.home.lie.photo = image.image.box; },
      [&](const TextLayer& text) { traveller.home.lie.placement = {text.at, text.points}; });
  return traveller;
}

Travellers travellersOf(const Drawing& drawing) {
  Travellers all;
  for (const Layer& layer : drawing.layers) all.push_back(travellerOf(layer, drawing.page.size));
  return all;
}

// What must stay in sight.
Box contentOf(const Traveller& each) {
  const Lie& lie = each.home.lie;
  const Box shown = shownBox(lie, each.page());
  if (each.home.preset || each.bare()) return {};
  return each.layer->visit(
      [&](const CurveLayer&) {
        if (!each.fills()) return each.rule->box().mapped(lie.placement.frame()).within(shown);
        if (holdsMore(lie)) return shown;
        return paintedBounds({*each.rule, each.rule->top(lie.placement.frame()), each.tree}, shown);
      },
      [&](const OrnamentLayer& ornament) {
        const Box& box = ornament.plant()->box;
        return box.empty() ? box : box.mapped(lie.placement.frame()).within(shown);
      },
      [&](const ImageLayer&) { return lie.photo.within(shown); },
      [&](TextLayer text) {
        std::tie(text.at, text.points) = std::pair(lie.placement.origin, lie.placement.scale);
        return text.block().mapped(text.frame()).within(shown);
      });
}

// Where it must stay, on a page.
Box roomFor(const Traveller& each, const Page& page) {
  const auto& bleed = each.home.lie.bleed;
  return bleed && each.rule && each.offset() == Vec{} ? withinMargins(page, bleed->margin) : page.box();
}

// The map that fits an unmoved curve to the page, as if it were alone.
std::optional<Frame> ownMapOf(const Traveller& each, const Page& page) {
  if (!each.rule || each.bare()) return std::nullopt;
  const Lie& lie = each.home.lie;
  if (lie.bleed && !lie.photo.empty())
    return each.offset() == Vec{} ? std::optional(fitInto(lie.bleed->box, roomFor(each, page))) : std::nullopt;
  const auto on = [&](const Page& any) {
    const auto bleed = lie.bleed ? std::optional(Bleed{0, withinMargins(any, lie.bleed->margin)}) : std::nullopt;
    return placementFor(*each.rule, bleed, lie.placement.angle, any, {});
  };
  if (!lie.placement.near(on(each.page()), *each.rule)) return std::nullopt;
  const Placement fitted = on(page);
  return Frame::shift(fitted.origin) * Frame::scaling(fitted.scale / lie.placement.scale) *
         Frame::shift(-lie.placement.origin);
}

// How much larger the lowest curve could be drawn, or else the page itself.
double likelyScale(const Travellers& all, const Page& page) {
  const Page from = all.front().page();
  for (const Traveller& each : all) {
    if (!each.rule || each.bare()) continue;
    if (each.fills()) return fitInto(roomFor(each, from), roomFor(each, page)).u.x;
    return Placement::fitting(*each.rule, page).scale / Placement::fitting(*each.rule, from).scale;
  }
  return fitInto(from.box(), page.box()).u.x;
}

// The lowest unmoved curve's own map, if that cuts nothing off. Otherwise one from middle to middle that does not.
Frame mapOnto(const Travellers& all, const Page& page) {
  const Page from = all.front().page();
  std::optional<Frame> own;
  for (const Traveller& each : all)
    if (!own) own = ownMapOf(each, page);
  double scale = likelyScale(all, page);
  for (const Traveller& each : all) {
    const Box content = contentOf(each);
    if (content.empty()) continue;
    const Box room = roomFor(each, page);
    if (own && !room.grown(length(page.size) / 2000).contains(content.mapped(*own))) own.reset();
    const Box spaced = content.grown(0.025 * std::min(from.size.x, from.size.y)).within(roomFor(each, from));
    for (const Vec corner : {spaced.min, spaced.max}) {
      const Vec out = corner - from.size / 2;
      if (out.x != 0) scale = std::min(scale, room.size().x / 2 / std::abs(out.x));
      if (out.y != 0) scale = std::min(scale, room.size().y / 2 / std::abs(out.y));
    }
  }
  return own.value_or(Frame::shift(page.size / 2) * Frame::scaling(scale) * Frame::shift(-from.size / 2));
}

bool reachesTheEdges(const Rule& rule, const Lie& lie, const Page& page) {
  if (lie.bleed) return rule.dimension() != 2 || lie.placement.covers(rule, lie.bleed->box);
  return lie.placement.scale > 0.999 * Placement::fitting(rule, page).scale;
}

Lie curveLieOn(const Traveller& each, const Frame& map, const Page& page, bool exactly) {
  const Rule& rule = *each.rule;
  const Lie& was = each.home.lie;
  Lie lie = was.mapped(map, exactly);
  const Vec offset = each.offset() * map.u.x;
  if (lie.bleed)
    lie.bleed->box = bleedBox(withinMargins(page, lie.bleed->margin).mapped(Frame::shift(offset)), lie.photo);
  const Placement fitted =
      placementFor(rule, lie.bleed, lie.placement.angle, page, length(offset) < 0.03 ? Vec{} : offset);
  const bool refitted = lie.placement.near(fitted, rule) || (each.fills() && each.tree.isLeaf());
  if (refitted && (!exactly || each.bare())) lie.placement = fitted;
  lie.outgrown = !refitted && each.fills() && !reachesTheEdges(rule, lie, page) &&
                 (was.outgrown || reachesTheEdges(rule, was, each.page()));
  return lie;
}

Frame mapFromHome(const Travellers& all, const Page& page) {
  return all.front().home.page == page.size ? Frame() : mapOnto(all, page);
}

std::vector<Home> placesOn(const Travellers& all, const Page& page, bool exactly) {
  std::vector<Home> places;
  const bool atHome = all.front().home.page == page.size;
  const Frame map = mapFromHome(all, page);
  for (const Traveller& each : all) {
    Home& place = places.emplace_back(each.home);
    if (atHome) continue;
    place.page = page.size;
    if (place.preset) place.preset = laidOutAnew(*place.preset, each.home.page, page.size);
    each.layer->visit(
        [&](const CurveLayer&) { place.lie = curveLieOn(each, map, page, exactly); },
        [&](const OrnamentLayer&) {
          if (place.preset) {
            place.lie.placement = {place.preset->origin, place.preset->scale};
            return;
          }
          place.lie = place.lie.mapped(map);
          place.lie.placement.scale = std::clamp(place.lie.placement.scale, kMinOrnamentScale, kMaxOrnamentScale);
        },
        [&](const ImageLayer&) { place.lie.photo = place.lie.photo.mapped(map); },
        [&](const TextLayer&) {
          place.lie = place.lie.mapped(map);
          place.lie.placement.scale = std::clamp(place.lie.placement.scale, kMinTextPoints, kMaxTextPoints);
        });
  }
  return places;
}

// The layers at their homes, if coming from there puts them just where they are; otherwise where they are.
Travellers startOf(const Drawing& drawing, bool exactly) {
  Travellers here = travellersOf(drawing);
  Travellers start = here;
  for (Traveller& each : start) {
    const Home* home = each.layer->home.get();
    if (home == nullptr || home->page != drawing.layers.front().home->page) return here;
    const auto preset = std::exchange(each.home, *home).preset;
    if (preset && !home->preset) each.home.preset = laidOutAnew(*preset, drawing.page.size, home->page);
  }
  return std::ranges::equal(placesOn(start, drawing.page, exactly), here, {}, {}, &Traveller::home) ? start : here;
}

// Whether each layer lies as it would on any page however it came there, so that none needs a home.
bool fitsAnyPage(const Travellers& all) {
  const Rule* fitted = nullptr;
  return std::ranges::all_of(all, [&](const Traveller& each) {
    const Lie& lie = each.home.lie;
    if (!each.rule) return each.home.preset.has_value();
    if (holdsMore(lie) || !liesAsNew(*each.rule, lie, each.page())) return false;
    if (each.fills()) return each.bare();
    if (fitted == nullptr) fitted = each.rule.get();
    return *fitted == *each.rule;
  });
}

// Whether there is detail that must stay in register with a place, with its colours or with another layer.
bool needsRegister(const Drawing& drawing) {
  const auto deep = [](const Layer& layer) {
    const auto* curve = layer.as<CurveLayer>();
    return curve != nullptr && curve->hasDetail(kCloseDetail);
  };
  return !drawing.places.empty() || (std::ranges::any_of(drawing.layers, deep) && !fitsAnyPage(travellersOf(drawing)));
}

void arrive(Layer& layer, const Home& place) {
  layer.visit(
      [&](CurveLayer& curve) {
        Painting painting = paintingOf(curve);
        painting.lie = place.lie;
        derive(curve, painting, formOf(curve), {place.page});
      },
      [&](OrnamentLayer& ornament) {
        if (place.preset) ornament = *place.preset;
        ornament.origin = place.lie.placement.origin;
        ornament.scale = place.lie.placement.scale;
      },
      [&](ImageLayer& image) { image.image.box = place.lie.photo; },
      [&](TextLayer& text) {
        text.at = place.lie.placement.origin;
        text.points = std::clamp(place.lie.placement.scale, kMinTextPoints, kMaxTextPoints);
      });
}

}  // namespace

void Drawing::resizePage(Vec size) {
  if (size == page.size) return;
  const bool exactly = needsRegister(*this);
  Travellers start = startOf(*this, exactly);
  const std::vector<Home> homes = placesOn(start, {size}, exactly);
  if (!places.empty()) {
    const auto [undone, done] = std::pair(mapFromHome(start, page), mapFromHome(start, {size}));
    for (Place& place : places) place.follow(undone, done);
  }
  bool needed = exactly || !fitsAnyPage(start);
  for (std::size_t i = 0; i < layers.size(); ++i) {
    Home& home = start[i].home;
    // A border has fewer stems on a square page, so it can forget how one of them was set.
    if (const auto& laid = homes[i].preset; laid && laidOutAnew(*laid, size, home.page) == home.preset)
      home.preset.reset();
    needed = needed || home.preset;
  }
  page.size = size;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    layers[i].home = needed && size != start[i].home.page ? std::make_shared<const Home>(start[i].home) : nullptr;
    arrive(layers[i], homes[i]);
  }
}

void Drawing::showOnPage(Vec size) {
  if (size == page.size) return;
  places.clear();
  for (Layer& each : layers) {
    each.home = nullptr;
    if (auto* curve = each.as<CurveLayer>()) curve->derivation = nullptr;
  }
  const Travellers all = travellersOf(*this);
  if (fitsAnyPage(all)) return resizePage(size);
  const Frame map = fitInto(page.box(), {{}, size});
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const Home place{size, all[i].home.lie.mapped(map)};
    if (auto* curve = layers[i].as<CurveLayer>()) {
      setLie(*curve, place.lie);
    } else {
      arrive(layers[i], place);
    }
  }
  page.size = size;
}

}  // namespace fp
