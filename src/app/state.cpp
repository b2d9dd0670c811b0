#include "app/state.h"

#include <fmt/core.h>

#include "app/construction.h"
#include "app/feature.h"
#include "app/saving.h"
#include "curve/locate.h"
#include "geom/words.h"

namespace fp {
namespace {

constexpr double kWidestPen = 48;    // CSS pixels.
constexpr double kDefaultInk = 0.5;  // The maximum depth starts at the last whole level that is lighter than this.

Error isLocked(const Layer& layer) {
  return {fmt::format("The layer {} is locked.", inQuotes(layer.title())), "Unlock it under Layers."};
}

// A change of the page takes every layer along.
Result<> checkLocks(const Drawing& before, const Drawing& after) {
  for (const Layer& layer : before.layers) {
    const auto same = [&](const Layer& other) { return other.content == layer.content; };
    const auto count = [&](const Drawing& drawing) {
      return std::ranges::count_if(drawing.layers, [&](const Layer& each) { return each.locked && same(each); });
    };
    const bool stays = count(after) >= count(before) || (after.layers.size() == before.layers.size() &&
                                                         same(after.layers[&layer - before.layers.data()]));
    if (layer.locked && before.page.size == after.page.size && !stays) return fail(isLocked(layer));
  }
  return {};
}

}  // namespace

Panels State::panels() const {
  if (teach.hidesPanels()) return layOut(screen, Chrome::none, false);
  const Chrome chrome = viewing() ? Chrome::viewer : Chrome::editor;
  if (motion.open && uiVisible) return layOut(screen, Chrome::player, sheetOpen);
  return layOut(screen, uiVisible ? chrome : Chrome::none, sheetOpen);
}

Target State::target(double ratio) const {
  const double widest =
      trueWidth ? std::max(1.0, kWidestPen / (drawing().current().style.pen * camera.fittedScale())) : 1;
  return {.fromPage = Frame::scaling(ratio) * shownBy().toScreen(),
          .box = {{}, {std::round(screen.size.x * ratio), std::round(screen.size.y * ratio)}},
          .penScale = camera.fittedScale() * std::min(shownBy().zoom(), widest) * ratio,
          .hairline = ratio,
          .pixels = true,
          .guide = showGuide && uiVisible && !viewing() && !motion.open && !teach.construction.open,
          .tracing = !motion.open};
}

std::optional<Level> State::levelAt(Vec point) const {
  const CurveLayer& layer = drawing().current();
  return fp::levelAt(*layer.rule, top(), layer.tree, point, 0.2);
}

double State::inkAt(Level level) const {
  const double apart = spacing(top(), level);
  return lineWidth(drawing().current().style, target(1), apart) / apart;
}

Level State::zoomLevels() const {
  if (!followZoom) return {};
  const double levels = maths::log(camera.zoom()) / maths::log(drawing().current().rule->shrink());
  return Level::whole(std::max(0, static_cast<int>(levels + 0.3)));
}

// The maximum follows the tone, so it also suits the curve, the page and the pen. The minimum follows the curve and the
// zoom alone, so that in the fitted view the eraser brings back a new drawing's ground. Both move by whole levels,
// which keeps the line's texture.
DepthRange State::depthBase() const {
  if (!followZoom) return {};
  Level grey;
  while (grey < drawing().current().rule->maxLevel() && inkAt(grey + Level::whole(1)) < kDefaultInk)
    grey = grey + Level::whole(1);
  return {drawing().current().rule->ground() + zoomLevels(), grey};
}

DepthRange State::depth() const {
  const DepthRange base = depthBase();
  const Level max = std::clamp(base.max + depthOffset.max, Level{}, drawing().current().rule->maxLevel());
  return {std::clamp(base.min + depthOffset.min, Level{}, max), max};
}

void State::setDepth(DepthEnd end, Level level) {
  const DepthRange old = depth();
  const DepthRange base = depthBase();
  if (end == DepthEnd::max || level > old.max) depthOffset.max = level - base.max;
  if (end == DepthEnd::min) depthOffset.min = level - base.min;
}

void State::setFollowZoom(bool follow) {
  const DepthRange kept = depth();
  followZoom = follow;
  setDepth(DepthEnd::max, kept.max);
  setDepth(DepthEnd::min, kept.min);
}

void State::setTool(Tool next) {
  if (!teach.offers(nameOf(next))) return;
  if (next == Tool::eyedropper && tool != next) picking = tool == Tool::eraser ? DepthEnd::min : DepthEnd::max;
  if (next <= Tool::smooth) lastBrushTool = next;
  tool = next;
}

template <class Change>
void State::travel(const Change& change) {
  const History::State before = history.now();
  const std::optional<View> viewBefore = chosenView();
  const bool wasViewing = viewing();
  live.reset();
  change();
  ++revision;
  const bool left = before.document != history.now().document;
  if (left) closeConstruction(*this);
  if (left || before.drawing.page.size != drawing().page.size) {
    selection.clear();
    fit();
  }
  if (left && !wasViewing) saveLeft(*this, before.document, before.drawing, viewBefore);
}

Result<> State::checkPaintable() const {
  const auto index = drawing().nearest<CurveLayer>();
  if (!index) return {};
  const Layer& layer = drawing().layers[*index];
  if (layer.locked) return fail(isLocked(layer));
  if (!layer.visible)
    return fail(fmt::format("The layer {} is hidden.", inQuotes(layer.title())), "Show it under Layers.");
  return {};
}

LevelTree State::inSelection(const LevelTree& before, const LevelTree& tree) const {
  if (selection.empty()) return tree;
  return masked(*drawing().current().rule, top(), before, tree, maskOf(mapped(selection, camera.toScreen())), 1.5);
}

Result<> State::commit(Drawing changed) {
  Result<> result = checkLocks(history.now().drawing, changed);
  if (!result) return result;
  if (changed != history.now().drawing) {
    for (const Feature& feature : features())
      if (feature.settle != nullptr) feature.settle(*this, history.now().drawing, changed);
  }
  // Changing a drawing from a link, as a script can, makes it the user's own.
  if (viewing() && changed != drawing()) viewedDocuments.erase(history.now().document);
  travel([&] { result = history.push({std::move(changed), history.now().document}, gesture); });
  return result;
}

Result<> State::changeCurve(const RulePtr& rule) {
  Drawing changed = drawing();
  changed.changeCurve(rule);
  return commit(std::move(changed));
}

Result<> State::open(Drawing opened, const std::optional<View>& view, bool onlyToView) {
  Result<> result;
  if (onlyToView) viewedDocuments.insert(lastDocument + 1);
  travel([&] { result = history.push({std::move(opened), ++lastDocument}); });
  if (result && view) camera.show(*view, drawing().page, panels().viewport);
  return result;
}

void State::undo() {
  travel([&] { history.undo(); });
}

void State::redo() {
  travel([&] { history.redo(); });
}

void State::setSheet(bool open) {
  if (std::exchange(sheetOpen, open) != open) camera.resize(drawing().page, panels().viewport);
}

void State::setScreen(const Screen& next) {
  const Box before = panels().viewport;
  screen = next;
  if (panels().viewport != before) camera.resize(shown().page, panels().viewport);
  refreshStage(*this);
}

}  // namespace fp
