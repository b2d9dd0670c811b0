#pragma once

#include <filesystem>

#include "base/text_writer.h"
#include "format/drawing_file.h"

namespace fp::cli {

// What a file holds that another file can hold in full.
enum class Holds : std::uint8_t { other, drawing, machine };

// Errors name the file. From now on, checkReplaceable guards it.
Result<std::string> readFile(const std::string& path, Holds holds = Holds::other);
Result<std::string> readTextFile(const std::string& path);

// Opens a file, a link, or standard input for "-".
Result<Stored> openArgument(const std::string& argument);

// A built-in curve by `builtIn`, or else FILE or FILE:NAME. A file wins over a built-in name.
Result<RulePtr> openCurve(const std::string& argument, Result<RulePtr> (*builtIn)(std::string_view));

// Whether two paths lead to one file, which need not exist yet.
bool sameFile(const std::filesystem::path& a, const std::filesystem::path& b);

// Refuses a file that this run has read, by any path, unless what takes its place holds the same drawing or machine.
Result<> checkReplaceable(const std::filesystem::path& path, Holds replacement);

// Writes a file whole or not at all: if it is not replaceable or `write` fails, an existing file stays as it was.
Result<> writeFile(const std::filesystem::path& path, const std::function<Result<>(const ByteSink&)>& write,
                   Holds holds = Holds::other);

}  // namespace fp::cli
