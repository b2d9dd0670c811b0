#include <fmt/core.h>

#include "cli/files.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "curve/library.h"
#include "doc/photo_colours.h"
#include "doc/photo_layers.h"
#include "doc/retoning.h"
#include "io/photo_file.h"

namespace fp::cli {
namespace {

struct PhotoArguments {
  std::string image;
  std::string curve = "flowsnake";
  double margin = 10;
  Toning toning;
  bool swell = false;
  bool colour = false;
  bool cmyk = false;
  Output output;
};

Result<> checkRanges(const PhotoArguments& arguments, const Page& page) {
  const Toning& toning = arguments.toning;
  for (const auto& [name, value, least, most] :
       {std::tuple{"margin", arguments.margin, 0.0, 0.45 * std::min(page.size.x, page.size.y)},
        {"brightness", toning.brightness, -1, 1},
        {"contrast", toning.contrast, -1, 1},
        {"gamma", toning.gamma, 0.2, 5},
        {"edges", toning.edges, 0, 1},
        {"detail", toning.detail, 0, 1}}) {
    const bool inRange = value >= least && value <= most;
    if (!inRange) return fail(fmt::format("--{} must be from {} to {:g}, not {}.", name, least, most, value));
  }
  return {};
}

Result<> retoneAll(Drawing& drawing) {
  TerminalProgress progress;
  Footprint size;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    auto& layer = std::get<CurveLayer>(drawing.layers[i].content);
    if (!layer.photo) continue;
    Retoning retoning(layer, *layer.photo, drawing.page);
    for (; !retoning.done(); retoning.step())
      if (!progress((static_cast<double>(i) + retoning.progress()) / static_cast<double>(drawing.layers.size())))
        return fail("Cancelled.");
    layer.tree = retoning.tree();
    layer.tree.addBeyond({}, size);
  }
  if (size.nodes > kMaxNodes)
    return fail("The line would have too much detail to store.", "Use a wider pen or a smaller page.");
  return {};
}

Result<> drawPhoto(const PhotoArguments& arguments) {
  if (const auto format = formatOf(arguments.output); !format) return fail(format.error());
  const auto rule = openCurve(arguments.curve, findRule);
  if (!rule) return fail(rule.error());
  if (auto usable = checkDrawsPhotos(**rule); !usable) return usable;
  const auto photo = readFile(arguments.image).and_then([&](const std::string& bytes) {
    return readPhoto(bytes).map_error([&](const Error& error) { return error.in(arguments.image); });
  });
  if (!photo) return fail(photo.error());
  // Toning can take a while, so the refusal comes first.
  if (auto replaceable = checkReplaceable(arguments.output.path, Holds::other); !replaceable) return replaceable;

  // Without --page it is A4, the way up that the photo is.
  const Vec size = (*photo)->pixels().size();
  const Colour white = Colour::rgb(0xffffff);
  const bool dark = arguments.toning.invert && !arguments.cmyk;
  Drawing drawing =
      Drawing::uniform(*rule, {}, {size.x > size.y ? Vec{297, 210} : Vec{210, 297}, dark ? Colour{} : white});
  drawing.current().style = {
      .colour = dark ? white : Colour{}, .width = arguments.swell ? WidthMode::swell : WidthMode::pen, .pen = 0.3};
  if (auto ready =
          applyOptions(arguments.output, drawing).and_then([&] { return checkRanges(arguments, drawing.page); });
      !ready)
    return ready;

  CurveLayer& layer = drawing.current();
  layer.photo = {{}, arguments.toning};
  usePhoto(layer, *photo, drawing.page, arguments.margin);
  if (arguments.colour)
    takeColours(layer, drawing.page, *drawing.layer().photo(), [](const Disc&) { return Cover::whole; });
  if (arguments.cmyk) {
    const auto plates = separated(layer, drawing.page);
    drawing.layers.assign(plates.begin(), plates.end());
  }
  return retoneAll(drawing).and_then([&] { return writeOutput(arguments.output, {drawing, {}}); });
}

}  // namespace

void addPhotoCommand(Usage& usage) {
  const auto given = std::make_shared<PhotoArguments>();
  CLI::App* photo = usage.add("photo", "Draw a photo as one line", [=] { return drawPhoto(*given); });
  photo->add_option("image", given->image, "A JPEG or a PNG")->required();
  addOutput(*photo, given->output)->required();
  photo->add_option("--curve", given->curve, "A name from `flowpaint curves`, a rule file, or FILE:NAME")
      ->capture_default_str();
  photo->add_option("--margin", given->margin, "In mm; the photo is fitted inside")->capture_default_str();
  photo->add_option("--brightness", given->toning.brightness, "From -1 to 1");
  photo->add_option("--contrast", given->toning.contrast, "From -1 to 1");
  photo->add_option("--gamma", given->toning.gamma, "From 0.2 to 5; above 1 lightens the middle tones");
  photo->add_option("--edges", given->toning.edges, "From 0, where tone drives the depth, to 1, where edges do");
  photo->add_option("--detail", given->toning.detail, "From 0 to 1: strengthens small features");
  photo->add_flag("--invert", given->toning.invert, "White ink on black paper");
  photo->add_flag("--swell", given->swell, "Let the line's width vary too, for screen and print");
  CLI::Option* colour = photo->add_flag("--colour", given->colour, "Take the line's colour from the photo");
  photo->add_flag("--cmyk", given->cmyk, "A line for each of four pens")->excludes(colour);
}

}  // namespace fp::cli
