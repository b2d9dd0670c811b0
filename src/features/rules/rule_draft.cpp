#include "features/rules/rule_draft.h"

#include <string_view>
#include <utility>

#include "curve/rule_compiler.h"

namespace fp {

std::span<const RuleDraft::Start> RuleDraft::starts() {
  const auto read = [](std::string_view text) { return readRule(text, {}).value(); };
  static const std::array<Start, 5> kStarts{
      {{"corner", "A corner"_t, read("square\n1: 1 0 1 1\n2: 0 1 1 1")},
       {"step", "A step"_t, read("square\n1: 1 0 1 1\n2: 0 1 1 1\n3: 1 0 1 1")},
       {"roof", "A roof"_t, read("triangular\n1: 0 1 1 1\n2: 1 0 1 1\n3: 1 -1 1 1")},
       {"spike", "A spike"_t, read("triangular\n1: 1 0 1 1\n2: 0 1 1 1\n3: 1 -1 1 1\n4: 1 0 1 1")},
       {"flowsnake", "Flowsnake"_t,
        read("triangular\n1: 1 0 1 1\n2: 0 1 -1 -1\n3: -1 0 -1 -1\n4: -1 1 1 1\n5: 1 0 1 1\n6: 1 0 1 1\n7: 1 -1 -1 "
             "-1")}}};
  return kStarts;
}

RuleDraft::RuleDraft(const Rule& from, const RuleText& usual) : shown_(flowsnake()) {
  const auto own = ruleTextOf(from);
  const bool fits = own && own->generators.size() == 1 && own->generators.front().segments.size() <= kMostSegments;
  text_ = fits ? *own : usual;
  text_.name = "my-curve";
  if (text_.grid == Grid::cubic) text_.grid = Grid::triangular;
  first_ = text_;
  compile();
}

std::vector<Vec> RuleDraft::points() const {
  std::vector<Vec> list{{}};
  for (const RuleSegment& segment : segments()) list.push_back(list.back() + segment.step);
  return list;
}

void RuleDraft::movePoint(std::size_t index, Vec to) {
  const Vec by = to - points()[index];
  if (index == 0 || by == Vec{}) return;
  remember(index);
  editable()[index - 1].step = segments()[index - 1].step + by;
  if (index < segments().size()) editable()[index].step = segments()[index].step - by;
  compile();
}

// The new point stands beside the segment's start, where it shows and can be dragged.
void RuleDraft::splitSegment(std::size_t index) {
  if (segments().size() == kMostSegments) return;
  remember();
  RuleSegment first = segments()[index];
  first.step = first.step == Vec{0, 1} ? Vec{1, 0} : Vec{0, 1};
  editable()[index].step = segments()[index].step - first.step;
  editable().insert(editable().begin() + static_cast<std::ptrdiff_t>(index), first);
  compile();
}

// Its neighbour takes its place, so the other points stay where they are.
void RuleDraft::removeSegment(std::size_t index) {
  if (segments().size() <= 2) return;
  remember();
  const std::size_t neighbour = index + 1 < segments().size() ? index + 1 : index - 1;
  editable()[neighbour].step = segments()[neighbour].step + segments()[index].step;
  editable().erase(editable().begin() + static_cast<std::ptrdiff_t>(index));
  compile();
}

void RuleDraft::flip(std::size_t index, Flip what) {
  remember();
  RuleSegment& segment = editable()[index];
  if (what == Flip::direction) segment.direction = -segment.direction;
  if (what == Flip::side) segment.orientation = -segment.orientation;
  if (what == Flip::jump) segment.jump = !segment.jump;
  compile();
}

void RuleDraft::setGrid(Grid grid) {
  if (grid == text_.grid) return;
  remember();
  text_.grid = grid;
  compile();
}

void RuleDraft::replace(RuleText text) {
  text.name = text_.name;
  if (writeRule(text) == writeRule(text_)) return;
  remember();
  text_ = std::move(text);
  compile();
}

void RuleDraft::beginHere() {
  first_ = text_;
  before_.clear();
  undone_.clear();
  moving_ = chosen_ = 0;
}

void RuleDraft::remember(std::size_t point) {
  constexpr std::size_t kMostSteps = 1000;
  if (std::exchange(moving_, point) != point || point == 0) before_.push_back(text_);
  if (before_.size() > kMostSteps) before_.erase(before_.begin());
  undone_.clear();
}

void RuleDraft::swapWithLast(std::vector<RuleText>& from, std::vector<RuleText>& to) {
  if (from.empty()) return;
  to.push_back(std::exchange(text_, std::move(from.back())));
  from.pop_back();
  moving_ = 0;
  compile();
}

void RuleDraft::compile() {
  rule_ = loadRule(writeRule(text_), {});
  shown_ = rule_.value_or(shown_);
  verdict_ = verdictOn(text_, rule_);
}

}  // namespace fp
