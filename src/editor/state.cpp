#include "editor/state.h"

#include <fmt/core.h>

#include "base/recent.h"
#include "base/slices.h"
#include "base/words.h"
#include "curve/locate.h"
#include "doc/gate.h"
#include "doc/shaping/stitching.h"
#include "editor/controls/panes.h"
#include "editor/feature.h"

namespace fp {
namespace {

constexpr double kWidestPen = 48;  // CSS pixels.

}  // namespace

State::State() : tool_(&tools().front()) { fit(); }

const CurveLayer& State::curveOf(const Drawing& drawing) const {
  if (drawing.hasCurve()) return drawing.current();
  if (blank_.page != drawing.page) blank_ = {.page = drawing.page, .layers = {{blankCurve(drawing.page)}}};
  return blank_.current();
}

bool State::holds(std::string_view tool) const { return tool_->name == tool; }

std::optional<View> State::chosenView() const {
  const Camera& own = paperCamera_ ? *paperCamera_ : camera;
  return own.fitted() ? std::nullopt : std::optional(own.view(panels().viewport));
}

Rights State::rights() const {
  if (audience.embedded) return Rights::embed;
  // A lesson's drawing is there to be painted on, also in front of a class.
  return viewing() || (audience.presenting && !history.entry().lent) ? Rights::view : Rights::edit;
}

Panels State::panels() const {
  if (audience.bare || audience.embedded || !ui.panels) return layOut(screen, Chrome::none, false);
  return layOut(screen, workspace().chrome(*this, viewing() ? Chrome::viewer : Chrome::editor), ui.sheet,
                ui.aside && in(paperWorkspace()));
}

Target State::target(double ratio) const {
  const double widest = trueWidth ? std::max(1.0, kWidestPen / (curve().style.pen * camera.fittedScale())) : 1;
  return {.fromPage = Frame::scaling(ratio) * shownBy().lens(),
          .box = {{}, {std::round(screen.size.x * ratio), std::round(screen.size.y * ratio)}},
          .penScale = camera.fittedScale() * std::min(shownBy().zoom(), widest) * ratio,
          .hairline = ratio,
          .pixels = true,
          .guide = showGuide && ui.panels && rights() == Rights::edit &&
                   (in(paperWorkspace()) || workspace().dialog() != nullptr),
          .tracing = !workspace().showsFilm()};
}

std::optional<Level> State::levelAt(Vec point) const {
  const CurveLayer& layer = curve();
  return fp::levelAt(*layer.rule, top(), layer.tree, point, 0.2);
}

Level State::levelLimit() const {
  const Rule& rule = *curve().rule;
  if (camera.zoom() <= Camera::kZoomOfDoubles) return rule.maxLevel();
  return std::min(curve().deepest(),
                  rule.maxLevel() + Level::whole(1 + rule.depthAt(camera.zoom() / Camera::kZoomOfDoubles)));
}

void State::setTool(std::string_view name) {
  if (!audience.offers(name)) return;
  const Tool* next = findTool(name);
  if (next->taken != nullptr) next->taken(*this);
  tool_ = next;
}

void State::enter(const Workspace& next) {
  if (in(next)) return;
  const Box viewport = panels().viewport;
  const bool keepsCurve = next.dialog() != nullptr || &next == &host();
  workspace().dropInput(*this);
  workspace().leave(*this);
  const std::optional<Camera> own = std::exchange(paperCamera_, std::nullopt);
  cameFrom_ = std::exchange(workspace_, &next);
  if (!keepsCurve) ownCurve_.reset();
  if (own) camera = *own;
  if (own || panels().viewport != viewport) camera.resize(drawing().page, panels().viewport);
  if (workspace().ownsCamera()) {
    paperCamera_ = camera;
    camera.keepToDoubles();
  }
  workspace().enter(*this);
}

void State::setOpen(const Workspace& workspace, bool open) {
  if (open || &host() == &workspace) enter(open ? workspace : paperWorkspace());
}

void State::showDialog(const Dialog* dialog) {
  const bool isWorkspace = dialog != nullptr && dialog->workspace != nullptr;
  ui.popup.clear();
  ui.dialog = isWorkspace ? nullptr : dialog;
  enter(isWorkspace ? dialog->workspace() : host());
}

template <class Change>
void State::step(const Change& change) {
  Slices::noMoreBreaks();
  const Vec size = history.now().drawing.page.size;
  const RulePtr rule = curveOf(history.now().drawing).rule;
  live.reset();
  change();
  ++revision;
  if (curve().rule != rule) ownCurve_.reset();
  if (drawing().page.size == size) return;
  selection.clear();
  repeats = {repeats.kind, repeats.count};
  (paperCamera_ ? *paperCamera_ : camera).fit(drawing().page, panels().viewport);
}

template <class Change>
void State::travel(const Change& change) {
  Slices::noMoreBreaks();
  if (!workspace().outlastsDrawing()) enter(paperWorkspace());
  history.entry().view = chosenView();
  for (const Feature& feature : features())
    if (feature.leaves != nullptr) feature.leaves(*this);
  const std::string before = curve().rule->name();
  live.reset();
  Forgetful::forgetAll();
  change();
  ++revision;
  ++deeds;
  // A level that suits one drawing's curve can be billions of segments on another's.
  if (caller == Caller::artist && depths.followZoom && curve().rule->name() != before) depths = {.ink = depths.ink};
  repeats = {repeats.kind, repeats.count};
  ownCurve_.reset();
  selection.clear();
  if (caller == Caller::artist) ui.dialog = nullptr;
  fit();
  if (const std::optional<View>& view = history.entry().view) camera.show(*view, drawing().page, panels().viewport);
  const Histories::Entry* back = caller == Caller::artist && !audience.embedded ? history.wayBack() : nullptr;
  request("arrived", back != nullptr ? Args{{"from", back->history.now().title}} : Args());
}

void State::preview(std::optional<Drawing> shown) {
  Slices::noMoreBreaks();
  live = shown && checkChange(history.now().drawing, *shown) ? std::move(shown) : std::nullopt;
  const std::vector<Layer>& before = history.now().drawing.layers;
  for (std::size_t i = 0; live && live->layers.size() == before.size() && i < before.size(); ++i)
    if (auto* curve = live->layers[i].as<CurveLayer>(); curve != nullptr && before[i].as<CurveLayer>() != nullptr)
      draft(*curve, *before[i].as<CurveLayer>());
  ++revision;
}

void State::settle(std::size_t layer, const std::shared_ptr<const Settled>& settled) {
  history.entry().history.settle(layer, settled);
  if (auto* curve = live && layer < live->layers.size() ? live->layers[layer].as<CurveLayer>() : nullptr)
    curve->flow.settled = settled;
  ++revision;
}

void State::letter(std::size_t layer, const std::shared_ptr<const Letters>& letters) {
  history.entry().history.settle(layer, letters);
  if (auto* text = live && layer < live->layers.size() ? live->layers[layer].as<TextLayer>() : nullptr)
    text->letters = letters;
  ++revision;
}

Result<> State::checkPaintable() const {
  const auto index = drawing().nearest<CurveLayer>();
  return index ? checkTarget(drawing().layers[*index]) : Result<>();
}

LevelTree State::inSelection(const LevelTree& before, const LevelTree& tree) const {
  if (selection.empty()) return tree;
  return masked(*curve().rule, top(), before, tree, maskOf(selection.seenBy(camera.lens())), 1.5);
}

Result<> State::commit(Drawing changed, Phrase otherwise) {
  const Drawing& before = history.now().drawing;
  Result<> result = checkChange(before, changed);
  if (!result) return result;
  for (Layer& layer : changed.layers)
    if (auto* curve = layer.as<CurveLayer>()) endDraft(*curve);
  const bool differs = changed != before;
  const bool wasViewing = viewing();
  if (differs && caller == Caller::artist && audience.presenting && rights() != Rights::edit)
    return fail("The drawing cannot be changed while presenting."_t, "Press Esc to stop."_t);
  if (!differs && caller == Caller::artist && !otherwise.empty()) tell(otherwise);
  if (differs) {
    for (const Feature& feature : features())
      if (feature.settle != nullptr) feature.settle(*this, before, changed);
  }
  const bool shows = changed.layers != before.layers || changed.page != before.page;
  step([&] { result = history.push(std::move(changed), group); });
  if (!result || !differs) return result;
  // Changing a drawing from a link, as a script can, makes it the user's own.
  history.entry().standing = Histories::Standing::own;
  if (wasViewing && caller == Caller::artist) camera.resize(shown().page, panels().viewport);
  if (caller != Caller::clock) ++deeds;
  if (caller == Caller::artist && shows && !history.entry().lent) enter(paperWorkspace());
  return {};
}

Result<> State::chooseCurve(const RulePtr& rule) {
  // A lesson may wait for the layer's curve to change, and its drawing is not the user's.
  const bool inLesson = history.entry().lent && !viewing();
  if (caller != Caller::artist || inLesson || !host().ownsCurve()) return changeCurve(rule);
  ownCurve_ = rule;
  host().curveChosen(*this);
  return {};
}

Result<> State::changeCurve(const RulePtr& rule) {
  Drawing changed = drawing();
  changed.changeCurve(rule);
  const bool outruns = curve().tree.most() > curve().rule->maxLevel() && rule->deepest() == rule->maxLevel();
  return commit(std::move(changed)).map([&] {
    ownCurve_.reset();
    if (outruns) tell("This curve does not go as deep as your scenes. They come back with the earlier curve."_t);
  });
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
  retrace(&History::undo);
}

void State::redo() {
  if (caller == Caller::script && history.redoCrosses()) return travel([&] { history.cross(1); });
  retrace(&History::redo);
}

void State::retrace(void (History::*move)()) {
  const Drawing before = history.now().drawing;
  step([&] { (history.entry().history.*move)(); });
  for (const Feature& feature : features())
    if (feature.retraced != nullptr) feature.retraced(*this, before);
}

void State::setSheet(bool open) {
  if (std::exchange(ui.sheet, open) != open) camera.resize(drawing().page, panels().viewport);
}

void State::setScreen(const Screen& next) {
  const Box before = panels().viewport;
  screen = next;
  if (panels().viewport != before) camera.resize(shown().page, panels().viewport);
  workspace().resize(*this);
}

void State::request(std::string_view kind, Args args) { requests_.push_back({std::string(kind), std::move(args)}); }
std::vector<Request> State::takeRequests(std::size_t left) {
  std::vector<Request> taken(requests_.begin() + static_cast<std::ptrdiff_t>(left), requests_.end());
  requests_.resize(left);
  return taken;
}
void State::tell(const Message& message) { request("message", {{"text", message.text()}}); }
void State::offer(const Message& message, std::string_view command) {
  const Command& row = *findCommand(command).value();
  if (!row.enabledIn(*this)) return tell(message);
  request("message", {{"text", message.text()}, {"command", row.id}, {"label", row.label.text()}});
}
void State::announce(const Message& message) { request("announce", {{"text", message.text()}}); }
void State::warn(const Error& error) { request("error", {{"text", error.text()}}); }

void State::report(const Result<>& result) {
  if (!result) warn(result.error());
}

}  // namespace fp
