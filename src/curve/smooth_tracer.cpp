#include "curve/smooth_tracer.h"

#include <utility>

#include "curve/measure.h"

namespace fp {

void SmoothTracer::piece(const Piece& piece) {
  comeBack();
  hold({piece.cell, piece.level, styler_.standIn(piece, *subtree), station, Part::whole, piece.share});
}

void SmoothTracer::tone(const Cell& cell, const LevelTree& tree) {
  skip(cell, tree);
  styler_.tone(cell, tree, station);
}

void SmoothTracer::skip(const Cell& cell, const LevelTree& tree) {
  if (styler_.unbroken) comeBack();
  if (!leftOut_) {
    holdEnd(cell, tree, Part::start);
    release({});
    if (!styler_.unbroken) lift();
  }
  leftOut_ = {cell, &tree};
}

void SmoothTracer::fixedPoint(Vec /*point*/) {
  comeBack();
  release({});
  if (first_) reach(*first_, station);
}

void SmoothTracer::endLine() {
  if (styler_.unbroken) comeBack();
  release({});
  lift();
  leftOut_.reset();
  first_.reset();
  before_ = {};
}

void SmoothTracer::hold(const Held& cell) {
  release(cell.level);
  held_ = cell;
}

void SmoothTracer::holdEnd(const Cell& cell, const LevelTree& tree, Part part) {
  const EndCell end = endCell(rule_, cell, tree, part == Part::end, cap_);
  hold({end.cell, end.level, end.level, station, part});
}

void SmoothTracer::comeBack() {
  if (const auto before = std::exchange(leftOut_, std::nullopt)) holdEnd(before->cell, *before->tree, Part::end);
}

void SmoothTracer::release(Level next) {
  const auto held = std::exchange(held_, std::nullopt);
  if (!held) return;
  const bool ports = rule_.join() == Join::ports;
  const Level entry = ports ? std::max(before_, held->level) : held->level;
  const Level exit = ports ? std::max(next, held->level) : held->level;
  before_ = held->level;
  const Marks marks = marksOf(*held->cell.symbol, rule_, held->level.fraction(), (entry - held->level).value(),
                              (exit - held->level).value());
  // A port that two cells share is reached once.
  const std::size_t first = ports && at_ ? 1 : 0;
  const std::size_t end = held->part == Part::start ? 1 : marks.count;
  for (std::size_t i = held->part == Part::end ? marks.count - 1 : first; i < end; ++i) {
    Level level = i == 0 ? entry : held->level;
    if (i + 1 == marks.count) level = exit;
    const double way = held->share * static_cast<double>(marks.count - first) - static_cast<double>(i - first);
    if (way <= 0) break;
    Mark mark = mapped(marks.list[i], held->cell.frame);
    if (held->cell.giant()) mark.at = held->cell.point(marks.list[i].at);
    reach({mark, level, std::max(level, held->painted)}, held->station, std::min(way, 1.0));
  }
}

void SmoothTracer::reach(const Stop& stop, const Station& where, double way) {
  if (!first_) first_ = stop;
  const auto from = std::exchange(at_, stop);
  if (!from) return;
  const auto styleAt = [&](double share) {
    const auto between = [=](Level a, Level b) { return a + Level::of((b - a).value() * share); };
    const Level level = between(from->level, stop.level);
    const Level painted = between(from->painted, stop.painted);
    return PathStyle{Ink::line, styler_.colour(painted, where), styler_.width(top_, level, painted)};
  };
  constexpr double kPartsToALevel = 12;
  int parts = static_cast<int>(std::min(24.0, 1 + std::abs((stop.level - from->level).value()) * kPartsToALevel));
  if (parts > 1 && styleAt(0) == styleAt(1)) parts = 1;

  const Cubic whole = joinOf(from->mark, stop.mark);
  Mark start = markOn(from->mark.at, whole, 0);
  for (int part = 0; part < parts; ++part) {
    if (const PathStyle style = styleAt(way * (part + 0.5) / parts); open_ != style) {
      if (open_) sink_.end(false);
      sink_.begin(style);
      sink_.point(start.at);
      open_ = style;
    }
    Mark end = markOn(from->mark.at, whole, way * (part + 1.0) / parts);
    if (part + 1 == parts && way == 1) end.at = whole.end;
    const Cubic cubic{start.at + start.along * way / (3 * parts), end.at - end.along * way / (3 * parts), end.at};
    sink_.cubics({&cubic, 1});
    start = end;
  }
}

void SmoothTracer::lift() {
  if (std::exchange(open_, std::nullopt)) sink_.end(false);
  at_.reset();
}

}  // namespace fp
