#pragma once

// -o and the options that come with it.

#include <optional>
#include <string>
#include <vector>

#include "cli/files.h"
#include "cli/flags.h"
#include "cli/usage.h"
#include "export/export.h"
#include "format/drawing_file.h"

namespace fp::cli {

struct Output {
  std::string path;
  std::optional<std::string> page;
  std::optional<double> pen;
  std::vector<double> region;  // Left, top, width and height, or empty.
  bool view = false;
  std::optional<std::string> machine;  // A built-in profile's name, or a file.
  std::optional<std::string> saveMachine;
  bool report = false;
  bool flow = false;
  std::optional<std::string> inside;
  // Of exportOptions().
  Flags options{Flags::Reading::asTyped,
                [](const Param& row, const Value&, const Error& error) { return error.in("--" + row.key); }};
};

// Returns the option -o.
CLI::Option* addOutput(CLI::App& command, Output& output);
// --flow and --inside.
void addShaping(CLI::App& command, Output& output);
Result<const Format*> formatOf(const Output& output);
// Gives a drawing the page and the pen that the options ask for.
Result<> applyOptions(const Output& output, Drawing& drawing);
// Keeps its curves inside the outline and turns their Flow on, if the options ask for that. It settles nothing yet.
Result<> applyShaping(const Output& output, Drawing& drawing);
// Applies all those, settles the drawing, and gives the rest of the options.
Result<ExportOptions> prepareExport(const Output& output, const Format& format, Stored& stored);
Holds heldBy(const ExportOptions& options);
// Applies the options and writes the file.
Result<> writeOutput(const Output& output, Stored stored);

}  // namespace fp::cli
