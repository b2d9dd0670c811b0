// Long work that reads as plain functions, and can still be done a slice at a time. When its time is up it is broken
// off. The next slice runs it from its start again, and skips the parts that are done.
#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace fp {

using Duration = std::chrono::steady_clock::duration;

// How long the page may go without a chance to answer the user.
inline constexpr Duration kSlice = std::chrono::milliseconds(7);

class Slices {
 public:
  // Returns whether the work has ended. If not, call it again with the same work on the same inputs. With no time, it
  // runs to its end.
  template <class Work>
  bool run(std::optional<Duration> time, const Work& work) {
    const Turn turn(*this, time);
    try {
      work();
    } catch (const TimeIsUp&) {
      return false;
    }
    parts_.clear();
    return true;
  }
  // From 0 to under 1.
  [[nodiscard]] double share() const;

  // Whether the work that is under way may be broken off.
  static bool breakable() { return running() != nullptr; }
  // The work may be broken off here. That is for a loop that keeps its own progress, and has just made some.
  static void mayBreak();
  // The work is about to do what cannot be done twice, so it runs on to its end.
  static void noMoreBreaks();

 private:
  template <class Make>
  friend auto once(const Make& make, double share) -> decltype(make());

  struct TimeIsUp {};
  struct Part {
    const void* site;
    double share;
    std::shared_ptr<void> result;  // Null while it is under way. The parts within it then follow.
  };
  class Turn {
   public:
    Turn(Slices& slices, std::optional<Duration> time);
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn();

   private:
    Slices* outer_;
  };

  // Null if there is none.
  static Slices*& running();
  // Returns the part's index.
  std::size_t enter(const void* site, double share);
  void leave(std::size_t index, std::shared_ptr<void> result);

  std::vector<Part> parts_;
  std::size_t next_ = 0;
  std::optional<Duration> time_;
  std::chrono::steady_clock::time_point started_;
  std::optional<std::chrono::steady_clock::time_point> until_;  // Set once what was done before has been skipped.
};

// While it lives, as for a frame, all sliced work draws on one slice, so that several kinds do not add up.
class SharedSlice {
 public:
  SharedSlice() { spent() = Duration(); }
  SharedSlice(const SharedSlice&) = delete;
  SharedSlice& operator=(const SharedSlice&) = delete;
  ~SharedSlice() { spent().reset(); }

  // How much of `time` can be had now. It is a quarter at least, so that all work gets on.
  static Duration grant(Duration time);

 private:
  friend class Slices;
  // None while there is no such slice.
  static std::optional<Duration>& spent();
};

// What `make` returns. In sliced work it runs to its end once only, and `share` is its share of what is left of the
// part that it is in; the work may be broken off just before it, unless that is 0. Each slice must come by the same
// calls in the same order: so a cache of such work, or anything else that remembers, goes inside one.
template <class Make>
auto once(const Make& make, double share) -> decltype(make()) {
  using Made = decltype(make());
  Slices* const slices = Slices::running();
  if (slices == nullptr) return make();
  static char site;  // NOLINT(bugprone-dynamic-static-initializers): only its address counts.
  const std::size_t index = slices->enter(&site, share);
  if (!slices->parts_[index].result) slices->leave(index, std::make_shared<Made>(make()));
  return *static_cast<const Made*>(slices->parts_[index].result.get());
}

template <class Make>
auto once(const Make& make) {
  return once(make, 0.25);
}

// The same for work that returns nothing.
template <class Work>
void doOnce(const Work& work, double share = 0.25) {
  once([&] { return work(), true; }, share);
}

// What `make` returns, with no break in it.
template <class Make>
auto atOnce(const Make& make) {
  std::optional<decltype(make())> made;
  Slices().run(std::nullopt, [&] { made.emplace(make()); });
  return std::move(*made);  // NOLINT(bugprone-unchecked-optional-access): with no time, it has run to its end.
}

// The share for one of `count` equal parts in a row.
inline double shareOfRest(std::size_t index, std::size_t count) { return 1 / static_cast<double>(count - index); }

// A loop that can be broken off after any turn. The turns themselves must have no parts.
template <class Turn>
void forEachOnce(int count, const Turn& turn, double share = 0.25) {
  doOnce(
      [&] {
        const auto next = once([] { return std::make_shared<int>(); }, 0);
        while (*next < count) {
          turn((*next)++);
          Slices::mayBreak();
        }
      },
      share);
}

}  // namespace fp
