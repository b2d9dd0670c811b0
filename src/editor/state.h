#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "base/value.h"
#include "curve/locate.h"
#include "doc/draw.h"
#include "doc/histories.h"
#include "editor/audience.h"
#include "editor/depths.h"
#include "editor/jobs.h"
#include "editor/repeats.h"
#include "editor/slots.h"
#include "editor/view/camera.h"
#include "editor/view/layout.h"
#include "editor/workspace.h"
#include "geom/area.h"
#include "paint/stroke.h"

namespace fp {

struct Dialog;
struct Tool;

enum class Fingers : std::uint8_t { untilPen, paint, navigate };
// Programs and lessons rely on a command doing just what it did when released, so only the artist gets follow-ups.
// The clock goes on with work that an earlier action began.
enum class Caller : std::uint8_t { artist, script, clock };

template <>
inline constexpr auto kNames<Fingers> = names("until-pen", "paint", "navigate");

// A part of the page, as it was drawn at some zoom.
struct Selection {
  Area area;  // Measured from the anchor.
  Anchor anchor;

  [[nodiscard]] bool empty() const { return area.empty(); }
  void clear() { *this = {}; }
  [[nodiscard]] Area seenBy(const Lens& lens) const { return mapped(area, lens.from(anchor)); }
  bool operator==(const Selection&) const = default;
};

struct InputSettings {
  double pressureCurve = 0;  // From -1, which needs a firm hand, to 1, which answers to a light one.
  double stabiliser = 0;     // The length, in pixels, of the string by which the pointer pulls the brush.
  Fingers fingers = Fingers::untilPen;

  // What the brushes get of a pen's pressure.
  [[nodiscard]] double effect(double pressure) const {
    return pressure > 0 ? maths::pow(std::min(pressure, 1.0), maths::pow(3, -pressureCurve)) : 0;
  }
};

// What of the interface is open.
struct Unfolded {
  bool panels = true;
  bool sheet = false;
  bool aside = false;                // A feature has a pane beside the paper.
  const Dialog* dialog = nullptr;    // Never one that is a workspace.
  std::string popup;                 // The name of the control that opened it.
  std::vector<std::string> flipped;  // The sections that are not as they were at first.
};

// Something that only the page can do, such as showing a message or a file dialog. Feature::requests lists the kinds.
struct Request {
  std::string kind;
  Args args;

  bool operator==(const Request&) const = default;
};

// All that the app knows. Panels read it; commands, settings and gestures change it. What one feature alone remembers
// is a type of its own, which it reaches with of<T>().
struct State : Slots {
  Histories history{Drawing::blank()};
  std::optional<Drawing> live;     // The drawing with the stroke in progress.
  int revision = 0;                // Rises with each change of drawing().
  UndoGroup group;                 // Of the action that is under way,
  Caller caller = Caller::artist;  // and who takes it.
  int deeds = 0;  // Rises with each action that goes through, after which an earlier error no longer holds.
  // With one, long work for the artist is done that much at a time.
  std::optional<Duration> slice;
  Screen screen;
  Camera camera;            // The one that the view's commands and gestures move.
  bool sharpening = false;  // Its picture had become a blur, and is being redrawn.
  bool trueWidth = false;   // Lets the pen grow on the screen beyond its width in the fitted view.
  bool showGuide = true;
  Audience audience;
  Unfolded ui;
  Jobs jobs;

  // What all tools share.
  Brush brush;
  Depths depths;
  Repeats repeats;
  InputSettings input;
  Selection selection;  // While there is one, brushes act only in it.
  Area dragged;         // The outline that the drag in progress shows, on the screen.
  bool hasPainted = false;
  bool pointsByKey = false;  // The arrow keys have the tool.

  State();

