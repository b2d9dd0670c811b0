#include "plot/portion.h"

#include <utility>

namespace fp {
namespace {

// A start that is this near to a step's end, in millimetres, is at it.
constexpr double kStartSlack = 0.06;
constexpr double kLeftOutOpacity = 0.22;

}  // namespace

void PlotPortion::group(const PageGroup& group) {
  if (group.colour != group_.colour || group.pen != group_.pen) milestones_.inks.push_back(along_);
  group_ = group;
  grouped_ = nullptr;
}

void PlotPortion::begin(const PathStyle& style) {
  style_ = style;
  at_.reset();
}

void PlotPortion::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (at_) drawTo(p);
    at_ = p;
  }
}

void PlotPortion::drawTo(Vec p) {
  const Vec from = at_.value_or(p);
  const double step = distance(from, p);
  const double before = std::exchange(along_, along_ + step);
  if (rest_ != nullptr) milestones_.add(from, p);
  if (firstPen_ == 0) {
    if (limits_.start > 0 && along_ <= limits_.start + kStartSlack) return send(rest_, p);
    if (limits_.start - before > kStartSlack) send(rest_, lerp(from, p, (limits_.start - before) / step));
    firstPen_ = group_.number;
  }
  if (!stop_ && limits_.pens > 0 && group_.number >= firstPen_ + limits_.pens) stop_ = before;
  send(stop_ ? rest_ : &out_, p);
}

void PlotPortion::send(PageWriter* writer, Vec p) {
  const Vec from = std::exchange(at_, p).value_or(p);
  if (writer != open_) closePath();
  if (writer == nullptr) return;
  if (std::exchange(grouped_, writer) != writer) {
    PageGroup group = group_;
    if (writer == rest_) group.opacity = kLeftOutOpacity;
    writer->group(group);
  }
  if (std::exchange(open_, writer) == nullptr) {
    writer->begin(style_);
    writer->point(from);
  }
  writer->point(p);
}

void PlotPortion::closePath() {
  if (open_ != nullptr) std::exchange(open_, nullptr)->end(false);
}

}  // namespace fp
