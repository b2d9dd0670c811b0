// Numbers with enough digits to place a point at the deepest zoom. They are slow, and are for the few places where
// doubles would cancel.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "geom/frame.h"

namespace fp {

// Fixed point, with any number of digits before the point. Immutable, and cheap to copy.
class Exact {
 public:
  static constexpr int kBits = 448;      // After the point.
  static constexpr int kDecimals = 136;  // So many tell any two apart.

  Exact() = default;
  // Zero unless it is finite.
  Exact(double value);  // NOLINT(google-explicit-constructor): nothing is lost.
  // Digits, with a minus and a point if need be, and no exponent.
  static std::optional<Exact> parse(std::string_view text);

  [[nodiscard]] double rounded() const;
  // To the nearest number with so many decimals, and without zeros at its end.
  [[nodiscard]] std::string text(int decimals = kDecimals) const;
  [[nodiscard]] Exact toDecimals(int decimals) const { return parse(text(decimals)).value_or(*this); }
  [[nodiscard]] Exact timesTwoTo(int power) const;
  // These three require a number of zero or more. bit() is the binary digit that is worth 2^place.
  [[nodiscard]] Exact sqrt() const;
  [[nodiscard]] Exact floor() const { return timesTwoTo(-kBits).timesTwoTo(kBits); }
  [[nodiscard]] bool bit(int place) const;

  friend Exact operator+(const Exact& a, const Exact& b);
  friend Exact operator-(const Exact& a, const Exact& b);
  friend Exact operator*(const Exact& a, const Exact& b);
  // Zero if `b` is.
  friend Exact operator/(const Exact& a, const Exact& b);
  bool operator==(const Exact& other) const;

 private:
  struct Digits;

  // `operation` is given an integer to put its result in.
  template <class Operation>
  static Exact made(const Operation& operation);
  [[nodiscard]] const Digits& digits() const;

  std::shared_ptr<const Digits> digits_;  // Null for zero.
};

struct ExactVec {
  ExactVec() = default;
  ExactVec(Exact across, Exact down) : x(std::move(across)), y(std::move(down)) {}
  ExactVec(Vec p) : x(p.x), y(p.y) {}  // NOLINT(google-explicit-constructor): nothing is lost.

  [[nodiscard]] Vec rounded() const { return {x.rounded(), y.rounded()}; }
  bool operator==(const ExactVec&) const = default;

  Exact x;
  Exact y;
};

ExactVec operator+(const ExactVec& a, const ExactVec& b);
ExactVec operator-(const ExactVec& a, const ExactVec& b);
ExactVec operator*(const ExactVec& a, const Exact& k);

struct ExactFrame {
  ExactVec origin;
  ExactVec u;
  ExactVec v;

  ExactVec operator()(const ExactVec& p) const { return origin + u * p.x + v * p.y; }
  [[nodiscard]] ExactFrame inverse() const;
  [[nodiscard]] Frame rounded() const { return {origin.rounded(), u.rounded(), v.rounded()}; }
};

// What doubles lack of where something lies, and of how large it is.
struct Rest {
  ExactVec origin;
  Exact scale;

  bool operator==(const Rest&) const = default;
};

}  // namespace fp
