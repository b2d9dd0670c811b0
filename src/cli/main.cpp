#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.h"

namespace {

using namespace fp::cli;

constexpr int kBadInput = 1;
constexpr int kWrongUsage = 2;

constexpr const char* kExamples = R"(Examples:
  flowpaint curve flowsnake --depth 3.5 -o snake.svg
  flowpaint curve rules.ifs:polya --at 2/7
  flowpaint export painting.json --page A3 --pen 0.3 -o plot.svg
  flowpaint link painting.json --base https://example.org/flowpaint/
  flowpaint info painting.json)";

CLI::Option* addOutput(CLI::App& command, Arguments& arguments) {
  CLI::Option* output = command.add_option("-o,--output", arguments.output, "The file to write: .json, .svg or .csv");
  command.add_option("--page", arguments.page, "A5 to A0, Letter, Square, or WxH in mm");
  command.add_option("--pen", arguments.pen, "The pen's width in mm");
  command.add_option("--region", arguments.region, "Only this part of the page, enlarged: X,Y,W,H in mm")
      ->delimiter(',')
      ->expected(4);
  return output;
}

int run(int argc, char** argv) {
  CLI::App app("Art made of one space-filling line.", "flowpaint");
  app.footer(kExamples);
  app.set_version_flag("--version", "flowpaint " FLOWPAINT_VERSION);
  app.require_subcommand(1);

  Arguments arguments;
  fp::Result<> result;
  const auto add = [&](const char* name, const char* help, fp::Result<> (*action)(const Arguments&)) {
    return app.add_subcommand(name, help)->callback([&, action] { result = action(arguments); });
  };
  const auto withDrawing = [&](CLI::App* command) {
    command->add_option("drawing", arguments.subject, "A file, a link, or - for standard input")->required();
    return command;
  };

  add("curves", "List the built-in curves", listCurves);
  CLI::App* curve = add("curve", "Write a curve at one depth, or print a point of it", writeCurve);
  curve->add_option("curve", arguments.subject, "A name from `flowpaint curves`, a rule file, or FILE:NAME")
      ->required();
  CLI::Option_group* what = curve->add_option_group("What to give");
  what->require_option(1);
  CLI::Option* output = addOutput(*curve, arguments);
  what->add_option("--depth", arguments.depth, "The level; it may be fractional")->type_name("FLOAT")->needs(output);
  what->add_option("--at", arguments.at, "Print the point f(T); T is a decimal or a fraction")
      ->type_name("T")
      ->excludes(output);
  CLI::App* exporter = withDrawing(add("export", "Write a drawing in another format", exportFile));
  addOutput(*exporter, arguments)->required();
  exporter->add_flag("--view", arguments.view, "Only the view that the link holds");
  CLI::App* link = withDrawing(add("link", "Print a link that holds a drawing", printLink));
  link->add_option("--base", arguments.base, "The address of the app")->capture_default_str();
  link->add_option("--max-length", arguments.maxLength, "Leave out detail until the link is this short");
  withDrawing(add("info", "Print a drawing's measures as JSON", printInfo));

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kWrongUsage;
  }
  if (result && !std::cout.flush()) result = fp::fail("Cannot write to standard output.");
  if (result) return 0;
  std::cerr << "flowpaint: " << result.error().text() << '\n';
  return kBadInput;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::bad_alloc&) {
    std::cerr << "flowpaint: There is not enough memory for this.\n";
  } catch (const std::exception& error) {
    std::cerr << "flowpaint: " << error.what() << '\n';
  }
  return kBadInput;
}
