#include "ornament/presets.h"

#include "base/slices.h"
#include "ornament/midline.h"
#include "ornament/spine.h"

namespace fp::ornament {
namespace {

using enum Kind;
using Names = std::vector<std::string>;

Level branching(std::vector<Kind> kinds, double length, double spacing) {
  return {.pass = Pass::branch, .kinds = std::move(kinds), .size = length, .spacing = spacing};
}
Level counted(std::vector<Kind> kinds, double length, int branches, double reach, Names art = {}) {
  return {.kinds = std::move(kinds), .art = std::move(art), .size = length, .branches = branches, .reach = reach};
}
Level filling(std::vector<Kind> kinds, double most, double least, Names art = {}) {
  return {.pass = Pass::fill, .kinds = std::move(kinds), .art = std::move(art), .size = most, .least = least};
}
Level sowing(std::vector<Kind> kinds, double most, double least, Names art = {}) {
  return {.pass = Pass::sow, .kinds = std::move(kinds), .art = std::move(art), .size = most, .least = least};
}
Level dressing(Names art, double size, double spacing) {
  return {.pass = Pass::dress, .art = std::move(art), .size = size, .spacing = spacing};
}
Level scattering(double least, double most) {
  return {.pass = Pass::scatter, .art = {"daisy"}, .size = most, .least = least};
}

Vec whole(Vec p) { return {std::round(p.x) + 0.0, std::round(p.y) + 0.0}; }

Outline oval(Vec radii, int points, double way = 1) {
  Outline outline;
  for (int i = 0; i < points; ++i) {
    const Vec p = maths::heading(way * 360 * i / points);
    outline.push_back({whole({p.x * radii.x, p.y * radii.y})});
  }
  return outline;
}

Outline oblong(Vec half, double way = 1) {
  Outline outline;
  for (const Vec corner : Box{-half, half}.corners()) outline.push_back({whole({corner.x * way, corner.y}), true});
  return outline;
}

Pattern coloured(std::string_view palette, Design design, double scale) {
  const NamedPalette& named = *findPalette(palette);
  return {std::move(design), {named.palette}, named.paper, scale};
}

Design sprigDesign() {
  return {.stems = {{.points = {{-45, -460}, {5, -300}, {0, -110}, {-45, 80}}, .width = 15, .scroll = 760}},
          .region = {oval({478, 478}, 8)},
          .levels = {counted({scroll, spray}, 660, 4, 0.38), branching({curl, spray, curl}, 300, 190),
                     dressing({"leaf"}, 112, 100), branching({twig, shoot, shoot}, 190, 130),
                     dressing({"leaf", "leaf", "leaf", "berries", "drop"}, 62, 48)},
          .gap = 6};
}

// It runs along the page's longer side.
Design vineDesign(Vec half) {
  const double reach = std::round(std::max(half.x, half.y) - 30);
  const int steps = 3 * static_cast<int>(std::round((2 * reach - 240) / 240));
  BaseStem stem{.width = 11, .scroll = 560, .curl = steps % 2 == 1 ? Hand::right : Hand::left};
  for (int i = 0; i <= steps; ++i)
    stem.points.push_back(whole({8 - reach + (2 * reach - 240) * i / steps, -72 * maths::heading(60.0 * i).y - 8}));
  Design design{
      .stems = {stem},
      .region = {oblong({reach, 225})},
      .levels = {filling({scroll}, 90, 64, {"flower", "flower", "blossom"}), branching({curl, spray}, 230, 150),
                 dressing({"leaf"}, 80, 64), filling({curl, spray}, 44, 30), branching({twig, shoot, curl}, 140, 110),
                 dressing({"leaf", "leaf", "berries", "drop"}, 48, 38)},
      .gap = 5};
  if (half.y > half.x) {
    for (Vec& p : design.stems.front().points) p = whole(perpendicular(p));
    design.region = {oblong({225, reach})};
  }
  return design;
}

// From the middle of a side towards a corner. `side` takes (along, outwards) to the page.
BaseStem borderStem(double length, double out, const Frame& side) {
  const int bends = std::max(2, static_cast<int>(std::round(length / 84)) - 1);
  BaseStem stem{.points = {side({0, out})}, .width = 7, .scroll = 250};
  const double last = length - 160;
  for (int i = 1; i <= bends; ++i) {
    const double across = i == bends ? 0 : (i % 2 == 1 ? -31 : 28);
    stem.points.push_back(whole(side({last * (i - 0.2) / (bends - 0.2), out + across})));
  }
  stem.curl = (bends % 2 == 1) == (cross(side.u, side.v) > 0) ? Hand::left : Hand::right;
  return stem;
}

Design borderDesign(Vec half) {
  const Vec middle = whole(half - Vec{120, 120});
  Design design{
      .stems = {borderStem(middle.x, middle.y, {})},
      .blooms = {{"flower", middle + Vec{8, 8}, 54}, {"flower", {0, middle.y}, 40}},
      .region = {oblong(middle + Vec{89, 89}), oblong(middle - Vec{89, 89}, -1)},
      .symmetry = {.turns = 4, .mirror = true},
      .levels = {filling({scroll, scroll, spray}, 48, 32), dressing({"leaf"}, 54, 58), filling({curl}, 26, 15),
                 dressing({"leaf", "leaf", "bud", "berries"}, 38, 28), dressing({"drop"}, 24, 18), scattering(9, 21)},
      .gap = 3.5};
  if (middle.x != middle.y) {
    design.symmetry.turns = 2;
    design.stems.push_back(borderStem(middle.y, middle.x, {{}, {0, 1}, {1, 0}}));
    design.blooms.push_back({"flower", {middle.x, 0}, 40});
  }
  return design;
}

// Round on a page that is nearly square, else oval.
Design wreathDesign(Vec half) {
  const bool round = std::max(half.x, half.y) < 560;
  const Vec outer = round ? Vec{480, 480} : Vec{std::min(half.x, 900.0), std::min(half.y, 900.0)} - Vec{20, 20};
  const Vec middle = outer - Vec{150, 150};
  BaseStem stem{.width = 7, .closed = true, .wave = 0.62, .wavelength = 175, .twin = true};
  for (int degrees = 0; degrees < (round ? 60 : 180); degrees += 20) {
    const Vec p = maths::heading(degrees);
    stem.points.push_back(whole({p.x * middle.x, p.y * middle.y}));
  }
  return {.stems = {stem},
          .region = {oval(outer, 12), oval(outer - Vec{280, 280}, 12, -1)},
          .symmetry = {.turns = round ? 6 : 2},
          .levels = {filling({scroll, spray}, 58, 46), dressing({"leaf"}, 72, 54), filling({curl}, 30, 20),
                     dressing({"leaf", "leaf", "berries", "bud"}, 48, 26), dressing({"drop"}, 26, 30)},
          .gap = 4};
}

Design heartDesign() {
  const std::array<Vec, 6> side{{{120, -282}, {330, -90}, {458, 130}, {428, 310}, {250, 410}, {85, 350}}};
  Outline outline{{{0, -440}, true}};
  for (const Vec p : side) outline.push_back({p});
  outline.push_back({{0, 225}, true});
  for (std::size_t i = side.size(); i-- > 0;) outline.push_back({{-side[i].x, side[i].y}});
  return {.stems = {{.points = {{0, -350}, {16, -230}, {80, -90}, {220, 20}},
                     .width = 10,
                     .scroll = 700,
                     .curl = Hand::left}},
          .blooms = {{"daisy", {0, -362}, 28}},
          .region = {outline},
          .symmetry = {.mirror = true},
          .levels = {filling({scroll}, 70, 46, {"flower", "flower", "blossom"}), dressing({"leaf"}, 66, 75),
                     filling({spray, curl, curl}, 40, 19), dressing({"leaf", "leaf", "bud", "berries"}, 50, 24),
                     dressing({"leaf", "drop"}, 28, 14), scattering(7.5, 16)},
          .gap = 3.5};
}

// Two tiles across the shorter side, and whole tiles along the longer, so that the page repeats too.
Design wallpaperDesign(Vec half) {
  const auto side = [](double length) { return 2 * length / std::round(length / 250); };
  return {.region = {{{-half, true}, {{half.x, -half.y}, true}, {half, true}, {{-half.x, half.y}, true}}},
          .symmetry = {.tile = {side(half.x), side(half.y)}},
          .levels = {sowing({scroll}, 72, 48, {"flower", "blossom", "daisy"}), dressing({"acanthus"}, 88, 90),
                     filling({curl, spray}, 38, 22), dressing({"leaf", "leaf", "tulip", "berries"}, 50, 32),
                     dressing({"leaf", "drop"}, 30, 26), scattering(9, 16)},
          .gap = 5};
}

// The article's own plant: four levels of branches, with one piece of clip art at each fork.
Design scrollworkDesign() {
  return {.stems = {{.points = {{0, -400}, {12, -270}, {60, -120}, {95, 40}}, .width = 14, .scroll = 800},
                    {.points = {{0, -400}, {0, -100}, {0, 250}}, .pressures = {1, 1, 1}, .width = 8}},
          .blooms = {{"blossom", {0, -410}, 50}, {"tulip", {0, 215}, 230}},
          .region = {oval({480, 480}, 8)},
          .symmetry = {.mirror = true},
          .levels = {counted({scroll, curl, curl}, 760, 6, 0.72, {"acanthus"}),
                     counted({curl, spray}, 330, 4, 0.66, {"acanthus"}), counted({curl, shoot}, 190, 3, 0.6, {"leaf"}),
                     dressing({"acanthus", "drop"}, 70, 64)},
          .gap = 6};
}

// The area's edges in design units, with y up.
Area scaledArea(Area area, double scale) {
  for (std::vector<Vec>& outline : area)
    for (Vec& p : outline) p = Vec{p.x, -p.y} / scale;
  return area;
}

Pattern letterPattern(Vec page, Area letters) {
  const Box box = boundsOf(letters);
  const double margin = 0.1 * std::min(page.x, page.y);
  const double fit = std::min((page.x - margin) / box.size().x, (page.y - margin) / box.size().y);
  for (std::vector<Vec>& outline : letters)
    for (Vec& p : outline) p = (p - box.centre()) * fit;
  Pattern pattern = fillingPattern(letters);
  return coloured("royal", std::move(pattern.design), pattern.scale);
}

}  // namespace

Pattern fillingPattern(const Area& area, std::size_t points) {
  Box box;
  double twiceArea = 0;
  double perimeter = 1e-9;
  for (const std::vector<Vec>& outline : area) {
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const Vec next = outline[(i + 1) % outline.size()];
      box.add(next);
      twiceArea += cross(outline[i], next);
      perimeter += distance(outline[i], next);
    }
  }
  // Twice the area over the perimeter is the thickness of a stroke, which should have room for a scroll or two.
  const double extent = box.empty() ? 1 : std::max({box.size().x, box.size().y, 1e-3});
  const double thickness = std::abs(twiceArea) / perimeter;
  const double suited = std::clamp(extent / 1400, thickness / 180, thickness / 120);
  const double scale = std::clamp(suited, extent / 4000, extent / 700);
  Design design{.region = once([&] { return fitOutlines(scaledArea(area, scale), points); }, 0.6),
                .levels = {sowing({scroll, scroll, spray}, 56, 33), dressing({"leaf"}, 54, 60), filling({curl}, 28, 16),
                           dressing({"leaf", "leaf", "bud", "berries"}, 40, 26), dressing({"leaf", "drop"}, 24, 18),
                           scattering(7, 13)},
                .gap = 4};
  std::erase_if(design.region, [](const Outline& outline) { return outline.size() > kMaxPoints; });
  design.region.resize(std::min(design.region.size(), kMaxOutlines));
  for (std::vector<Vec>& line : once([&] { return midlines(flattened(shapeOf(design.region), 0.5), 62, 110); })) {
    // It rises from a flower, and leaves room at its end for the scroll.
    if (line.front().y > line.back().y) std::ranges::reverse(line);
    const Vec end = line.back();
    line.pop_back();
    const bool left = cross(line.back() - line[line.size() - 2], end - line.back()) > 0;
    design.blooms.push_back({"flower", line.front(), 42});
    design.stems.push_back({.points = line,
                            .width = 8,
                            .scroll = 330,
                            .curl = left ? Hand::left : Hand::right,
                            .wave = 0.6,
                            .wavelength = 340});
  }
  design.stems.resize(std::min(design.stems.size(), kMaxBlooms));
  design.blooms.resize(design.stems.size());
  return coloured("garden", std::move(design), scale);
}

