#include "render/trail_canvas.h"

#include <array>
#include <cmath>
#include <string_view>
#include <utility>

#include "plot/steps.h"

namespace fp {
namespace embedded {
extern const std::string_view kTrailVert;
extern const std::string_view kTrailFrag;
extern const std::string_view kTrailShadowFrag;
}  // namespace embedded
namespace {

using trail::Surface;
using trail::Vec3;

constexpr auto kTrailList = static_cast<std::size_t>(Surface::trail);
constexpr Vec3 kSkyColour{0.40, 0.425, 0.47};

constexpr float single(double value) { return static_cast<float>(value); }

float encodedLight(double linear) {
  return single(linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(std::min(1.0, linear), 1 / 2.4) - 0.055);
}

// `depth` is how far the scene reaches before and behind the lens's target.
void setLens(GLint uniform, const trail::Lens& lens, double depth) {
  const std::array rows{lens.axes.right * (1 / (lens.reach * lens.aspect)), lens.axes.up * (1 / lens.reach),
                        lens.axes.back * (-1 / depth), lens.axes.back * -lens.nearness};
  std::array<float, 16> matrix{};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    matrix[i] = single(rows[i].x);
    matrix[4 + i] = single(rows[i].y);
    matrix[8 + i] = single(rows[i].z);
    matrix[12 + i] = single((i == 3 ? 1 : 0) - dot(rows[i], lens.target));
  }
  glUniformMatrix4fv(uniform, 1, GL_FALSE, matrix.data());
}

void attachStorage(const gl::Renderbuffer& buffer, GLenum place, int samples, int width, int height) {
  glBindRenderbuffer(GL_RENDERBUFFER, buffer.id());
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples,
                                   place == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT24 : GL_RGBA8, width, height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, place, GL_RENDERBUFFER, buffer.id());
}

double sunDepth(const trail::Outlook& look) { return 2 + look.height; }

}  // namespace

TrailShot TrailShot::of(const TrailState& view, double aspect) {
  return {view.lens(aspect), view.outlook, view.scheme, static_cast<std::size_t>(view.options.materials), view.outline};
}

TrailPrograms::TrailPrograms()
    : shadow(embedded::kTrailVert, embedded::kTrailShadowFrag), surface(embedded::kTrailVert, embedded::kTrailFrag) {}

