#include "export/model/model_file.h"

namespace fp {
namespace {

ModelWriter modelWriterOf(const ModelFormat* format) {
#define FP_ADDRESS(name) &k##name##Writer,
  static constexpr std::array kWriters{FP_MODEL_FORMATS(FP_ADDRESS)};
#undef FP_ADDRESS
  return *kWriters.at(std::ranges::find(modelFormats(), format) - modelFormats().begin());
}

}  // namespace

std::span<const ModelFormat* const> modelFormats() {
#define FP_ADDRESS(name) &k##name##Format,
  static constexpr std::array kFormats{FP_MODEL_FORMATS(FP_ADDRESS)};
#undef FP_ADDRESS
  return kFormats;
}

const ModelFormat* findModelFormat(std::string_view name) {
  const auto found = std::ranges::find(modelFormats(), name, &ModelFormat::name);
  return found == modelFormats().end() ? nullptr : *found;
}

const ParamOf<ModelRequest>& printSizeParam() {
  static const auto kRow = bound(
      "print-size", {"The print's size"_t, 1, 5000, "Size"_t, "{} mm"_t, {20, 300, 5}, "The longer side of a print"_t},
      &ModelRequest::printSize);
  return kRow;
}

Result<> exportModel(const Rule& rule, const LevelTree& tree, const ModelRequest& request, const ByteSink& out,
                     const Progress& progress, const ModelReport& report) {
  using namespace trail;
  if (const auto size = printSizeParam().number(request.printSize); !size) return fail(size.error());
  const double sampled = request.options.zoom > 1 ? 0.8 : 0.4;
  const double meshed = (1 + sampled) / 2;

  trail::Scene scene{.name = rule.name(), .scheme = request.scheme, .outlook = request.outlook};
  {
    const auto landscape = buildLandscape(rule, tree, request.options, stage(progress, 0, sampled));
    if (!landscape) return fail(landscape.error());
    const Progress meshing = stage(progress, sampled, meshed);
    auto mesh =
        request.chosenForm() == trail::Form::sheet ? sheetOf(*landscape, meshing) : columnsOf(*landscape, meshing);
    if (!mesh) return fail(mesh.error());
    scene.mesh = std::move(*mesh);
    std::vector<Vec3> outline = landscape->outline();
    if (request.chosenForm() == trail::Form::sheet)
      for (const Vec p : landscape->grid.box().corners()) outline.push_back({p.x, p.y, -kPlinth});
    scene.lens = Lens::fitting(outline, request.outlook, 16.0 / 9,
                               request.options.centre ? std::optional(landscape->centre) : std::nullopt);
    scene.planes =
        planesOf(request.outlook, request.chosenForm() == trail::Form::sheet ? kPlinth : request.options.slab);
    if (report) report(*landscape, scene.mesh);
  }

  return modelWriterOf(request.format)(scene, request, out, stage(progress, meshed, 1)) ? Result<>()
                                                                                        : fail(cancelled());
}

}  // namespace fp
