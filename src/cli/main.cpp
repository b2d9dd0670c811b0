#include <iostream>

#include "cli/usage.h"

namespace {

using namespace fp::cli;

constexpr int kBadInput = 1;
constexpr int kWrongUsage = 2;

constexpr const char* kExamples = R"(Examples:
  flowpaint curve flowsnake --depth 3.5 -o snake.svg
  flowpaint curve rules.ifs:polya --at 2/7
  flowpaint photo portrait.jpg --page A3 --pen 0.3 -o portrait.svg
  flowpaint ornament wreath --seed 7 -o wreath.pdf
  flowpaint trail gosper -o landscape.glb
  flowpaint export painting.json --page A3 --pen 0.3 -o plot.svg
  flowpaint replay painting.json --frames 120 --dpi 100 -o frames
  flowpaint link painting.json --base https://example.org/flowpaint/
  flowpaint info painting.json

flowpaint COMMAND --help lists a command's options.)";

int run(int argc, char** argv) {
  CLI::App app("Art made of one space-filling line.", "flowpaint");
  app.footer(kExamples);
  app.set_version_flag("--version", "flowpaint " FLOWPAINT_VERSION);
  app.require_subcommand(1);

  Usage usage(app);
  for (const auto add :
       {addCurveCommands, addPhotoCommand, addOrnamentCommand, addTrailCommand, addDrawingCommands, addReplayCommand})
    add(usage);

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kWrongUsage;
  }
  fp::Result<> result = usage.result();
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
