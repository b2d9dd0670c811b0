// Binary glTF 2.0: metres, y up. It has no normals, which tells a reader to shade each face flat.
#include <nlohmann/json.hpp>
#include <numbers>

#include "export/model/binary_writer.h"
#include "export/model/model_file.h"

namespace fp {
namespace {

using GltfJson = nlohmann::json;
using GltfPoint = std::array<float, 3>;

GltfPoint withYUp(trail::Vec3 p) {
  return {static_cast<float>(p.x), static_cast<float>(p.z), static_cast<float>(-p.y)};
}

// A primitive has only the vertices that it uses: some readers copy all that it names.
struct GltfPart {
  std::vector<GltfPoint> positions;
  std::vector<std::uint32_t> indices;
};

class GltfParts {
 public:
  explicit GltfParts(const trail::Scene& scene) : scene_(scene), local_(scene.mesh.vertices.size(), kUnused) {}

  // The mesh's lists of faces, then the planes.
  [[nodiscard]] std::size_t count() const { return scene_.mesh.faces.size() + scene_.planes.size(); }

  GltfPart make(std::size_t index) {
    GltfPart part;
    if (index >= scene_.mesh.faces.size()) {
      for (const trail::Vec3 p : scene_.planes[index - scene_.mesh.faces.size()].corners)
        part.positions.push_back(withYUp(p));
      part.indices = {0, 1, 2, 0, 2, 3};
      return part;
    }
    const std::vector<std::uint32_t>& faces = scene_.mesh.faces[index];
    part.indices.reserve(faces.size());
    for (const std::uint32_t vertex : faces) {
      if (local_[vertex] == kUnused) {
        local_[vertex] = static_cast<std::uint32_t>(part.positions.size());
        part.positions.push_back(withYUp(scene_.position(vertex)));
      }
      part.indices.push_back(local_[vertex]);
    }
    for (const std::uint32_t vertex : faces) local_[vertex] = kUnused;
    return part;
  }

 private:
  static constexpr std::uint32_t kUnused = UINT32_MAX;

  const trail::Scene& scene_;
  std::vector<std::uint32_t> local_;
};

class GltfDocument {
 public:
  explicit GltfDocument(const trail::Scene& scene) : scene_(scene) {
    root_["asset"] = {{"version", "2.0"}, {"generator", "FlowPaint"}};
  }

  void add(std::size_t index, const GltfPart& part) {
    if (part.indices.empty()) return;
    const bool isPlane = index >= scene_.mesh.faces.size();
    const std::size_t list =
        isPlane ? static_cast<std::size_t>(scene_.planes[index - scene_.mesh.faces.size()].surface) : index;
    if (isPlane || root_["meshes"].empty()) {
      const std::string name = isPlane ? trail::materialName(list) : scene_.name;
      root_["nodes"].push_back({{"name", name}, {"mesh", root_["meshes"].size()}});
      root_["meshes"].push_back({{"name", name}});
    }
    GltfPoint least = part.positions.front();
    GltfPoint most = least;
    for (const GltfPoint& p : part.positions) {
      for (std::size_t k = 0; k < 3; ++k) {
        least[k] = std::min(least[k], p[k]);
        most[k] = std::max(most[k], p[k]);
      }
    }
    const std::size_t first = root_["accessors"].size();
    root_["accessors"].push_back({{"bufferView", addView(part.positions.size() * 12, kVertexBuffer)},
                                  {"componentType", kFloat},
                                  {"count", part.positions.size()},
                                  {"type", "VEC3"},
                                  {"min", least},
                                  {"max", most}});
    root_["accessors"].push_back({{"bufferView", addView(part.indices.size() * 4, kIndexBuffer)},
                                  {"componentType", kUnsignedInt},
                                  {"count", part.indices.size()},
                                  {"type", "SCALAR"}});
    const std::size_t material = addMaterial(list, isPlane);
    root_["meshes"].back()["primitives"].push_back(
        {{"attributes", {{"POSITION", first}}}, {"indices", first + 1}, {"material", material}});
  }

  // The JSON chunk, padded.
  std::string finish() {
    addCamera();
    addSun();
    root_["buffers"].push_back({{"byteLength", bytes_}});
    GltfJson nodes;
    for (std::size_t i = 0; i < root_["nodes"].size(); ++i) nodes.push_back(i);
    root_["scenes"].push_back({{"nodes", nodes}});
    root_["scene"] = 0;
    std::string text = root_.dump(-1, ' ', false, GltfJson::error_handler_t::replace);
    text.resize((text.size() + 3) / 4 * 4, ' ');
    return text;
  }

  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  static constexpr int kFloat = 5126;
  static constexpr int kUnsignedInt = 5125;
  static constexpr int kVertexBuffer = 34962;
  static constexpr int kIndexBuffer = 34963;

