#include "trail/view.h"

#include <fmt/core.h>

#include "curve/rule_file.h"
#include "curve/rule_lines.h"
#include "geom/words.h"

namespace fp::embedded {
extern const std::string_view kCurves;
}

namespace fp::trail {
namespace {

// The T of a text that ends in f(T).
std::optional<std::string_view> timeIn(std::string_view text) {
  const std::size_t open = text.rfind("f(");
  if (open == std::string_view::npos || !text.ends_with(')')) return std::nullopt;
  return text.substr(open + 2, text.size() - open - 3);
}

// Each step returns what was expected, if the line is not that.
class ViewReader {
 public:
  using Fault = std::optional<std::string>;

  explicit ViewReader(const Outlook& usual) : view_{usual} {}

  Fault line(const std::string& word, std::span<const std::string> values) {
    if (word == "centre" || word == "center") return centre(values);
    if (word == "sun") {
      if (values.size() != 2) return "an azimuth and an elevation after \"sun\"";
      sunAzimuth_ = 0;
      const Fault fault = number(kOutlookNumbers[0], values[0], *sunAzimuth_);
      return fault ? fault : number(kOutlookNumbers.back(), values[1], view_.outlook.sunElevation);
    }
    if (word == "planes") {
      const auto planes = values.size() == 1 ? named<Planes>(values[0]) : std::nullopt;
      if (!planes) return oneOf(kNames<Planes>) + " after \"planes\"";
      view_.outlook.planes = *planes;
      return {};
    }
    const auto* known = std::ranges::find(kOutlookNumbers, word, &OutlookNumber::name);
    if (known == kOutlookNumbers.end() || word.starts_with("sun"))
      return "centre, azimuth, elevation, height, fov, magnify, sun or planes, not " + inQuotes(word);
    if (values.size() != 1) return "one number after " + inQuotes(word);
    return number(*known, values[0], view_.outlook.*known->member);
  }

  NamedView finish() {
    if (sunAzimuth_) view_.outlook.sunTurn = std::remainder(*sunAzimuth_ - view_.outlook.azimuth, 360);
    return view_;
  }

 private:
  static Fault number(const OutlookNumber& range, const std::string& text, double& into) {
    const auto value = parseNumber(text);
    if (!value || *value < range.least || *value > range.most)
      return fmt::format("a number from {} to {}, not {}", range.least, range.most, inQuotes(text));
    into = *value;
    return {};
  }

  Fault centre(std::span<const std::string> values) {
    std::string joined;
    for (const std::string& value : values) joined += value;
    if (values.size() == 3 && !timeIn(joined)) {
      const auto x = parseNumber(values[0]);
      const auto y = parseNumber(values[1]);
      const auto time = parseTime(values[2]);
      if (x && y && time && std::max(std::abs(*x), std::abs(*y)) <= 1e9) view_.centre = {*time, Vec{*x, *y}};
    } else if (timeIn(joined) || values.size() == 1) {
      if (const auto time = parseTime(timeIn(joined).value_or(joined))) view_.centre = {*time};
    }
    return view_.centre ? Fault() : "f(T) or x, y, T after \"centre\", with T from 0 to 1";
  }

  NamedView view_;
  std::optional<double> sunAzimuth_;
};

Result<NamedView> readBlock(const RuleEntry& block, std::string_view file, const Outlook& usual) {
  ViewReader reader(usual);
  for (const RuleLine& line : block.lines)
    if (const auto fault = reader.line(line.words[0], std::span(line.words).subspan(1)))
      return fail(fmt::format("{}:{}: expected {}.", file, line.number, *fault));
  if (block.openComment != 0)
    return fail(fmt::format("{}:{}: expected */ to close the comment that opens here.", file, block.openComment));
  return reader.finish();
}

}  // namespace

std::string_view builtInViews() { return embedded::kCurves; }

std::vector<std::string> viewNames(std::string_view text) {
  std::vector<std::string> list;
  for (const RuleEntry& block : splitViews(text.substr(0, kMaxRuleFileBytes)))
    for (const auto& [name, line] : block.names) list.push_back(name);
  return list;
}

Result<NamedView> readView(std::string_view text, std::string_view file, std::string_view name, const Outlook& usual) {
  if (text.size() > kMaxRuleFileBytes)
    return fail(fmt::format("{}: The file is larger than the limit of 1 MB for views.", file));
  const std::string wanted = lowerCase(name);
  const std::vector<RuleEntry> blocks = splitViews(text);
  std::vector<std::string_view> known;
  for (const RuleEntry& block : blocks) {
    if (wanted.empty()) return readBlock(block, file, usual);
    for (const auto& [each, line] : block.names) {
      if (each == wanted) return readBlock(block, file, usual);
      if (known.size() < 100) known.emplace_back(each);
    }
  }
  if (const auto time = timeIn(wanted))
    return parseTime(*time).map([&](Time t) { return NamedView{usual, Centre{t}}; });
  known.emplace_back("any name that ends in f(T), such as f(2/7)");
  const std::string cause =
      wanted.empty() ? "There is no view." : fmt::format("There is no view called {}.", inQuotes(name));
  return fail(Error{cause, fmt::format("Choose {}.", oneOf(known))}.in(file));
}

std::string writeView(std::string_view name, const NamedView& view) {
  const Outlook& look = view.outlook;
  std::string text = fmt::format("view {}\n", name);
  if (view.centre && view.centre->point) {
    text +=
        fmt::format("centre {}, {}, {}\n", view.centre->point->x, view.centre->point->y, writeTime(view.centre->time));
  } else if (view.centre) {
    text += fmt::format("centre f({})\n", writeTime(view.centre->time));
  }
  for (const OutlookNumber& number : kOutlookNumbers)
    if (!number.name.starts_with("sun")) text += fmt::format("{} {}\n", number.name, look.*number.member);
  return text + fmt::format("sun {}, {}\nplanes {}\n", std::remainder(look.azimuth + look.sunTurn, 360),
                            look.sunElevation, nameOf(look.planes));
}

}  // namespace fp::trail
