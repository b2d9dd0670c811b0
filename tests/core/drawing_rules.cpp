#include <fmt/core.h>

#include "curve/locate.h"
#include "curve/marks.h"
#include "doc/picture.h"
#include "doc/retoning.h"

#include "drawing_rules.h"
#include "editor/app.h"
#include "format/codes/tree_code.h"
#include "format/drawing_file.h"
#include "ornament/design.h"

namespace fp {
namespace {

bool startsWithAny(std::string_view name, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](std::string_view start) { return name.starts_with(start); });
}

bool goesThroughHistory(const Deed& deed) { return deed.name == "edit.undo" || deed.name == "edit.redo"; }

bool asksToLook(const Deed& deed) {
  return startsWithAny(deed.name, {"view.", "trail.", "motion.", "film.", "construction.", "export.", "help.", "ui."});
}

// What is meant to repaint the line, so that a mark may go without a word.
bool repaints(const Deed& deed) {
  if (deed.name == "photo.retone") return deed.caller == Caller::script;  // As in release 1, it takes the painting off.
  return startsWithAny(deed.name, {"photo.remove-retouching", "drag", "edit.", "select.", "field.", "text.", "tone.",
                                   "ornament.stamp", "layer.delete"});
}

// What is there only to change the drawing.
bool asksForChange(const Deed& deed) {
  return startsWithAny(deed.name, {"stroke", "edit.", "select.fill", "select.erase", "colour.fill", "colour.clear",
                                   "text.write", "tone.lighter", "tone.darker", "tone.invert"});
}

std::optional<Level> levelInSight(const CurveLayer& layer, const Lens& lens, Vec at) {
  return levelAt(*layer.rule, layer.top(lens), layer.tree, at, 1e-2);
}

bool sameGrid(const CurveLayer& a, const CurveLayer& b) { return *a.rule == *b.rule && a.placement == b.placement; }

bool hasTonesOf(const Drawing& drawing, const CurveLayer& curve) {
  return std::ranges::any_of(drawing.layers, [&](const Layer& layer) {
    return layer.as<CurveLayer>() != nullptr && sameTones(*layer.as<CurveLayer>(), curve);
  });
}

int largestDifference(const Drawing& a, const Drawing& b) {
  const Image first = picture(a, a.page.box(), 48, 48);
  const Image second = picture(b, b.page.box(), 48, 48);
  int largest = 0;
  for (std::size_t i = 0; i < first.rgba.size(); ++i)
    largest = std::max(largest, std::abs(first.rgba[i] - second.rgba[i]));
  return largest;
}

// One value for all of them makes them alike.
bool hasUnlikeStems(const Drawing& drawing) {
  const auto index = drawing.nearest<OrnamentLayer>();
  if (!index) return false;
  const auto unlike = [](ornament::BaseStem one, const ornament::BaseStem& other) {
    std::tie(one.points, one.pressures) = std::tie(other.points, other.pressures);
    return one != other;
  };
  const auto& stems = drawing.layers[*index].as<OrnamentLayer>()->design->stems;
  return std::ranges::adjacent_find(stems, unlike) != stems.end();
}

}  // namespace

Args DrawingRules::settingsOf(const State& state) {
  Args all;
  for (const Setting& setting : settings()) all[std::string(setting.key)] = setting.get(state);
  return all;
}

bool DrawingRules::looking(const State& state) {
  const auto on = [&](const char* key) { return getSetting(state, key) == Value(true); };
  return on("trail.open") || on("motion.open") || on("construction.open") ||
         getSetting(state, "ui.dialog") == Value(std::string("rule"));
}

void DrawingRules::expect(int rule, bool holds, const std::string& what) {
  ++checks[rule];
  if (holds) return;
  breaches[rule].insert(what);
  if (std::getenv("FLOWPAINT_TRACE") != nullptr) fmt::print(stderr, "BREACH of rule {}: {}\n", rule, what);
}

