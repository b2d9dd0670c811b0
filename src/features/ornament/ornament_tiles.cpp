#include "features/ornament/ornament_tiles.h"

#include <fmt/format.h>

#include "base/slices.h"
#include "doc/picture.h"
#include "import/ornament_presets.h"
#include "ornament/bed.h"
#include "ornament/paint.h"

namespace fp {
namespace {

// `paint` gets the frame that fits `box`, which has y up, into the picture.
Tile paintedTile(std::string key, Colour paper, const Box& box,
                 const std::function<void(const Frame&, PathSink&)>& paint) {
  return {std::move(key), [=](int width, int height) {
            Image image(width, height, paper);
            Canvas painting(width, height);
            const Frame flip{{}, {1, 0}, {0, -1}};
            paint(fitInto(box.mapped(flip), {{}, image.size()}) * flip, painting);
            layOver(image, painting.finish());
            return image;
          }};
}

std::string keyOf(const ornament::Palette& palette) {
  std::string key;
  for (const Colour colour : palette.colours) key += colour.hex();
  return key;
}

std::string keyOf(const ornament::OwnArt& art) {
  const ornament::Shape& first = art.parts->front().shape;
  return fmt::format("{} {} {} {}", art.name, fmt::ptr(art.parts.get()), art.parts->size(),
                     first.empty() ? 0 : first.front().start.x);
}

Colour paperBehind(const ornament::Palette& palette) {
  return Colour::rgb(ornament::isDark(palette[ornament::Tint::stem]) ? 0xffffff : 0x232838);
}

const ornament::Art& builtIn(std::string_view name) {
  return **std::ranges::find_if(ornament::builtInArt(), [&](const ornament::ArtPtr& art) { return art->name == name; });
}

}  // namespace

Tile ornamentTile(ornament::Preset preset) {
  return {fmt::format("ornament {}", nameOf(preset)), [=](int width, int height) {
            const Drawing drawing = once([=] { return presetDrawing(preset, Page().size, "S").value(); });
            return halved(picture(drawing, drawing.page.box(), 2 * width, 2 * height));
          }};
}

Tile paletteTile(const ornament::NamedPalette& named) {
  return paintedTile(fmt::format("palette {}", named.name), named.paperFor({}), {{-1.75, -1}, {1.75, 1}},
                     [&named](const Frame& frame, PathSink& sink) {
                       paint(builtIn("leaf"), named.palette, frame * Frame::chord({}, {0.2, -1.6}), sink);
                       paint(builtIn("leaf"), named.palette, frame * Frame::chord({}, {-0.2, 1.6}), sink);
                       paint(builtIn("flower"), named.palette, frame * Frame::scaling(0.72), sink);
                     });
}

Tile branchTile(ornament::Kind kind, const ornament::Palette& palette) {
  const bool open = ornament::habitOf(kind).size < 1;
  const Box box = open ? Box{{-45, -15}, {135, 165}}
                       : Box{{-40, -8}, {105, 137}}.mapped(Frame::scaling(kind == ornament::Kind::spray ? 1.2 : 1));
  return paintedTile(fmt::format("branch {} {}", nameOf(kind), keyOf(palette)), paperBehind(palette), box,
                     [=](const Frame& frame, PathSink& sink) {
                       const ornament::Habit& habit = ornament::habitOf(kind);
                       const double size = open ? 100 : 280;
                       const Frame upright{{}, {0, 1}, {1, 0}};
                       ornament::Plant plant{.stems = {{ornament::magneticCurve(habit.charge)}},
                                             .box = Box::everything()};
                       for (ornament::Knot& knot : plant.stems.front().spine)
                         knot = {upright(knot.at * size), upright(knot.heading), knot.along * size, 9 - 5 * knot.along};
                       const ornament::Knot& end = plant.stems.front().spine.back();
                       const Vec up = end.heading * (habit.tipSize * size);
                       ornament::paint(plant, {palette}, frame, Box::everything(), sink);
                       paint(builtIn(habit.tip), palette, frame * Frame{end.at, -perpendicular(up), up}, sink);
                     });
}

Tile artTile(const ornament::Design& design, std::string_view name, const ornament::Palette& palette) {
  const auto own = std::ranges::find(design.ownArt, name, &ornament::OwnArt::name);
  if (own != design.ownArt.end()) return ownArtTile(*own);
  const ornament::Art& art = builtIn(name);
  Box box = art.rosette ? Box::around({{}, art.parts.size() > 1 ? 1.25 : 3}) : Box{{-0.4, -0.1}, {0.6, 1.1}};
  return paintedTile(fmt::format("art {} {}", name, keyOf(palette)), paperBehind(palette), box,
                     [&art, palette](const Frame& frame, PathSink& sink) { paint(art, palette, frame, sink); });
}

Tile ownArtTile(const ornament::OwnArt& art) {
  return paintedTile("own art " + keyOf(art), Colour::rgb(0xefede7), Box::around({{}, kOwnArtSpan / 2}),
                     [parts = art.parts](const Frame& frame, PathSink& sink) {
                       paint(ornament::Art{.parts = *parts}, {}, frame, sink);
                     });
}

}  // namespace fp
