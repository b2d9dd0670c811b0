#include "io/export_options.h"

#include <fmt/core.h>

#include "doc/page.h"
#include "geom/words.h"
#include "io/gcode.h"

namespace fp {
namespace {

struct OptionWords {
  std::string_view name;
  std::string_view hint;
  std::string_view help;
  std::string_view subject;  // What messages call it.
  double least = 0;
  double most = 0;
};

tl::unexpected<Error> wrongOption(const OptionWords& words, std::string_view wanted, const OptionValue& given) {
  std::string found;
  if (const auto* number = std::get_if<double>(&given)) found = fmt::format(", not {}", *number);
  if (const auto* text = std::get_if<std::string>(&given)) found = ", not " + inQuotes(*text);
  return fail(fmt::format("{} must be {}{}.", words.subject, wanted, found));
}

Result<double> optionNumber(const OptionValue& value, const OptionWords& words, bool whole) {
  std::optional<double> number;
  if (const auto* given = std::get_if<double>(&value)) number = *given;
  if (const auto* text = std::get_if<std::string>(&value)) number = parseNumber(*text);
  if (number && *number >= words.least && *number <= words.most && (!whole || *number == std::floor(*number)))
    return *number;
  return wrongOption(words, fmt::format("a {}number from {} to {}", whole ? "whole " : "", words.least, words.most),
                     value);
}

template <class T>
Result<T> readOption(const OptionValue& value, const OptionWords& words) {
  const auto* text = std::get_if<std::string>(&value);
  if constexpr (std::is_same_v<T, bool>) {
    if (const auto* flag = std::get_if<bool>(&value)) return *flag;
    return wrongOption(words, "true or false", value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return optionNumber(value, words, std::is_integral_v<T>).map([](double number) { return static_cast<T>(number); });
  } else if constexpr (std::is_same_v<T, std::string>) {
    if (text != nullptr && isSafeGcode(*text)) return *text;
    return wrongOption(words, "G-code such as G0 Z5: plain ASCII without ! ~ ?, in short lines with | between them",
                       value);
  } else if constexpr (std::is_same_v<T, Vec>) {
    if (const auto size = parsePageSize(text != nullptr ? *text : "")) return *size;
    return wrongOption(words, fmt::format("a size such as 420x297 or A3, of {} to {} mm", kMinPageSide, kMaxPageSide),
                       value);
  } else {
    if (const auto choice = text != nullptr ? named<T>(*text) : std::nullopt) return *choice;
    return wrongOption(words, oneOf(kNames<T>), value);
  }
}

template <class T>
OptionValue showOption(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return std::string(nameOf(value));
  } else if constexpr (std::is_same_v<T, Vec>) {
    return fmt::format("{}x{}", value.x, value.y);
  } else if constexpr (std::is_same_v<T, int>) {
    return static_cast<double>(value);
  } else {
    return value;
  }
}

template <class T, class Owner>
ExportOption optionFor(T Owner::* member, const OptionWords& words) {
  constexpr bool kOfMachine = std::is_same_v<Owner, Machine>;
  const auto in = [member](auto& options) -> auto& {
    if constexpr (kOfMachine) {
      return options.machine.*member;
    } else {
      return options.*member;
    }
  };
  return {words.name,
          words.hint,
          words.help,
          kOfMachine,
          [in](const ExportOptions& options) { return showOption(in(options)); },
          [in, words](ExportOptions& options, const OptionValue& value) {
            return readOption<T>(value, words).map([&](const T& given) { in(options) = given; });
          },
          words.least,
          words.most};
}

}  // namespace

Result<Format> findFormat(std::string_view name) {
  const std::string lower = lowerCase(name);
  if (const auto format = named<Format>(lower)) return *format;
  if (lower == "nc" || lower == "ngc") return Format::gcode;
  if (lower == "plt" || lower == "hpg") return Format::hpgl;
  return fail(fmt::format("FlowPaint cannot write the format {}.", inQuotes(name)),
              fmt::format("Choose {}.", oneOf(kNames<Format>)));
}

std::span<const ExportOption> exportOptions() {
  using O = ExportOptions;
  static const std::vector<ExportOption> kOptions{
      optionFor(&O::dpi, {"dpi", "N", "PNG: pixels to the inch", "The resolution", 1, 9600}),
      optionFor(&O::transparent, {"transparent", {}, "Leave out the paper's colour", "Leaving out the paper"}),
      optionFor(&O::embed, {"embed", {}, "SVG, PNG: hold the drawing too, so that the file opens again", "Embedding"}),
      optionFor(&O::plotter, {"plotter",
                              {},
                              "SVG, PDF, EPS, CSV: write what pens draw, as G-code and HPGL always do",
                              "Exporting for a plotter"}),
      optionFor(&O::sheet, {"sheet", "WHAT", "drawing; dry-run, a frame round it; or calibration, to measure the pen",
                            "The sheet"}),
      optionFor(&O::pens, {"pens", "N", "The most pens; near colours share one", "The number of pens", 1, 64}),
      optionFor(&O::inkLimit, {"ink-limit", "COATS", "The most ink on one spot, so that paper does not tear",
                               "The ink limit", 0.2, 20}),
      optionFor(&O::marginLifts,
                {"margin-lifts", {}, "Lift the pen instead of drawing along the margin", "Lifting at the margin"}),
      optionFor(&O::retrace, {"retrace", {}, "Go over a line again instead of lifting the pen", "Retracing"}),
      optionFor(&O::split, {"split", "METRES", "Stop for a fresh pen after this much line; 0 for never",
                            "The length between fresh pens", 0, 100'000}),

      optionFor(&Machine::dialect, {"dialect", "NAME", "The G-code of grbl or marlin", "The dialect"}),
      optionFor(&Machine::penUp, {"pen-up", "CODE", "G-code that lifts the pen; | separates lines", "Pen up"}),
      optionFor(&Machine::penDown, {"pen-down", "CODE", "G-code that lowers it", "Pen down"}),
      optionFor(&Machine::penDelay, {"pen-delay", "SECONDS", "A wait after either", "The pen's delay", 0, 10}),
      optionFor(&Machine::feed, {"feed", "MM/MIN", "The speed with the pen down", "The feed", 1, 100'000}),
      optionFor(&Machine::travel, {"travel", "MM/MIN", "The speed with the pen up", "The travel speed", 1, 100'000}),
      optionFor(&Machine::acceleration,
                {"acceleration", "MM/S2", "For the estimate of time only", "The acceleration", 1, 100'000}),
      optionFor(&Machine::origin, {"origin", "WHERE", "bottom-left, top-left or centre of the page", "The origin"}),
      optionFor(&Machine::bed, {"bed", "WxH", "How far the pen reaches along X and Y, in mm", "The bed"}),
      optionFor(&Machine::landscape, {"landscape", {}, "Lay the page's long side along X", "Landscape"}),
  };
  return kOptions;
}

Result<const ExportOption*> findExportOption(std::string_view name) {
  const auto bare = [](std::string_view text) {
    std::string letters = lowerCase(text);
    std::erase(letters, '-');
    return letters;
  };
  std::vector<std::string_view> known;
  for (const ExportOption& option : exportOptions()) {
    if (bare(option.name) == bare(name)) return &option;
    known.push_back(option.name);
  }
  return fail(fmt::format("There is no export option called {}.", inQuotes(name)),
              fmt::format("Choose from {}.", oneOf(known)));
}

}  // namespace fp
