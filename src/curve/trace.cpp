#include "curve/trace.h"

#include <utility>

#include "curve/measure.h"
#include "curve/smooth_tracer.h"

namespace fp {
namespace {

// Joins pieces with straight lines, and draws them with a pen.
class Tracer final : public PieceSink {
 public:
  Tracer(const Rule& rule, Styler& styler, PathSink& sink)
      : rule_(rule), styler_(styler), pen_(sink, styler.cornering) {}

  void piece(const Piece& piece) override {
    const Block& block = piece.cell.symbol->blocks[static_cast<std::size_t>(piece.level.depth() - piece.cell.depth)];
    const double fraction = piece.level.fraction();
    const Run& run = fraction == 0 ? block.whole : block.morphTo;
    std::span<const Vec> local = run.points;
    if (points_.size() < local.size()) points_.resize(local.size());
    std::span points = std::span(points_).first(local.size());
    if (fraction > 0) {
      for (std::size_t i = 0; i < points.size(); ++i) points[i] = lerp(block.morphFrom[i], local[i], fraction);
      local = points;
    }
    if (piece.cell.giant() && piece.share == 1) return giantPiece(piece, local, run);
    mapPoints(piece.cell.frame, local, points.data());

    if (piece.share < 1) points = firstPart(points, piece.share);

    start(piece, points.front());
    std::size_t next = 1;
    for (const std::size_t jump : run.jumps) {
      if (jump >= points.size()) break;
      pen_.through(points.subspan(next, jump - next));
      pen_.lift();
      next = jump;
    }
    pen_.through(points.subspan(next));
  }

  void tone(const Cell& cell, const LevelTree& tree) override {
    if (styler_.unbroken) {
      skip(cell, tree);
    } else {
      // The join between two tones is part of them.
      if (rule_.hasJoins() && !toned_) reach(firstPoint(rule_, cell, tree));
      pen_.lift();
      if (rule_.hasJoins()) toned_ = {cell, &tree};
    }
    styler_.tone(cell, tree, station);
  }

  // The joins to a skipped cell may cross the window, so they keep their true ends.
  void skip(const Cell& cell, const LevelTree& tree) override {
    samePoint_ = cell.size * 1e-9;
    if (rule_.hasJoins() || styler_.unbroken) reach(firstPoint(rule_, cell, tree));
    if (styler_.unbroken) {
      setWidth(0);
      return pen_.through(std::array{lastPoint(rule_, cell, tree)});
    }
    pen_.lift();
    if (rule_.hasJoins()) reach(lastPoint(rule_, cell, tree));
  }

  void fixedPoint(Vec point) override { reach(point); }

  void endLine() override {
    pen_.lift();
    toned_.reset();
  }

 private:
  struct Toned {
    Cell cell;
    const LevelTree* tree;
  };

  void start(const Piece& piece, Vec first) {
    samePoint_ = piece.cell.size * 1e-9;
    const double width = styler_.width(piece.cell, piece.level, styler_.standIn(piece, *subtree));
    if (!rule_.chained() || !pen_.position()) reach(first);
    setWidth(width);
  }

  // A segment that passes the anchor gets a vertex there, since its ends are too far away to place it.
  void giantPiece(const Piece& piece, std::span<const Vec> local, const Run& run) {
    start(piece, piece.cell.point(local.front()));
    for (std::size_t i = 1; i < local.size(); ++i) {
      if (std::ranges::binary_search(run.jumps, i)) {
        pen_.lift();
      } else if (const std::optional<Vec> near = piece.cell.passing(local[i - 1], local[i])) {
        pen_.through(std::array{*near});
      }
      pen_.through(std::array{piece.cell.point(local[i])});
    }
  }

  // Cuts the way from the pen through the points to a share of its length.
  [[nodiscard]] std::span<Vec> firstPart(std::span<Vec> points, double share) const {
    const Vec start = rule_.hasJoins() ? pen_.position().value_or(points.front()) : points.front();
    const auto before = [&](std::size_t i) { return i == 0 ? start : points[i - 1]; };
    double left = 0;
    for (std::size_t i = 0; i < points.size(); ++i) left += share * distance(before(i), points[i]);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double step = distance(before(i), points[i]);
      if (step > left) {
        points[i] = lerp(before(i), points[i], left / step);
        return points.first(i + 1);
      }
      left -= step;
    }
    return points;
  }

  void setWidth(double width) {
    pen_.setStyle({Ink::line,
                   styler_.colour(subtree != nullptr ? std::optional(firstLevel(*subtree)) : std::nullopt, station),
                   width});
  }

  // Takes the pen to a point, by a join or a jump.
  void reach(Vec point) {
    if (const auto before = std::exchange(toned_, std::nullopt))
      pen_.through(std::array{lastPoint(rule_, before->cell, *before->tree)});
    if (const auto at = pen_.position()) {
      const double gap = distance(*at, point);
      if (gap <= samePoint_) return;
      if (rule_.gap() == Gap::jumped && !styler_.unbroken) pen_.lift();
      setWidth(styler_.joinWidth(gap));
    }
    pen_.through({&point, 1});
  }

  const Rule& rule_;
  Styler& styler_;
  Pen pen_;
  std::vector<Vec> points_;
  std::optional<Toned> toned_;  // The cell before, if it was a tone. Its end is found only if a join needs it.
  double samePoint_ = 0;
};

}  // namespace

void trace(const Rule& rule, const LevelTree& tree, const Window& window, Styler& styler, PathSink& sink,
           const bool* stop) {
  if (rule.smooth()) {
    SmoothTracer tracer(rule, window, styler, sink);
    walk(rule, tree, window, tracer, stop);
  } else {
    Tracer tracer(rule, styler, sink);
    walk(rule, tree, window, tracer, stop);
  }
}

void trace(const Rule& rule, const LevelTree& tree, const Window& window, PathSink& sink, const bool* stop) {
  Styler none;
  trace(rule, tree, window, none, sink, stop);
}

double segmentsOf(const Rule& rule, const Piece& piece) {
  if (rule.join() == Join::ports) return static_cast<double>(piece.cell.childCount());
  const Run& run = piece.cell.symbol->blocks[static_cast<std::size_t>(piece.level.ceiling() - piece.cell.depth)].whole;
  return static_cast<double>(
      std::max<std::size_t>(1, run.points.size() - run.jumps.size() - (rule.hasJoins() ? 0 : 1)));
}

}  // namespace fp
