#include "geom/exact.h"

#include <tommath.h>

#include <array>
#include <new>

namespace fp {
namespace {

// With the arguments that it is given here, the library can only run out of memory.
void require(mp_err error) {
  if (error != MP_OKAY) throw std::bad_alloc();
}

}  // namespace

// The number times 2^kBits.
struct Exact::Digits : mp_int {
  Digits() : mp_int() { require(mp_init(this)); }
  Digits(const Digits& other) : Digits() { require(mp_copy(&other, this)); }
  Digits& operator=(const Digits&) = delete;
  ~Digits() { mp_clear(this); }

  // Rounds towards zero.
  void shift(int by) { require(by >= 0 ? mp_mul_2d(this, by, this) : mp_div_2d(this, -by, this, nullptr)); }
  void setPowerOfTen(std::size_t power) {
    mp_set(this, 10);
    require(mp_expt_n(this, static_cast<int>(power), this));
  }
  // For a number of zero or more that has one binary digit too many.
  void halveToNearest() {
    require(mp_incr(this));
    shift(-1);
  }
};

template <class Operation>
Exact Exact::made(const Operation& operation) {
  thread_local Digits result;
  operation(result);
  Exact number;
  if (!mp_iszero(&result)) number.digits_ = std::make_shared<const Digits>(result);
  return number;
}

const Exact::Digits& Exact::digits() const {
  static const Digits kZero;
  return digits_ ? *digits_ : kZero;
}

Exact::Exact(double value) {
  if (value == 0 || !std::isfinite(value)) return;
  *this = made([&](Digits& out) {
    int exponent = 0;
    mp_set_i64(&out, static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 53)));
    out.shift(kBits + exponent - 53);
  });
}

std::optional<Exact> Exact::parse(std::string_view text) {
  const bool negative = text.starts_with('-');
  std::string figures(text.substr(negative ? 1 : 0));
  const std::size_t point = std::min(figures.find('.'), figures.size());
  figures.erase(point, 1);
  if (figures.empty() || figures.size() > std::size_t{2} * kDecimals ||
      figures.find_first_not_of("0123456789") != std::string::npos)
    return std::nullopt;
  return made([&](Digits& out) {
    Digits unit;
    unit.setPowerOfTen(figures.size() - point);
    require(mp_read_radix(&out, figures.c_str(), 10));
    out.shift(kBits + 1);
    require(mp_div(&out, &unit, &out, nullptr));
    out.halveToNearest();
    if (negative) require(mp_neg(&out, &out));
  });
}

// The library's own conversion rounds otherwise natively than in wasm.
double Exact::rounded() const {
  if (!digits_) return 0;
  Digits top(*digits_);
  const int dropped = mp_count_bits(&top) - 62;
  const bool inexact = mp_cnt_lsb(&top) < dropped;
  top.shift(-dropped);
  const auto size = static_cast<double>(mp_get_mag_u64(&top) | (inexact ? 1U : 0U));
  return std::ldexp(mp_isneg(&top) ? -size : size, dropped - kBits);
}

std::string Exact::text(int decimals) const {
  const auto after = static_cast<std::size_t>(decimals);
  Digits whole;
  whole.setPowerOfTen(after);
  require(mp_mul(&whole, &digits(), &whole));
  require(mp_abs(&whole, &whole));
  whole.shift(1 - kBits);
  whole.halveToNearest();
  std::string figures(static_cast<std::size_t>(mp_count_bits(&whole)) / 3 + 2, '\0');
  require(mp_to_radix(&whole, figures.data(), figures.size(), nullptr, 10));
  figures.resize(figures.find('\0'));
  figures.insert(0, after + 1 - std::min(after + 1, figures.size()), '0');
  figures.insert(figures.size() - after, ".");
  figures.resize(figures.find_last_not_of('0') + 1);
  if (figures.back() == '.') figures.pop_back();
  return mp_isneg(&digits()) && !mp_iszero(&whole) ? "-" + figures : figures;
}

Exact Exact::timesTwoTo(int power) const {
  return made([&](Digits& out) {
    require(mp_copy(&digits(), &out));
    out.shift(power);
  });
}

Exact Exact::sqrt() const {
  const Exact square = timesTwoTo(kBits);
  return made([&](Digits& out) { require(mp_sqrt(&square.digits(), &out)); });
}

bool Exact::bit(int place) const {
  const int index = (kBits + place) / MP_DIGIT_BIT;
  return index < digits().used && (digits().dp[index] >> ((kBits + place) % MP_DIGIT_BIT) & 1U) != 0;
}

Exact operator+(const Exact& a, const Exact& b) {
  if (!a.digits_ || !b.digits_) return a.digits_ ? a : b;
  return Exact::made([&](Exact::Digits& out) { require(mp_add(&a.digits(), &b.digits(), &out)); });
}

Exact operator-(const Exact& a, const Exact& b) {
  if (!b.digits_) return a;
  return Exact::made([&](Exact::Digits& out) { require(mp_sub(&a.digits(), &b.digits(), &out)); });
}

Exact operator*(const Exact& a, const Exact& b) {
  if (!a.digits_ || !b.digits_) return {};
  return Exact::made([&](Exact::Digits& out) {
    require(mp_mul(&a.digits(), &b.digits(), &out));
    out.shift(-Exact::kBits);
  });
}

Exact operator/(const Exact& a, const Exact& b) {
  if (!a.digits_ || !b.digits_) return {};
  const Exact dividend = a.timesTwoTo(Exact::kBits);
  return Exact::made([&](Exact::Digits& out) { require(mp_div(&dividend.digits(), &b.digits(), &out, nullptr)); });
}

bool Exact::operator==(const Exact& other) const {
  return digits_ == other.digits_ || mp_cmp(&digits(), &other.digits()) == MP_EQ;
}

ExactVec operator+(const ExactVec& a, const ExactVec& b) { return {a.x + b.x, a.y + b.y}; }
ExactVec operator-(const ExactVec& a, const ExactVec& b) { return {a.x - b.x, a.y - b.y}; }
ExactVec operator*(const ExactVec& a, const Exact& k) { return {a.x * k, a.y * k}; }

ExactFrame ExactFrame::inverse() const {
  const Exact area = u.x * v.y - u.y * v.x;
  ExactFrame back{{}, {v.y / area, (Exact() - u.y) / area}, {(Exact() - v.x) / area, u.x / area}};
  back.origin = ExactVec() - back(origin);
  return back;
}

}  // namespace fp
