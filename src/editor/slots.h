#pragma once

#include <memory>
#include <vector>

namespace fp {

// One value of each type that is asked for, made when it first is. It lets features keep state that the kernel does
// not know.
class Slots {
 public:
  Slots() = default;
  Slots(const Slots&) = delete;
  Slots& operator=(const Slots&) = delete;
  ~Slots() = default;

  template <class T>
  T& of() {
    return memo<T>();
  }
  template <class T>
  [[nodiscard]] const T& of() const {
    return memo<T>();
  }
  // For a value that only saves work, and so may change while the rest is read.
  template <class T>
  T& memo() const {
    // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): there is one thread.
    static const std::size_t kPlace = nextPlace();
    if (kPlace >= held_.size()) held_.resize(kPlace + 1);
    if (!held_[kPlace]) held_[kPlace] = std::make_shared<T>();
    return *static_cast<T*>(held_[kPlace].get());
  }

 private:
  static std::size_t nextPlace() {
    static std::size_t places = 0;
    return places++;
  }

  mutable std::vector<std::shared_ptr<void>> held_;
};

}  // namespace fp