  [[nodiscard]] const Drawing& drawing() const { return live ? *live : history.now().drawing; }
  // The current curve or, while there is none, the one that an action would add.
  [[nodiscard]] const CurveLayer& curve() const { return curveOf(drawing()); }
  [[nodiscard]] const CurveLayer& curveOf(const Drawing& drawing) const;
  // What the screen shows, and how.
  [[nodiscard]] const Drawing& shown() const { return workspace().shown(*this); }
  [[nodiscard]] const Camera& shownBy() const { return workspace().shownBy(*this); }
  // Whether a layer cannot be drawn or measured yet without long work, which a job is to do.
  [[nodiscard]] bool awaits(const Layer& layer) const { return slice && layer.visible && !isPrepared(layer); }
  // The curve that was chosen in this workspace, or else the current layer's.
  [[nodiscard]] const RulePtr& shownCurve() const { return ownCurve_ ? ownCurve_ : curve().rule; }
  [[nodiscard]] const Workspace& workspace() const { return *workspace_; }
  [[nodiscard]] bool in(const Workspace& workspace) const { return workspace_ == &workspace; }
  // Where a workspace that is a dialog was opened, and leads back to; elsewhere, the workspace itself.
  [[nodiscard]] const Workspace& host() const { return workspace_->dialog() != nullptr ? *cameFrom_ : *workspace_; }
  // The one in front, if any.
  [[nodiscard]] const Dialog* dialog() const {
    return workspace_->dialog() != nullptr ? workspace_->dialog() : ui.dialog;
  }
  [[nodiscard]] const Tool& tool() const { return *tool_; }
  [[nodiscard]] bool holds(std::string_view tool) const;
  // Whether the drawing is someone else's.
  [[nodiscard]] bool viewing() const {
    return audience.embedded || history.entry().standing == Histories::Standing::viewed;
  }
  [[nodiscard]] Rights rights() const;
  // Whether the pointer holds the tool.
  [[nodiscard]] bool painting() const { return in(paperWorkspace()) && rights() == Rights::edit; }
  [[nodiscard]] Panels panels() const;
  [[nodiscard]] Vec onPage(Vec onScreen) const { return camera.lens().back(onScreen).rounded(); }
  // How far a drag goes on the page.
  [[nodiscard]] Vec onPage(Vec from, Vec to) const { return camera.lens().fromAnchor.inverse().direction(to - from); }
  [[nodiscard]] View view() const { return camera.view(panels().viewport); }
  // The view, unless it is simply the whole page.
  [[nodiscard]] std::optional<View> chosenView() const;
  // The window as a target to draw on, with this many pixels to the CSS pixel.
  [[nodiscard]] Target target(double ratio) const;
  // The current layer's top cell, in CSS pixels.
  [[nodiscard]] Cell top() const { return curve().top(camera.lens()); }
  [[nodiscard]] std::optional<Level> levelAt(Vec point) const;
  // The deepest level that the current layer can be painted to at this zoom.
  [[nodiscard]] Level levelLimit() const;
  [[nodiscard]] DepthRange depth() const { return depthsOf(*this); }

  // Requires a tool's name. It does nothing if that is not on offer.
  void setTool(std::string_view name);
  // Leaves the present workspace. Going back to the host keeps its curve.
  void enter(const Workspace& next);
  // Enters a workspace, or goes back from it to the paper.
  void setOpen(const Workspace& workspace, bool open);
  // Null closes it.
  void showDialog(const Dialog* dialog);
  // Shows a drawing in place of the history's, until the next commit or undo, or until it is given none. A change that
  // the gate would refuse is not shown.
  void preview(std::optional<Drawing> shown);
  // Fails if the layer that brushes act on is locked or hidden.
  [[nodiscard]] Result<> checkPaintable() const;
  // `tree` within the selection, if there is one, and `before` outside it. Both are trees of the current layer.
  [[nodiscard]] LevelTree inSelection(const LevelTree& before, const LevelTree& tree) const;
  // The one way to change the drawing. Makes an undo step of a change that the gate lets through, and brings the paper
  // back so that the artist sees it. If nothing differs, the artist is told `otherwise`.
  Result<> commit(Drawing changed, Phrase otherwise = {});
  // Gives a curve layer its settled line, which is no change of the drawing.
  void settle(std::size_t layer, const std::shared_ptr<const Settled>& settled);
  // The same for a text and its letters.
  void letter(std::size_t layer, const std::shared_ptr<const Letters>& letters);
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
  // Call it after a change of the panels.
  void resize() { camera.resize(shown().page, panels().viewport); }
  void setSheet(bool open);
  void setScreen(const Screen& next);

  void request(std::string_view kind, Args args = {});
  [[nodiscard]] std::size_t requestsWaiting() const { return requests_.size(); }
  // All but so many of the first.
  std::vector<Request> takeRequests(std::size_t left = 0);
  void tell(const Message& message);
  // The same, with a button that runs a command.
  void offer(const Message& message, std::string_view command);
  // The same for a screen reader alone.
  void announce(const Message& message);
  void warn(const Error& error);
  void report(const Result<>& result);

 private:
  // Runs a change of the open drawing's history, and fits the view if that brings another page.
  template <class Change>
  void step(const Change& change);
  void retrace(void (History::*move)());
  // Runs what brings another drawing.
  template <class Change>
  void travel(const Change& change);

  const Tool* tool_;
  const Workspace* workspace_ = &paperWorkspace();
  const Workspace* cameFrom_ = workspace_;
  std::optional<Camera> paperCamera_;  // While a workspace has its own in hand.
  RulePtr ownCurve_;
  mutable Drawing blank_ = Drawing::blank();  // For curveOf().
  std::vector<Request> requests_;
};

// Says, while it lives, who acts and in which undo group.
class Acting {
 public:
  Acting(State& state, Caller caller, UndoGroup group = {})
      : state_(state), caller_(std::exchange(state.caller, caller)), group_(std::exchange(state.group, group)) {}
  Acting(const Acting&) = delete;
  Acting& operator=(const Acting&) = delete;
  ~Acting() {
    state_.caller = caller_;
    state_.group = group_;
  }

 private:
  State& state_;
  Caller caller_;
  UndoGroup group_;
};

}  // namespace fp
