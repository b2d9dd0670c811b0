#include <iostream>

#include "cli/terminal.h"
#include "cli/usage.h"

namespace {

using namespace fp::cli;
using fp::operator""_t;

constexpr int kBadInput = 1;
constexpr int kWrongUsage = 2;

constexpr const char* kExamples = R"(
  flowpaint curve flowsnake --depth 3.5 -o snake.svg
  flowpaint curve rules.ifs:polya --at 2/7
  flowpaint photo portrait.jpg --page A3 --pen 0.3 -o portrait.svg
  flowpaint ornament wreath --seed 7 -o wreath.pdf
  flowpaint trail gosper -o landscape.glb
  flowpaint export painting.json --page A3 --pen 0.3 -o plot.svg
  flowpaint replay painting.json --frames 120 --dpi 100 -o frames
  flowpaint link painting.json --base https://example.org/flowpaint/
  flowpaint info painting.json

)";

int run(int argc, char** argv) {
  CLI::App app("Art made of one space-filling line."_t.text(), "flowpaint");
  app.footer("Examples:"_t.text() + kExamples + "flowpaint COMMAND --help lists a command's options."_t.text());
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
  if (result && !std::cout.flush()) result = fp::fail("Cannot write to standard output."_t);
  if (result) return 0;
  tell(result.error().message());
  return kBadInput;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::bad_alloc&) {
    tell("There is not enough memory for this."_t);
  } catch (const std::exception& error) {
    std::cerr << "flowpaint: " << error.what() << '\n';
  }
  return kBadInput;
}
