#include "plot/steps.h"

#include <ranges>

#include <deque>
#include <utility>

#include "base/message.h"
#include "geom/clip.h"
#include "plot/pen_writer.h"

namespace fp {
namespace {

// Ends that are this close, in millimetres, touch.
constexpr double kTouching = 0.01;
constexpr double kOffLine = 0.004;
constexpr std::size_t kMostHeldStrokes = 256;
constexpr std::size_t kMostHeldSteps = 4096;

double squaredDistance(Vec a, Vec b) { return dot(a - b, a - b); }

}  // namespace

void Stepper::begin(const PathStyle& style) {
  width_ = style.width;
  started_ = stepped_ = false;
}

void Stepper::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (!std::exchange(started_, true)) first_ = at_ = p;
    if (p == at_) continue;
    next_.step({std::exchange(at_, p), p, width_});
    stepped_ = true;
  }
}

void Stepper::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    if (chords_) {
      flat_.clear();
      flatten(at_, cubic, Box::everything(), kChordTolerance, flat_);
      points(flat_);
    } else {
      next_.step({std::exchange(at_, cubic.end), cubic.end, width_, cubic.control1, cubic.control2, true});
      stepped_ = true;
    }
  }
}

void Stepper::end(bool closed) {
  if (!started_) return;
  if (closed) point(first_);
  if (!stepped_) next_.step({at_, at_, width_});
}

InkLimiter::InkLimiter(StepSink& next, Vec size, double widestPen, double coats)
    : next_(next),
      side_(std::max({2.0, 8 * widestPen / std::min(1.0, coats), std::sqrt(size.x * size.y / 1e6)})),
      // An even line puts a little more into some squares than into others, and must come through whole.
      most_(1.3 * coats * side_ * side_),
      columns_(static_cast<std::size_t>(size.x / side_) + 2),
      ink_(columns_ * (static_cast<std::size_t>(size.y / side_) + 2)) {}

void InkLimiter::step(const Step& step) {
  const double length = distance(step.from, step.to);
  const int pieces = static_cast<int>(4 * length / side_) + 1;
  int kept = 0;
  for (int i = 0; i < pieces; ++i) {
    const Vec at = lerp(step.from, step.to, (i + 0.5) / pieces) / side_;
    float& ink =
        ink_[static_cast<std::size_t>(std::max(0.0, at.y)) * columns_ + static_cast<std::size_t>(std::max(0.0, at.x))];
    if (ink < most_) {
      ink += static_cast<float>(step.width * length / pieces);
      continue;
    }
    if (kept < i) next_.step(step.part(1.0 * kept / pieces, 1.0 * i / pieces));
    kept = i + 1;
    leftOut_ += length / pieces;
  }
  if (kept < pieces) next_.step(step.part(1.0 * kept / pieces, 1));
}

void Router::step(const Step& step) {
  const std::optional<Vec> last = held_.empty() ? at_ : held_.back().to;
  const bool goesOn = last && squaredDistance(*last, step.from) <= kTouching * kTouching;
  passing_ = passing_ && goesOn;
  if (passing_) {
    pass(step);
    return;
  }
  if (!goesOn || held_.empty()) {
    if (held_.size() == kMostHeldStrokes || steps_.size() >= kMostHeldSteps) flush();
    held_.push_back({step.from, step.to, steps_.size()});
  }
  steps_.push_back(step);
  held_.back().to = step.to;
  if (++held_.back().count < kMostHeldSteps) return;

  const Held stroke = held_.back();
  const std::vector<Step> begun(steps_.begin() + static_cast<std::ptrdiff_t>(stroke.first), steps_.end());
  held_.pop_back();
  flush();
  for (const Step& each : begun) pass(each);
  passing_ = true;
}

void Router::flush() {
  std::deque<Held> chain;
  while (const auto nearest = held_.empty() ? std::nullopt : takeNearest(at_.value_or(held_[0].from), kInfinity)) {
    chain = {*nearest};
    while (const auto after = takeNearest(chain.back().to, kTouching)) chain.push_back(*after);
    while (const auto before = takeNearest(chain.front().from, kTouching)) chain.push_front(before->reversed());
    if (at_ && squaredDistance(*at_, chain.back().to) < squaredDistance(*at_, chain.front().from)) {
      for (const Held& stroke : chain | std::views::reverse) draw(stroke.reversed());
    } else {
      for (const Held& stroke : chain) draw(stroke);
    }
  }
  steps_.clear();
  passing_ = false;
}

// The stroke with an end nearest to p, turned to start there.
std::optional<Router::Held> Router::takeNearest(Vec p, double within) {
  double least = within * within;
  std::size_t best = held_.size();
  for (std::size_t i = 0; i < held_.size() && least > 0; ++i) {
    const double gap = std::min(squaredDistance(p, held_[i].from), squaredDistance(p, held_[i].to));
    if (gap >= least) continue;
    least = gap;
    best = i;
  }
  if (best == held_.size()) return std::nullopt;
  const Held stroke = held_[best];
  held_[best] = held_.back();
  held_.pop_back();
  return squaredDistance(p, stroke.to) < squaredDistance(p, stroke.from) ? stroke.reversed() : stroke;
}

void Router::draw(const Held& stroke) {
  for (std::size_t i = 0; i < stroke.count; ++i)
    pass(stroke.backwards ? steps_[stroke.first + stroke.count - 1 - i].reversed() : steps_[stroke.first + i]);
}

void Router::pass(Step step) {
  if (at_ && squaredDistance(*at_, step.from) <= kTouching * kTouching) step.from = *at_;
  at_ = step.to;
  next_.step(step);
}

void Straightener::step(const Step& step) {
  if (run_ && !run_->curved && !step.curved && step.from == run_->to && step.width == run_->width) {
    if (step.to == step.from) return;
    const double aside = cross(lead_, step.to - run_->from);
    if (dot(lead_, step.to - step.from) > 0 && aside * aside <= kOffLine * kOffLine * dot(lead_, lead_)) {
      run_->to = step.to;
      return;
    }
  }
  flush();
  run_ = step;
  lead_ = step.to - step.from;
}

void Straightener::flush() {
  if (run_) next_.step(*run_);
  run_.reset();
}

void StepWriter::start(PageGroup group) {
  flush();
  group_ = std::move(group);
  parts_ = 0;
  begun_ = false;
  length_ = 0;
}

void StepWriter::step(const Step& step) {
  Step rest = step;
  while (longest_ < kInfinity) {
    const double length = distance(rest.from, rest.to);
    const double room = longest_ - length_;
    length_ += length;
    if (length <= room + kTouching) break;
    if (room > kTouching) {
      write(rest.part(0, room / length));
      rest = rest.part(room / length, 1);
    }
    flush();
    begun_ = false;
    length_ = 0;
  }
  write(rest);
}

void StepWriter::flush() {
  if (std::exchange(open_, false)) out_.end(false);
}

void StepWriter::write(const Step& step) {
  if (!std::exchange(begun_, true)) {
    PageGroup part = group_;
    number_ = part.number += parts_++;
    if (parts_ > 1) part.name = "{}, part {}"_t(part.name, parts_).text();
    out_.group(part);
  }
  if (!open_ || step.from != at_ || step.width != width_) {
    flush();
    out_.begin({Ink::line, group_.colour.value_or(Colour{}), step.width});
    out_.point(step.from);
    open_ = true;
    width_ = step.width;
  }
  if (step.curved) {
    const Cubic cubic{step.control1, step.control2, step.to};
    out_.cubics({&cubic, 1});
  } else {
    out_.point(step.to);
  }
  at_ = step.to;
}

}  // namespace fp