void DrawingRules::watch(App& app, const Deed& deed, const std::function<bool()>& action) {
  const State& state = app.state();
  const auto sight = [&] { return Sight{state.history.now().document, state.history.now().drawing, looking(state)}; };
  app.takeRequests();
  const Sight before = sight();
  const bool behindDialog = deed.byKey && (state.ui.dialog != nullptr || !state.ui.popup.empty());
  const bool wentThrough = action();
  const Sight after = sight();
  const auto speaks = [](const Request& request) { return request.kind == "message" || request.kind == "error"; };
  const bool told = !wentThrough || std::ranges::any_of(app.takeRequests(), speaks);
  const bool byArtist = deed.caller == Caller::artist;
  const bool stayed = after.document == before.document;
  const bool changed =
      stayed && (after.drawing.layers != before.drawing.layers || after.drawing.page != before.drawing.page);

  if (byArtist && goesThroughHistory(deed)) expect(1, stayed, deed.name + " left the drawing");
  if (!stayed) {
    left_[before.document] = before.drawing;
    mark_.reset();
    const auto ruleOf = [](const Drawing& drawing) {
      return drawing.hasCurve() ? drawing.current().rule : blankCurve(drawing.page).rule;
    };
    if (*ruleOf(before.drawing) != *ruleOf(after.drawing)) typed_.erase("depth.max");
    if (left_.contains(after.document))
      expect(1, left_[after.document] == after.drawing, deed.name + " found a drawing changed");
  }
  if (changed && !goesThroughHistory(deed))
    (before.drawing.page.size == after.drawing.page.size ? checkTargets(deed, before.drawing, after.drawing)
                                                         : checkPlaces(deed, before.drawing, after.drawing));

  if (changed) noteOutdated(deed, before.drawing, after.drawing);

  // Of what an artist can do in another view, only these are meant to reach the drawing.
  const bool leadsBack = deed.name == "open" || deed.name == "rule.use";
  if (asksToLook(deed) || (byArtist && (before.looking || behindDialog) && !leadsBack)) expect(2, !changed, deed.name);

  checkMark(deed, after.drawing, told);
  if (startsWithAny(deed.name, {"brush.", "depth.", "drag"})) typed_.clear();
  checkTyped(state, deed.name);
  if (byArtist && asksForChange(deed) && !before.looking && !behindDialog)
    expect(7, told || !stayed || after.drawing != before.drawing, deed.name);
}

void DrawingRules::noteOutdated(const Deed& deed, const Drawing& before, const Drawing& after) {
  if (deed.caller == Caller::artist || goesThroughHistory(deed) || deed.name.starts_with("photo.")) return;
  for (const Layer& layer : after.layers) {
    const auto* curve = layer.as<CurveLayer>();
    if (curve != nullptr && curve->photo && !hasTonesOf(before, *curve)) outdated_.push_back(*curve);
  }
}

void DrawingRules::checkTargets(const Deed& deed, const Drawing& before, const Drawing& after) {
  const bool restacks = deed.name == "layer.raise" || deed.name == "layer.lower";
  for (std::size_t i = 0; i < before.layers.size(); ++i) {
    const Layer& layer = before.layers[i];
    const auto holdsTheSame = [&](const Layer& other) { return other.content == layer.content; };
    const bool kept = after.layers.size() == before.layers.size() && !restacks
                          ? holdsTheSame(after.layers[i])
                          : std::ranges::any_of(after.layers, holdsTheSame);
    if (layer.locked) expect(1, kept, deed.name + " changed a locked layer");
    if (!layer.visible && deed.name != "layer.delete") expect(1, kept, deed.name + " changed a hidden layer");
    // A tool acts on the nearest layer of its kind, a photo may be spread over several, and ornament follows the text
    // that it has been told to keep clear of. A press on a text chooses it.
    const auto* plant = layer.as<OrnamentLayer>();
    const bool named = i == deed.layer.value_or(before.selected) || i == before.nearest<CurveLayer>() ||
                       i == before.nearest<OrnamentLayer>() || layer.photo() != nullptr ||
                       (plant != nullptr && (plant->keepsClear || deed.name == "text.keep-clear")) ||
                       (deed.name == "drag" && i == after.selected && layer.as<TextLayer>() != nullptr) ||
                       (deed.name == "page.paper" && layer.as<OrnamentLayer>() == nullptr);
    if (!named) expect(1, kept, deed.name + " changed another layer");
  }
}

