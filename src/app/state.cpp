#include "app/state.h"

#include <fmt/core.h>

#include "app/feature.h"
#include "app/saving.h"
#include "curve/locate.h"
#include "doc/gate.h"
#include "geom/words.h"

namespace fp {
namespace {

constexpr double kWidestPen = 48;  // CSS pixels.

}  // namespace

Rights State::rights() const {
  if (teach.embedded) return Rights::embed;
  // A lesson's drawing is there to be painted on, also in front of a class.
  return viewing() || (teach.presenting && !history.entry().lent) ? Rights::view : Rights::edit;
}

Panels State::panels() const {
  if (teach.bare || teach.embedded || !uiVisible) return layOut(screen, Chrome::none, false);
  return layOut(screen, workspace().chrome(*this, viewing() ? Chrome::viewer : Chrome::editor), sheetOpen);
}

Target State::target(double ratio) const {
  const double widest =
      trueWidth ? std::max(1.0, kWidestPen / (drawing().current().style.pen * camera.fittedScale())) : 1;
  return {.fromPage = Frame::scaling(ratio) * shownBy().toScreen(),
          .box = {{}, {std::round(screen.size.x * ratio), std::round(screen.size.y * ratio)}},
          .penScale = camera.fittedScale() * std::min(shownBy().zoom(), widest) * ratio,
          .hairline = ratio,
          .pixels = true,
          .guide = showGuide && uiVisible && rights() == Rights::edit && (in(Place::paper) || in(Place::ruleEditor)),
          .tracing = !in(Place::timeline)};
}

std::optional<Level> State::levelAt(Vec point) const {
  const CurveLayer& layer = drawing().current();
  return fp::levelAt(*layer.rule, top(), layer.tree, point, 0.2);
}

void State::setTool(Tool next) {
  if (!teach.offers(nameOf(next))) return;
  if (next == Tool::eyedropper && tool != next) picking = tool == Tool::eraser ? DepthEnd::min : DepthEnd::max;
  if (next <= Tool::smooth) lastBrushTool = next;
  tool = next;
}

void State::enter(Place place) {
  if (in(place)) return;
  const Box viewport = panels().viewport;
  const bool keepsCurve = place == Place::ruleEditor || place == host();
  workspace().dropInput(*this);
  workspace().leave(*this);
  const std::optional<Camera> own = std::exchange(paperCamera_, std::nullopt);
  cameFrom_ = std::exchange(place_, place);
  if (!keepsCurve) ownCurve_.reset();
  if (own) camera = *own;
  if (own || panels().viewport != viewport) camera.resize(drawing().page, panels().viewport);
  if (workspace().ownsCamera()) paperCamera_ = camera;
  workspace().enter(*this);
}

void State::setOpen(Place place, bool open) {
  if (open || host() == place) enter(open ? place : Place::paper);
}

template <class Change>
void State::step(const Change& change) {
  const Vec size = history.now().drawing.page.size;
  const RulePtr rule = history.now().drawing.current().rule;
  live.reset();
  change();
  ++revision;
  if (drawing().current().rule != rule) ownCurve_.reset();
  if (drawing().page.size == size) return;
  selection.clear();
  (paperCamera_ ? *paperCamera_ : camera).fit(drawing().page, panels().viewport);
}

template <class Change>
void State::travel(const Change& change) {
  if (!workspace().outlastsDrawing()) enter(Place::paper);
  history.entry().view = chosenView();
  if (!viewing()) saveLeft(*this, history.now().document, history.now().drawing, chosenView());
  const std::string curve = drawing().current().rule->name();
  live.reset();
  change();
  ++revision;
  ++deeds;
  // A level that suits one drawing's curve can be billions of segments on another's.
  if (caller == Caller::artist && depths.followZoom && drawing().current().rule->name() != curve) depths = {};
  ownCurve_.reset();
  selection.clear();
  fit();
  if (const std::optional<View>& view = history.entry().view) camera.show(*view, drawing().page, panels().viewport);
  const Histories::Entry* back = caller == Caller::artist && !teach.embedded ? history.wayBack() : nullptr;
  requests.push_back({"arrived", back != nullptr ? Args{{"from", back->history.now().title}} : Args()});
}

void State::preview(std::optional<Drawing> shown) {
  live = shown && checkChange(history.now().drawing, *shown) ? std::move(shown) : std::nullopt;
  ++revision;
}

Result<> State::checkPaintable() const {
  const auto index = drawing().nearest<CurveLayer>();
  return index ? checkTarget(drawing().layers[*index]) : Result<>();
}

LevelTree State::inSelection(const LevelTree& before, const LevelTree& tree) const {
  if (selection.empty()) return tree;
  return masked(*drawing().current().rule, top(), before, tree, maskOf(mapped(selection, camera.toScreen())), 1.5);
}

Result<> State::commit(Drawing changed, std::string_view otherwise) {
  const Drawing& before = history.now().drawing;
  Result<> result = checkChange(before, changed);
  if (!result) return result;
  const bool differs = changed != before;
  const bool wasViewing = viewing();
  if (differs && caller == Caller::artist && teach.presenting && rights() != Rights::edit)
    return fail("The drawing cannot be changed while presenting.", "Press Esc to stop.");
  if (!differs && caller == Caller::artist && !otherwise.empty()) tell(std::string(otherwise));
  if (differs) {
    for (const Feature& feature : features())
      if (feature.settle != nullptr) feature.settle(*this, before, changed);
  }
  const bool shows = changed.layers != before.layers || changed.page != before.page;
  step([&] { result = history.push(std::move(changed), gesture); });
  if (!result || !differs) return result;
  // Changing a drawing from a link, as a script can, makes it the user's own.
  history.entry().standing = Histories::Standing::own;
  if (wasViewing && caller == Caller::artist) camera.resize(shown().page, panels().viewport);
  if (caller != Caller::clock) ++deeds;
  if (caller == Caller::artist && shows && !history.entry().lent) enter(Place::paper);
  return {};
}

Result<> State::chooseCurve(const RulePtr& rule) {
  // A lesson may wait for the layer's curve to change, and its drawing is not the user's.
  const bool inLesson = history.entry().lent && !viewing();
  if (caller != Caller::artist || inLesson || !workspaceAt(host()).ownsCurve()) return changeCurve(rule);
  ownCurve_ = rule;
  workspaceAt(host()).curveChosen(*this);
  return {};
}

Result<> State::changeCurve(const RulePtr& rule) {
  Drawing changed = drawing();
  changed.changeCurve(rule);
  return commit(std::move(changed)).map([&] { ownCurve_.reset(); });
}

Result<> State::open(Drawing opened, const std::optional<View>& view, bool onlyToView) {
  travel([&] {
    history.open(std::move(opened), onlyToView ? Histories::Standing::viewed : Histories::Standing::own);
    history.entry().view = view;
  });
  return {};
}

void State::reopen(int document) {
  if (document != history.now().document) travel([&] { history.reopen(document); });
}

void State::undo() {
  if (caller == Caller::script && history.undoCrosses()) return travel([&] { history.cross(-1); });
  step([&] { history.entry().history.undo(); });
}

void State::redo() {
  if (caller == Caller::script && history.redoCrosses()) return travel([&] { history.cross(1); });
  step([&] { history.entry().history.redo(); });
}

void State::setSheet(bool open) {
  if (std::exchange(sheetOpen, open) != open) camera.resize(drawing().page, panels().viewport);
}

void State::setScreen(const Screen& next) {
  const Box before = panels().viewport;
  screen = next;
  if (panels().viewport != before) camera.resize(shown().page, panels().viewport);
  workspace().resize(*this);
}

}  // namespace fp
