#include "format/codes/point_code.h"

#include <bit>

#include "format/codes/base64.h"
#include "format/codes/bit_coder.h"

namespace fp {
namespace {

constexpr std::int64_t kFarthest = std::int64_t{1} << 40;  // In steps.

using Whole = std::array<std::int64_t, 2>;

// With a decoder, the values passed in are ignored.
template <class Coder>
class PointQuestions {
 public:
  explicit PointQuestions(Coder& coder) : coder_(coder), numbers_(kKinds) {}

  std::size_t count(std::size_t value) {
    return static_cast<std::size_t>(std::abs(number(0, static_cast<std::int64_t>(value))));
  }
  bool closed(bool value) { return coder_.code(closed_, value); }

  // Each step is told from the one before: first its change across that one's longer axis, then the other change from
  // what would keep its length.
  Whole point(Whole value, bool first) {
    if (first) step_ = {};
    const std::size_t along = std::abs(step_[0]) >= std::abs(step_[1]) ? 0 : 1;
    const std::size_t across = 1 - along;
    const std::int64_t forwards = step_[along] < 0 ? -1 : 1;
    const std::int64_t aside = along == 0 ? forwards : -forwards;
    const auto size =
        std::min<std::size_t>(kSizes - 1, std::bit_width(static_cast<std::uint64_t>(std::abs(step_[along]))));
    const auto bend = static_cast<std::size_t>(std::clamp<std::int64_t>(turn_ / 2, -2, 2) + 2);
    turn_ = number(1 + 6 * size + bend, aside * (value[across] - at_[across] - step_[across]));
    const double square = squareOf(step_[0]) + squareOf(step_[1]);
    step_[across] += aside * turn_;
    const std::int64_t guess = forwards * std::llround(std::sqrt(std::max(0.0, square - squareOf(step_[across]))));
    step_[along] = guess + forwards * number(6 + 6 * size, forwards * (value[along] - at_[along] - guess));
    for (std::size_t axis = 0; axis < 2; ++axis) at_[axis] += step_[axis];
    if (first) step_ = {};
    return at_;
  }

 private:
  static constexpr std::size_t kSizes = 10;
  static constexpr std::size_t kKinds = 1 + 6 * kSizes;
  static constexpr std::size_t kMostDigits = 44;

  struct Models {
    BitModel negative;
    std::array<BitModel, kMostDigits> longer;
    std::array<std::array<BitModel, 2>, kMostDigits + 1> digits;
  };

  static double squareOf(std::int64_t value) { return static_cast<double>(value) * static_cast<double>(value); }

  std::int64_t number(std::size_t kind, std::int64_t value) {
    Models& models = numbers_[kind];
    const auto size = static_cast<std::uint64_t>(std::abs(value));
    std::size_t digits = 0;
    while (digits < kMostDigits && coder_.code(models.longer[digits], size >> digits != 0)) ++digits;
    if (digits == 0) return 0;
    std::int64_t result = 1;
    for (std::size_t i = digits - 1; i-- > 0;)
      result = 2 * result + (coder_.code(models.digits[digits][result == 1 ? 0 : 1], (size >> i & 1U) != 0) ? 1 : 0);
    return coder_.code(models.negative, value < 0) ? -result : result;
  }

  Coder& coder_;
  std::vector<Models> numbers_;
  BitModel closed_;
  Whole at_{};
  Whole step_{};
  std::int64_t turn_ = 0;
};

}  // namespace

std::string encodePoints(const Thread& thread, double step) {
  BitEncoder encoder;
  PointQuestions questions(encoder);
  questions.count(thread.size());
  for (const Strand& strand : thread) {
    questions.count(strand.knots.size());
    questions.closed(strand.closed);
    for (const Knot& knot : strand.knots)
      questions.point({std::llround(knot.at.x / step), std::llround(knot.at.y / step)}, &knot == strand.knots.data());
  }
  return toBase64(encoder.finish());
}

Result<Thread> decodePoints(std::string_view code, double step, std::size_t mostPoints) {
  const auto damaged = [] {
    return fail("A line in the drawing is damaged, or past the limit on points."_t, "Open another copy of it."_t);
  };
  const std::string bytes = fromBase64(code).value_or("");
  BitDecoder decoder(bytes);
  PointQuestions questions(decoder);
  Thread thread;
  for (std::size_t left = questions.count(0); left > 0; --left) {
    const std::size_t count = questions.count(0);
    if (count == 0 || count > mostPoints) return damaged();
    mostPoints -= count;
    Strand& strand = thread.emplace_back(Strand{.closed = questions.closed(false)});
    while (strand.knots.size() < count) {
      const auto [x, y] = questions.point({}, strand.knots.empty());
      if (decoder.overrun() || std::max(std::abs(x), std::abs(y)) > kFarthest) return damaged();
      strand.knots.push_back({Vec{static_cast<double>(x), static_cast<double>(y)} * step});
    }
  }
  if (decoder.overrun()) return damaged();
  return thread;
}

}  // namespace fp
