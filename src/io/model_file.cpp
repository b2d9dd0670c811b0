#include "io/model_file.h"

#include <fmt/core.h>

namespace fp {

double modelBytes(ModelFormat format, double triangles) {
  return triangles * std::array{21, 36, 50}[static_cast<std::size_t>(format)];
}

Result<> exportModel(const Rule& rule, const LevelTree& tree, const ModelRequest& request, const ByteSink& out,
                     const Progress& progress, const ModelReport& report) {
  using namespace trail;
  const bool printable = request.printSize >= kLeastPrintSize && request.printSize <= kMostPrintSize;
  if (!printable)
    return fail(
        fmt::format("The size must be {} to {} mm, not {}.", kLeastPrintSize, kMostPrintSize, request.printSize));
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

  const Progress writing = stage(progress, meshed, 1);
  const bool written = request.format == ModelFormat::stl
                           ? writeStl(scene, request.printSize, out, writing)
                           : (request.format == ModelFormat::glb ? writeGlb : writeCollada)(scene, out, writing);
  return written ? Result<>() : fail(cancelled());
}

}  // namespace fp
