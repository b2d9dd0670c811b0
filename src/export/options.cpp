#include "export/options.h"

#include <fmt/core.h>

#include "base/words.h"
#include "doc/page.h"
#include "plot/gcode_text.h"

namespace fp {
namespace {

template <class T>
ExportOption ofMachine(std::string_view key, const Param& param, T Machine::* member) {
  return bound<ExportOptions>(
      key, param, [=](const ExportOptions& options) { return options.machine.*member; },
      [=](ExportOptions& options, const T& value) { options.machine.*member = value; });
}

ExportOption gcodeOption(std::string_view key, const Param& param, std::string Machine::* member, bool needed = true) {
  ExportOption row = ofMachine(key, param, member);
  row.put = [=](ExportOptions& options, const Param& own, const Value& value) -> Result<> {
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr || !isSafeGcode(*text) || (needed && gcodeLines(*text).empty()))
      return fail(mustBe(
          own.name, "G-code such as G0 Z5: plain ASCII without ! ~ ?, in short lines with | between them"_t, value));
    options.machine.*member = *text;
    return {};
  };
  return row;
}

// The Z in the pen's code, or zero if that has none.
ExportOption heightOption(std::string_view key, Phrase name, Phrase label, Phrase help, std::string Machine::* code) {
  const auto get = [=](const ExportOptions& options) { return zMoveOf(options.machine.*code).value_or(ZMove{}).z; };
  return bound<ExportOptions>(
      key, {name, -1000, 1000, label, "{} mm"_t, {}, help}, get, [=](ExportOptions& options, double z) -> Result<> {
        if (z == get(options)) return {};
        std::string& text = options.machine.*code;
        if (!zMoveOf(text) || !isSafeGcode(withZ(text, z)))
          return fail("The pen's code, {}, has no height to change."_t(inQuotes(text)), "Change the code itself."_t);
        text = withZ(text, z);
        return {};
      });
}

ExportOption offsetOption(std::string_view key, Phrase name, Phrase label, double Vec::* axis) {
  return bound<ExportOptions>(
      key, {name, -1000, 1000, label, "{} mm"_t, {}, "How far the machine's origin lies from the paper's"_t},
      [=](const ExportOptions& options) { return options.machine.offset.*axis; },
      [=](ExportOptions& options, double mm) { options.machine.offset.*axis = mm; });
}

ExportOption bedOption() {
  return {
      {.name = "The bed"_t,
       .label = "Bed, mm"_t,
       .help = "How far the pen reaches along X and Y, in mm"_t,
       .key = "bed"},
      [](const ExportOptions& options) { return fmt::format("{}x{}", options.machine.bed.x, options.machine.bed.y); },
      [](ExportOptions& options, const Param& own, const Value& value) -> Result<> {
        const auto* text = std::get_if<std::string>(&value);
        const auto size = parsePageSize(text != nullptr ? *text : "");
        if (!size)
          return fail(
              mustBe(own.name, "a size such as 420x297 or A3, of {} to {} mm"_t(kMinPageSide, kMaxPageSide), value));
        options.machine.bed = *size;
        return {};
      }};
}

std::vector<ExportOption> fileOptions() {
  using O = ExportOptions;
  return {
      bound("dpi",
            {"The export's resolution"_t,
             1,
             9600,
             "Resolution"_t,
             "{} dpi"_t,
             {50, 1200, 25, true},
             "Pixels to the inch, for PNG"_t},
            &O::dpi),
      bound("transparent",
            {.name = "Leaving out the paper"_t, .label = "Transparent"_t, .help = "Leaves out the paper's colour"_t},
            &O::transparent),
      bound("paper-rectangle",
            {.name = "A rectangle for the paper"_t,
             .label = "Paper as a rectangle"_t,
             .help = "Every SVG viewer then shows the paper's colour, and a plotter draws its edge"_t},
            &O::paperRectangle),
      bound("embed",
            {.name = "Embedding"_t,
             .label = "Embed the drawing"_t,
             .help = "The file then opens here again, with all its layers and photos"_t},
            &O::embed),
      bound("bleed",
            {"The bleed"_t,
             0,
             25,
             "Bleed"_t,
             "{} mm"_t,
             {0, 6, 0.5},
             "How far a PDF's picture runs on past the cut; print shops mostly ask for 3 mm"_t},
            &O::bleed),
      bound("crop-marks",
            {.name = "Crop marks"_t,
             .label = "Crop marks"_t,
             .help = "Lines outside a PDF's page that show where to cut"_t},
            &O::cropMarks),
      bound("plotter",
            {.name = "Exporting for a plotter"_t,
             .label = "For a plotter"_t,
             .help = "A layer for each pen, fills as outlines, and no hidden lines"_t},
            &O::plotter),
      bound("sheet",
            {.name = "The sheet"_t,
             .label = "Plot"_t,
             .choices = {{"drawing", "Drawing"_t},
                         {"dry-run", "Dry run"_t, "The rectangle round the drawing, to check where it will lie"_t},
                         {"calibration", "Calibration"_t,
                          "Patches of lines, from which to read the pen's true width"_t}}},
            &O::sheet),
      bound("pens",
            {"The number of pens"_t, 1, 64, "Pens"_t, {}, {1, 16, 1}, "The most pens; near colours share one"_t},
            &O::pens),
      bound("ink-limit",
            {"The ink limit"_t, 0.2, 20, "Ink limit"_t, "{}×"_t, {0.5, 6, 0.1}, "The most coats of ink on one spot"_t},
            &O::inkLimit),
      bound("margin-lifts",
            {.name = "Lifting at the margin"_t,
             .label = "Lift the pen at the margin"_t,
             .help = "Instead of drawing along it to keep one line"_t},
            &O::marginLifts),
      bound("retrace",
            {.name = "Retracing"_t,
             .label = "Retrace instead of lifting"_t,
             .help = "Where a line runs over itself, draw it twice"_t},
            &O::retrace),
      bound("split",
            {"The length between fresh pens"_t,
             0,
             100'000,
             "Fresh pen"_t,
             "{} m"_t,
             {},
             "Stop for a fresh pen after this much line; 0 for never"_t},
            &O::split),
      bound("start-at",
            {"The plot's start"_t,
             0,
             100'000,
             "Start at"_t,
             "{} m"_t,
             {0, 100, 0.001},
             "Leaves out this much of the line, to go on with a plot that was stopped"_t},
            &O::startAt)};
}

std::vector<ExportOption> machineOptions() {
  return {
      ofMachine(
          "dialect",
          {.name = "The dialect"_t, .label = "Dialect"_t, .choices = {{"grbl", "Grbl"_t}, {"marlin", "Marlin"_t}}},
          &Machine::dialect),
      gcodeOption("pen-up",
                  {.name = "Pen up"_t, .label = "Pen up"_t, .help = "G-code that lifts the pen; | separates lines"_t},
                  &Machine::penUp),
      gcodeOption(
          "pen-down",
          {.name = "Pen down"_t, .label = "Pen down"_t, .help = "G-code that lowers the pen; | separates lines"_t},
          &Machine::penDown),
      heightOption("z-up", "The height with the pen up"_t, "Z up"_t, "The Z in the code that lifts the pen"_t,
                   &Machine::penUp),
      heightOption("z-down", "The height with the pen down"_t, "Z down"_t, "The Z at which the pen touches the paper"_t,
                   &Machine::penDown),
      gcodeOption("start-code",
                  {.name = "The start code"_t,
                   .label = "Start code"_t,
                   .help = "G-code before the first move; | separates lines"_t},
                  &Machine::startCode, false),
      gcodeOption(
          "end-code",
          {.name = "The end code"_t, .label = "End code"_t, .help = "G-code after the last move; | separates lines"_t},
          &Machine::endCode, false),
      ofMachine("pen-delay",
                {"The pen's delay"_t, 0, 10, "Pen delay"_t, "{} s"_t, {}, "A wait after the pen goes up or down"_t},
                &Machine::penDelay),
      ofMachine("feed", {"The feed"_t, 1, 100'000, "Feed"_t, "{} mm/min"_t, {}, "The speed with the pen down"_t},
                &Machine::feed),
      ofMachine("travel",
                {"The travel speed"_t, 1, 100'000, "Travel"_t, "{} mm/min"_t, {}, "The speed with the pen up"_t},
                &Machine::travel),
      ofMachine("z-speed",
                {"The Z axis's speed"_t,
                 1,
                 100'000,
                 "Z speed"_t,
                 "{} mm/min"_t,
                 {},
                 "The Z axis's top speed, for the estimate of time only"_t},
                &Machine::zSpeed),
      ofMachine("acceleration",
                {"The acceleration"_t,
                 1,
                 100'000,
                 "Accel."_t,
                 "{} mm/s²"_t,
                 {},
                 "The machine's acceleration, for the estimate of time only"_t},
                &Machine::acceleration),
      ofMachine("origin",
                {.name = "The origin"_t,
                 .label = "Origin"_t,
                 .choices = {{"bottom-left", "Bottom left"_t},
                             {"top-left", "Top left"_t, "Y is then negative"_t},
                             {"centre", "Centre"_t}}},
                &Machine::origin),
      offsetOption("offset-x", "The origin's offset along X"_t, "Offset X"_t, &Vec::x),
      offsetOption("offset-y", "The origin's offset along Y"_t, "Offset Y"_t, &Vec::y),
      bedOption(),
      ofMachine("landscape",
                {.name = "A landscape sheet"_t, .label = "Landscape"_t, .help = "Lays the page's long side along X"_t},
                &Machine::landscape),
      ofMachine(
          "slots",
          {"The number of slots"_t, 0, 64, "Slots"_t, {}, {}, "How many pens an HPGL plotter holds; 0 for no limit"_t},
          &Machine::slots),
      ofMachine("baud",
                {"The baud rate"_t,
                 0,
                 1'000'000,
                 "Baud"_t,
                 {},
                 {},
                 "The speed of an HPGL plotter's serial cable, for the estimate of time only; 0 for none"_t},
                &Machine::baud)};
}

struct OptionTable {
  std::vector<ExportOption> rows = fileOptions();
  std::size_t firstOfMachine = rows.size();

  OptionTable() { std::ranges::move(machineOptions(), std::back_inserter(rows)); }
};

const OptionTable& optionTable() {
  static const OptionTable kTable;
  return kTable;
}

}  // namespace

std::span<const ExportOption> exportOptions() { return optionTable().rows; }

bool isOfMachine(const ExportOption& option) { return &option >= &optionTable().rows[optionTable().firstOfMachine]; }

bool isPartOfAnother(const ExportOption& option) { return option.key == "z-up" || option.key == "z-down"; }

const ExportOption& formatOption() {
  static const ExportOption kRow = [] {
    ExportOption row{
        {.name = "The export's format"_t, .label = "Format"_t, .key = "format", .type = Param::Type::choice},
        [](const ExportOptions& options) { return std::string(options.format->name); },
        [](ExportOptions& options, const Param& own, const Value& value) {
          std::vector<std::string_view> known;
          known.reserve(own.choices.size());
          for (const Choice& choice : own.choices) known.push_back(choice.name);
          return own.among(known, value).map([&](std::size_t index) { options.format = formats()[index]; });
        }};
    for (const Format* format : formats()) row.choices.push_back({format->name, format->label, format->note});
    return row;
  }();
  return kRow;
}

Result<const ExportOption*> findExportOption(std::string_view name) {
  const auto bare = [](std::string_view text) {
    std::string letters = lowerCase(text);
    std::erase(letters, '-');
    return letters;
  };
  std::vector<std::string_view> known;
  for (const ExportOption& option : exportOptions()) {
    if (bare(option.key) == bare(name)) return &option;
    known.emplace_back(option.key);
  }
  return fail("There is no export option called {}."_t(inQuotes(name)), "Choose from {}."_t(oneOf(known)));
}

}  // namespace fp
