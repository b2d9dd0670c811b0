#pragma once

#include <optional>

#include "app/camera.h"
#include "app/depths.h"
#include "app/export_state.h"
#include "app/layout.h"
#include "app/motion_state.h"
#include "app/ornament_state.h"
#include "app/rule_draft.h"
#include "app/saving_state.h"
#include "app/teach_state.h"
#include "app/tool_states.h"
#include "app/trail_state.h"
#include "app/value.h"
#include "app/workspace.h"
#include "doc/draw.h"
#include "doc/histories.h"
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
// Programs and lessons rely on a command doing just what it did when released, so only the artist gets follow-ups.
// The clock goes on with work that an earlier action began.
enum class Caller : std::uint8_t { artist, script, clock };

template <>
inline constexpr auto kNames<Tool> = names("brush", "eraser", "smooth", "eyedropper", "pan", "ornament", "colour",
                                           "photo", "field", "select", "text", "move");
template <>
inline constexpr auto kNames<Fingers> = names("until-pen", "paint", "navigate");
template <>
inline constexpr auto kNames<Dialog> = names("none", "export", "shortcuts", "about", "curves", "rule");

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
  Histories history{Drawing::blank()};
  std::optional<Drawing> live;     // The drawing with the stroke in progress.
  int revision = 0;                // Rises with each change of drawing().
  int gesture = 0;                 // While not zero, changes of the drawing make one undo step.
  Caller caller = Caller::artist;  // Of the action that is under way.
  int deeds = 0;  // Rises with each action that goes through, after which an earlier error no longer holds.

  Screen screen;
  Camera camera;           // The one that the view's commands and gestures move.
  bool trueWidth = false;  // Lets the pen grow on the screen beyond its width in the fitted view.
  bool showGuide = true;

  Tool tool = Tool::brush;
  Tool lastBrushTool = Tool::brush;
  DepthEnd picking = DepthEnd::max;
  Brush brush;
  Depths depths;
  InputSettings input;
  std::vector<Preset> savedPresets;
  std::vector<RulePtr> openedRules;  // From the last rule file that was opened.
  std::optional<RuleDraft> draft;
  RulePtr draftFrom;  // The curve that the draft began as.

  bool uiVisible = true;
  bool sheetOpen = false;
  bool hasPainted = false;
  Dialog dialog = Dialog::none;  // Never the rule editor, which is a workspace.
  int exportPrompts = 0;         // Rises each time that a workspace with an export of its own is to show its options.
  ExportState exporting;
  MotionState motion;
  OrnamentState ornament;
  SavingState saving;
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
  // What the screen shows, and how.
  [[nodiscard]] const Drawing& shown() const { return workspace().shown(*this); }
  [[nodiscard]] const Camera& shownBy() const { return workspace().shownBy(*this); }
  // The curve that was chosen in this workspace, or else the current layer's.
  [[nodiscard]] const RulePtr& shownCurve() const { return ownCurve_ ? ownCurve_ : drawing().current().rule; }
  [[nodiscard]] bool in(Place place) const { return place_ == place; }
  [[nodiscard]] Place place() const { return place_; }
  [[nodiscard]] const Workspace& workspace() const { return workspaceAt(place_); }
  // Where the rule editor was opened, and leads back to; elsewhere, the place itself.
  [[nodiscard]] Place host() const { return in(Place::ruleEditor) ? cameFrom_ : place_; }
  // Whether the drawing is someone else's.
  [[nodiscard]] bool viewing() const {
    return teach.embedded || history.entry().standing == Histories::Standing::viewed;
  }
  [[nodiscard]] Rights rights() const;
  // Whether the pointer holds the tool.
  [[nodiscard]] bool painting() const { return in(Place::paper) && rights() == Rights::edit; }
  [[nodiscard]] Panels panels() const;
  [[nodiscard]] Vec onPage(Vec onScreen) const { return camera.toScreen().inverse()(onScreen); }
  [[nodiscard]] View view() const { return camera.view(panels().viewport); }
  // The view, unless it is simply the whole page.
  [[nodiscard]] std::optional<View> chosenView() const {
    const Camera& own = paperCamera_ ? *paperCamera_ : camera;
    return own.fitted() ? std::nullopt : std::optional(own.view(panels().viewport));
  }
  // The window as a target to draw on, with this many pixels to the CSS pixel.
  [[nodiscard]] Target target(double ratio) const;
  // The current layer's top cell, in CSS pixels.
  [[nodiscard]] Cell top() const { return drawing().current().top(camera.toScreen()); }
  [[nodiscard]] std::optional<Level> levelAt(Vec point) const;

  [[nodiscard]] DepthRange depth() const { return depthsOf(*this); }
  void setTool(Tool next);

  // Leaves the present workspace. If the rule editor was opened from this place, its curve is still there.
  void enter(Place place);
  // Enters a place, or goes back from it to the paper.
  void setOpen(Place place, bool open);

  // Shows a drawing in place of the history's, until the next commit or undo, or until it is given none. A change that
  // the gate would refuse is not shown.
  void preview(std::optional<Drawing> shown);
  // Fails if the layer that brushes act on is locked or hidden.
  [[nodiscard]] Result<> checkPaintable() const;
  // `tree` within the selection, if there is one, and `before` outside it. Both are trees of the current layer.
  [[nodiscard]] LevelTree inSelection(const LevelTree& before, const LevelTree& tree) const;
  // The one way to change the drawing. Makes an undo step of a change that the gate lets through, and brings the paper
  // back so that the artist sees it. If nothing differs, the artist is told `otherwise`.
  Result<> commit(Drawing changed, std::string_view otherwise = {});
  // Changes the current layer's curve, which the workspace then shows too.
  Result<> changeCurve(const RulePtr& rule);
  // What a chooser does: the same, unless the artist is in a workspace with a curve of its own.
  Result<> chooseCurve(const RulePtr& rule);
  // Null for the layer's.
  void showCurve(RulePtr rule) { ownCurve_ = std::move(rule); }
  // Starts on another drawing. The one before keeps its history, and the artist is offered a way back to it.
  Result<> open(Drawing opened, const std::optional<View>& view, bool onlyToView);
  // Requires that the history holds it.
  void reopen(int document);
  // Only for a script do they go on into the drawing before or after.
  [[nodiscard]] bool canUndo() const {
    return history.canUndo() || (caller == Caller::script && history.undoCrosses());
  }
  [[nodiscard]] bool canRedo() const {
    return history.canRedo() || (caller == Caller::script && history.redoCrosses());
  }
  void undo();
  void redo();
  void fit() { camera.fit(shown().page, panels().viewport); }
  void setSheet(bool open);
  void setScreen(const Screen& next);

  void tell(const std::string& text) { requests.push_back({"message", {{"text", text}}}); }
  void warn(const Error& error) { requests.push_back({"error", {{"text", error.text()}}}); }
  void report(const Result<>& result) {
    if (!result) warn(result.error());
  }

 private:
  // Runs a change of the open drawing's history, and fits the view if that brings another page.
  template <class Change>
  void step(const Change& change);
  // Runs what brings another drawing.
  template <class Change>
  void travel(const Change& change);

  Place place_ = Place::paper;
  Place cameFrom_ = Place::paper;
  std::optional<Camera> paperCamera_;  // While a workspace has its own in hand.
  RulePtr ownCurve_;
};

// Says, while it lives, who acts and in which gesture.
class Acting {
 public:
  Acting(State& state, Caller caller, int gesture = 0)
      : state_(state), caller_(std::exchange(state.caller, caller)), gesture_(std::exchange(state.gesture, gesture)) {}
  Acting(const Acting&) = delete;
  Acting& operator=(const Acting&) = delete;
  ~Acting() {
    state_.caller = caller_;
    state_.gesture = gesture_;
  }

 private:
  State& state_;
  Caller caller_;
  int gesture_;
};

}  // namespace fp
