#include "curve/rule_file.h"

#include <fmt/core.h>

#include <numbers>
#include <span>

#include "base/words.h"

namespace fp {
namespace {

constexpr std::size_t kMaxGenerators = 23;  // The next letter, X, means a jump.
constexpr double kLargestStep = 1e4;
constexpr std::size_t kMaxRuleNameBytes = 100;

char letterOf(std::size_t generator) { return static_cast<char>('A' + generator); }
bool isLetter(const std::string& word) { return word.size() == 1 && word[0] >= 'a' && word[0] <= 'z'; }

// Reads one entry's lines. Each step returns what was expected, if the line is not that.
class EntryReader {
 public:
  explicit EntryReader(RuleText& rule) : rule_(rule) {}

  Result<> read(const RuleEntry& entry) {
    for (const RuleLine& line : entry.lines) {
      line_ = line.number;
      if (const auto fault = readLine(line.words)) return fail(rule_.fault(line_, *fault));
    }
    if (entry.openComment != 0)
      return fail(rule_.fault(entry.openComment, "expected */ to close the comment that opens here."_t));
    if (rule_.generators.empty()) {
      const int line = entry.names.empty() ? line_ : std::max(line_, entry.names.back().second);
      return fail(rule_.fault(
          line, gridLine_ == 0 ? "expected a grid after this line."_t : "expected segments after this line."_t));
    }
    return checkCounts().and_then([&] { return checkLetters(); });
  }

 private:
  using Fault = std::optional<Message>;
  struct Count {
    double wanted = 0;
    int line = 0;
  };

  Fault readLine(const std::vector<std::string>& words) {
    const std::string second = words.size() > 1 ? words[1] : "";
    if (gridLine_ == 0) {
      const auto grid = named<Grid>(words[0]);
      if (!grid || words.size() > 2 || (words.size() == 2 && second != "grid"))
        return "expected \"square grid\", \"triangular grid\" or \"cubic grid\", not {}."_t(
            inQuotes(words[0] + (second.empty() ? "" : " " + second)));
      rule_.grid = *grid;
      gridLine_ = line_;
      return {};
    }
    if (words.size() == 2 && words[0] == "segment" && second == "values") return {};
    if (words.size() == 2 && words[0] == "generator") return startGenerator(second);
    if (words[0] == "fills") {
      current().fills = words.size() == 2 ? parseNumber(second) : std::nullopt;
      return current().fills > 0.0 ? Fault() : "expected an area above zero after \"fills\"."_t;
    }
    const auto number = parseNumber(words[0]);
    if (!number) return "expected a segment, a count, \"fills\" or \"generator\", not {}."_t(inQuotes(words[0]));
    if (words.size() == 2 && (second == "generators" || second == "generator")) {
      generatorCount_ = {*number, line_};
    } else if (words.size() == 2 && (second == "segments" || second == "segment")) {
      current();
      segmentCounts_.back() = {*number, line_};
    } else {
      return readSegment(*number, std::span(words).subspan(1));
    }
    return {};
  }

  Fault startGenerator(const std::string& letter) {
    const std::size_t next = rule_.generators.size();
    if (next == kMaxGenerators) return "expected at most {} generators."_t(kMaxGenerators);
    if (!isLetter(letter) || static_cast<std::size_t>(letter[0] - 'a') != next)
      return "expected generator {}, not {}."_t(letterOf(next), inQuotes(letter));
    addGenerator(line_);
    return {};
  }

  void addGenerator(int line) {
    rule_.generators.push_back({.line = line});
    segmentCounts_.emplace_back();
  }

  Generator& current() {
    if (rule_.generators.empty()) addGenerator(gridLine_);
    return rule_.generators.back();
  }

