#include <fmt/core.h>

#include <iostream>

#include "cli/files.h"
#include "cli/terminal.h"
#include "cli/usage.h"
#include "curve/library.h"
#include "geom/words.h"
#include "io/link.h"
#include "io/model_file.h"
#include "io/text_file.h"
#include "trail/course.h"

namespace fp::cli {
namespace {

constexpr double kLargeModelBytes = 50e6;

struct TrailArguments {
  std::string subject;
  std::string output;
  ModelRequest request;
  std::string style = "solid";
  std::optional<std::string> view;
  std::optional<std::string> colours;
  std::optional<std::string> painting;
  std::string rise = "time";
  std::optional<std::string> mesh;
  CLI::Option* bridgeWidth = nullptr;
  bool quiet = false;
  bool verbose = false;
};

// FILE or FILE:NAME, where either may hold colons.
struct FilePart {
  std::string path;
  std::string name;
  bool exists = false;

  explicit FilePart(const std::string& argument) {
    std::error_code unknown;
    std::size_t end = argument.size();
    while (end != std::string::npos && end > 0 && !std::filesystem::is_regular_file(argument.substr(0, end), unknown))
      end = argument.rfind(':', end - 1);
    exists = end != std::string::npos && end > 0;
    if (!exists) end = std::min(argument.find(':'), argument.size());
    path = argument.substr(0, end);
    name = argument.substr(std::min(end + 1, argument.size()));
  }
  [[nodiscard]] Result<std::string> text() const { return readTextFile(path); }
};

struct TrailSubject {
  RulePtr rule;
  std::optional<LevelTree> painting;
  std::string file;  // The rule's own, and its text.
  std::string text{trail::builtInViews()};
  std::string calledAs;
};

template <class Enum>
Result<> chooseWord(Enum& into, std::string_view what, const std::string& word) {
  const auto found = named<Enum>(lowerCase(word));
  if (!found)
    return fail(fmt::format("There is no {} called {}.", what, inQuotes(word)),
                fmt::format("Choose {}.", oneOf(kNames<Enum>)));
  into = *found;
  return {};
}

Result<TrailSubject> openTrailSubject(const std::string& argument) {
  const FilePart part(argument);
  const auto text = part.exists ? readFile(part.path).map(toRoughUtf8) : std::string();
  if (!text) return fail(text.error());
  const bool isDrawing = part.exists ? part.name.empty() && !looksLikeRuleFile(*text) && openArgument(argument)
                                     : argument == "-" || hasLink(argument);
  if (isDrawing || (part.exists && lowerCase(argument).ends_with(".json"))) {
    return openArgument(argument).and_then([](const Stored& stored) -> Result<TrailSubject> {
      const CurveLayer& layer = stored.drawing.current();
      return TrailSubject{layer.rule, layer.tree};
    });
  }
  return openCurve(argument, findTraversal).map([&](const RulePtr& rule) {
    return part.exists ? TrailSubject{rule, {}, part.path, *text, lowerCase(part.name)} : TrailSubject{rule};
  });
}

Result<trail::NamedView> chooseView(const std::optional<std::string>& argument, const TrailSubject& subject,
                                    const trail::Outlook& usual) {
  const FilePart part(argument.value_or(""));
  const bool ownFile = part.path.empty();
  const auto text = ownFile ? subject.text : part.text();
  if (!text) return fail(text.error());
  std::string name = part.name;
  const std::vector<std::string> known = trail::viewNames(*text);
  for (const std::string& like : {subject.calledAs, subject.rule->name()})
    if (name.empty() && std::ranges::count(known, like) > 0) name = like;
  if (name.empty() && !argument) return trail::NamedView{usual};
  return trail::readView(*text, ownFile ? subject.file : part.path, name, usual);
}

// A file, or else a built-in scheme. pftrail's own file is called `colours`, so that name means the built-in ones too.
Result<trail::Scheme> chooseScheme(const std::string& argument) {
  const FilePart part(argument);
  if (!part.exists && (part.path.empty() || part.path == "colours"))
    return trail::findScheme(trail::builtInSchemes(), part.name);
  if (!part.exists && argument.find_first_of("./:") == std::string::npos)
    return trail::findScheme(trail::builtInSchemes(), argument);
  return part.text()
      .and_then([&](const std::string& text) { return trail::readSchemes(text, part.path); })
      .and_then([&](const std::vector<trail::Scheme>& schemes) {
        return trail::findScheme(schemes, part.name).map_error([&](const Error& error) { return error.in(part.path); });
      });
}

// Completes the request from the words that were given.
Result<> readTrailWords(const TrailArguments& given, ModelRequest& request) {
  const std::string extension = lowerCase(std::filesystem::path(given.output).extension().string());
  const auto format = extension.empty() ? std::nullopt : named<ModelFormat>(extension.substr(1));
  if (!format)
    return fail(fmt::format("{} is not the name of a 3D file.", given.output), "End it in .glb, .dae or .stl.");
  request.format = *format;
  trail::Options& options = request.options;
  for (const trail::Number& number : trail::kNumbers)
    if (auto checked = number.check(options.*number.member); !checked) return checked;
  if (*format == ModelFormat::stl && given.bridgeWidth->empty()) options.bridge = 0;
  return chooseWord(options.style, "style", given.style)
      .and_then([&] { return chooseWord(options.subject, "subject", given.painting.value_or("line")); })
      .and_then([&] { return chooseWord(options.rise, "source of heights", given.rise); })
      .and_then([&] { return given.mesh ? chooseWord(request.form.emplace(), "mesh", *given.mesh) : Result<>(); })
      .and_then([&] { return chooseScheme(given.colours.value_or(options.materials > 1 ? "multicolour" : "yellow")); })
      .map([&](trail::Scheme scheme) { request.scheme = std::move(scheme); });
}

void describeTrail(const Rule& rule, const ModelRequest& request) {
  std::string text = fmt::format("curve {}\ndimension {:.4f}\n", rule.name(), rule.dimension());
  const trail::Course course(rule);
  for (std::size_t i = 1; i < course.shapes().size(); ++i) {
    text += fmt::format("weights of shape {}:", i);
    for (const trail::Course::Leg& leg : course.shapes()[i].legs) text += fmt::format(" {:.6g}", leg.share);
    text += '\n';
  }
  text += fmt::format("style {}\nmesh {}\ncolours {}\nrectangular {}\n", nameOf(request.options.style),
                      nameOf(request.chosenForm()), request.scheme.name, request.options.rectangular);
  for (const trail::Number& number : trail::kNumbers)
    text += fmt::format("{} {}\n", number.name, request.options.*number.member);
  std::cerr << text << trail::writeView(rule.name(), {request.outlook, request.options.centre});
}

void reportTrail(const TrailArguments& given, ModelFormat format, const trail::Landscape& landscape,
                 const trail::Mesh& mesh) {
  if (given.quiet) return;
  const auto triangles = static_cast<double>(mesh.triangles());
  std::string text;
  if (given.verbose)
    text = fmt::format("samples {:.0f}\ndecks {:.0f}\ncells {:.0f}\nslabs {}\ntriangles {:.0f}\n", landscape.samples,
                       landscape.decks, landscape.cells, landscape.slabs.size(), triangles);
  if (const std::string remark = trail::remarkOn(landscape); !remark.empty()) text += "flowpaint: " + remark + "\n";
  if (const double bytes = modelBytes(format, triangles); bytes > kLargeModelBytes)
    text += fmt::format("flowpaint: Writing {} triangles, about {:.0f} MB.\n", readableCount(triangles), bytes / 1e6);
  std::cerr << text;
}

Result<> writeTrail(const TrailArguments& given) {
  ModelRequest request = given.request;
  if (auto read = readTrailWords(given, request); !read) return read;
  const auto subject = openTrailSubject(given.subject);
  if (!subject) return fail(subject.error());
  if (!subject->painting && (given.painting || request.options.rise == trail::Rise::depth))
    return fail("--painting and --height-from need a drawing, not a curve.", "Give a drawing's file or link.");
  if (!subject->painting) request.options.subject = trail::Subject::curve;
  if (request.options.byDepth()) request.outlook.height = trail::Outlook::kReliefHeight;
  const auto view = chooseView(given.view, *subject, request.outlook);
  if (!view) return fail(view.error());
  request.outlook = view->outlook;
  request.options.centre = view->centre;

  const Rule& rule = *subject->rule;
  if (given.verbose) describeTrail(rule, request);
  if (!given.quiet && rule.dimension() != 2 && !rule.definition().empty())
    std::cerr << fmt::format("flowpaint: The curve has dimension {:.4f}, so it {}.\n", rule.dimension(),
                             rule.dimension() < 2 ? "does not fill the plane" : "overlaps itself");
  return writeFile(given.output, [&](const ByteSink& out) {
    TerminalProgress progress(given.quiet);
    return exportModel(
        rule, subject->painting.value_or(LevelTree()), request, out, std::ref(progress),
        [&](const auto& landscape, const auto& mesh) { reportTrail(given, request.format, landscape, mesh); });
  });
}

}  // namespace

void addTrailCommand(Usage& usage) {
  const auto given = std::make_shared<TrailArguments>();
  CLI::App* command =
      usage.add("trail", "Write a curve or a painting as a 3D landscape", [=] { return writeTrail(*given); });
  command->set_help_flag("--help", "Print this help message and exit");
  command->option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  command->add_option("curve", given->subject, "A name from `flowpaint curves`, a rule file, FILE:NAME, or a drawing")
      ->required();
  command->add_option("-o,--output", given->output, "The file to write: .glb, .dae or .stl")->required();
  command->add_option("-s,--style", given->style, oneOf(kNames<trail::Style>))->capture_default_str();
  for (const trail::Number& number : trail::kNumbers) {
    CLI::Option* option = command->add_option(
        fmt::format("{}{}--{}", number.flag, number.flag.empty() ? "" : ",", number.name),
        given->request.options.*number.member, fmt::format("{} ({} to {})", number.help, number.least, number.most));
    option->capture_default_str()->type_name(number.whole ? "INT" : "FLOAT");
    if (number.member == &trail::Options::bridge) given->bridgeWidth = option;
  }
  command->add_flag("-f,--rectangular", given->request.options.rectangular, "Bridges as wide at their ends as between");
  command->add_option("-c,--view", given->view, "A view; with no FILE, from the rule's own. Try :f(2/7)")
      ->type_name("FILE[:VIEW]");
  command->add_option("--colours", given->colours, "A built-in scheme such as yellows, or a file of schemes")
      ->type_name("NAME|FILE[:NAME]");
  command->add_option("--painting", given->painting, "What to raise of a drawing: its line, its cells, or its curve");
  command->add_option("--height-from", given->rise, "For a drawing: time or depth")->capture_default_str();
  command->add_option("--mesh", given->mesh, "columns, or sheet, which is the default for STL and for -s eroded");
  command->add_option("--size", given->request.printSize, "An STL's longer side in mm")->capture_default_str();
  CLI::Option* quiet = command->add_flag("-q,--quiet", given->quiet, "Print nothing but errors");
  command->add_flag("-v,--verbose", given->verbose, "Also print the dimension, weights, settings and counts")
      ->excludes(quiet);
}

}  // namespace fp::cli
