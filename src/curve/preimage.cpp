#include "curve/preimage.h"

namespace fp {
namespace {

// Goes down through the cells that `enter` accepts. It gets each with the times at which it starts and ends.
template <class Enter>
void descendInTime(const Rule& rule, const Cell& parent, double start, double end, const Enter& enter) {
  const std::vector<double>& times = parent.symbol->times;
  for (std::size_t i = 0; i < parent.childCount(); ++i) {
    const Cell cell = rule.child(parent, i);
    const double from = start + (end - start) * times[i];
    const double to = start + (end - start) * times[i + 1];
    if (enter(cell, from, to)) descendInTime(rule, cell, from, to, enter);
  }
}

}  // namespace

std::optional<double> timeAt(const Rule& rule, const Cell& top, Vec point, double resolution, double reach) {
  std::optional<double> time;
  double nearest = reach;
  descendInTime(rule, top, 0, 1, [&](const Cell& cell, double from, double to) {
    const Disc disc = cell.disc();
    const double away = distance(point, disc.centre);
    if (away - disc.radius >= nearest || nearest < resolution / 4) return false;
    if (disc.radius > resolution / 2 && cell.level() < rule.maxLevel()) return true;
    if (away < nearest) {
      nearest = away;
      time = (from + to) / 2;
    }
    return false;
  });
  return time;
}

void coverInterval(const Rule& rule, const Cell& top, double from, double to, const Box& box, double grain,
                   const std::function<void(const Disc&, double t)>& visit) {
  descendInTime(rule, top, 0, 1, [&](const Cell& cell, double start, double end) {
    const Disc disc = cell.disc();
    // The slack keeps out a neighbour that only rounding brings in; after a jump it would lie far away.
    const double slack = (end - start) * 1e-9;
    if (end - slack <= from || start + slack >= to || !Box::around(disc).meets(box)) return false;
    if (disc.radius > grain && cell.level() < rule.maxLevel()) return true;
    visit(disc, (start + end) / 2);
    return false;
  });
}

}  // namespace fp
