#include "plot/fills.h"

#include <clipper.hpp>
#include <utility>

#include "geom/clip.h"
#include "geom/polygon.h"
#include "plot/pen_writer.h"

namespace fp {
namespace {

constexpr double kClipperUnitsPerMm = 10'000;
// A line this close to a fill's edge is under that fill's own outline.
constexpr double kOnEdge = 0.002;
constexpr std::size_t kSquaresAcross = 128;

std::vector<std::vector<Vec>> unitedOutlines(const std::vector<std::vector<Vec>>& contours) {
  ClipperLib::Paths paths;
  for (const std::vector<Vec>& contour : contours) {
    paths.emplace_back();
    for (const Vec p : contour)
      paths.back().emplace_back(std::llround(p.x * kClipperUnitsPerMm), std::llround(p.y * kClipperUnitsPerMm));
  }
  ClipperLib::Clipper clipper;
  clipper.AddPaths(paths, ClipperLib::ptSubject, true);
  clipper.Execute(ClipperLib::ctUnion, paths, ClipperLib::pftNonZero);
  std::vector<std::vector<Vec>> outlines;
  for (const ClipperLib::Path& path : paths) {
    if (path.size() < 3 || ClipperLib::Area(path) == 0) continue;
    outlines.emplace_back();
    for (const ClipperLib::IntPoint& p : path)
      outlines.back().push_back(Vec{static_cast<double>(p.X), static_cast<double>(p.Y)} / kClipperUnitsPerMm);
  }
  return outlines;
}

Box boxOfStep(Vec from, Vec to) {
  Box box{from, from};
  box.add(to);
  return box.grown(kOnEdge);
}

}  // namespace

FillShape::FillShape(const std::vector<std::vector<Vec>>& contours) : outlines_(unitedOutlines(contours)) {
  double edges = 0;
  double climb = 0;
  for (const std::vector<Vec>& outline : outlines_) {
    Vec last = outline.back();
    for (const Vec p : outline) {
      box_.add(p);
      climb += std::abs(p.y - std::exchange(last, p).y);
      ++edges;
    }
  }
  if (outlines_.empty()) return;
  box_ = box_.grown(kOnEdge);
  // A band is about as high as two edges, so that most edges are in one.
  bands_.resize(static_cast<std::size_t>(edges * box_.size().y / (2 * climb + box_.size().y) / 2) + 1);
  for (std::uint32_t outline = 0; outline < outlines_.size(); ++outline) {
    for (std::uint32_t corner = 0; corner < outlines_[outline].size(); ++corner) {
      const auto [a, b] = ends({outline, corner});
      const Box reach = boxOfStep(a, b);
      for (std::size_t band = bandAt(reach.min.y); band <= bandAt(reach.max.y); ++band)
        bands_[band].push_back({outline, corner});
    }
  }
}

bool FillShape::covers(Vec p) const {
  if (!box_.contains(p)) return false;
  bool inside = false;
  for (const Edge edge : bands_[bandAt(p.y)]) {
    const auto [a, b] = ends(edge);
    if (std::max(a.x, b.x) < p.x - kOnEdge) continue;
    if (std::min(a.x, b.x) <= p.x + kOnEdge && distanceToSegment(p, a, b) <= kOnEdge) return true;
    if ((a.y > p.y) != (b.y > p.y) && (cross(b - a, p - a) > 0) == (b.y > a.y)) inside = !inside;
  }
  return inside;
}

void FillShape::crossings(const Step& step, std::vector<double>& shares) const {
  const Box reach = boxOfStep(step.from, step.to);
  const Vec along = step.to - step.from;
  const double squared = dot(along, along);
  if (squared == 0) return;
  const double near = kOnEdge * std::sqrt(squared);
  for (std::size_t band = bandAt(reach.min.y); band <= bandAt(reach.max.y); ++band) {
    for (const Edge edge : bands_[band]) {
      const auto [a, b] = ends(edge);
      if (std::max(a.x, b.x) < reach.min.x || std::min(a.x, b.x) > reach.max.x) continue;
      const auto add = [&](Vec p) {
        if (const double share = dot(p - step.from, along) / squared; share > 0 && share < 1) shares.push_back(share);
      };
      const double sideA = cross(along, a - step.from);
      const double sideB = cross(along, b - step.from);
      // An edge that runs along the step ends at a corner on it.
      if (std::abs(sideA) <= near) add(a);
      if ((sideA < 0) != (sideB < 0)) add(lerp(a, b, sideA / (sideA - sideB)));
    }
  }
}

std::size_t FillShape::bandAt(double y) const {
  const auto count = static_cast<double>(bands_.size());
  return static_cast<std::size_t>(std::clamp((y - box_.min.y) / box_.size().y * count, 0.0, count - 1));
}

std::pair<Vec, Vec> FillShape::ends(Edge edge) const {
  const std::vector<Vec>& outline = outlines_[edge.outline];
  return {outline[edge.corner], outline[edge.corner + 1 < outline.size() ? edge.corner + 1 : 0]};
}

void FillCollector::begin(const PathStyle& style) {
  style_ = style;
  contours_.assign(1, {});
}

void FillCollector::points(std::span<const Vec> points) {
  // A stroke matters only while it may yet prove to be the outline of the fill before it.
  if (style_.fills() || contours_.back().size() <= lastContour_.size())
    contours_.back().insert(contours_.back().end(), points.begin(), points.end());
}

void FillCollector::cubics(std::span<const Cubic> cubics) {
  std::vector<Vec>& contour = contours_.back();
  for (const Cubic& cubic : cubics)
    if (!contour.empty() && (style_.fills() || contour.size() <= lastContour_.size()))
      flatten(contour.back(), cubic, wanted, kChordTolerance, contour);
}

void FillCollector::end(bool /*closed*/) {
  if (!style_.fills()) {
    if (!lastContour_.empty() && contours_.front() == lastContour_) shapes.back().outlined = false;
    lastContour_.clear();
    return;
  }
  lastContour_ = contours_.front();
  for (std::vector<Vec>& contour : contours_) contour = clip(contour, wanted);
  FillShape& shape = shapes.emplace_back(contours_);
  shape.hides = style_.opacity * opacity > 0.75;
  shape.outlined = style_.ink != Ink::backdrop && style_.colour != paper_;
}

template <class Visit>
void HiddenLineFilter::eachSquare(const Box& box, const Visit& visit) {
  const auto index = [](double place) {
    return static_cast<std::size_t>(std::clamp(place, 0.0, kSquaresAcross - 1.0));
  };
  for (std::size_t y = index(box.min.y / square_.y); y <= index(box.max.y / square_.y); ++y)
    for (std::size_t x = index(box.min.x / square_.x); x <= index(box.max.x / square_.x); ++x)
      visit(squares_[y * kSquaresAcross + x]);
}

HiddenLineFilter::HiddenLineFilter(StepSink& next, std::span<const FillShape> shapes, Vec size)
    : next_(next), shapes_(shapes), square_(size / kSquaresAcross) {
  if (!shapes.empty()) squares_.resize(kSquaresAcross * kSquaresAcross);
  for (std::uint32_t i = 0; i < shapes.size(); ++i)
    if (shapes[i].hides && !shapes[i].box().empty())
      eachSquare(shapes[i].box(), [&](std::vector<std::uint32_t>& square) { square.push_back(i); });
}

void HiddenLineFilter::step(const Step& step) {
  near_.clear();
  if (firstAbove < shapes_.size()) {
    const Box reach = boxOfStep(step.from, step.to);
    eachSquare(reach, [&](const std::vector<std::uint32_t>& square) {
      for (auto i = square.rbegin(); i != square.rend() && *i >= firstAbove; ++i)
        if (shapes_[*i].box().meets(reach)) near_.push_back(*i);
    });
  }
  if (near_.empty()) {
    next_.step(step);
    return;
  }
  std::ranges::sort(near_);
  near_.erase(std::unique(near_.begin(), near_.end()), near_.end());

  shares_ = {0, 1};
  for (const std::uint32_t i : near_) shapes_[i].crossings(step, shares_);
  std::ranges::sort(shares_);
  shares_.erase(std::unique(shares_.begin(), shares_.end()), shares_.end());
  const double length = distance(step.from, step.to);
  const auto emit = [&](double from, double to) {
    if (to - from == 1 || (to - from) * length > kOnEdge) next_.step(step.part(from, to));
  };
  double start = 0;
  for (std::size_t at = 1; at < shares_.size(); ++at) {
    const Vec middle = lerp(step.from, step.to, (shares_[at - 1] + shares_[at]) / 2);
    if (std::ranges::none_of(near_, [&](std::uint32_t i) { return shapes_[i].covers(middle); })) continue;
    emit(start, shares_[at - 1]);
    start = shares_[at];
  }
  emit(start, 1);
}

}  // namespace fp
