#include "base/slices.h"

#include <algorithm>

namespace fp {

Slices*& Slices::running() {
  thread_local Slices* slices = nullptr;
  return slices;
}

std::optional<Duration>& SharedSlice::spent() {
  thread_local std::optional<Duration> time;
  return time;
}

Duration SharedSlice::grant(Duration time) {
  const std::optional<Duration> used = spent();
  return used ? std::clamp(kSlice - *used, time / 4, time) : time;
}

Slices::Turn::Turn(Slices& slices, std::optional<Duration> time)
    : outer_(std::exchange(running(), time || !slices.parts_.empty() ? &slices : nullptr)) {
  if (time) time = SharedSlice::grant(*time);
  slices.next_ = 0;
  slices.time_ = time;
  const bool first = std::exchange(slices.started_, std::chrono::steady_clock::now()).time_since_epoch() == Duration();
  // The first slice has nothing to skip.
  slices.until_ = first && time ? std::optional(slices.started_ + *time) : std::nullopt;
}

Slices::Turn::~Turn() {
  const Slices* own = std::exchange(running(), outer_);
  if (std::optional<Duration>& spent = SharedSlice::spent(); spent && own != nullptr && outer_ == nullptr)
    *spent += std::chrono::steady_clock::now() - own->started_;
}

double Slices::share() const {
  double done = 0;
  double left = 1;
  for (const Part& part : parts_) {
    if (part.result) done += left * part.share;
    left *= part.result ? 1 - part.share : part.share;
  }
  return std::min(done, 0.99);
}

void Slices::mayBreak() {
  Slices* const slices = running();
  if (slices == nullptr || !slices->time_) return;
  const auto now = std::chrono::steady_clock::now();
  if (slices->until_ && now > *slices->until_) throw TimeIsUp();
  // However long the way back here is, a third of the slice is new work.
  const Duration spent = now - slices->started_;
  if (!slices->until_) slices->until_ = now + std::max(*slices->time_ - spent, spent / 2);
}

void Slices::noMoreBreaks() {
  if (running() != nullptr) running()->time_.reset();
}

std::size_t Slices::enter(const void* site, double share) {
  if (next_ < parts_.size() && parts_[next_].site != site) {
    // This slice has come another way, and the next might again.
    parts_.resize(next_);
    time_.reset();
  }
  if (next_ == parts_.size()) {
    if (share > 0) mayBreak();
    parts_.push_back({site, share, nullptr});
  }
  return next_++;
}

void Slices::leave(std::size_t index, std::shared_ptr<void> result) {
  next_ = index + 1;
  parts_.resize(next_);
  parts_[index].result = std::move(result);
}

}  // namespace fp
