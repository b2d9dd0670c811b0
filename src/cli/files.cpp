#include "cli/files.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <random>

#include "io/link.h"
#include "io/open.h"

namespace fp::cli {
namespace {

namespace fs = std::filesystem;

std::string lastSystemError() { return std::generic_category().message(errno); }

Result<Stored> openStream(std::istream& in) {
  std::string bytes;
  std::string chunk(std::size_t{1} << 16U, '\0');
  while (in && checkFileSize(static_cast<double>(bytes.size()))) {
    in.read(chunk.data(), static_cast<std::streamsize>(chunk.size()));
    bytes.append(chunk, 0, static_cast<std::size_t>(in.gcount()));
  }
  return openDrawing(bytes);
}

Result<Stored> openFile(const fs::path& path) {
  std::error_code unknown;
  if (fs::is_directory(path, unknown)) return fail("This is a folder, not a drawing.");
  if (const auto size = fs::file_size(path, unknown); !unknown) {
    if (const auto small = checkFileSize(static_cast<double>(size)); !small) return fail(small.error());
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) return fail(lastSystemError() + ".");
  return openStream(file);
}

}  // namespace

Result<Stored> openArgument(const std::string& argument) {
  if (argument == "-") return openStream(std::cin);
  std::error_code unknown;
  if (!fs::exists(argument, unknown) && hasLink(argument)) return readLink(argument);
  return openFile(argument).map_error(
      [&](const Error& error) { return Error{fmt::format("{}: {}", argument, error.cause), error.remedy}; });
}

Result<> writeFile(const fs::path& path, const std::function<Result<>(const ByteSink&)>& write) {
  const auto cannot = [&](const std::string& why) {
    return fail(fmt::format("Cannot write {}: {}.", path.string(), why));
  };
  std::error_code error;
  // Through a symbolic link, the file that it points to is replaced.
  const fs::path resolved = fs::weakly_canonical(path, error);
  const fs::path target = error ? path : resolved;
  const fs::file_status old = fs::status(target, error);
  if (fs::exists(old) && !fs::is_regular_file(old)) return cannot("it is not a plain file");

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
