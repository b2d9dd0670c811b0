#include "ornament/art.h"

#include "ornament/spine.h"

namespace fp::ornament {
namespace {

struct PartSource {
  Tint tint;
  std::string_view path;
  int copies = 1;  // Round the origin.
  double scale = 1;
  double degrees = 0;
};

ArtPtr drawnArt(Art art, std::initializer_list<PartSource> sources) {
  for (const PartSource& source : sources) {
    Shape shape;
    for (const Contour& drawn : parseShape(source.path).value_or(Shape{})) {
      // Contours that wind opposite ways would cancel where they overlap.
      const Contour contour = clockwise(flattened({drawn}, 0.01).front()) ? drawn : drawn.reversed();
      for (int copy = 0; copy < source.copies; ++copy)
        shape.push_back(contour.mapped(
            Frame::chord({}, maths::heading(source.degrees + 360.0 * copy / source.copies) * source.scale)));
    }
    art.parts.push_back({source.tint, std::move(shape)});
  }
  return std::make_shared<const Art>(std::move(art));
}

Art rosette(std::string name) { return {std::move(name), {}, {{{}, 1}}, 1, true, true}; }

constexpr std::string_view kPointedPetal = "M0 0 C-.1 .3 -.32 .72 0 1 C.32 .72 .1 .3 0 0";
constexpr std::string_view kRosePetal =
    "M0 0 C-.24 .24 -.56 .56 -.38 .84 C-.28 .99 -.1 1 0 .93 C.1 1 .28 .99 .38 .84 C.56 .56 .24 .24 0 0";
constexpr std::string_view kRoundPetal =
    "M0 0 C-.08 .27 -.23 .55 -.23 .76 C-.23 .91 -.12 1 0 1 C.12 1 .23 .91 .23 .76 C.23 .55 .08 .27 0 0";
constexpr std::string_view kDisc = "O0 0 1";

std::vector<ArtPtr> foliage() {
  using enum Tint;
  return {
      drawnArt(
          {"leaf", {}, {{{.04, .3}, .15}, {{.08, .48}, .2}, {{.15, .7}, .13}, {{.23, .9}, .05}, {{.26, .98}, .01}}},
          {{leaf2, "M0 .1 C-.3 .34 -.12 .66 .06 .8 C.14 .86 .22 .92 .27 1 C.25 .8 .47 .34 0 .1"},
           {leaf, "M0 .1 C0 .45 .14 .72 .27 1 C.25 .8 .47 .34 0 .1"},
           {stem, "M-.016 0 C-.02 .3 .05 .55 .17 .8 C.07 .55 .012 .3 .016 0"}}),
      drawnArt({"acanthus",
                {},
                {{{.02, .26}, .1},
                 {{.06, .48}, .2},
                 {{.16, .7}, .18},
                 {{.29, .9}, .07},
                 {{.37, .98}, .02},
                 {{-.18, .5}, .04},
                 {{-.1, .76}, .04},
                 {{.06, .92}, .03},
                 {{.31, .39}, .04},
                 {{.4, .62}, .04}}},
               {{leaf2,
                 "M0 .06 C-.04 .22 -.22 .3 -.22 .54 C-.18 .48 -.13 .45 -.08 .44 C-.16 .54 -.17 .68 -.11 .8 "
                 "C-.08 .72 -.04 .68 .01 .65 C-.03 .76 0 .87 .07 .95 C.08 .88 .11 .84 .14 .81 C.17 .92 .27 .98 .39 1 "
                 "C.2 .74 .1 .45 0 .06"},
                {leaf,
                 "M0 .06 C0 .5 .14 .8 .39 1 C.38 .9 .34 .81 .28 .75 C.35 .74 .41 .7 .44 .63 C.36 .62 .3 .56 .2 .54 "
                 "C.27 .51 .33 .46 .35 .38 C.24 .39 .08 .28 0 .06"},
                {stem, "M-.016 0 C-.02 .35 .06 .65 .27 .88 C.08 .64 .012 .35 .016 0"}}),
      drawnArt({"drop", {}, {{{.01, .3}, .03}, {{.07, .55}, .08}, {{.2, .8}, .18}}},
               {{accent, "M0 0 C0 .3 -.04 .55 .04 .8 C.11 1.03 .4 1 .38 .8 C.36 .62 .08 .55 0 0"}}),
      drawnArt({"berries", {}, {{{.04, .42}, .07}, {{.18, .88}, .12}, {{-.11, .69}, .1}, {{.33, .59}, .105}}},
               {{stem,
                 "M-.012 0 C-.012 .3 .04 .6 .16 .86 L.18 .85 C.06 .6 .012 .3 .012 0 M0 .3 C.02 .45 -.03 .55 -.1 .66 "
                 "L-.08 .67 C0 .55 .04 .45 .02 .3 M0 .25 C.05 .42 .16 .52 .3 .58 L.31 .56 C.17 .5 .07 .4 .02 .25"},
                {berry, "O.18 .88 .12 O-.11 .69 .1 O.33 .59 .105"}}),
      drawnArt({.name = "bud",
                .discs = {{{.05, .4}, .04}, {{.18, .7}, .22}, {{.28, .88}, .15}, {{.08, .96}, .02}, {{.46, .82}, .02}},
                .stalked = true},
               {{stem, "M-.016 0 C-.016 .2 .02 .38 .1 .54 L.125 .53 C.05 .38 .016 .2 .016 0"},
                {petal2, "M.11 .53 C-.02 .72 .14 .92 .32 1.02 C.4 .82 .36 .56 .11 .53"},
                {petal,
                 "M.11 .53 C-.08 .62 0 .84 .08 .98 C.22 .86 .26 .66 .11 .53 M.11 .53 C.14 .74 .3 .82 .48 .83 "
                 "C.42 .66 .32 .46 .11 .53"},
                {leaf,
                 "M.09 .48 C-.02 .52 -.05 .63 -.04 .74 C0 .66 .07 .62 .14 .6 C.22 .57 .3 .58 .38 .61 "
                 "C.31 .5 .2 .44 .09 .48"}}),
      drawnArt({.name = "tulip",
                .discs = {{{0, .24}, .04}, {{0, .56}, .27}, {{0, .82}, .18}, {{-.3, .85}, .08}, {{.3, .85}, .08}},
                .stalked = true},
               {{stem, "M-.016 0 L-.02 .34 L.02 .34 L.016 0"},
                {back, "M0 .32 C-.26 .5 -.22 .82 0 1 C.22 .82 .26 .5 0 .32"},
                {petal2, "M0 .4 C-.12 .56 -.11 .76 0 .9 C.11 .76 .12 .56 0 .4"},
                {petal,
                 "M0 .3 C-.22 .3 -.29 .48 -.27 .64 C-.26 .76 -.29 .85 -.38 .91 C-.12 .9 .06 .62 0 .3 "
                 "M0 .3 C.22 .3 .29 .48 .27 .64 C.26 .76 .29 .85 .38 .91 C.12 .9 -.06 .62 0 .3"},
                {leaf,
                 "M0 .25 C-.1 .26 -.17 .32 -.2 .4 C-.14 .37 -.09 .37 -.06 .38 L0 .47 L.06 .38 C.09 .37 .14 .37 .2 .4 "
                 "C.17 .32 .1 .26 0 .25"}}),
  };
}

std::vector<ArtPtr> allArt() {
  using enum Tint;
  std::vector<ArtPtr> art = foliage();
  art.insert(
      art.end(),
      {drawnArt(rosette("flower"), {{leaf, kPointedPetal, 5, 1, 36},
                                    {back, kRosePetal, 5},
                                    {petal, kRosePetal, 5, 0.89},
                                    {petal2, kRosePetal, 5, 0.6, 36},
                                    {back, kPointedPetal, 10, 0.38},
                                    {heart, kDisc, 1, 0.18}}),
       drawnArt(rosette("daisy"), {{petal2, kPointedPetal, 8, 1, 22.5},
                                   {petal3, kPointedPetal, 8},
                                   {petal, kDisc, 1, 0.29},
                                   {heart, kDisc, 1, 0.2}}),
       drawnArt(
           rosette("blossom"),
           {{petal, kRoundPetal, 11},
            {petal2,
             "M0 .2 C-.06 .4 -.18 .6 -.18 .75 C-.18 .87 -.09 .94 0 .94 C.09 .94 .18 .87 .18 .75 C.18 .6 .06 .4 0 .2",
             11},
            {petal, kRoundPetal, 11, 0.6, 180},
            {back, kDisc, 1, 0.33},
            {heart, "O0 .24 .048", 11},
            {heart, kDisc, 1, 0.15}}),
       drawnArt(rosette("ball"), {{stem, kDisc}}), drawnArt(rosette("dot"), {{accent, kDisc}})});
  return art;
}

// A disc for each square of a lattice that the outlines pass through or that lies between two such in its row.
std::vector<Disc> footprintOf(const Area& outlines) {
  constexpr int kSide = 21;
  constexpr double kPitch = 0.1;
  std::array<std::pair<int, int>, kSide> rows;
  rows.fill({kSide, -1});
  const auto index = [&](double at) {
    return std::clamp(static_cast<int>(std::lround(at / kPitch)) + kSide / 2, 0, kSide - 1);
  };
  for (const std::vector<Vec>& outline : outlines) {
    Vec from = outline.back();
    for (const Vec to : outline) {
      const int steps = 1 + static_cast<int>(distance(from, to) * 2 / kPitch);
      for (int step = 0; step < steps; ++step) {
        const Vec p = lerp(from, to, static_cast<double>(step) / steps);
        auto& [first, last] = rows[index(p.y)];
        first = std::min(first, index(p.x));
        last = std::max(last, index(p.x));
      }
      from = to;
    }
  }
  std::vector<Disc> discs;
  for (int row = 0; row < kSide; ++row)
    for (int column = rows[row].first; column <= rows[row].second; ++column)
      discs.push_back({Vec{column - (kSide - 1) / 2.0, row - (kSide - 1) / 2.0} * kPitch, kPitch * 0.6});
  return discs;
}

}  // namespace

const std::vector<ArtPtr>& builtInArt() {
  static const std::vector<ArtPtr> kArt = allArt();
  return kArt;
}

ArtPtr OwnArt::upright() const {
  const Vec up = origin == tip ? Vec{0, 1} : unit(tip - origin);
  const Frame placed = Frame{origin, -perpendicular(up), up}.inverse();
  Area outlines;
  for (const ArtPart& part : *parts)
    for (std::vector<Vec>& outline : flattened(part.shape, 0.005)) outlines.push_back(std::move(outline));
  double farthest = 1e-3;
  for (const std::vector<Vec>& outline : outlines)
    for (const Vec p : outline) farthest = std::max(farthest, distance(p, origin));
  const Frame frame = Frame::scaling(1 / farthest) * placed;
  double lowest = 0;
  for (std::vector<Vec>& outline : outlines)
    for (Vec& p : outline) {
      p = frame(p);
      lowest = std::min(lowest, p.y);
    }

  Art art = lowest < -0.5 ? rosette(name) : Art{name, {}, footprintOf(outlines)};
  const auto beyond =
      std::ranges::stable_partition(art.discs, [](const Disc& disc) { return length(disc.centre) < 0.45; });
  art.touching = beyond.begin() - art.discs.begin();
  art.parts = *parts;
  art.own = true;
  for (ArtPart& part : art.parts)
    for (Contour& contour : part.shape) contour = contour.mapped(frame);
  return std::make_shared<const Art>(std::move(art));
}

bool OwnArt::operator==(const OwnArt& other) const {
  const auto samePart = [](const ArtPart& a, const ArtPart& b) {
    return a.colour == b.colour && shapeText(a.shape) == shapeText(b.shape);
  };
  return name == other.name && origin == other.origin && tip == other.tip &&
         (parts == other.parts || std::ranges::equal(*parts, *other.parts, samePart));
}

}  // namespace fp::ornament
