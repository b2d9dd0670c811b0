#include "curve/trace.h"

#include "curve/measure.h"

namespace fp {

void Tracer::piece(const Piece& piece) {
  const Block& block = piece.cell.symbol->blocks[static_cast<std::size_t>(piece.level.depth() - piece.cell.depth)];
  const double fraction = piece.level.fraction();
  std::span<const Vec> local = fraction == 0 ? block.whole : block.morphTo;
  if (points_.size() < local.size()) points_.resize(local.size());
  const std::span points = std::span(points_).first(local.size());
  if (fraction > 0) {
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = lerp(block.morphFrom[i], block.morphTo[i], fraction);
    local = points;
  }
  mapPoints(piece.cell.frame, local, points.data());
  samePoint_ = piece.cell.size * 1e-9;
  if (!rule_.chained() || !pen_.position()) joinTo(points.front());
  pen_.through(points.subspan(1));
}

void Tracer::skip(const Cell& cell, const LevelTree& tree) {
  // The joins to a skipped cell may cross the window, so they keep their true ends.
  samePoint_ = cell.size * 1e-9;
  if (!rule_.chained()) joinTo(firstPoint(rule_, cell, tree));
  pen_.lift();
  if (!rule_.chained()) joinTo(lastPoint(rule_, cell, tree));
}

void Tracer::joinTo(Vec point) {
  const auto at = pen_.position();
  if (!at || distance(*at, point) > samePoint_) pen_.through({&point, 1});
}

void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink) {
  Tracer tracer(rule, sink, false);
  walk(rule, tree, window, tracer);
}

}  // namespace fp
