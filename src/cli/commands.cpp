#include "cli/commands.h"

#include <fmt/core.h>

#include <iostream>

#include "cli/files.h"
#include "cli/terminal.h"
#include "curve/library.h"
#include "curve/rule_compiler.h"
#include "curve/traversal.h"
#include "geom/words.h"
#include "io/export.h"
#include "io/info.h"
#include "io/link.h"

namespace fp::cli {
namespace {

Result<Format> formatOf(const std::filesystem::path& output) {
  const std::string extension = output.extension().string();
  if (extension.empty())
    return fail(fmt::format("{} has no extension.", output.string()), "End it in .json, .svg or .csv.");
  return findFormat(extension.substr(1));
}

Result<> applyOptions(const Arguments& arguments, Drawing& drawing) {
  if (arguments.page) {
    const auto size = parsePageSize(*arguments.page);
    if (!size) return fail(size.error());
    drawing.resizePage(*size);
  }
  if (arguments.pen) {
    const bool inRange = *arguments.pen >= kMinPen && *arguments.pen <= kMaxPen;
    if (!inRange)
      return fail(fmt::format("The pen must be {} to {} mm wide, not {}.", kMinPen, kMaxPen, *arguments.pen));
    for (Layer& layer : drawing.layers) std::get<CurveLayer>(layer).style.pen = *arguments.pen;
  }
  return {};
}

Result<std::optional<View>> chosenView(const Arguments& arguments, const Stored& stored) {
  const std::vector<double>& region = arguments.region;
  if (region.empty()) return arguments.view ? stored.view : std::nullopt;
  const bool sane = std::ranges::all_of(region, [](double mm) { return std::abs(mm) <= 1e6; });
  if (!sane || std::min(region[2], region[3]) < 1e-9)
    return fail("The region's width and height must be above zero, and all four numbers within a million mm.");
  const Vec size{region[2], region[3]};
  return View{.centre = Vec{region[0], region[1]} + size / 2, .size = size};
}

Result<> write(const Arguments& arguments, Stored stored, Format format) {
  if (auto applied = applyOptions(arguments, stored.drawing); !applied) return applied;
  const auto view = chosenView(arguments, stored);
  if (!view) return fail(view.error());
  std::string notice;
  auto written = writeFile(arguments.output, [&](const ByteSink& out) {
    TerminalProgress progress;
    return exportDrawing(stored.drawing, {format, *view}, out, std::ref(progress)).map([&](std::string text) {
      notice = std::move(text);
    });
  });
  if (written && !notice.empty()) std::cerr << "flowpaint: " << notice << '\n';
  return written;
}

Result<> printPoint(const Rule& rule, const std::string& time) {
  return parseTime(time).map([&](const Time& t) {
    const Vec p = pointAt(rule, t);
    const auto withoutNegativeZero = [](double value) { return std::abs(value) < 5e-11 ? 0 : value; };
    std::cout << fmt::format("{:.10f} {:.10f}\n", withoutNegativeZero(p.x), withoutNegativeZero(p.y));
  });
}

}  // namespace

Result<> listCurves(const Arguments& /*arguments*/) {
  for (const LibraryEntry& entry : library()) std::cout << fmt::format("{:<22}{}\n", entry.name, entry.note);
  return {};
}

Result<> writeCurve(const Arguments& arguments) {
  const auto rule = openCurve(arguments.subject, arguments.at ? findTraversal : findRule);
  if (!rule) return fail(rule.error());
  if (arguments.at) return printPoint(**rule, *arguments.at);
  if (const std::string remark = remarkOn(**rule); !remark.empty() && !(*rule)->definition().empty())
    std::cerr << "flowpaint: " << remark << '\n';
  const int deepest = (*rule)->maxLevel().depth();
  const auto depth = parseNumber(arguments.depth);
  if (!depth || *depth < 0 || *depth > deepest)
    return fail(fmt::format("The depth of {} must be a number from 0 to {}, not {}.", (*rule)->name(), deepest,
                            inQuotes(arguments.depth)));
  const auto format = formatOf(arguments.output);
  if (!format) return fail(format.error());
  if (*format != Format::csv) return write(arguments, {Drawing::uniform(*rule, Level::of(*depth)), {}}, *format);
  return writeFile(arguments.output, [&](const ByteSink& out) {
    TerminalProgress progress;
    return listVertices(**rule, Level::of(*depth), out, std::ref(progress));
  });
}

Result<> exportFile(const Arguments& arguments) {
  return formatOf(arguments.output).and_then([&](Format format) {
    return openArgument(arguments.subject).and_then([&](const Stored& stored) {
      return write(arguments, stored, format);
    });
  });
}

Result<> printLink(const Arguments& arguments) {
  auto stored = openArgument(arguments.subject);
  if (!stored) return fail(stored.error());
  std::string link = writeLink(stored->drawing, stored->view, arguments.base);
  if (arguments.maxLength && link.size() > *arguments.maxLength) {
    const auto coarser = coarsenedForLink(stored->drawing, stored->view, arguments.base, *arguments.maxLength);
    if (!coarser) return fail(fmt::format("No link to this drawing fits in {} characters.", *arguments.maxLength));
    link = writeLink(*coarser, stored->view, arguments.base);
    std::cerr << "flowpaint: The link holds a coarser version of the drawing.\n";
  } else if (!arguments.maxLength && link.size() > kChatLinkLength) {
    std::cerr << fmt::format(
        "flowpaint: The link has {} characters; some chat apps cut it. --max-length {} makes a coarser one.\n",
        link.size(), kChatLinkLength);
  }
  std::cout << link << '\n';
  return {};
}

Result<> printInfo(const Arguments& arguments) {
  return openArgument(arguments.subject).map([](const Stored& stored) {
    std::cout << writeInfo(stored.drawing, Summariser().of(stored.drawing)) << '\n';
  });
}

}  // namespace fp::cli