  Fault readSegment(double rank, std::span<const std::string> values) {
    std::vector<RuleSegment>& segments = current().segments;
    if (++segments_ > kMaxRuleSegments) return "expected at most {} segments in a rule."_t(kMaxRuleSegments);
    const std::size_t axes = rule_.grid == Grid::cubic ? 3 : 2;
    const bool lettered = values.size() > axes && isLetter(values[axes]);
    const bool crossed = lettered && values[axes] == "x";
    if (values.size() != axes + (lettered ? 1 : 0) + (crossed ? 0 : 2))
      return "expected a rank, {} coordinates, then a direction and an orientation, or X; found {} values after the rank."_t(
          axes, values.size());
    if (rank != static_cast<double>(segments.size() + 1))
      return "expected segment {}, not {}."_t(segments.size() + 1, rank);

    std::vector<double> numbers;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (lettered && i == axes) continue;
      const auto number = parseNumber(values[i]);
      if (!number || std::abs(*number) > kLargestStep)
        return "expected a number from {} to {}, not {}."_t(-kLargestStep, kLargestStep, inQuotes(values[i]));
      numbers.push_back(*number + 0.0);
    }
    RuleSegment segment{
        .step = axes == 3 ? Vec{numbers[0] - numbers[2], numbers[2] - numbers[1]} : Vec{numbers[0], numbers[1]},
        .line = line_};
    segment.jump = crossed || (numbers[axes] == 0 && numbers[axes + 1] == 0);
    if (!segment.jump) {
      if (std::abs(numbers[axes]) != 1 || std::abs(numbers[axes + 1]) != 1)
        return "expected 1 or -1 for the direction and the orientation, or 0, 0 for a jump."_t;
      segment.direction = static_cast<int>(numbers[axes]);
      segment.orientation = static_cast<int>(numbers[axes + 1]);
      segment.generator = lettered ? static_cast<std::size_t>(values[axes][0] - 'a') : 0;
      if (!lettered && unlettered_ == 0) unlettered_ = line_;
    }
    segments.push_back(segment);
    return {};
  }

  [[nodiscard]] Result<> checkCounts() const {
    const auto check = [&](const Count& count, std::size_t found, Phrase fault) -> Result<> {
      if (count.line == 0 || count.wanted == static_cast<double>(found)) return {};
      return fail(rule_.fault(count.line, fault(count.wanted, found)));
    };
    for (std::size_t i = 0; i < rule_.generators.size(); ++i)
      if (auto counted = check(segmentCounts_[i], rule_.generators[i].segments.size(),
                               "expected {} segments, as this line says, but found {}."_t);
          !counted)
        return counted;
    return check(generatorCount_, rule_.generators.size(),
                 "expected {} generators, as this line says, but found {}."_t);
  }

  [[nodiscard]] Result<> checkLetters() const {
    const std::size_t count = rule_.generators.size();
    if (count > 1 && unlettered_ != 0)
      return fail(rule_.fault(unlettered_, "expected a generator's letter before the direction."_t));
    for (const Generator& generator : rule_.generators) {
      for (const RuleSegment& segment : generator.segments) {
        if (segment.generator >= count)
          return fail(rule_.fault(segment.line,
                                  "expected a generator that is defined, not {}."_t(letterOf(segment.generator))));
      }
    }
    return {};
  }

  RuleText& rule_;
  int line_ = 0;
  int gridLine_ = 0;
  int unlettered_ = 0;
  std::size_t segments_ = 0;
  Count generatorCount_;
  std::vector<Count> segmentCounts_;
};

// A name such as beta-omega(omega) answers to all of it, then to the part before the brackets, then to that inside.
std::string_view partOfName(std::string_view name, int part) {
  const std::size_t open = name.find('(');
  if (part == 0 || open == std::string_view::npos) return name;
  return part == 1 ? name.substr(0, open) : name.substr(open + 1, name.rfind(')') - open - 1);
}

Result<const RuleEntry*> select(const std::vector<RuleEntry>& entries, const RuleText& rule,
                                const std::string& wanted) {
  if (wanted.empty()) return &entries.front();
  std::vector<std::string_view> known;
  for (int part = 0; part < 3; ++part) {
    const RuleEntry* found = nullptr;
    for (const RuleEntry& entry : entries) {
      for (const auto& [name, line] : entry.names) {
        if (part == 0 && known.size() < 100) known.emplace_back(name);
        if (partOfName(name, part) != wanted) continue;
        if (found != nullptr && part == 0)
          return fail(rule.fault(line, "expected a new name; {} is defined twice."_t(inQuotes(name))));
        if (found == nullptr) found = &entry;
      }
    }
    if (found != nullptr) return found;
  }
  if (entries.back().openComment != 0) return &entries.back();
  return fail("{}: There is no rule called {}."_t(rule.file, inQuotes(wanted)),
              known.empty() ? "Its rule has no name."_t : "Choose {}."_t(oneOf(known)));
}

}  // namespace

