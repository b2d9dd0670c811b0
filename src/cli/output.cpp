#include "cli/output.h"

#include <algorithm>
#include <iostream>
#include <map>

#include "cli/terminal.h"
#include "doc/shaping/outlining.h"
#include "export/machine_file.h"
#include "flow/settling.h"
#include "format/settle.h"
#include "import/silhouette.h"

namespace fp::cli {
namespace {

// What the usage text calls an option's value, where that is not just its type.
const std::map<std::string_view, const char*> kValueNames{
    {"dpi", "N"},           {"sheet", "WHAT"},     {"pens", "N"},
    {"ink-limit", "COATS"}, {"split", "METRES"},   {"dialect", "NAME"},
    {"pen-up", "CODE"},     {"pen-down", "CODE"},  {"pen-delay", "SECONDS"},
    {"feed", "MM/MIN"},     {"travel", "MM/MIN"},  {"acceleration", "MM/S2"},
    {"origin", "WHERE"},    {"bed", "WxH"},        {"start-at", "METRES"},
    {"start-code", "CODE"}, {"end-code", "CODE"},  {"z-up", "MM"},
    {"z-down", "MM"},       {"z-speed", "MM/MIN"}, {"slots", "N"},
    {"baud", "N"}};

Result<std::optional<View>> chosenView(const Output& output, const Stored& stored) {
  const std::vector<double>& region = output.region;
  if (region.empty()) return output.view ? stored.view : std::nullopt;
  const bool sane = std::ranges::all_of(region, [](double mm) { return std::abs(mm) <= 1e6; });
  if (!sane || std::min(region[2], region[3]) < 1e-9)
    return fail("The region's width and height must be above zero, and all four numbers within a million mm."_t);
  const Vec size{region[2], region[3]};
  return View{.centre = Vec{region[0], region[1]} + size / 2, .size = size};
}

Result<MachineProfile> openMachine(const std::string& argument) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(argument, unknown) && argument.find_first_of("./") == std::string::npos)
    return findMachine(argument);
  return readFile(argument, Holds::machine).and_then([&](const std::string& bytes) {
    return readMachineFile(bytes)

        .map_error([&](const Error& error) { return error.in(argument); });
  });
}

// Without the view. A flag wins over the machine's profile.
Result<ExportOptions> chosenOptions(const Output& output, const Format& format) {
  ExportOptions options{.format = &format};
  if (output.machine) {
    const auto machine = openMachine(*output.machine);
    if (!machine) return fail(machine.error());
    useProfile(options, *machine);
  }
  return output.options.apply(exportOptions(), options).map([&] { return options; });
}

Result<> saveMachine(const std::filesystem::path& path, const ExportOptions& options) {
  std::string name = path.filename().string();
  name = name.substr(0, name.find('.'));
  if (name.empty() || name.size() > kMaxMachineName) name = "My machine"_t.text();
  const auto write = [&](const ByteSink& out) {
    out(writeMachineFile(profileOf(name, options)));
    return Result<>();
  };
  return writeFile(path, write, Holds::machine);
}

}  // namespace

CLI::Option* addOutput(CLI::App& command, Output& output) {
  CLI::Option* path =
      command.add_option("-o,--output", output.path, "The file to write: {}"_t(extensionsOf(formats())).text());
  command.add_option("--page", output.page, "A5 to A0, Letter, Square, or WxH in mm"_t.text());
  command.add_option("--pen", output.pen, "The pen's width in mm"_t.text())->transform(withComma());
  command.add_option("--region", output.region, "Only this part of the page, enlarged: X,Y,W,H in mm"_t.text())
      ->delimiter(',')
      ->expected(4);
  command.add_option("--machine", output.machine, "A profile's file, or grbl, grbl-servo, marlin or hp7475a"_t.text())
      ->type_name("PROFILE")
      ->group("Machine"_t.text());
  for (const ExportOption& option : exportOptions()) {
    CLI::Option* flag = output.options.add(command, option, option.get({}));
    flag->group((isOfMachine(option) ? "Machine"_t : "Export"_t).text());
    if (const auto name = kValueNames.find(option.key); name != kValueNames.end()) flag->type_name(name->second);
  }
  command.add_option("--save-machine", output.saveMachine, "Also write these settings as a profile"_t.text())
      ->type_name("FILE")
      ->group("Machine"_t.text());
  command.add_flag("--report", output.report, "Print the plot's length, pen lifts and time as JSON"_t.text())
      ->group("Export"_t.text());
  return path;
}

void addShaping(CLI::App& command, Output& output) {
  command.add_flag("--flow", output.flow, "Settle the line, so that it flows along the picture's forms"_t.text());
  command.add_option("--inside", output.inside, "Keep the line inside a PNG's or an SVG's dark parts"_t.text())
      ->type_name("FILE");
}

