#include "cli/files.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <random>

#include "curve/rule_compiler.h"
#include "format/link.h"
#include "format/open.h"
#include "import/identify.h"
#include "import/text_file.h"

namespace fp::cli {
namespace {

namespace fs = std::filesystem;

struct Input {
  fs::path path;
  Holds holds;
};

// One list for the process, so that no command can read a file past the guard.
std::vector<Input>& inputs() {
  static std::vector<Input> read;
  return read;
}

// Through a symbolic link, the file that it points to is meant.
fs::path targetOf(const fs::path& path) {
  std::error_code error;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : resolved;
}

std::string lastSystemError() { return std::generic_category().message(errno); }

std::string readStream(std::istream& in) {
  std::string bytes;
  std::string chunk(std::size_t{1} << 16U, '\0');
  while (in && checkFileSize(static_cast<double>(bytes.size()))) {
    in.read(chunk.data(), static_cast<std::streamsize>(chunk.size()));
    bytes.append(chunk, 0, static_cast<std::size_t>(in.gcount()));
  }
  return bytes;
}

}  // namespace

Result<std::string> readFile(const std::string& path, Holds holds) {
  std::error_code unknown;
  if (fs::is_directory(path, unknown)) return fail(Error{"This is a folder, not a file."_t, {}}.in(path));
  if (const auto size = fs::file_size(path, unknown); !unknown) {
    if (const auto small = checkFileSize(static_cast<double>(size)); !small) return fail(small.error().in(path));
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) return fail(Error{verbatim(lastSystemError() + "."), {}}.in(path));
  inputs().push_back({path, holds});
  return readStream(file);
}

Result<std::string> readTextFile(const std::string& path) {
  return readFile(path).and_then([&](const std::string& bytes) {
    return toUtf8(bytes).map_error([&](const Error& error) { return error.in(path); });
  });
}

Result<Stored> openArgument(const std::string& argument) {
  if (argument == "-") {
    inputs().push_back({"/dev/stdin", Holds::drawing});
    return openDrawing(readStream(std::cin));
  }
  std::error_code unknown;
  if (!fs::exists(argument, unknown) && hasLink(argument)) return readLink(argument);
  return readFile(argument, Holds::drawing).and_then([&](const std::string& bytes) {
    return openDrawing(bytes).map_error([&](const Error& error) { return error.in(argument); });
  });
}

Result<RulePtr> openCurve(const std::string& argument, Result<RulePtr> (*builtIn)(std::string_view)) {
  std::error_code unknown;
  std::size_t end = argument.size();
  while (end != std::string::npos && end > 0 && !fs::is_regular_file(argument.substr(0, end), unknown))
    end = argument.rfind(':', end - 1);
  if (end == std::string::npos || end == 0) {
    if (argument.find_first_of("./:") == std::string::npos) return builtIn(argument);
    end = std::min(argument.find(':'), argument.size());
  }
  const std::string path = argument.substr(0, end);
  return readTextFile(path).and_then([&](const std::string& text) {
    return loadRule(text, path, argument.substr(std::min(end + 1, argument.size()))).map_error([&](const Error& error) {
      return identify(text) == FileKind::foreign ? whatItIsInstead(text).in(path) : error;
    });
  });
}

bool sameFile(const fs::path& a, const fs::path& b) {
  std::error_code unknown;
  const fs::path first = targetOf(a);
  const fs::path second = targetOf(b);
  return first == second || fs::equivalent(first, second, unknown);
}

Result<> checkReplaceable(const fs::path& path, Holds replacement) {
  for (const Input& input : inputs()) {
    if ((replacement == input.holds && replacement != Holds::other) || !sameFile(input.path, path)) continue;
    return fail(input.path == path
                    ? "Cannot write {}: it is the input, which would be lost."_t(path.string())
                    : "Cannot write {}: it is the input {}, which would be lost."_t(path.string(), input.path.string()),
                "Choose another name."_t);
  }
  return {};
}

Result<> writeFile(const fs::path& path, const std::function<Result<>(const ByteSink&)>& write, Holds holds) {
  if (auto replaceable = checkReplaceable(path, holds); !replaceable) return replaceable;
  const auto cannot = [&](const std::string& why) { return fail("Cannot write {}: {}."_t(path.string(), why)); };
  std::error_code error;
  const fs::path target = targetOf(path);
  const fs::file_status old = fs::status(target, error);
  if (fs::exists(old) && !fs::is_regular_file(old))
    return fail("Cannot write {}: it is not a plain file."_t(path.string()));

  const fs::path draft = target.parent_path() / fmt::format(".flowpaint-{:08x}.part", std::random_device()());
  std::ofstream file(draft, std::ios::binary);
  if (!file) return cannot(lastSystemError());
  const auto remove = [](const fs::path* doomed) {
    std::error_code ignored;
    fs::remove(*doomed, ignored);
  };
  const std::unique_ptr<const fs::path, decltype(remove)> cleanUp(&draft);

  auto written =
      write([&](std::string_view part) { file.write(part.data(), static_cast<std::streamsize>(part.size())); });
  if (!written) return written;
  file.close();
  if (!file) return cannot(lastSystemError());
  if (fs::exists(old)) fs::permissions(draft, old.permissions(), error);
  fs::rename(draft, target, error);
  if (error) return cannot(error.message());
  return {};
}

}  // namespace fp::cli
