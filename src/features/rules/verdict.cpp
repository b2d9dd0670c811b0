#include "features/rules/verdict.h"

#include "curve/rule_search.h"

namespace fp {
namespace {

Verdict faultIn(const RuleText& text) {
  const std::vector<RuleSegment>& segments = text.generators.front().segments;
  const auto drawn = [&](const RuleSegment& segment) { return segment.jump ? 0 : length(text.inPlane(segment.step)); };
  Vec end;
  for (const RuleSegment& segment : segments) end = end + segment.step;
  if (end == Vec{})
    return {"The shape ends where it starts. Drag its last point away from the first."_t, false, segments.size() - 1};
  if (std::ranges::count_if(segments, [&](const RuleSegment& each) { return drawn(each) > 0; }) < 2)
    return {"A curve needs two segments that draw. Drag two points apart, or turn a jump back into a line."_t, false,
            std::ranges::min_element(segments, {}, drawn) - segments.begin()};
  const std::size_t longest = std::ranges::max_element(segments, {}, drawn) - segments.begin();
  return {
      "Segment {}, in red, is too long: its copies would never get smaller. Make it shorter than the way from start to end, or drag the last point further out."_t(
          longest + 1),
      false, longest};
}

Verdict fillingOf(const RuleText& text, const Rule& rule) {
  if (rule.dimension() < 2)
    return {
        "It leaves gaps: its dimension is {:.2f}, and filling the plane takes 2. Add a point, or bring its ends closer together."_t(
            std::min(rule.dimension(), 1.99))};
  if (rule.dimension() > 2)
    return {
        "It piles up on itself: its dimension is {:.2f}, and the plane has room for 2. Remove a segment, or pull its ends apart."_t(
            std::max(rule.dimension(), 2.01))};
  if (neverCrosses(text)) return {"It fills the plane, and never crosses itself!"_t, true};
  if (rule.symbol(0).even) return {"It fills the plane!"_t, true};
  return {
      "Nearly! Its dimension is 2, but it runs over itself and leaves holes. Choose a segment, and flip its direction, its side or both."_t};
}

}  // namespace

Verdict verdictOn(const RuleText& text, const Result<RulePtr>& compiled) {
  if (!compiled) return faultIn(text);
  Verdict verdict = fillingOf(text, **compiled);
  if (const LibraryEntry* known = sameInLibrary(**compiled))
    verdict.words = joined(verdict.words, "This curve has a name: {}."_t(known->title));
  return verdict;
}

}  // namespace fp
