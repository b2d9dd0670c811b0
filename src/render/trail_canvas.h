#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "features/trail/trail_state.h"
#include "render/trail_mesh.h"
#include "trail/scene.h"

namespace fp {

// All that a picture of a model depends on, but the model.
struct TrailShot {
  trail::Lens lens;
  trail::Outlook outlook;
  trail::Scheme scheme;
  std::size_t colours = 1;  // Steps of the trail's gradient.
  std::vector<trail::Vec3> outline;

  static TrailShot of(const TrailState& view, double aspect);
  bool operator==(const TrailShot&) const = default;
};

struct TrailPrograms {
  TrailPrograms();

  gl::Program shadow;
  gl::Program surface;
};

// A picture of a model, which is drawn a part at a time and keeps its old pixels until the new ones are all there.
class TrailCanvas {
 public:
  // A `fine` one has smooth edges and soft shadows. `programs` must outlive it.
  TrailCanvas(TrailPrograms& programs, int width, int height, bool fine);

  // False if the device had no room for it.
  [[nodiscard]] bool usable() const;
  // Has the user told if it is not.
  void require() const;
  void begin(std::shared_ptr<const TrailMesh> mesh, const TrailShot& shot);
  // Draws about `budget` triangles more. Returns how many it drew.
  double resume(double budget);
  void abandon() { mesh_.reset(); }
  [[nodiscard]] bool busy() const { return mesh_ != nullptr; }
  [[nodiscard]] double share() const { return drawn_ / std::max(1.0, cost_); }
  // How many triangles a picture of a mesh takes.
  static double costOf(const TrailMesh& mesh) { return 2 * static_cast<double>(mesh.model()->mesh.triangles()); }

  [[nodiscard]] Vec size() const { return {1.0 * width_, 1.0 * height_}; }
  // Holds the last complete picture.
  [[nodiscard]] GLuint framebuffer() const { return result_.id(); }

 private:
  enum class Pass : std::uint8_t { shadow, opaque, translucent };
  struct Step {
    Pass pass;
    std::size_t list;
    std::optional<trail::Plane> plane;  // In place of the list's faces.
  };

  void plan();
  void makeGradient();
  void prepare(const Step& step);
  void setLighting();
  void drawPlane(const trail::Plane& plane);
  [[nodiscard]] bool translucent(std::size_t list) const;

  TrailPrograms& programs_;
  int width_;
  int height_;
  bool fine_;
  int shadowSide_;
  gl::Framebuffer work_;
  gl::Renderbuffer workColour_;
  gl::Renderbuffer workDepth_;
  gl::Framebuffer result_;
  gl::Renderbuffer resultColour_;
  gl::Framebuffer shadow_;
  gl::Texture shadowDepth_;
  gl::Texture gradient_;
  gl::VertexArray planeArray_;
  gl::Buffer planeCorners_;

  std::shared_ptr<const TrailMesh> mesh_;  // While it is busy.
  TrailShot shot_;
  trail::Lens sun_;
  std::vector<Step> steps_;  // The next is last.
  std::size_t first_ = 0;    // Its next triangle.
  double drawn_ = 0;
  double cost_ = 0;
};

}  // namespace fp