// Two layers of one curve are as far apart, in their own units, as they were. One that fills the page, or shows
// what was painted on another curve, is laid anew under its picture, so it does not tell.
void DrawingRules::checkPlaces(const Deed& deed, const Drawing& before, const Drawing& after) {
  const auto apart = [](const Drawing& drawing, std::size_t i, std::size_t j) -> std::optional<Vec> {
    const auto* a = drawing.layers[i].as<CurveLayer>();
    const auto* b = drawing.layers[j].as<CurveLayer>();
    if (a == nullptr || b == nullptr || *a->rule != *b->rule || a->bleed || b->bleed || a->rule->tiling())
      return std::nullopt;
    if (derivationOf(*a) != nullptr || derivationOf(*b) != nullptr) return std::nullopt;
    return (a->box().centre() - b->box().centre()) / a->placement.scale;
  };
  for (std::size_t i = 0; i < before.layers.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      if (const auto old = apart(before, i, j)) {
        const double off = distance(*old, apart(after, i, j).value_or(Vec{1e9, 0}));
        expect(1, off < 1e-4 * (1 + length(*old)), fmt::format("{} moved layers apart by {}", deed.name, off));
      }
  }
}

void DrawingRules::marked(const App& app, Vec at) {
  const Drawing& drawing = app.state().drawing();
  const Lens lens = app.state().camera.lens();
  if (const auto level = levelInSight(drawing.current(), lens, at)) mark_ = Mark{drawing, lens, at, *level};
}

// The mark is followed for as long as its layer keeps its curve and its place.
void DrawingRules::checkMark(const Deed& deed, const Drawing& after, bool told) {
  if (!mark_) return;
  const CurveLayer& marked = std::as_const(mark_->drawing).current();
  bool followed = false;
  bool kept = false;
  for (const Layer& layer : after.layers) {
    const auto* curve = layer.as<CurveLayer>();
    if (curve == nullptr || !sameGrid(*curve, marked)) continue;
    if (marked.photo && lieOf(*curve).photo != lieOf(marked).photo) continue;  // It moves with its photo.
    followed = true;
    kept = kept || levelInSight(*curve, mark_->lens, mark_->at) >= mark_->level;
  }
  const bool moves = startsWithAny(deed.name, {"layer.curve", "layer.use-", "layer.move", "layer.bleed",
                                               "layer.fill-page", "layer.margin", "tiling.", "rule.use", "page."});
  if (followed && !moves && !repaints(deed) && deed.name != "stroke") expect(4, kept || told, deed.name);
  if (!kept) mark_.reset();
}

void DrawingRules::typed(const App& app, const std::string& key, const Value& value) {
  if (!startsWithAny(key, {"brush.", "depth.max"}) || getSetting(app.state(), key) != value) return;
  typed_[key] = {value, app.state().camera.zoom()};
}

void DrawingRules::checkTyped(const State& state, const std::string& deed) {
  for (const auto& [key, typed] : typed_) {
    Value wanted = typed.value;
    if (key == "depth.max") {
      if (state.camera.zoom() != typed.zoom || state.trueWidth) continue;
      wanted = std::min(std::get<double>(wanted), state.levelLimit().value());
    }
    expect(5, getSetting(state, key) == wanted, fmt::format("{} changed {}", deed, key));
  }
  if (breaches.contains(5) || state.trueWidth) typed_.clear();
}

void DrawingRules::reloaded(const App& app) {
  left_.clear();
  checkTyped(app.state(), "reload");
}

void DrawingRules::checkThereAndBack(const App& app, const std::string& key, const Args& settings,
                                     const Drawing& before) {
  for (const auto& [name, value] : settingsOf(app.state()))
    if (startsWithAny(name, {"layer.", "page.", "tiling.", "photo.", "ornament."}) && settings.at(name) != value)
      return;
  if (std::ranges::any_of(outdated_, [&](const CurveLayer& curve) { return hasTonesOf(before, curve); })) return;
  if (key.starts_with("ornament.stem.") && hasUnlikeStems(before)) return;
  expect(3, largestDifference(before, app.state().drawing()) <= 1, key);
}

void DrawingRules::checkSaving(const App& app) {
  const std::string text = writeDrawing(app.state().history.now().drawing);
  {
    const Result<Stored> read = readDrawing(text);
    expect(6, read && writeDrawing(read->drawing) == text,
           read ? "a saved drawing opened differently" : read.error().text());
  }
  // The copy's trees are remembered with their codes until the next one is written, and are no memory of the app's.
  encodeTree({});
}

}  // namespace fp
