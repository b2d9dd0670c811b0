#include "base/words.h"
#include "cli/files.h"
#include "cli/output.h"
#include "import/ornament_presets.h"
#include "ornament/design.h"

namespace fp::cli {
namespace {

struct OrnamentArguments {
  std::string subject;
  std::optional<std::string> seed;
  std::string text = "S";
  std::optional<std::string> palette;
  double grown = 1;
  Output output;
};

// A preset's name wins over a file's, since a folder may well be called "border".
Result<Stored> openOrnament(const OrnamentArguments& arguments) {
  const auto preset = findOrnamentPreset(arguments.subject);
  if (!preset) {
    std::error_code ignored;
    const bool word = arguments.subject.find_first_of("./#-") == std::string::npos;
    if (word && !std::filesystem::exists(arguments.subject, ignored)) return fail(preset.error());
    return openArgument(arguments.subject);
  }
  const Result<Vec> size = arguments.output.page ? parsePageSize(*arguments.output.page) : Page().size;
  if (!size) return fail(size.error());
  return presetDrawing(*preset, *size, arguments.text).map([](Drawing drawing) {
    return Stored{std::move(drawing), {}};
  });
}

Result<> adjustOrnament(const OrnamentArguments& arguments, OrnamentLayer& layer, Page& page) {
  if (arguments.seed) {
    const double seed = parseNumber(*arguments.seed).value_or(-1);
    if (seed < 0 || seed > ornament::range::kSeed.most || seed != std::trunc(seed))
      return fail("The seed must be a whole number from 0 to {}, not {}."_t(ornament::range::kSeed.most,
                                                                            inQuotes(*arguments.seed)));
    ornament::Design design = *layer.design;
    design.seed = static_cast<std::uint32_t>(seed);
    layer.design = std::make_shared<const ornament::Design>(std::move(design));
  }
  if (arguments.palette) {
    const ornament::NamedPalette* named = ornament::findPalette(*arguments.palette);
    if (named == nullptr)
      return fail("There is no palette called {}."_t(inQuotes(*arguments.palette)),
                  "Choose {}."_t(oneOf(ornament::paletteNames())));
    layer.look.palette = named->palette;
    page.paper = named->paperFor(layer.look);
  }
  const bool inRange = arguments.grown >= 0 && arguments.grown <= 1;
  if (!inRange) return fail("--grown must be from 0 to 1, not {}."_t(arguments.grown));
  return {};
}

Result<> writeOrnamentFile(const OrnamentArguments& arguments) {
  Result<Stored> stored = openOrnament(arguments);
  if (!stored) return fail(stored.error());
  Drawing& drawing = stored->drawing;
  if (!drawing.nearest<OrnamentLayer>())
    return fail("{} has no ornament."_t(inQuotes(arguments.subject)), "Use flowpaint export for other drawings."_t);
  for (Layer& layer : drawing.layers) {
    auto* ornament = layer.as<OrnamentLayer>();
    if (ornament == nullptr) continue;
    if (auto adjusted = adjustOrnament(arguments, *ornament, drawing.page); !adjusted) return adjusted;
    layer.reveal.share = arguments.grown;
  }
  return writeOutput(arguments.output, std::move(*stored));
}

}  // namespace

void addOrnamentCommand(Usage& usage) {
  const auto given = std::make_shared<OrnamentArguments>();
  CLI::App* command = usage.add("ornament", "Grow a floral ornament"_t, [=] { return writeOrnamentFile(*given); });
  command
      ->add_option("ornament", given->subject,
                   "{}; or a drawing with an ornament"_t(oneOf(kNames<ornament::Preset>)).text())
      ->required();
  command->add_option("--seed", given->seed, "Which of the ornament's variations to grow"_t.text())
      ->type_name("N")
      ->transform(withComma());
  command->add_option("--text", given->text, "What the letter preset spells"_t.text());
  command->add_option("--palette", given->palette, oneOf(ornament::paletteNames()).text());
  command->add_option("--grown", given->grown, "A moment of its growth, from 0 to 1"_t.text())->transform(withComma());
  addOutput(*command, given->output)->required();
}

}  // namespace fp::cli
