#pragma once

#include <filesystem>

#include "io/drawing_file.h"
#include "io/text_writer.h"

namespace fp::cli {

// Opens a file, a link, or standard input for "-".
Result<Stored> openArgument(const std::string& argument);

// Writes a file whole or not at all: if `write` fails, an existing file stays as it was.
Result<> writeFile(const std::filesystem::path& path, const std::function<Result<>(const ByteSink&)>& write);

}  // namespace fp::cli