TrailCanvas::TrailCanvas(TrailPrograms& programs, int width, int height, bool fine)
    : programs_(programs), width_(width), height_(height), fine_(fine), shadowSide_(fine ? 2048 : 768) {
  GLint samples = 0;
  if (fine) glGetIntegerv(GL_MAX_SAMPLES, &samples);
  samples = std::min(samples, width * height > 3'000'000 ? 4 : 8);
  glBindFramebuffer(GL_FRAMEBUFFER, work_.id());
  attachStorage(workColour_, GL_COLOR_ATTACHMENT0, samples, width, height);
  attachStorage(workDepth_, GL_DEPTH_ATTACHMENT, samples, width, height);
  glBindFramebuffer(GL_FRAMEBUFFER, result_.id());
  attachStorage(resultColour_, GL_COLOR_ATTACHMENT0, 0, width, height);

  shadowDepth_ = gl::makeTexture(1, 1, GL_RGBA);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, shadowSide_, shadowSide_, 0, GL_DEPTH_COMPONENT,
               GL_UNSIGNED_SHORT, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  glBindFramebuffer(GL_FRAMEBUFFER, shadow_.id());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, shadowDepth_.id(), 0);
  glBindTexture(GL_TEXTURE_2D, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void TrailCanvas::require() const {
  for (const gl::Framebuffer* each : {&work_, &result_, &shadow_}) {
    glBindFramebuffer(GL_FRAMEBUFFER, each->id());
    gl::requireFramebuffer();
  }
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

bool TrailCanvas::usable() const {
  glBindFramebuffer(GL_FRAMEBUFFER, work_.id());
  const bool complete = gl::framebufferWorks();
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return complete;
}

void TrailCanvas::begin(std::shared_ptr<const TrailMesh> mesh, const TrailShot& shot) {
  const bool recolour = shot.scheme != shot_.scheme || shot.colours != shot_.colours;
  mesh_ = std::move(mesh);
  shot_ = shot;
  if (recolour) makeGradient();
  const trail::Outlook& look = shot.outlook;
  sun_ = trail::Lens::fitting(shot.outline, {look.azimuth + look.sunTurn, look.sunElevation, look.height}, 1);
  sun_.reach += 2 * mesh_->model()->landscape.grid.cell;
  first_ = 0;
  drawn_ = 0;
  cost_ = costOf(*mesh_);
  plan();

  // The background is the lowland without end, as the shader would light it.
  const trail::Material ground = look.planes == trail::Planes::none ? trail::Material{1, 1, 1} : shot.scheme.lowland;
  const double sunShare = std::min(1.0, sun_.axes.back.z / 0.35);
  const auto lit = [&](double albedo, double sky) {
    return look.planes == trail::Planes::none ? 1
                                              : encodedLight(albedo * (sky + (1 - sky) * sunShare + ground.emitted));
  };
  glDisable(GL_SCISSOR_TEST);
  glDepthMask(GL_TRUE);
  glBindFramebuffer(GL_FRAMEBUFFER, shadow_.id());
  glClear(GL_DEPTH_BUFFER_BIT);
  glBindFramebuffer(GL_FRAMEBUFFER, work_.id());
  glClearColor(lit(ground.red, kSkyColour.x), lit(ground.green, kSkyColour.y), lit(ground.blue, kSkyColour.z), 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glClearColor(0, 0, 0, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

bool TrailCanvas::translucent(std::size_t list) const {
  if (list < kTrailList) return shot_.scheme.material(list, 1).opacity < 1;
  return std::ranges::any_of(shot_.scheme.trail, [](const trail::Material& each) { return each.opacity < 1; });
}

void TrailCanvas::plan() {
  const trail::Options& options = mesh_->model()->landscape.options;
  const trail::Outlook& look = shot_.outlook;
  std::vector<trail::Plane> planes = planesOf(look, options.style == trail::Style::eroded ? 0 : options.slab);
  // The lowland need only reach as far as the shadows do.
  const Vec3 sun = sun_.axes.back;
  Box shaded = mesh_->reliefBox();
  shaded.add(shaded.mapped(Frame::shift(sun.flat() * -std::min(8.0, 1.1 * look.height / sun.z))));
  for (std::size_t i = 0; i < 4 && !planes.empty(); ++i)
    planes[0].corners[i] = {shaded.corners()[i].x, shaded.corners()[i].y, planes[0].corners[i].z};

  steps_.clear();
  for (const Pass pass : {Pass::shadow, Pass::opaque, Pass::translucent}) {
    const auto belongs = [&](std::size_t list) { return (pass == Pass::translucent) == translucent(list); };
    // Tops go first and planes last: they hide the most and the least.
    for (std::size_t list = kTrailList + 1; list-- > 0;)
      if (pass == Pass::shadow || belongs(list)) steps_.push_back({pass, list});
    for (const trail::Plane& plane : planes) {
      const auto list = static_cast<std::size_t>(plane.surface);
      if (pass != Pass::shadow && belongs(list)) steps_.push_back({pass, list, plane});
    }
  }
  std::ranges::reverse(steps_);
}

void TrailCanvas::makeGradient() {
  const std::size_t count = shot_.colours;
  std::vector<std::array<float, 4>> texels(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    const trail::Material m = shot_.scheme.step(i, count);
    texels[i] = {single(m.red), single(m.green), single(m.blue), single(m.opacity)};
    texels[count + i] = {single(m.emitted)};
  }
  gradient_ = gl::makeTexture(1, 1, GL_RGBA);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, static_cast<GLsizei>(count), 2, 0, GL_RGBA, GL_FLOAT, texels.data());
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glTexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
}

void TrailCanvas::setLighting() {
  gl::Program& program = programs_.surface;
  const trail::Landscape& landscape = mesh_->model()->landscape;
  GLint unit = 0;
  for (const auto& [name, texture] :
       {std::pair{"gradient", gradient_.id()}, {"shadows", shadowDepth_.id()}, {"relief", mesh_->relief()}}) {
    glActiveTexture(GL_TEXTURE0 + ++unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glUniform1i(program.uniform(name), unit);
  }
  glActiveTexture(GL_TEXTURE0);
  setLens(program.uniform("toClip"), shot_.lens, trail::Lens::kFarEye);
  setLens(program.uniform("toShadow"), sun_, sunDepth(shot_.outlook));
  for (const auto& [name, value] : {std::pair{"sun", sun_.axes.back}, {"skyColour", kSkyColour}})
    glUniform3f(program.uniform(name), single(value.x), single(value.y), single(value.z));
  glUniform2f(program.uniform("shadowStep"), single(1.5 / shadowSide_), single(2 * sun_.reach / shadowSide_));
  glUniform1i(program.uniform("rings"), fine_ ? 2 : 0);
  const double solidity = shot_.scheme.walls.opacity;
  glUniform1f(program.uniform("shadowStrength"), single(0.3 + 0.7 * solidity));
  const Box& box = mesh_->reliefBox();
  glUniform3f(program.uniform("toRelief"), single(box.min.x), single(box.min.y), single(1 / box.size().x));
  glUniform1f(program.uniform("cell"), single(landscape.grid.cell));
  glUniform1f(program.uniform("enclosure"), single(landscape.options.style == trail::Style::floating ? 0.3 : solidity));
}

void TrailCanvas::prepare(const Step& step) {
  const bool shadow = step.pass == Pass::shadow;
  gl::Program& program = shadow ? programs_.shadow : programs_.surface;
  program.use();
  glBindFramebuffer(GL_FRAMEBUFFER, (shadow ? shadow_ : work_).id());
  glViewport(0, 0, shadow ? shadowSide_ : width_, shadow ? shadowSide_ : height_);
  glUniform1f(program.uniform("height"), single(shot_.outlook.height));
  // Only the sides away from the sun cast shadows, so no lit face can shade itself.
  glCullFace(shadow ? GL_FRONT : GL_BACK);
  (step.plane ? glDisable : glEnable)(GL_CULL_FACE);
  (step.pass == Pass::translucent ? glEnable : glDisable)(GL_BLEND);
  glDepthMask(step.pass == Pass::translucent ? GL_FALSE : GL_TRUE);
  if (shadow) return setLens(program.uniform("toClip"), sun_, sunDepth(shot_.outlook));

  setLighting();
  const trail::Material m = shot_.scheme.material(step.list, 1);
  glUniform4f(program.uniform("colour"), single(m.red), single(m.green), single(m.blue), single(m.opacity));
  glUniform1f(program.uniform("emitted"), single(m.emitted));
  // Walls and parapets take some of the trail's colour, as if it shone on them.
  const auto surface = static_cast<Surface>(step.list);
  const std::array<float, 5> taken{0.62F, 0.8F, 0, 0, 1};
  glUniform1f(program.uniform("byHeight"), taken[step.list]);
  const trail::Landscape& landscape = mesh_->model()->landscape;
  const double cellPixels = landscape.grid.cell / shot_.lens.reach * height_ / 2;
  const bool sheet = landscape.options.style == trail::Style::eroded;
  glUniform2f(program.uniform("smoothing"), single(std::clamp(1.05 - cellPixels / 30, 0.3, 0.92)),
              sheet && surface == Surface::trail ? 0.85F : 0);
}

void TrailCanvas::drawPlane(const trail::Plane& plane) {
  std::array<trail::Vertex, 4> corners;
  for (std::size_t i = 0; i < corners.size(); ++i)
    corners[i] = trail::Vertex::of(plane.corners[i].flat(), plane.corners[i].z / shot_.outlook.height);
  glBindVertexArray(planeArray_.id());
  glBindBuffer(GL_ARRAY_BUFFER, planeCorners_.id());
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners.data(), GL_STREAM_DRAW);
  gl::attribute(0, 3, GL_FLOAT, 0, 0);
  glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
}

double TrailCanvas::resume(double budget) {
  glDisable(GL_SCISSOR_TEST);
  glEnable(GL_DEPTH_TEST);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  const double before = drawn_;
  while (!steps_.empty() && drawn_ - before < budget) {
    const Step& step = steps_.back();
    const std::size_t total = step.plane ? 0 : mesh_->model()->mesh.faces[step.list].size() / 3;
    const auto count =
        static_cast<std::size_t>(std::min(static_cast<double>(total - first_), std::ceil(budget - (drawn_ - before))));
    if (step.plane || count > 0) prepare(step);
    if (step.plane) drawPlane(*step.plane);
    if (count > 0) mesh_->draw(step.list, first_, count);
    drawn_ += static_cast<double>(count);
    first_ += count;
    if (first_ < total) continue;
    first_ = 0;
    steps_.pop_back();
  }
  if (steps_.empty()) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, work_.id());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, result_.id());
    glBlitFramebuffer(0, 0, width_, height_, 0, 0, width_, height_, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    mesh_.reset();
  }
  for (const GLenum switched : {GL_DEPTH_TEST, GL_CULL_FACE, GL_BLEND}) glDisable(switched);
  glBindVertexArray(0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return drawn_ - before;
}

}  // namespace fp
