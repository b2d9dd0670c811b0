#include <fmt/core.h>

#include <iostream>

#include "base/words.h"
#include "cli/files.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "curve/library.h"
#include "curve/rule_compiler.h"
#include "curve/traversal.h"
#include "export/logo.h"

namespace fp::cli {
namespace {

struct CurveArguments {
  std::string subject;
  std::string depth;
  std::optional<std::string> at;
  Output output;
};

Result<> printPoint(const Rule& rule, const std::string& time) {
  return parseTime(time).map([&](const Time& t) {
    const Vec p = pointAt(rule, t);
    const auto withoutNegativeZero = [](double value) { return std::abs(value) < 5e-11 ? 0 : value; };
    std::cout << fmt::format("{:.10f} {:.10f}\n", withoutNegativeZero(p.x), withoutNegativeZero(p.y));
  });
}

Result<> listCurves() {
  for (const LibraryEntry& entry : library()) std::cout << fmt::format("{:<22}{}\n", entry.name, entry.note.text());
  return {};
}

Result<> writeCurve(const CurveArguments& arguments) {
  const auto rule = openCurve(arguments.subject, arguments.at ? findTraversal : findRule);
  if (!rule) return fail(rule.error());

  if (!(*rule)->definition().empty()) tell(remarkOn(**rule));
  if (arguments.at) return printPoint(**rule, *arguments.at);
  const int deepest = (*rule)->maxLevel().depth();
  const auto depth = parseNumber(arguments.depth);
  if (!depth || *depth < 0 || *depth > deepest)
    return fail("The depth of {} must be a number from 0 to {}, not {}."_t((*rule)->name(), deepest,
                                                                           inQuotes(arguments.depth)));
  const std::string extension = lowerCase(std::filesystem::path(arguments.output.path).extension().string());
  const bool shaped = arguments.output.flow || arguments.output.inside;
  if (extension == ".lgo" || extension == ".logo") {
    if (shaped)
      return fail("A Logo program draws the whole lattice."_t, "Leave out --flow and --inside, or write SVG."_t);
    return writeFile(arguments.output.path, [&](const ByteSink& out) {
      return writeLogo(**rule, Level::of(*depth)).map([&](const std::string& program) { out(program); });
    });
  }
  const auto format = formatOf(arguments.output);
  if (!format) return fail(format.error());
  if (*format != &kCsvFormat || shaped)
    return writeOutput(arguments.output, {Drawing::uniform(*rule, Level::of(*depth)), {}});
  return writeFile(arguments.output.path, [&](const ByteSink& out) {
    TerminalProgress progress;
    return listVertices(**rule, Level::of(*depth), out, std::ref(progress));
  });
}

}  // namespace

void addCurveCommands(Usage& usage) {
  usage.add("curves", "List the built-in curves"_t, listCurves);

  const auto given = std::make_shared<CurveArguments>();
  CLI::App* curve =
      usage.add("curve", "Write a curve at one depth, also as a Logo program (.lgo), or print a point of it"_t,
                [=] { return writeCurve(*given); });
  curve->add_option("curve", given->subject, "A name from `flowpaint curves`, a rule file, or FILE:NAME"_t.text())
      ->required();
  CLI::Option_group* what = curve->add_option_group("What to give"_t.text());
  what->require_option(1);
  CLI::Option* output = addOutput(*curve, given->output);
  addShaping(*curve, given->output);
  what->add_option("--depth", given->depth, "The level; it may be fractional"_t.text())
      ->transform(withComma())
      ->type_name("FLOAT")
      ->needs(output);
  what->add_option("--at", given->at, "Print the point f(T); T is a decimal or a fraction"_t.text())
      ->type_name("T")
      ->excludes(output);
}

}  // namespace fp::cli
