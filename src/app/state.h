#pragma once

#include <optional>
#include <set>

#include "app/camera.h"
#include "app/export_state.h"
#include "app/layout.h"
#include "app/motion_state.h"
#include "app/ornament_state.h"
#include "app/rule_draft.h"
#include "app/teach_state.h"
#include "app/tool_states.h"
#include "app/trail_state.h"
#include "app/value.h"
#include "doc/draw.h"
#include "doc/history.h"
#include "geom/area.h"
#include "paint/stroke.h"

namespace fp {

enum class Tool : std::uint8_t {
  brush,
  eraser,
  smooth,
  eyedropper,
  pan,
  ornament,
  colour,
  photo,
  field,
  select,
  text,
  move
};
enum class Fingers : std::uint8_t { untilPen, paint, navigate };
enum class Dialog : std::uint8_t { none, exporting, shortcuts, about, curves, rule };
enum class DepthEnd : std::uint8_t { max, min };
// Programs and lessons rely on a command doing just what it did when released, so only the artist gets follow-ups.
enum class Caller : std::uint8_t { artist, script };

template <>
inline constexpr auto kNames<Tool> = names("brush", "eraser", "smooth", "eyedropper", "pan", "ornament", "colour",
                                           "photo", "field", "select", "text", "move");
template <>
inline constexpr auto kNames<Fingers> = names("until-pen", "paint", "navigate");
template <>
inline constexpr auto kNames<Dialog> = names("none", "export", "shortcuts", "about", "curves", "rule");
template <>
inline constexpr auto kNames<DepthEnd> = names("max", "min");

struct InputSettings {
  double pressureCurve = 0;  // From -1, which needs a firm hand, to 1, which answers to a light one.
  double stabiliser = 0;     // The length, in pixels, of the string by which the pointer pulls the brush.
  Fingers fingers = Fingers::untilPen;

  // What the brushes get of a pen's pressure.
  [[nodiscard]] double effect(double pressure) const {
    return pressure > 0 ? maths::pow(std::min(pressure, 1.0), maths::pow(3, -pressureCurve)) : 0;
  }
};

struct Preset {
  std::string name;
  std::string note;
  std::optional<Colour> colour;  // Of its thumbnail.
  Args settings;
};

// Something that only the page can do, such as showing a message or a file dialog. web/engine.ts lists the kinds.
struct Request {
  std::string kind;
  Args args;
};

// All that the app knows. Panels read it; commands, settings and gestures change it.
struct State {
  History history{{Drawing::blank()}};
  std::optional<Drawing> live;  // The drawing with the stroke in progress.
  int lastDocument = 0;
  int revision = 0;                // Rises with each change of drawing().
  int gesture = 0;                 // While not zero, changes of the drawing make one undo step.
  Caller caller = Caller::artist;  // Of the action that is under way.

  Screen screen;
  Camera camera;
  bool trueWidth = false;  // Lets the pen grow on the screen beyond its width in the fitted view.
  bool showGuide = true;

  Tool tool = Tool::brush;
  Tool lastBrushTool = Tool::brush;
  DepthEnd picking = DepthEnd::max;
  Brush brush;
  bool followZoom = true;
  DepthRange depthOffset;  // Use depth() and setDepth().
  InputSettings input;
  std::vector<Preset> savedPresets;
  std::vector<RulePtr> openedRules;  // From the last rule file that was opened.
  std::optional<RuleDraft> draft;
  RulePtr draftFrom;  // The curve that the draft began as.

  bool uiVisible = true;
  bool sheetOpen = false;
  bool hasPainted = false;
  std::set<int> viewedDocuments;  // Came from links, and are not the user's own until they edit a copy.
  Dialog dialog = Dialog::none;
  ExportState exporting;
  MotionState motion;
  OrnamentState ornament;
  TeachState teach;
  TrailState trail;
  FieldState field;
  ColourState colour;
  PhotoState photo;
  ShapeState shapes;
  Area selection;  // On the page. While there is one, brushes act only in it.

  std::vector<Request> requests;

  State() { fit(); }

  [[nodiscard]] const Drawing& drawing() const { return live ? *live : history.now().drawing; }
  // What the screen shows, and how: the construction's stage or an animation's frame stands in for the drawing and the
  // camera.
  [[nodiscard]] const Drawing& shown() const {
    if (teach.construction.stage) return *teach.construction.stage;
    return motion.frame ? *motion.frame : drawing();
  }
  [[nodiscard]] const Camera& shownBy() const { return motion.camera ? *motion.camera : camera; }
  [[nodiscard]] bool viewing() const { return teach.embedded || viewedDocuments.contains(history.now().document); }
  [[nodiscard]] Panels panels() const;
  [[nodiscard]] Vec onPage(Vec onScreen) const { return camera.toScreen().inverse()(onScreen); }
  [[nodiscard]] View view() const { return camera.view(panels().viewport); }
  // The view, unless it is simply the whole page.
  [[nodiscard]] std::optional<View> chosenView() const {
    const Camera& own = teach.construction.open ? teach.construction.drawingCamera : camera;
    return own.fitted() ? std::nullopt : std::optional(own.view(panels().viewport));
  }
  // The window as a target to draw on, with this many pixels to the CSS pixel.
  [[nodiscard]] Target target(double ratio) const;
  // The current layer's top cell, in CSS pixels.
  [[nodiscard]] Cell top() const { return drawing().current().top(camera.toScreen()); }
  [[nodiscard]] std::optional<Level> levelAt(Vec point) const;

  // The share of the paper that the line's ink would cover on the screen at a level, overlaps counted twice.
  [[nodiscard]] double inkAt(Level level) const;
  // How many whole levels finer the view is than the fitted one; zero unless depths follow the zoom.
  [[nodiscard]] Level zoomLevels() const;
  [[nodiscard]] DepthRange depth() const;
  // Pushes the other end along if need be.
  void setDepth(DepthEnd end, Level level);
  void setFollowZoom(bool follow);
  void setTool(Tool next);

  // Shows a drawing in place of the history's, until the next commit or undo, or until it is given none.
  void preview(std::optional<Drawing> shown) {
    live = std::move(shown);
    ++revision;
  }
  // Fails if the layer that brushes act on is locked or hidden.
  [[nodiscard]] Result<> checkPaintable() const;
  // `tree` within the selection, if there is one, and `before` outside it. Both are trees of the current layer.
  [[nodiscard]] LevelTree inSelection(const LevelTree& before, const LevelTree& tree) const;
  // Makes a change of the drawing an undo step. Refuses to change or delete a locked layer.
  Result<> commit(Drawing changed);
  Result<> changeCurve(const RulePtr& rule);
  // Starts on another drawing. The one before stays in the history.
  Result<> open(Drawing opened, const std::optional<View>& view, bool onlyToView);
  void undo();
  void redo();
  void fit() { camera.fit(shown().page, panels().viewport); }
  void setSheet(bool open);
  void setScreen(const Screen& next);

  void tell(const std::string& text) { requests.push_back({"message", {{"text", text}}}); }
  void warn(const Error& error) { requests.push_back({"error", {{"text", error.text()}}}); }

 private:
  [[nodiscard]] DepthRange depthBase() const;
  // Runs a change of the history, and fits the view if that brings another drawing or page.
  template <class Change>
  void travel(const Change& change);
};

}  // namespace fp
