#pragma once

#include <filesystem>

#include "io/drawing_file.h"
#include "io/text_writer.h"

namespace fp::cli {

// Errors name the file.
Result<std::string> readFile(const std::string& path);

// Opens a file, a link, or standard input for "-".
Result<Stored> openArgument(const std::string& argument);

// A built-in curve by `builtIn`, or else FILE or FILE:NAME. A file wins over a built-in name.
Result<RulePtr> openCurve(const std::string& argument, Result<RulePtr> (*builtIn)(std::string_view));

// Writes a file whole or not at all: if `write` fails, an existing file stays as it was.
Result<> writeFile(const std::filesystem::path& path, const std::function<Result<>(const ByteSink&)>& write);

}  // namespace fp::cli
