// COLLADA 1.4.1: metres, z up.
#include <fmt/core.h>

#include "export/model/model_file.h"

namespace fp {
namespace {

// COLLADA's names may hold little but letters and digits.
std::string colladaName(std::string name) {
  const auto letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::ranges::replace_if(name, [&](char c) { return !letter(c) && (c < '0' || c > '9') && c != '-'; }, '_');
  return !name.empty() && letter(name.front()) ? name : "_" + name;
}

class ColladaWriter {
 public:
  ColladaWriter(const trail::Scene& scene, const ByteSink& out, const Progress& progress)
      : scene_(scene), out_(out), progress_(progress) {
    for (std::size_t list = 0; list < scene.mesh.faces.size(); ++list)
      if (!scene.mesh.faces[list].empty()) lists_.push_back(list);
  }

  bool write() {
    // The format demands dates. Fixed ones keep equal landscapes equal files.
    out_ << "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
            "<COLLADA xmlns=\"http://www.collada.org/2005/11/COLLADASchema\" version=\"1.4.1\">\n"
            "<asset><contributor><authoring_tool>FlowPaint</authoring_tool></contributor>\n"
            "<created>1970-01-01T00:00:00Z</created><modified>1970-01-01T00:00:00Z</modified>\n"
            "<unit name=\"meter\" meter=\"1\"/><up_axis>Z_UP</up_axis></asset>\n";
    cameraAndSun();
    materials();
    out_ << "<library_geometries>\n";
    if (!landscape()) return false;
    for (const trail::Plane& each : scene_.planes) plane(each);
    out_ << "</library_geometries>\n";
    nodes();
    out_ << "<scene><instance_visual_scene url=\"#scene\"/></scene>\n</COLLADA>\n";
    out_.flush();
    return true;
  }

 private:
  void cameraAndSun() {
    const trail::Lens& lens = scene_.lens;
    const double away = length(lens.eye() - lens.target);
    const bool parallel = lens.nearness == 0;
    out_ << fmt::format(
        "<library_cameras><camera id=\"camera-optics\" name=\"camera\"><optics><technique_common>\n"
        "<{0}><{1}>{2:.6f}</{1}><aspect_ratio>{3:.6f}</aspect_ratio><znear>{4:.6f}</znear><zfar>{5:.6f}</zfar></{0}>\n"
        "</technique_common></optics></camera></library_cameras>\n",
        parallel ? "orthographic" : "perspective", parallel ? "xmag" : "xfov",
        parallel ? lens.reach * lens.aspect : lens.fov(lens.aspect), lens.aspect, away / 50,
        away + trail::Lens::kFarEye);
    out_ << "<library_lights><light id=\"sun-light\" name=\"sun\"><technique_common>\n"
            "<directional><color>3 3 3</color></directional>\n</technique_common></light></library_lights>\n";
  }

  void materials() {
    std::vector<std::size_t> used = lists_;
    for (const trail::Plane& each : scene_.planes)
      if (std::ranges::count(used, listOf(each)) == 0) used.push_back(listOf(each));
    out_ << "<library_effects>\n";
    for (const std::size_t list : used) {
      const trail::Material m = scene_.material(list);
      const auto colour = [&](double share, double alpha) {
        return fmt::format("<color>{:.4f} {:.4f} {:.4f} {:.4f}</color>", m.red * share, m.green * share, m.blue * share,
                           alpha);
      };
      out_ << fmt::format(
          "<effect id=\"{}-effect\"><profile_COMMON><technique sid=\"common\"><lambert>"
          "<emission>{}</emission><diffuse>{}</diffuse>",
          trail::materialName(list), colour(m.emitted, 1), colour(1, m.opacity));
      if (m.opacity < 1)
        out_ << "<transparent opaque=\"A_ONE\">" << colour(1, m.opacity)
             << "</transparent><transparency><float>1</float></transparency>";
      out_ << "</lambert></technique></profile_COMMON></effect>\n";
    }
    out_ << "</library_effects>\n<library_materials>\n";
    for (const std::size_t list : used)
      out_ << fmt::format("<material id=\"{0}\" name=\"{0}\"><instance_effect url=\"#{0}-effect\"/></material>\n",
                          trail::materialName(list));
    out_ << "</library_materials>\n";
  }

  bool landscape() {
    const std::size_t count = scene_.mesh.vertices.size();
    const auto work = static_cast<double>(count + scene_.mesh.triangles());
    std::size_t done = 0;
    const auto goesOn = [&] {
      ++done;
      return done % 65536 != 0 || progress_(static_cast<double>(done) / work);
    };
    openPositions("landscape", count);
    for (std::uint32_t i = 0; i < count; ++i) {
      if (!goesOn()) return false;
      point(scene_.position(i));
    }
    closePositions("landscape", count);
    for (const std::size_t list : lists_) {
      const std::vector<std::uint32_t>& faces = scene_.mesh.faces[list];
      openTriangles("landscape", list, faces.size() / 3);
      for (std::size_t i = 0; i < faces.size(); ++i) {
        if (i % 3 == 0 && !goesOn()) return false;
        out_.fixed(faces[i], 0) << (i % 3 == 2 ? "\n" : " ");
      }
      out_ << "</p></triangles>\n";
    }
    out_ << "</mesh></geometry>\n";
    return true;
  }

