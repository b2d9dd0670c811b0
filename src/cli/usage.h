#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "base/result.h"

namespace fp::cli {

// The command line while it is being declared.
class Usage {
 public:
  explicit Usage(CLI::App& app) : app_(app) {}

  // Declares a command. Its options write into something that `action` keeps alive.
  CLI::App* add(const char* name, Phrase help, const std::function<Result<>()>& action) {
    return app_.add_subcommand(name, help.text())->callback([this, action] { result_ = action(); });
  }
  // Of the command that ran.
  [[nodiscard]] const Result<>& result() const { return result_; }

 private:
  CLI::App& app_;
  Result<> result_;
};

// Each is in the file of its name.
void addCurveCommands(Usage& usage);
void addDrawingCommands(Usage& usage);
void addPhotoCommand(Usage& usage);
void addOrnamentCommand(Usage& usage);
void addReplayCommand(Usage& usage);
void addTrailCommand(Usage& usage);

}  // namespace fp::cli
