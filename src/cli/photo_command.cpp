#include "cli/files.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "curve/library.h"
#include "doc/photo_colours.h"
#include "doc/photo_layers.h"
#include "doc/retoning.h"
#include "import/photo_file.h"

namespace fp::cli {
namespace {

Error refuseToning(const Param& row, const Value& given, const Error& error) {
  const auto* number = std::get_if<double>(&given);
  return number == nullptr ? error
                           : Error{"--{} must be from {} to {}, not {}."_t(row.key, row.least, row.most, *number)};
}

struct PhotoArguments {
  std::string image;
  std::string curve = "flowsnake";
  double margin = 10;
  Flags toning{Flags::Reading::classic, refuseToning};
  bool swell = false;
  bool colour = false;
  bool cmyk = false;
  Output output;
};

Result<> checkMargin(double margin, const Page& page) {
  const double most = 0.45 * std::min(page.size.x, page.size.y);
  if (margin >= 0 && margin <= most) return {};
  return fail("--margin must be from 0 to {:g}, not {}."_t(most, margin));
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
        return fail("Cancelled."_t);
    layer.tree = retoning.tree();
    layer.tree.addBeyond({}, size);
  }
  if (size.nodes > kMaxNodes)
    return fail("The line would have too much detail to store."_t, "Use a wider pen or a smaller page."_t);
  return {};
}

Result<> drawPhoto(const PhotoArguments& arguments) {
  if (const auto format = formatOf(arguments.output); !format) return fail(format.error());
  Toning toning;
  if (auto set = arguments.toning.apply(toningParams(), toning); !set) return set;
  const auto rule = openCurve(arguments.curve, findRule);
  if (!rule) return fail(rule.error());
  if (auto usable = checkDrawsPhotos(**rule); !usable) return usable;
  const auto photo = readFile(arguments.image).and_then([&](const std::string& bytes) {
    return readPhoto(bytes, toSrgb).map_error([&](const Error& error) { return error.in(arguments.image); });
  });
  if (!photo) return fail(photo.error());
  // Toning can take a while, so the refusal comes first.
  if (auto replaceable = checkReplaceable(arguments.output.path, Holds::other); !replaceable) return replaceable;

  // Without --page it is A4, the way up that the photo is.
  const Vec size = (*photo)->pixels().size();
  const Colour white = Colour::rgb(0xffffff);
  const bool dark = toning.invert && !arguments.cmyk;
  Drawing drawing =
      Drawing::uniform(*rule, {}, {size.x > size.y ? Vec{297, 210} : Vec{210, 297}, dark ? Colour{} : white});
  drawing.current().style = {
      .colour = dark ? white : Colour{}, .width = arguments.swell ? WidthMode::swell : WidthMode::pen, .pen = 0.3};
  if (auto ready =
          applyOptions(arguments.output, drawing).and_then([&] { return checkMargin(arguments.margin, drawing.page); });
      !ready)
    return ready;

  CurveLayer& layer = drawing.current();
  layer.photo = {{}, toning};
  usePhoto(layer, *photo, drawing.page, arguments.margin);
  tell(gapsInCover(layer));
  if (arguments.colour)
    takeColours(layer, drawing.page, *drawing.layer().photo(), [](const Disc&) { return Cover::whole; });
  if (arguments.cmyk) {
    const auto plates = separated(layer, drawing.page);
    drawing.layers.assign(plates.begin(), plates.end());
  }
  // Their refusals come before the toning too.
  Output output = arguments.output;
  if (auto shaped = applyShaping(output, drawing); !shaped) return shaped;
  output.inside.reset();
  return retoneAll(drawing).and_then([&] { return writeOutput(output, {drawing, {}}); });
}

}  // namespace

void addPhotoCommand(Usage& usage) {
  const auto given = std::make_shared<PhotoArguments>();
  CLI::App* photo = usage.add("photo", "Draw a photo as one line"_t, [=] { return drawPhoto(*given); });
  photo->add_option("image", given->image, "A JPEG or a PNG"_t.text())->required();
  addOutput(*photo, given->output)->required();
  addShaping(*photo, given->output);
  photo->add_option("--curve", given->curve, "A name from `flowpaint curves`, a rule file, or FILE:NAME"_t.text())
      ->capture_default_str();
  photo->add_option("--margin", given->margin, "In mm; the photo is fitted inside"_t.text())
      ->transform(withComma())
      ->capture_default_str();
  for (const ParamOf<Toning>& row : toningParams()) given->toning.add(*photo, row, row.get({}));
  photo->add_flag("--swell", given->swell, "Let the line's width vary too, for screen and print"_t.text());
  CLI::Option* colour = photo->add_flag("--colour", given->colour, "Take the line's colour from the photo"_t.text());
  photo->add_flag("--cmyk", given->cmyk, "A line for each of four pens"_t.text())->excludes(colour);
}

}  // namespace fp::cli