  void plane(const trail::Plane& each) {
    const std::string id = trail::materialName(listOf(each));
    openPositions(id, each.corners.size());
    for (const trail::Vec3 corner : each.corners) point(corner);
    closePositions(id, each.corners.size());
    openTriangles(id, listOf(each), 2);
    out_ << "0 1 2 0 2 3</p></triangles>\n</mesh></geometry>\n";
  }

  void openPositions(std::string_view id, std::size_t count) {
    out_ << fmt::format(
        "<geometry id=\"{0}-mesh\" name=\"{0}\"><mesh>\n<source id=\"{0}-positions\">"
        "<float_array id=\"{0}-array\" count=\"{1}\">",
        id, 3 * count);
  }

  void point(trail::Vec3 p) {
    out_.fixed(p.x, 6) << " ";
    out_.fixed(p.y, 6) << " ";
    out_.fixed(p.z, 7) << "\n";
  }

  void closePositions(std::string_view id, std::size_t count) {
    out_ << fmt::format(
        "</float_array>\n<technique_common><accessor source=\"#{0}-array\" count=\"{1}\" stride=\"3\">"
        "<param name=\"X\" type=\"float\"/><param name=\"Y\" type=\"float\"/><param name=\"Z\" type=\"float\"/>"
        "</accessor></technique_common></source>\n"
        "<vertices id=\"{0}-vertices\"><input semantic=\"POSITION\" source=\"#{0}-positions\"/></vertices>\n",
        id, count);
  }

  void openTriangles(std::string_view id, std::size_t list, std::size_t count) {
    out_ << fmt::format(
        "<triangles material=\"{}\" count=\"{}\"><input semantic=\"VERTEX\" source=\"#{}-vertices\" offset=\"0\"/><p>",
        trail::materialName(list), count, id);
  }

  void nodes() {
    out_ << "<library_visual_scenes><visual_scene id=\"scene\" name=\"scene\">\n";
    const trail::Axes sun = trail::sunOf(scene_.outlook);
    placed("camera", scene_.lens.axes, scene_.lens.eye(), "<instance_camera url=\"#camera-optics\"/>");
    placed("sun", sun, sun.back * 3, "<instance_light url=\"#sun-light\"/>");
    solid("landscape", colladaName(scene_.name), lists_);
    for (const trail::Plane& each : scene_.planes)
      solid(trail::materialName(listOf(each)), trail::materialName(listOf(each)), {listOf(each)});
    out_ << "</visual_scene></library_visual_scenes>\n";
  }

  void placed(std::string_view name, const trail::Axes& axes, trail::Vec3 at, std::string_view instance) {
    out_ << fmt::format("<node id=\"{0}-node\" name=\"{0}\"><matrix sid=\"transform\">", name);
    for (const auto member : {&trail::Vec3::x, &trail::Vec3::y, &trail::Vec3::z})
      for (const trail::Vec3& column : {axes.right, axes.up, axes.back, at}) out_.fixed(column.*member, 9) << " ";
    out_ << "0 0 0 1</matrix>" << instance << "</node>\n";
  }

  void solid(std::string_view id, std::string_view name, const std::vector<std::size_t>& lists) {
    out_ << fmt::format(
        "<node id=\"{0}-node\" name=\"{1}\"><instance_geometry url=\"#{0}-mesh\"><bind_material><technique_common>\n",
        id, name);
    for (const std::size_t list : lists)
      out_ << fmt::format("<instance_material symbol=\"{0}\" target=\"#{0}\"/>\n", trail::materialName(list));
    out_ << "</technique_common></bind_material></instance_geometry></node>\n";
  }

  static std::size_t listOf(const trail::Plane& each) { return static_cast<std::size_t>(each.surface); }

  const trail::Scene& scene_;
  TextWriter out_;
  const Progress& progress_;
  std::vector<std::size_t> lists_;  // Of faces, those that are not empty.
};

bool writeCollada(const trail::Scene& scene, const ModelRequest& /*request*/, const ByteSink& out,
                  const Progress& progress) {
  return ColladaWriter(scene, out, progress).write();
}

}  // namespace

constinit const ModelFormat kColladaFormat{
    .name = "dae",
    .mediaType = "model/vnd.collada+xml",
    .label = "COLLADA"_t,
    .note = "As pftrail writes it, with colours, camera and sun. Blender 5 no longer reads it."_t,
    .bytesPerTriangle = 36};
constinit const ModelWriter kColladaWriter = writeCollada;

}  // namespace fp
