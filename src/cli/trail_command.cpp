#include <fmt/core.h>

#include <iostream>

#include "base/words.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/terminal.h"
#include "cli/usage.h"
#include "curve/library.h"
#include "export/model/model_file.h"
#include "format/link.h"
#include "import/text_file.h"
#include "trail/course.h"

namespace fp::cli {
namespace {

constexpr double kLargeModelBytes = 50e6;

// The options whose flag is not just --KEY. The letters are pftrail's.
constexpr std::array<std::pair<std::string_view, std::string_view>, 13> kOtherFlags{
    {{"subject", "--painting"},
     {"style", "-s,--style"},
     {"rectangular", "-f,--rectangular"},
     {"resolution", "-r,--resolution"},
     {"accuracy", "-a,--accuracy"},
     {"tunnel-height", "-h,--tunnel-height"},
     {"slab-weight", "-w,--slab-weight"},
     {"bridge-width", "-b,--bridge-width"},
     {"median-width", "-m,--median-width"},
     {"parapet-height", "-p,--parapet-height"},
     {"smoothing", "-k,--smoothing"},
     {"gradient", "-g,--gradient"},
     {"zoom", "-z,--zoom"}}};
constexpr trail::Options kUsualOptions{.subject = trail::Subject::line};

constexpr std::array<std::pair<std::string_view, Phrase>, 4> kNoSuchChoice{
    {{"subject", "There is no subject called {}."_t},
     {"height-from", "There is no source of heights called {}."_t},
     {"style", "There is no style called {}."_t},
     {"mesh", "There is no mesh called {}."_t}}};

Error refuseTrailFlag(const Param& row, const Value& given, const Error& error) {
  if (row.key == printSizeParam().key)
    return {"The size must be {} to {} mm, not {}."_t(row.least, row.most, std::get<double>(given))};
  for (const auto& [key, cause] : kNoSuchChoice)
    if (key == row.key) return {cause(inQuotes(std::get<std::string>(given))), "Choose {}."_t(choicesOf(row))};
  return error;
}

struct TrailArguments {
  std::string subject;
  std::string output;
  Flags flags{Flags::Reading::classic, refuseTrailFlag};
  std::optional<std::string> view;
  std::optional<std::string> colours;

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

const ParamOf<ModelRequest>& meshParam() {
  static const auto kRow = bound<ModelRequest>(
      "mesh", {.name = "The mesh"_t, .help = "The mesh, which by default is a sheet for STL and for -s eroded"_t},
      [](const ModelRequest& request) { return request.chosenForm(); },
      [](ModelRequest& request, trail::Form form) { request.form = form; });
  return kRow;
}

Result<TrailSubject> openTrailSubject(const std::string& argument) {
  const FilePart part(argument);
  const auto text = part.exists ? readFile(part.path).map(toRoughUtf8) : std::string();
  if (!text) return fail(text.error());
  const bool isDrawing =
      part.exists ? part.name.empty() && openArgument(argument) : argument == "-" || hasLink(argument);
  if (isDrawing || (part.exists && lowerCase(argument).ends_with(".json"))) {
    return openArgument(argument).and_then([](Stored stored) -> Result<TrailSubject> {
      const CurveLayer& layer = stored.drawing.ensureCurve();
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
  request.format = extension.empty() ? nullptr : findModelFormat(extension.substr(1));
  if (request.format == nullptr)
    return fail("{} is not the name of a 3D file."_t(given.output), "End it in {}."_t(extensionsOf(modelFormats())));
  trail::Options& options = request.options;
  if (request.format->printed) options.bridge = 0;
  return given.flags.apply(trail::optionParams(), options)
      .and_then([&] { return given.flags.apply<ModelRequest>(std::array{meshParam(), printSizeParam()}, request); })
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
  for (const ParamOf<trail::Options>& row : trail::optionParams())
    if (row.numeric()) text += fmt::format("{} {}\n", row.key, std::get<double>(row.get(request.options)));
  std::cerr << text << trail::writeView(rule.name(), {request.outlook, request.options.centre});
}

void reportTrail(const TrailArguments& given, const ModelFormat& format, const trail::Landscape& landscape,
                 const trail::Mesh& mesh) {
  if (given.quiet) return;
  const auto triangles = static_cast<double>(mesh.triangles());
  if (given.verbose)
    std::cerr << fmt::format("samples {:.0f}\ndecks {:.0f}\ncells {:.0f}\nslabs {}\ntriangles {:.0f}\n",
                             landscape.samples, landscape.decks, landscape.cells, landscape.slabs.size(), triangles);
  tell(trail::remarkOn(landscape));
  if (const double bytes = format.bytesPerTriangle * triangles; bytes > kLargeModelBytes)
    tell("Writing {} triangles, about {:.0f} MB."_t(readableCount(triangles), bytes / 1e6));
}

Result<> writeTrail(const TrailArguments& given) {
  ModelRequest request{.options = kUsualOptions};
  if (auto read = readTrailWords(given, request); !read) return read;
  const auto subject = openTrailSubject(given.subject);
  if (!subject) return fail(subject.error());
  if (!subject->painting && (given.flags.has("subject") || request.options.rise == trail::Rise::depth))
    return fail("--painting and --height-from need a drawing, not a curve."_t, "Give a drawing's file or link."_t);
  if (!subject->painting) request.options.subject = trail::Subject::curve;
  if (request.options.byDepth()) request.outlook.height = trail::Outlook::kReliefHeight;
  const auto view = chooseView(given.view, *subject, request.outlook);
  if (!view) return fail(view.error());
  request.outlook = view->outlook;
  request.options.centre = view->centre;

  const Rule& rule = *subject->rule;
  if (given.verbose) describeTrail(rule, request);
  if (!given.quiet && rule.dimension() != 2 && !rule.definition().empty())
    tell((rule.dimension() < 2 ? "The curve has dimension {:.4f}, so it does not fill the plane."_t
                               : "The curve has dimension {:.4f}, so it overlaps itself."_t)(rule.dimension()));
  // It catches Ctrl+C, so it comes before there is a draft to leave behind.
  TerminalProgress progress(given.quiet);
  return writeFile(given.output, [&](const ByteSink& out) {
    return exportModel(
        rule, subject->painting.value_or(LevelTree()), request, out, std::ref(progress),
        [&](const auto& landscape, const auto& mesh) { reportTrail(given, *request.format, landscape, mesh); });
  });
}

}  // namespace

void addTrailCommand(Usage& usage) {
  const auto given = std::make_shared<TrailArguments>();
  CLI::App* command =
      usage.add("trail", "Write a curve or a painting as a 3D landscape"_t, [=] { return writeTrail(*given); });
  command->set_help_flag("--help", "Print this help message and exit"_t.text());
  command->option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  command
      ->add_option("curve", given->subject,
                   "A name from `flowpaint curves`, a rule file, FILE:NAME, or a drawing"_t.text())
      ->required();
  command->add_option("-o,--output", given->output, "The file to write: {}"_t(extensionsOf(modelFormats())).text())
      ->required();
  for (const ParamOf<trail::Options>& row : trail::optionParams()) {
    const auto* other = std::ranges::find_if(kOtherFlags, [&](const auto& flag) { return flag.first == row.key; });
    given->flags.add(*command, row, row.get(kUsualOptions),
                     std::string(other == kOtherFlags.end() ? "" : other->second));
  }
  command->add_option("-c,--view", given->view, "A view; with no FILE, from the rule's own. Try :f(2/7)"_t.text())
      ->type_name("FILE[:VIEW]");
  command->add_option("--colours", given->colours, "A built-in scheme such as yellows, or a file of schemes"_t.text())
      ->type_name("NAME|FILE[:NAME]");
  given->flags.add(*command, meshParam(), {});
  given->flags.add(*command, printSizeParam(), printSizeParam().get({}), "--size");
  CLI::Option* quiet = command->add_flag("-q,--quiet", given->quiet, "Print nothing but errors"_t.text());
  command->add_flag("-v,--verbose", given->verbose, "Also print the dimension, weights, settings and counts"_t.text())
      ->excludes(quiet);
}

}  // namespace fp::cli
