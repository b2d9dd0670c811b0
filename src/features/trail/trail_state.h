// The 3D view. None of it is part of the drawing.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/slices.h"
#include "editor/state.h"
#include "export/model/model_file.h"
#include "trail/scene.h"

namespace fp {

enum class TrailTool : std::uint8_t { orbit, pan };

template <>
inline constexpr auto kNames<TrailTool> = names("orbit", "pan");

// All that a model depends on.
struct TrailRecipe {
  RulePtr rule;
  LevelTree tree;
  trail::Options options;

  bool operator==(const TrailRecipe& other) const {
    return rule == other.rule && tree.sameAs(other.tree) && options == other.options;
  }
};

// Its mesh has one trail material and no floor: the screen colours it by height, and never looks from below.
struct TrailModel {
  trail::Landscape landscape;
  trail::Mesh mesh;
};
using TrailModelPtr = std::shared_ptr<const TrailModel>;

struct TrailDrag {
  std::map<int, Vec> held;  // Where each pointer was last.
  bool pans = false;
  bool isClick = false;  // So far.
};

struct TrailState {
  static constexpr double kMostResolution = 1000;

  trail::Options options{.resolution = 400, .materials = 256};
  trail::Outlook outlook;
  trail::Scheme scheme = trail::builtInSchemes().front();
  std::vector<trail::Scheme> openedSchemes;  // From the last file of schemes,
  std::string openedViews;                   // and the text of the last file with views.
  std::vector<std::string> viewNames;

  // The camera keeps the scale that fitted at these angles, so that the model does not breathe while it turns.
  Vec fittedAngles{outlook.azimuth, outlook.elevation};
  bool aimed = false;  // At the centre.
  trail::Vec3 pan;
  TrailTool tool = TrailTool::orbit;
  std::optional<Vec> pointer;  // CSS pixels.
  TrailDrag drag;
  bool dragging = false;

  bool walking = false;
  double walk = 0;  // The marker's share of the way. At 0 it is not shown.
  std::optional<double> walkedAt;

  const ModelFormat* format = nullptr;  // None for a picture.
  double pictureSize = 2400;            // The longer side, in pixels.
  double printSize = 100;

  std::pair<TrailRecipe, Slices> sketching;  // The first coarse model, while it is on its way.
  TrailRecipe recipe;                        // Of the models below.
  TrailModelPtr coarse;
  TrailModelPtr fine;
  std::vector<trail::Vec3> outline;

  Message problem;  // Why there is no model, or no fine one.

  [[nodiscard]] const TrailModelPtr& model() const { return fine ? fine : coarse; }
  // Requires a model. Its heights are not scaled by the view.
  [[nodiscard]] std::optional<trail::Vec3> centre() const;
  [[nodiscard]] trail::Lens lens(double aspect) const;
  void fit();
};

// The 3D view in a box of the window.
struct TrailWindow {
  const TrailState& trail;
  Box box;
  trail::Lens lens = trail.lens(box.size().x / box.size().y);

  // From CSS pixels to the lens's picture.
  [[nodiscard]] Vec inPicture(Vec pixel) const {
    return Vec{pixel.x - box.centre().x, box.centre().y - pixel.y} / (box.size().y / 2);
  }
  // These take and give heights that are not scaled by the view.
  [[nodiscard]] std::optional<Vec> pixelOf(trail::Vec3 point) const;
  [[nodiscard]] std::optional<trail::Landscape::Hit> hit(Vec pixel) const;
  [[nodiscard]] bool hides(trail::Vec3 point) const;
};

// What a height of a landscape stands for: "t = 0.2857", "t = 2/7 + 3.1e-12" or "Level 4".
Message trailReading(const trail::Landscape& landscape, double height);

inline constexpr std::string_view kTrailJob = "trailModel";
// Whether the fine model is being made.
inline bool refiningTrail(const State& state) { return state.jobs.named(kTrailJob) != nullptr; }

const Workspace& trailWorkspace();

}  // namespace fp
