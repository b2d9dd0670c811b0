#include "thread/wish.h"

#include "geom/polygon.h"
#include "raster/canvas.h"
#include "thread/segment_tree.h"

namespace fp {
namespace {

// The structure tensor has three parts, and each is blurred alike: near edges count most, and far ones fill the rest.
Plane gathered(const Plane& part) {
  Plane near = spread(part, 3.5);
  const Plane far = spread(near, 15);
  for (std::size_t i = 0; i < near.values.size(); ++i) near.values[i] += 0.15F * far.values[i];
  return near;
}

// How much a stroke counts at each pixel of its box, and the sum of its directions there.
struct Trace {
  Box box;
  Plane weight;
  Grain sum;
};

Trace traceOf(const Combing& stroke, const Box& all) {
  const double reach = 1.8 * std::max(1.0, stroke.radius);
  const Box box = boundsOf({stroke.points}).grown(reach).within(all).snapped();
  if (!box.overlaps(all)) return {};
  const Plane blank(static_cast<int>(box.size().x), static_cast<int>(box.size().y));
  Trace trace{box, blank, {blank, blank}};
  Vec last = stroke.points.front();
  for (const Vec& point : stroke.points) {
    // Each step costs the comb's whole area.
    if (distance(last, point) < reach / 6 && &point != &stroke.points.back()) continue;
    const Segment step{std::exchange(last, point) - box.min, point - box.min};
    const Vec way = step.to - step.from;
    const Vec doubled = Vec{way.x * way.x - way.y * way.y, 2 * way.x * way.y} / (length(way) + 1e-9);
    const Box part = boxOf(step).grown(reach).within({{}, box.size()}).snapped();
    for (int y = static_cast<int>(part.min.y); y < part.max.y; ++y) {
      for (int x = static_cast<int>(part.min.x); x < part.max.x; ++x) {
        const double near = std::max(0.0, 1 - distanceToSegment({x + 0.5, y + 0.5}, step.from, step.to) / reach);
        trace.weight.at(x, y) = std::max(trace.weight.at(x, y), static_cast<float>(std::min(1.0, 2.2 * near)));
        trace.sum.cosine.at(x, y) += static_cast<float>(near * near * doubled.x);
        trace.sum.sine.at(x, y) += static_cast<float>(near * near * doubled.y);
      }
    }
  }
  return trace;
}

}  // namespace

Grain grainOf(const Plane& ink) {
  const Plane soft = spread(ink, 1);
  Plane strength(ink.width, ink.height);
  Grain grain{strength, strength};
  for (int y = 0; y < ink.height; ++y) {
    for (int x = 0; x < ink.width; ++x) {
      const float across = (soft.near(x + 1, y) - soft.near(x - 1, y)) / 2;
      const float down = (soft.near(x, y + 1) - soft.near(x, y - 1)) / 2;
      strength.at(x, y) = across * across + down * down;
      grain.cosine.at(x, y) = down * down - across * across;
      grain.sine.at(x, y) = -2 * across * down;
    }
  }
  strength = gathered(strength);
  constexpr float kFaint = 2e-5F;  // An edge that is weaker than this gives little direction.
  for (Plane* part : {&grain.cosine, &grain.sine}) {
    *part = gathered(*part);
    for (std::size_t i = 0; i < strength.values.size(); ++i) part->values[i] /= strength.values[i] + kFaint;
  }
  return grain;
}

void comb(Grain& grain, std::span<const Combing> strokes) {
  if (strokes.empty()) return;
  const Grain own = grain;
  for (const Combing& stroke : strokes) {
    const Trace trace = traceOf(stroke, {{}, {1.0 * own.sine.width, 1.0 * own.sine.height}});
    for (int row = 0; row < trace.weight.height; ++row) {
      for (int column = 0; column < trace.weight.width; ++column) {
        const int x = column + static_cast<int>(trace.box.min.x);
        const int y = row + static_cast<int>(trace.box.min.y);
        Vec wanted{trace.sum.cosine.near(column, row), trace.sum.sine.near(column, row)};
        // The comb counts for more than any edge.
        wanted =
            stroke.erases ? Vec{own.cosine.near(x, y), own.sine.near(x, y)} : wanted * (1.5 / (length(wanted) + 1e-9));
        const Vec mixed = lerp({grain.cosine.at(x, y), grain.sine.at(x, y)}, wanted, trace.weight.near(column, row));
        grain.cosine.at(x, y) = static_cast<float>(mixed.x);
        grain.sine.at(x, y) = static_cast<float>(mixed.y);
      }
    }
  }
}

Plane coverOf(const Area& area, int width, int height) {
  Canvas canvas(width, height);
  fill(area, {}, {Ink::fill}, canvas);
  const Image image = canvas.finish();
  Plane cover(width, height);
  for (std::size_t i = 0; i < cover.values.size(); ++i)
    cover.values[i] = static_cast<float>(image.rgba[4 * i + 3]) / 255;
  return cover;
}

}  // namespace fp
