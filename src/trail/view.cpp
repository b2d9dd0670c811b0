#include "trail/view.h"

#include <fmt/core.h>

#include "base/words.h"
#include "curve/rule_file.h"
#include "curve/rule_lines.h"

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

// Each step returns the fault, if the line has one.
class ViewReader {
 public:
  using Fault = std::optional<Message>;

  explicit ViewReader(const Outlook& usual) : view_{usual} {}

  Fault line(const std::string& word, std::span<const std::string> values) {
    if (word == "centre" || word == "center") return centre(values);
    if (word == "sun") {
      if (values.size() != 2) return "expected an azimuth and an elevation after \"sun\"."_t;
      Outlook sun;
      const Fault fault = number(*findParam(outlookParams(), "azimuth"), values[0], sun);
      sunAzimuth_ = sun.azimuth;
      return fault ? fault : number(*findParam(outlookParams(), "sun-elevation"), values[1], view_.outlook);
    }
    if (word == "planes") {
      const auto planes = values.size() == 1 ? named<Planes>(values[0]) : std::nullopt;
      if (!planes) return "expected {} after \"planes\"."_t(oneOf(kNames<Planes>));
      view_.outlook.planes = *planes;
      return {};
    }
    const auto* known = findParam(outlookParams(), word);
    if (known == nullptr || word.starts_with("sun"))
      return "expected centre, azimuth, elevation, height, fov, magnify, sun or planes, not {}."_t(inQuotes(word));
    if (values.size() != 1) return "expected one number after {}."_t(inQuotes(word));
    return number(*known, values[0], view_.outlook);
  }

  NamedView finish() {
    if (sunAzimuth_) view_.outlook.sunTurn = std::remainder(*sunAzimuth_ - view_.outlook.azimuth, 360);
    return view_;
  }

 private:
  static Fault number(const ParamOf<Outlook>& row, const std::string& text, Outlook& into) {
    if (row.set(into, text)) return {};
    return "expected a number from {} to {}, not {}."_t(row.least, row.most, inQuotes(text));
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
    return view_.centre ? Fault() : "expected f(T) or x, y, T after \"centre\", with T from 0 to 1."_t;
  }

  NamedView view_;
  std::optional<double> sunAzimuth_;
};

Result<NamedView> readBlock(const RuleEntry& block, std::string_view file, const Outlook& usual) {
  ViewReader reader(usual);
  for (const RuleLine& line : block.lines)
    if (const auto fault = reader.line(line.words[0], std::span(line.words).subspan(1)))
      return fail("{}:{}: {}"_t(file, line.number, *fault));
  if (block.openComment != 0)
    return fail("{}:{}: expected */ to close the comment that opens here."_t(file, block.openComment));
  return reader.finish();
}

}  // namespace

std::span<const ParamOf<Outlook>> outlookParams() {
  using O = Outlook;
  static const std::vector<ParamOf<Outlook>> kRows{
      bound("azimuth", {"The azimuth"_t, -360, 360, "Turn"_t, "{}°"_t, {-180, 180, 1}}, &O::azimuth),
      bound("elevation", {"The elevation"_t, 0, 90, "Tilt"_t, "{}°"_t, {0, 90, 1}}, &O::elevation),
      bound("height",
            {"The relief"_t,
             0.01,
             10,
             "Relief"_t,
             {},
             {0.02, 2, 0.01, true},
             "The landscape's height against its width"_t},
            &O::height),
      bound("fov",
            {"The field of view"_t, 0, 120, "Lens"_t, "{}°"_t, {0, 90, 1}, "The field of view; 0 has no perspective"_t},
            &O::fov),
      bound("magnify", {"The magnification"_t, 0.1, 100, "Magnify"_t, "{}×"_t}, &O::magnify),
      bound("sun-turn",
            {"The sun's side"_t,
             -360,
             360,
             "Sun side"_t,
             "{}°"_t,
             {-180, 180, 1},
             "From behind you to the left or the right"_t},
            &O::sunTurn),
      bound("sun-elevation", {"The sun's height"_t, 1, 90, "Sun height"_t, "{}°"_t, {5, 90, 1}}, &O::sunElevation),
      bound("planes",
            {.name = "The planes"_t,
             .label = "Planes"_t,
             .choices = {{"none", "None"_t},
                         {"lowland", "Lowland"_t},
                         {"both", "Both"_t, "Also a plane at the height of the trail's end"_t}}},
            &O::planes)};
  return kRows;
}

std::string_view builtInViews() { return embedded::kCurves; }

std::vector<std::string> viewNames(std::string_view text) {
  std::vector<std::string> list;
  for (const RuleEntry& block : splitViews(text.substr(0, kMaxRuleFileBytes)))
    for (const auto& [name, line] : block.names) list.push_back(name);
  return list;
}

Result<NamedView> readView(std::string_view text, std::string_view file, std::string_view name, const Outlook& usual) {
  if (text.size() > kMaxRuleFileBytes) return fail("{}: The file is larger than the limit of 1 MB for views."_t(file));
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
  const std::string anyTime = "any name that ends in f(T), such as f(2/7)"_t.text();
  known.emplace_back(anyTime);
  const Message cause = wanted.empty() ? "There is no view."_t : "There is no view called {}."_t(inQuotes(name));
  return fail(Error{cause, "Choose {}."_t(oneOf(known))}.in(file));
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
  for (const ParamOf<Outlook>& row : outlookParams())
    if (row.numeric() && !row.key.starts_with("sun"))
      text += fmt::format("{} {}\n", row.key, std::get<double>(row.get(look)));
  return text + fmt::format("sun {}, {}\nplanes {}\n", std::remainder(look.azimuth + look.sunTurn, 360),
                            look.sunElevation, nameOf(look.planes));
}

}  // namespace fp::trail
