#include "plot/pen_sorter.h"

namespace fp {
namespace {

constexpr std::size_t kMostHeldBytes = 48'000'000;

}  // namespace

void PenSorter::Tape::add(const Step& step) {
  if (runs_.empty() || points_.back() != step.from || runs_.back().width != step.width ||
      runs_.back().curved != step.curved) {
    runs_.push_back({step.width, 0, step.curved});
    points_.push_back(step.from);
  }
  ++runs_.back().steps;
  if (step.curved) {
    points_.push_back(step.control1);
    points_.push_back(step.control2);
  }
  points_.push_back(step.to);
}

void PenSorter::Tape::replay(StepSink& out) const {
  auto point = points_.begin();
  for (const Run& run : runs_) {
    Step step{.to = *point++, .width = run.width, .curved = run.curved};
    for (std::uint32_t i = 0; i < run.steps; ++i) {
      step.from = step.to;
      if (run.curved) {
        step.control1 = *point++;
        step.control2 = *point++;
      }
      step.to = *point++;
      out.step(step);
    }
  }
}

void PenSorter::play(std::size_t layer, std::size_t pen, StepSink& out, bool counts) {
  if (player_.cancelled()) return;
  if (const auto held = tapes_.find({pen, layer}); held != tapes_.end()) {
    held->second.replay(out);
    player_.skip(surveys_[layer].points, counts);
    if (counts) drop(held);
    return;
  }

  const auto& pens = pensOf_[layer];
  const bool shared = std::ranges::any_of(pens, [&](const auto& entry) { return entry.second != pen; });
  recording_.clear();
  for (const auto& [colour, each] : pens) {
    recording_.resize(std::max(recording_.size(), each + 1));
    if (!shared || each < pen || (each == pen && counts)) continue;
    if (const auto [tape, fresh] = tapes_.try_emplace({each, layer}); fresh) recording_[each] = &tape->second;
  }
  layer_ = layer;
  pen_ = pen;
  out_ = &out;
  walk(layer, counts);
}

std::optional<std::size_t> PenSorter::choose(Colour colour) {
  chosen_ = pensOf_[layer_].at(colour.packed());
  return chosen_ == pen_ || recording_[chosen_] != nullptr ? std::optional(chosen_) : std::nullopt;
}

void PenSorter::step(const Step& step) {
  if (chosen_ == pen_) out_->step(step);
  Tape* tape = recording_[chosen_];
  if (tape == nullptr) return;
  bytes_ -= tape->bytes();
  tape->add(step);
  bytes_ += tape->bytes();
  // What is needed last goes first.
  while (bytes_ > kMostHeldBytes) {
    const auto last = std::prev(tapes_.end());
    if (const auto [pen, layer] = last->first; layer == layer_) recording_[pen] = nullptr;
    drop(last);
  }
}

void PenSorter::drop(Tapes::iterator tape) {
  bytes_ -= tape->second.bytes();
  tapes_.erase(tape);
}

}  // namespace fp
