#include "doc/histories.h"

#include <ranges>

namespace fp {

Histories::Histories(Drawing first, std::size_t budget) : budget_(budget) {
  open_ = entries_.insert(entries_.end(), {0, History(std::move(first), budget)});
}

std::size_t Histories::bytes() const {
  std::size_t total = 0;
  for (const Entry& each : entries_) total += each.history.bytes() + (&each == &*open_ ? 0 : each.bytes);
  return total;
}

const Histories::Entry* Histories::wayBack() const {
  for (const Entry& each : entries_ | std::views::reverse)
    if (&each != &*open_ && each.standing == Standing::own && !each.blank(each.history.now())) return &each;
  return nullptr;
}

bool Histories::holds(int document) const { return std::ranges::count(entries_, document, &Entry::document) > 0; }

Result<> Histories::push(Drawing drawing, UndoGroup group) {
  const bool changes = drawing != now().drawing;
  return open_->history.push(std::move(drawing), group).map([&] {
    if (changes) entries_.erase(std::next(open_), entries_.end());
    keepToBudget();
  });
}

void Histories::open(Drawing drawing, Standing standing) {
  const auto opened =
      entries_.insert(std::next(open_), {lastDocument_ + 1, History(std::move(drawing), budget_), standing});
  ++lastDocument_;
  entries_.erase(std::next(opened), entries_.end());
  open_->undone = open_->history.undone();
  moveTo(opened);
}

void Histories::reopen(int document) {
  const auto place = std::ranges::find(entries_, document, &Entry::document);
  if (place == open_) return;
  open_->undone = open_->history.undone();
  entries_.splice(entries_.end(), entries_, place);
  moveTo(place);
}

void Histories::cross(int by) { moveTo(std::next(open_, by)); }

void Histories::forgetOthers() {
  entries_.remove_if([&](const Entry& each) { return &each != &*open_; });
}

void Histories::shed() {
  const Entry* kept = wayBack();
  entries_.remove_if([&](const Entry& each) { return &each != &*open_ && &each != kept; });
  for (Entry& each : entries_) each.history.shed();
}

void Histories::moveTo(Place place) {
  const auto left = std::exchange(open_, place);
  if (left->lent) {
    entries_.erase(left);
  } else {
    left->bytes = left->history.drawingBytes();
  }
  keepToBudget();
}

void Histories::keepToBudget() {
  const Entry* kept = entries_.size() > 1 && bytes() > budget_ ? wayBack() : nullptr;
  for (auto place = entries_.begin(); place != entries_.end() && bytes() > budget_;) {
    if (place != open_)
      place->history.shrinkTo(place->history.bytes() - std::min(place->history.bytes(), bytes() - budget_));
    const bool goes = place != open_ && &*place != kept && bytes() > budget_;
    place = goes ? entries_.erase(place) : std::next(place);
  }
  if (kept != nullptr) open_->history.makeRoom(kept->bytes);
}

}  // namespace fp
