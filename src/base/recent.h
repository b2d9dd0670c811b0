#pragma once

#include <algorithm>
#include <vector>

namespace fp {

// What every Recent is, so that all can be emptied at once.
class Forgetful {
 public:
  Forgetful() { all().push_back(this); }
  Forgetful(const Forgetful&) = delete;
  Forgetful& operator=(const Forgetful&) = delete;
  virtual ~Forgetful() { std::erase(all(), this); }

  // They hold whole paintings, which must not outlast their drawing.
  static void forgetAll() {
    for (Forgetful* each : all()) each->forget();
  }

 private:
  static std::vector<Forgetful*>& all() {
    // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): each thread has its own.
    thread_local std::vector<Forgetful*> known;
    return known;
  }
  virtual void forget() = 0;
};

// The last few results of some slow work, the latest first.
template <class Entry, std::size_t kMost>
class Recent final : Forgetful {
 public:
  // Null if none fits.
  template <class Fits>
  [[nodiscard]] const Entry* find(const Fits& fits) const {
    const auto found = std::ranges::find_if(entries_, fits);
    return found != entries_.end() ? &*found : nullptr;
  }

  // The one that fits, or else a new one. The reference holds until the next call.
  template <class Fits, class Make>
  const Entry& get(const Fits& fits, const Make& make) {
    auto found = std::ranges::find_if(entries_, fits);
    if (found == entries_.end()) {
      Entry made = make();
      if (entries_.size() == kMost) entries_.pop_back();
      found = entries_.insert(entries_.end(), std::move(made));
    }
    std::rotate(entries_.begin(), found, found + 1);
    return entries_.front();
  }

  template <class Stale>
  void drop(const Stale& stale) {
    std::erase_if(entries_, stale);
  }

 private:
  void forget() override { entries_.clear(); }

  std::vector<Entry> entries_;
};

}  // namespace fp