Vec RuleText::inPlane(Vec step) const {
  return grid == Grid::square ? step : Vec{step.x + step.y / 2, step.y * std::numbers::sqrt3 / 2};
}

Error RuleText::fault(int line, const Message& cause) const {
  return {file.empty() ? "Line {}: {}"_t(line, cause) : "{}:{}: {}"_t(file, line, cause), {}};
}

RuleFile::RuleFile(std::string_view text, std::string_view file)
    : file_(file),
      tooLarge_(text.size() > kMaxRuleFileBytes),
      entries_(splitRuleFile(text.substr(0, kMaxRuleFileBytes))) {}

Result<RuleText> RuleFile::read(std::string_view name) const {
  if (tooLarge_) return fail("{}: The file is larger than the limit of 1 MB for rule files."_t(file_));
  if (entries_.empty()) return fail("{}: The file is empty, or holds no rule."_t(file_));
  RuleText rule{.file = file_};
  const auto entry = select(entries_, rule, lowerCase(name));
  if (!entry) return fail(entry.error());
  const auto& given = (*entry)->names;
  rule.name = given.empty() || given.front().first.size() > kMaxRuleNameBytes ? "custom" : given.front().first;
  return EntryReader(rule).read(**entry).map([&] { return rule; });
}

std::vector<std::string> RuleFile::names() const {
  std::vector<std::string> list;
  list.reserve(entries_.size());
  for (const RuleEntry& entry : entries_) list.push_back(entry.names.empty() ? "" : entry.names.front().first);
  return list;
}

Result<RuleText> readRule(std::string_view text, std::string_view file, std::string_view name) {
  return RuleFile(text, file).read(name);
}

std::vector<std::string> ruleNames(std::string_view text) { return RuleFile(text).names(); }

bool looksLikeRuleFile(std::string_view text) {
  const std::vector<RuleEntry> entries = splitRuleFile(text.substr(0, 65536));
  if (entries.empty() || !entries[0].names.empty()) return !entries.empty();
  return std::ranges::any_of(entries[0].lines, [](const RuleLine& line) {
    return line.words.size() <= 2 &&
           (named<Grid>(line.words[0]) || line.words.back() == "grid" || line.words.back() == "segments");
  });
}

std::string writeRule(const RuleText& rule) {
  const bool several = rule.generators.size() > 1;
  std::string text = fmt::format("IFS {}\n{} grid\n", rule.name, rule.grid == Grid::square ? "Square" : "Triangular");
  if (several) text += fmt::format("{} generators\n", rule.generators.size());
  for (std::size_t g = 0; g < rule.generators.size(); ++g) {
    const Generator& generator = rule.generators[g];
    if (several) text += fmt::format("generator {}:\n", letterOf(g));
    if (generator.fills) text += fmt::format("fills {}\n", *generator.fills);
    text += fmt::format("{} segments\nsegment values:\n", generator.segments.size());
    int rank = 0;
    for (const RuleSegment& segment : generator.segments) {
      text += fmt::format("{}: {}, {}, ", ++rank, segment.step.x, segment.step.y);
      if (several && !segment.jump) text += fmt::format("{}, ", letterOf(segment.generator));
      text += segment.jump ? std::string(several ? "X\n" : "0, 0\n")
                           : fmt::format("{}, {}\n", segment.direction, segment.orientation);
    }
  }
  return text;
}

}  // namespace fp