Result<> applyShaping(const Output& output, Drawing& drawing) {
  if (!output.flow && !output.inside) return {};
  if (!drawing.hasCurve()) return fail("--flow and --inside are for curves, and this drawing has none."_t);
  const auto shapeIn = [&](const std::string& bytes) {
    return readSilhouette(bytes, drawing.page.box(), toSrgb).map_error([&](const Error& error) {
      return error.in(*output.inside);
    });
  };
  const Result<Silhouette> shape = output.inside ? readFile(*output.inside).and_then(shapeIn) : Silhouette();
  if (!shape) return fail(shape.error());
  tell(shape->notice);
  for (drawing.selected = drawing.layers.size(); drawing.selected-- > 0;) {
    auto* curve = drawing.layer().as<CurveLayer>();
    if (curve == nullptr) continue;
    curve->flow.on = curve->flow.on || output.flow;
    const double scale = curve->placement.scale;
    if (auto kept = output.inside ? keepInside(drawing, shape->area) : Result<>(); !kept) return kept;
    if (curve->placement.scale != scale) tell("The curve was enlarged to reach all of the outline."_t);
    if (auto fits = output.flow ? checkFlows(*curve) : Result<>(); !fits) return fits;
  }
  drawing.selected = drawing.layers.size() - 1;
  return {};
}

Result<const Format*> formatOf(const Output& output) {
  const std::string extension = std::filesystem::path(output.path).extension().string();
  if (extension.empty())
    return fail("{} has no extension."_t(output.path), "End it in one such as .svg, .pdf or .png."_t);
  return findFormat(extension.substr(1));
}

Result<> applyOptions(const Output& output, Drawing& drawing) {
  if (output.page) {
    const auto size = parsePageSize(*output.page);
    if (!size) return fail(size.error());
    drawing.resizePage(*size);
  }
  if (output.pen) {
    const bool inRange = *output.pen >= kMinPen && *output.pen <= kMaxPen;
    if (!inRange) return fail("The pen must be {} to {} mm wide, not {}."_t(kMinPen, kMaxPen, *output.pen));
    for (Layer& layer : drawing.layers)
      if (auto* curve = layer.as<CurveLayer>()) curve->style.pen = *output.pen;
  }
  return {};
}

Result<ExportOptions> prepareExport(const Output& output, const Format& format, Stored& stored) {
  auto options = chosenOptions(output, format);
  if (!options) return options;
  // The stored view goes to another page as a place does.
  std::vector<Place>& places = stored.drawing.places;
  const bool carries = output.view && stored.view;
  if (carries) places.push_back({"", *stored.view});
  TerminalProgress progress;
  const auto applied =
      applyOptions(output, stored.drawing).and_then([&] { return applyShaping(output, stored.drawing); }).and_then([&] {
        return settleLayers(stored.drawing, format.holds == Format::Holds::drawing, std::ref(progress));
      });
  if (!applied) return fail(applied.error());
  if (carries) {
    stored.view = places.back().view;
    places.pop_back();
  }
  const auto view = chosenView(output, stored);
  if (!view) return fail(view.error());
  options->view = *view;
  return options;
}

Holds heldBy(const ExportOptions& options) {
  return options.format->holds == Format::Holds::drawing || options.embed ? Holds::drawing : Holds::other;
}

Result<> writeOutput(const Output& output, Stored stored) {
  const auto options =
      formatOf(output).and_then([&](const Format* format) { return prepareExport(output, *format, stored); });
  if (!options) return fail(options.error());

  if (output.saveMachine) {
    if (sameFile(*output.saveMachine, output.path))
      return fail("-o and --save-machine both name {}."_t(output.path), "Give each its own file."_t);
    if (auto replaceable = checkReplaceable(*output.saveMachine, Holds::machine); !replaceable) return replaceable;
  }

  Message notice;
  std::string report;
  const auto write = [&](const ByteSink& out) -> Result<> {
    TerminalProgress progress;
    if (output.report) {
      const auto estimate = estimateExport(stored.drawing, *options, 0, std::ref(progress));
      if (!estimate) return fail(estimate.error());
      report = writeEstimate(*estimate) + "\n";
    }
    return exportDrawing(stored.drawing, *options, out, std::ref(progress)).and_then([&](Message text) {
      notice = std::move(text);
      return output.saveMachine ? saveMachine(*output.saveMachine, *options) : Result<>();
    });
  };
  if (auto written = writeFile(output.path, write, heldBy(*options)); !written) return written;
  tell(notice);
  std::cout << report;
  return {};
}

}  // namespace fp::cli
