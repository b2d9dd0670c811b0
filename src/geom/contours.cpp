#include "geom/contours.h"

#include <utility>

#include "geom/polygon.h"

namespace fp {
namespace {

int samplesAlong(double side, const Box& box, int steps) {
  return 1 + std::max(1, static_cast<int>(steps * side / std::max({box.size().x, box.size().y, 1e-300})));
}

// Leaves out a corner at which the outline goes straight on.
void extend(std::vector<Vec>& outline, Vec p, double tolerance) {
  const std::size_t count = outline.size();
  if (count >= 2 && distanceToSegment(outline.back(), outline[count - 2], p) <= tolerance) outline.pop_back();
  outline.push_back(p);
}

}  // namespace

Contours::Contours(const Box& box, int steps, std::function<double(Vec)> value)
    : box_(box),
      columns_(samplesAlong(box.size().x, box, steps)),
      rows_(samplesAlong(box.size().y, box, steps)),
      value_(std::move(value)) {
  for (int y = 1; y <= rows_; ++y)
    for (int x = 1; x <= columns_; ++x) samples_.push_back(value_(place({x, y})));
}

double Contours::least() const { return std::ranges::min(samples_); }
double Contours::most() const { return std::ranges::max(samples_); }

Vec Contours::place(Node node) const {
  return box_.min + Vec{box_.size().x * (std::clamp(node.x, 1, columns_) - 1) / (columns_ - 1),
                        box_.size().y * (std::clamp(node.y, 1, rows_) - 1) / (rows_ - 1)};
}

bool Contours::reaches(Node node, double threshold) const {
  return node.x >= 1 && node.x <= columns_ && node.y >= 1 && node.y <= rows_ &&
         samples_[(node.y - 1) * columns_ + node.x - 1] >= threshold;
}

// By bisection, which also finds a step where it is.
Vec Contours::crossing(Node in, Node out, double threshold) const {
  Vec inside = place(in);
  Vec outside = place(out);
  for (int i = 0; i < 7 && inside != outside; ++i) {
    const Vec middle = lerp(inside, outside, 0.5);
    (value_(middle) >= threshold ? inside : outside) = middle;
  }
  return lerp(inside, outside, 0.5);
}

Area Contours::atLeast(double threshold) const {
  Area area;
  std::vector<bool> traced(samples_.size());  // Of the edge to a node's left.
  const double tolerance = box_.size().x / columns_ / 500;
  for (int at = 0; at < columns_ * rows_; ++at) {
    const Node first{at % columns_ + 1, at / columns_ + 1};
    if (traced[at] || !reaches(first, threshold) || reaches({first.x - 1, first.y}, threshold)) continue;
    // A pair of nodes, one on each side of the outline, walks along it.
    std::vector<Vec>& outline = area.emplace_back();
    Node in = first;
    Node out{first.x - 1, first.y};
    do {
      if (out.x < in.x) traced[(in.y - 1) * columns_ + in.x - 1] = true;
      extend(outline, crossing(in, out, threshold), tolerance);
      const Node ahead{in.y - out.y, out.x - in.x};
      const Node nextIn{in.x + ahead.x, in.y + ahead.y};
      const Node nextOut{out.x + ahead.x, out.y + ahead.y};
      if (!reaches(nextIn, threshold)) {
        out = nextIn;
      } else if (reaches(nextOut, threshold)) {
        in = nextOut;
      } else {
        in = nextIn;
        out = nextOut;
      }
    } while (in.x != first.x || in.y != first.y || out.x >= in.x);
  }
  return area;
}

}  // namespace fp