Pattern presetPattern(Preset preset, Vec page, const Area& letters) {
  // A ribbon of a page counts as one eight times as long as it is wide.
  const double scale = std::min(page.x, page.y) / 1000;
  const Vec half{std::min(page.x / scale / 2, 4000.0), std::min(page.y / scale / 2, 4000.0)};
  switch (preset) {
    case Preset::sprig:
      return coloured("garden", sprigDesign(), scale);
    case Preset::vine: {
      // On a long page the band grows until it nearly fills the width.
      const double zoom = std::min(std::max(half.x, half.y) / 500, 2.0);
      return coloured("delft", vineDesign(half / zoom), scale * zoom);
    }
    case Preset::border:
      return coloured("gilt", borderDesign(half), scale);
    case Preset::wreath:
      return coloured("night", wreathDesign(half), scale);
    case Preset::heart:
      return coloured("rose", heartDesign(), scale);
    case Preset::wallpaper:
      return coloured("meadow", wallpaperDesign(half), scale);
    case Preset::scrollwork:
      return coloured("ink", scrollworkDesign(), scale);
    case Preset::letter:
      break;
  }
  Pattern pattern = letterPattern(page, letters);
  pattern.look.ground = true;
  return pattern;
}

Design brushDesign() {
  return {
      .band = 125,
      .levels = {filling({scroll, scroll, spray}, 58, 44, {"flower", "daisy", "blossom"}), dressing({"leaf"}, 70, 62),
                 branching({curl, shoot, twig}, 150, 110), dressing({"leaf", "leaf", "berries", "drop"}, 42, 36)},
      .gap = 4.5};
}

Level usualLevel(Pass pass) {
  const std::array levels{branching({curl, spray}, 200, 120), filling({curl}, 36, 18), sowing({scroll, spray}, 56, 33),
                          dressing({"leaf"}, 40, 30), scattering(7, 14)};
  return levels[static_cast<std::size_t>(pass)];
}

}  // namespace fp::ornament
