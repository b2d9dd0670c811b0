#include "curve/trace.h"

#include "curve/measure.h"

namespace fp {

void Tracer::piece(const Piece& piece) {
  const Block& block = piece.cell.symbol->blocks[static_cast<std::size_t>(piece.level.depth() - piece.cell.depth)];
  const double fraction = piece.level.fraction();
  const Run& run = fraction == 0 ? block.whole : block.morphTo;
  std::span<const Vec> local = run.points;
  if (points_.size() < local.size()) points_.resize(local.size());
  const std::span points = std::span(points_).first(local.size());
  if (fraction > 0) {
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = lerp(block.morphFrom[i], local[i], fraction);
    local = points;
  }
  mapPoints(piece.cell.frame, local, points.data());
  samePoint_ = piece.cell.size * 1e-9;
  if (!rule_.chained() || !pen_.position()) reach(points.front());
  pen_.setStyle(pieceStyle());
  std::size_t next = 1;
  for (const std::size_t jump : run.jumps) {
    pen_.through(points.subspan(next, jump - next));
    pen_.lift();
    next = jump;
  }
  pen_.through(points.subspan(next));
}

void Tracer::tone(const Cell& cell, const LevelTree& tree, double /*spacing*/) {
  // The join between two tones is part of them.
  if (rule_.hasJoins() && !toned_) reach(firstPoint(rule_, cell, tree));
  pen_.lift();
  if (rule_.hasJoins()) toned_ = {cell, &tree};
}

void Tracer::skip(const Cell& cell, const LevelTree& tree) {
  // The joins to a skipped cell may cross the window, so they keep their true ends.
  samePoint_ = cell.size * 1e-9;
  if (rule_.hasJoins()) reach(firstPoint(rule_, cell, tree));
  pen_.lift();
  if (rule_.hasJoins()) reach(lastPoint(rule_, cell, tree));
}

void Tracer::endLine() {
  pen_.lift();
  toned_.reset();
}

void Tracer::reach(Vec point) {
  if (const auto before = std::exchange(toned_, std::nullopt))
    pen_.through(std::array{lastPoint(rule_, before->cell, *before->tree)});
  if (const auto at = pen_.position()) {
    const double gap = distance(*at, point);
    if (gap <= samePoint_) return;
    if (rule_.gap() == Gap::jumped) pen_.lift();
    pen_.setStyle(joinStyle(gap));
  }
  pen_.through({&point, 1});
}

void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink, const bool* stop) {
  Tracer tracer(rule, sink, false);
  walk(rule, tree, window, tracer, stop);
}

}  // namespace fp
