#pragma once

#include <algorithm>
#include <vector>

namespace fp {

// The last few results of some slow work, the latest first.
template <class Entry, std::size_t kMost>
class Recent {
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

 private:
  std::vector<Entry> entries_;
};

}  // namespace fp
