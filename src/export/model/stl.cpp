// Binary STL: millimetres, z up, standing on z = 0.
#include "export/model/binary_writer.h"
#include "export/model/model_file.h"

namespace fp {
namespace {

bool writeStl(const trail::Scene& scene, const ModelRequest& request, const ByteSink& out, const Progress& progress) {
  using trail::Vec3;
  using trail::Vertex;
  Box ground;
  double lowest = kInfinity;
  for (const Vertex& vertex : scene.mesh.vertices) {
    ground.add(vertex.point().flat());
    lowest = std::min(lowest, vertex.z * scene.outlook.height);
  }
  const Vec3 corner{ground.min.x, ground.min.y, lowest};
  const double scale = request.printSize / std::max(ground.size().x, ground.size().y);

  BinaryWriter file(out);
  std::string header = "FlowPaint landscape, in mm";
  header.resize(80, ' ');
  file.putAll<char>(header);
  const std::size_t count = scene.mesh.triangles();
  file.put(static_cast<std::uint32_t>(count));
  std::size_t done = 0;
  for (const std::vector<std::uint32_t>& faces : scene.mesh.faces) {
    for (std::size_t i = 0; i < faces.size(); i += 3) {
      ++done;
      if (done % 65536 == 0 && !progress(static_cast<double>(done) / static_cast<double>(count))) return false;
      std::array<Vertex, 4> facet;
      for (std::size_t k = 0; k < 3; ++k) {
        const Vec3 p = (scene.position(faces[i + k]) - corner) * scale;
        facet[k + 1] = Vertex::of(p.flat(), p.z);
      }
      const Vec3 normal = cross(facet[2].point() - facet[1].point(), facet[3].point() - facet[1].point());
      const Vec3 unit = normal * (1 / std::max(length(normal), 1e-300));
      facet[0] = Vertex::of(unit.flat(), unit.z);
      file.put(facet);
      file.put(std::uint16_t{0});
    }
  }
  file.flush();
  return true;
}

}  // namespace

constinit const ModelFormat kStlFormat{
    .name = "stl",
    .mediaType = "model/stl",
    .label = "STL"_t,
    .note = "For 3D printing: one watertight solid on a plinth, without bridges or overhangs."_t,
    .bytesPerTriangle = 50,
    .printed = true};
constinit const ModelWriter kStlWriter = writeStl;

}  // namespace fp
