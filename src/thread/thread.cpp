#include "thread/thread.h"

#include <numeric>
#include <utility>

namespace fp {
namespace {

// Returns how much of `left`, a length, is still to be drawn.
double playStrand(const Strand& strand, std::span<const PathStyle> styles, PathSink& sink, double left) {
  const std::vector<Knot>& knots = strand.knots;
  std::optional<std::uint16_t> open;
  bool whole = true;
  for (std::size_t i = 0; i < strand.links() && left > 0; ++i) {
    const Vec from = knots[i].at;
    const Knot& next = knots[strand.after(i)];
    if (next.at == from && next.kind == Knot::Kind::point) continue;
    if (open != next.style) {
      if (open) sink.end(false);
      whole = !open;
      sink.begin(styles[next.style]);
      sink.point(from);
      open = next.style;
    }
    const double step = distance(from, next.at);
    if (next.kind == Knot::Kind::control) {
      const Cubic cubic{next.at, knots[i + 2].at, knots[i + 3].at};
      sink.cubics({&cubic, 1});
      left -= distance(cubic.control1, cubic.control2) + distance(cubic.control2, cubic.end);
      i += 2;
    } else {
      sink.point(step > left ? lerp(from, next.at, left / step) : next.at);
    }
    left -= step;
  }
  if (open) sink.end(strand.closed && whole && left > 0);
  return left;
}

void addReversed(const std::vector<Knot>& knots, std::vector<Knot>& to) {
  bool beyond = false;
  for (std::size_t i = knots.size(); i-- > 0;) {
    Knot& knot = to.emplace_back(knots[i]);
    if (knot.kind != Knot::Kind::control) knot.kind = beyond ? Knot::Kind::beyond : Knot::Kind::point;
    beyond = knots[i].kind == Knot::Kind::beyond;
  }
}

}  // namespace

double lengthOf(const Thread& thread) {
  double sum = 0;
  for (const Strand& strand : thread)
    for (std::size_t i = 0; i < strand.links(); ++i)
      if (strand.knots[strand.after(i)].kind != Knot::Kind::beyond)
        sum += distance(strand.link(i).from, strand.link(i).to);
  return sum;
}

Box boundsBetween(const Thread& thread, double from, double to) {
  const double whole = lengthOf(thread);
  Box box;
  double along = 0;
  for (const Strand& strand : thread) {
    for (std::size_t i = 0; i < strand.links() && along <= to * whole; ++i) {
      along += distance(strand.link(i).from, strand.link(i).to);
      // A cubic is drawn whole.
      for (std::size_t near = i - std::min<std::size_t>(i, 2); along >= from * whole && near < i + 4; ++near)
        box.add(strand.knots[near % strand.knots.size()].at);
    }
  }
  return box;
}

std::size_t linksOf(const Thread& thread) {
  std::size_t sum = 0;
  for (const Strand& strand : thread) sum += strand.links();
  return sum;
}

Thread mapped(Thread thread, const Frame& frame) {
  for (Strand& strand : thread)
    for (Knot& knot : strand.knots) knot.at = frame(knot.at);
  return thread;
}

Thread tied(const Thread& pieces, std::span<const std::size_t> mates) {
  Thread thread;
  std::vector<bool> used(pieces.size());
  const auto follow = [&](std::size_t first) {
    Strand strand{.closed = pieces[first / 2].closed || mates[first] != kLoose};
    for (std::size_t end = first; end != kLoose && !used[end / 2]; end = mates[end ^ 1U]) {
      const std::vector<Knot>& knots = pieces[end / 2].knots;
      used[end / 2] = true;
      if (end % 2 == 0) strand.knots.insert(strand.knots.end(), knots.begin(), knots.end());
      if (end % 2 == 1) addReversed(knots, strand.knots);
    }
    if (strand.knots.size() > 1) thread.push_back(std::move(strand));
  };
  for (const bool loops : {false, true})
    for (std::size_t end = 0; end < mates.size(); ++end)
      if (!used[end / 2] && (loops || mates[end] == kLoose)) follow(end);
  return thread;
}

Groups::Groups(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), std::size_t{0}); }

std::size_t Groups::of(std::size_t i) {
  while (parents_[i] != i) i = parents_[i] = parents_[parents_[i]];
  return i;
}

bool Groups::unite(std::size_t a, std::size_t b) {
  a = of(a);
  b = of(b);
  parents_[std::max(a, b)] = std::min(a, b);
  return a != b;
}

void ThreadSink::begin(const PathStyle& style) {
  // Styles come back soon, if at all. Past the last number, the last style stands for the rest.
  constexpr std::size_t kSearched = 512;
  const auto recent = std::span(styles).last(std::min(kSearched, styles.size()));
  const auto index = styles.size() - static_cast<std::size_t>(recent.end() - std::ranges::find(recent, style));
  style_ = static_cast<std::uint16_t>(std::min<std::size_t>(index, UINT16_MAX));
  if (style_ == styles.size()) styles.push_back(style);
  starting_ = true;
}

void ThreadSink::points(std::span<const Vec> points) {
  if (points.empty()) return;
  if (std::exchange(starting_, false) &&
      (thread.empty() || thread.back().closed || thread.back().knots.back().at != points.front()))
    thread.emplace_back();
  for (const Vec p : points) thread.back().knots.push_back({.at = p, .style = style_});
}

void ThreadSink::cubics(std::span<const Cubic> cubics) {
  std::vector<Vec> flat;
  for (const Cubic& cubic : cubics) {
    std::vector<Knot>& knots = thread.back().knots;
    flat.clear();
    if (flattens_(hull(knots.back().at, cubic))) {
      flatten(knots.back().at, cubic, Box::everything(), tolerance_, flat);
    } else {
      for (const Vec p : {cubic.control1, cubic.control2}) knots.push_back({p, style_, Knot::Kind::control});
      flat.push_back(cubic.end);
    }
    points(flat);
  }
}

void play(const Thread& thread, std::span<const PathStyle> styles, PathSink& sink, double share) {
  double left = share < 1 ? share * lengthOf(thread) : kInfinity;
  for (const Strand& strand : thread) left = playStrand(strand, styles, sink, left);
}

}  // namespace fp