  std::size_t addView(std::size_t size, int target) {
    root_["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", bytes_}, {"byteLength", size}, {"target", target}});
    bytes_ += size;
    return root_["bufferViews"].size() - 1;
  }

  std::size_t addMaterial(std::size_t list, bool doubleSided) {
    const trail::Material m = scene_.material(list);
    root_["materials"].push_back(
        {{"name", trail::materialName(list)},
         {"pbrMetallicRoughness",
          {{"baseColorFactor", {m.red, m.green, m.blue, m.opacity}}, {"metallicFactor", 0}, {"roughnessFactor", 1}}},
         {"emissiveFactor", {m.red * m.emitted, m.green * m.emitted, m.blue * m.emitted}},
         {"alphaMode", m.opacity < 1 ? "BLEND" : "OPAQUE"},
         {"doubleSided", doubleSided}});
    return root_["materials"].size() - 1;
  }

  static GltfJson placed(const char* name, const trail::Axes& axes, trail::Vec3 at) {
    GltfJson matrix;
    for (const trail::Vec3 p : {axes.right, axes.up, axes.back, at})
      for (const double value : {p.x, p.z, -p.y, matrix.size() == 12 ? 1.0 : 0.0}) matrix.push_back(value);
    return {{"name", name}, {"matrix", matrix}};
  }

  void addCamera() {
    const trail::Lens& lens = scene_.lens;
    const double away = length(lens.eye() - lens.target);
    const bool parallel = lens.nearness == 0;
    GltfJson optics{{"znear", away / 50}, {"zfar", away + trail::Lens::kFarEye}};
    if (parallel) {
      optics.update({{"xmag", lens.reach * lens.aspect}, {"ymag", lens.reach}});
    } else {
      optics.update({{"yfov", lens.fov(1) * std::numbers::pi / 180}, {"aspectRatio", lens.aspect}});
    }
    const char* type = parallel ? "orthographic" : "perspective";
    root_["cameras"].push_back({{"type", type}, {type, optics}});
    root_["nodes"].push_back(placed("camera", lens.axes, lens.eye()));
    root_["nodes"].back()["camera"] = 0;
  }

  void addSun() {
    constexpr const char* kLights = "KHR_lights_punctual";
    constexpr double kLux = 3 * 683;  // Three watts to the square metre.
    const trail::Axes sun = trail::sunOf(scene_.outlook);
    root_["extensionsUsed"].push_back(kLights);
    root_["extensions"][kLights]["lights"].push_back({{"name", "sun"}, {"type", "directional"}, {"intensity", kLux}});
    root_["nodes"].push_back(placed("sun", sun, sun.back * 3));
    root_["nodes"].back()["extensions"][kLights]["light"] = 0;
  }

  const trail::Scene& scene_;
  GltfJson root_;
  std::size_t bytes_ = 0;
};

bool writeGlb(const trail::Scene& scene, const ModelRequest& /*request*/, const ByteSink& out,
              const Progress& progress) {
  // The parts are made twice, to measure them and to write them, so that only one is held at a time.
  GltfParts parts(scene);
  GltfDocument document(scene);
  for (std::size_t i = 0; i < parts.count(); ++i) document.add(i, parts.make(i));
  const std::string text = document.finish();

  BinaryWriter file(out);
  const auto word = [&](std::size_t value) { file.put(static_cast<std::uint32_t>(value)); };
  const auto tag = [&](std::string_view letters) { file.putAll<char>(letters); };
  tag("glTF");
  word(2);
  word(28 + text.size() + document.bytes());
  word(text.size());
  tag("JSON");
  tag(text);
  word(document.bytes());
  tag({"BIN\0", 4});
  double written = 0;
  for (std::size_t i = 0; i < parts.count(); ++i) {
    if (!progress(written / static_cast<double>(document.bytes()))) return false;
    const GltfPart part = parts.make(i);
    file.putAll<GltfPoint>(part.positions);
    file.putAll<std::uint32_t>(part.indices);
    written += static_cast<double>(part.positions.size() * 12 + part.indices.size() * 4);
  }
  file.flush();
  return true;
}

}  // namespace

constinit const ModelFormat kGlbFormat{.name = "glb",
                                       .mediaType = "model/gltf-binary",
                                       .label = "GLB"_t,
                                       .note = "For Blender and most 3D viewers, with colours, camera and sun."_t,
                                       .bytesPerTriangle = 21};
constinit const ModelWriter kGlbWriter = writeGlb;

}  // namespace fp
