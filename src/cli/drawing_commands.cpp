#include <iostream>

#include "cli/files.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "export/info.h"
#include "format/link.h"
#include "format/settle.h"

namespace fp::cli {
namespace {

struct DrawingArguments {
  std::string subject;
  Output output;
  std::string base = "http://127.0.0.1:8080/";
  std::optional<std::size_t> maxLength;
};

Result<> exportFile(const DrawingArguments& arguments) {
  return formatOf(arguments.output)
      .and_then([&](const Format*) { return openArgument(arguments.subject); })
      .and_then([&](const Stored& stored) { return writeOutput(arguments.output, stored); });
}

Result<> printLink(const DrawingArguments& arguments) {
  auto stored = openArgument(arguments.subject);
  if (!stored) return fail(stored.error());
  std::string link = writeLink(stored->drawing, stored->view, arguments.base);
  if (arguments.maxLength && link.size() > *arguments.maxLength) {
    const auto coarser = coarsenedForLink(stored->drawing, stored->view, arguments.base, *arguments.maxLength);
    if (!coarser) return fail("No link to this drawing fits in {} characters."_t(*arguments.maxLength));
    link = writeLink(*coarser, stored->view, arguments.base);
    tell("The link holds a coarser version of the drawing."_t);
  } else if (!arguments.maxLength && link.size() > kChatLinkLength) {
    tell("The link has {} characters; some chat apps cut it. --max-length {} makes a coarser one."_t(link.size(),
                                                                                                     kChatLinkLength));
  }
  tell(leftOutOfLink(stored->drawing));
  std::cout << link << '\n';
  return {};
}

Result<> printInfo(const DrawingArguments& arguments) {
  return openArgument(arguments.subject).and_then([](Stored stored) {
    return settleLayers(stored.drawing, false).map([&] {
      std::cout << writeInfo(stored.drawing, Summariser().of(stored.drawing, true)) << '\n';
    });
  });
}

}  // namespace

void addDrawingCommands(Usage& usage) {
  const auto given = std::make_shared<DrawingArguments>();
  const auto add = [&](const char* name, Phrase help, Result<> (*action)(const DrawingArguments&)) {
    CLI::App* command = usage.add(name, help, [=] { return action(*given); });
    command->add_option("drawing", given->subject, "A file, a link, or - for standard input"_t.text())->required();
    return command;
  };

  CLI::App* exporter = add("export", "Write a drawing in another format"_t, exportFile);
  addOutput(*exporter, given->output)->required();
  addShaping(*exporter, given->output);
  exporter->add_flag("--view", given->output.view, "Only the view that the link holds"_t.text());

  CLI::App* link = add("link", "Print a link that holds a drawing"_t, printLink);
  link->add_option("--base", given->base, "The address of the app"_t.text())->capture_default_str();
  link->add_option("--max-length", given->maxLength, "Leave out detail until the link is this short"_t.text());

  add("info", "Print a drawing's measures as JSON"_t, printInfo);
}

}  // namespace fp::cli
