#include "import/bidi.h"

#include <utf8proc.h>

#include <algorithm>
#include <numeric>
#include <string_view>

namespace fp {
namespace {

// The algorithm's classes, with all neutrals as one. The rules below have its numbers.
enum class Bidi : std::uint8_t { left, right, arabic, number, arabicNumber, sign, unit, separator, mark, neutral };

Bidi bidiOf(std::uint32_t code) {
  switch (utf8proc_get_property(static_cast<utf8proc_int32_t>(code))->bidi_class) {
    case UTF8PROC_BIDI_CLASS_L:
      return Bidi::left;
    case UTF8PROC_BIDI_CLASS_R:
      return Bidi::right;
    case UTF8PROC_BIDI_CLASS_AL:
      return Bidi::arabic;
    case UTF8PROC_BIDI_CLASS_EN:
      return Bidi::number;
    case UTF8PROC_BIDI_CLASS_AN:
      return Bidi::arabicNumber;
    case UTF8PROC_BIDI_CLASS_ES:
      return Bidi::sign;
    case UTF8PROC_BIDI_CLASS_ET:
      return Bidi::unit;
    case UTF8PROC_BIDI_CLASS_CS:
      return Bidi::separator;
    case UTF8PROC_BIDI_CLASS_NSM:
    case UTF8PROC_BIDI_CLASS_BN:
      return Bidi::mark;
    default:
      return Bidi::neutral;
  }
}

// Gives each run of one class what `resolve` makes of the classes on its two sides.
template <class Resolve>
void resolveRuns(std::vector<Bidi>& all, Bidi kind, Bidi base, const Resolve& resolve) {
  for (auto from = all.begin(); (from = std::find(from, all.end(), kind)) != all.end();) {
    const auto to = std::find_if(from, all.end(), [&](Bidi each) { return each != kind; });
    std::fill(from, to, resolve(from == all.begin() ? base : *(from - 1), to == all.end() ? base : *to, to - from));
    from = to;
  }
}

void resolveWeak(std::vector<Bidi>& all, Bidi base) {
  using enum Bidi;
  resolveRuns(all, mark, base, [](Bidi before, Bidi, auto) { return before; });  // W1
  Bidi strong = base;
  for (Bidi& each : all) {  // W2, W3
    if (each <= arabic) strong = each;
    if (each == number && strong == arabic) each = arabicNumber;
    if (each == arabic) each = right;
  }
  for (const Bidi kind : {sign, separator}) {  // W4, W6
    resolveRuns(all, kind, base, [&](Bidi before, Bidi after, auto count) {
      const bool joins = before == number || (before == arabicNumber && kind == separator);
      return count == 1 && before == after && joins ? before : neutral;
    });
  }
  resolveRuns(all, unit, base,  // W5, W6
              [](Bidi before, Bidi after, auto) { return before == number || after == number ? number : neutral; });
  strong = base;
  for (Bidi& each : all) {  // W7
    if (each <= right) strong = each;
    if (each == number && strong == left) each = left;
  }
}

Bidi sideOf(Bidi kind) { return kind == Bidi::left || kind == Bidi::neutral ? kind : Bidi::right; }

// N0, for the brackets of ASCII: a pair goes one way.
void resolveBrackets(std::span<const std::uint32_t> line, std::vector<Bidi>& all, Bidi base) {
  constexpr std::u32string_view kOpening = U"([{";
  constexpr std::u32string_view kClosing = U")]}";
  std::vector<std::size_t> open;
  std::vector<std::size_t> closer(line.size());
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (kOpening.find(line[i]) < 3) open.push_back(i);
    if (open.empty() || kClosing.find(line[i]) != kOpening.find(line[open.back()])) continue;
    closer[open.back()] = i;
    open.pop_back();
  }
  Bidi before = base;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const auto inside = std::span(all).subspan(i, closer[i] > i ? closer[i] - i : 0);
    if (std::ranges::any_of(inside, [](Bidi each) { return each != Bidi::neutral; }))
      all[i] = all[closer[i]] = std::ranges::count(inside, base, sideOf) > 0 ? base : before;
    if (all[i] != Bidi::neutral) before = sideOf(all[i]);
  }
}

}  // namespace

std::vector<int> bidiLevels(std::span<const std::uint32_t> line) {
  std::vector<Bidi> all(line.size());
  std::ranges::transform(line, all.begin(), bidiOf);
  const auto first = std::ranges::find_if(all, [](Bidi each) { return each <= Bidi::arabic; });
  const Bidi base = first == all.end() ? Bidi::left : sideOf(*first);
  resolveWeak(all, base);
  resolveBrackets(line, all, base);
  resolveRuns(all, Bidi::neutral, base,  // N1, N2
              [&](Bidi before, Bidi after, auto) { return sideOf(before) == sideOf(after) ? sideOf(before) : base; });
  std::vector<int> levels(line.size());
  std::ranges::transform(all, levels.begin(), [&](Bidi each) {  // I1, I2
    if (each == Bidi::right) return 1;
    return each == base ? 0 : 2;
  });
  return levels;
}

std::vector<std::size_t> visualOrder(std::span<const int> levels) {
  std::vector<std::size_t> order(levels.size());
  std::iota(order.begin(), order.end(), 0);
  for (const int level : {2, 1}) {  // L2
    const auto reaches = [&](std::size_t i) { return levels[i] >= level; };
    for (auto from = order.begin(); (from = std::find_if(from, order.end(), reaches)) != order.end();) {
      const auto to = std::find_if_not(from, order.end(), reaches);
      std::reverse(from, to);
      from = to;
    }
  }
  return order;
}

}  // namespace fp
