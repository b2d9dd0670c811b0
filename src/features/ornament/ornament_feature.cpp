#include <nlohmann/json.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "doc/gate.h"
#include "doc/ornament_sources.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "features/list.h"
#include "features/motion/timeline.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_handles.h"
#include "features/ornament/ornament_name.h"
#include "features/ornament/ornament_state.h"
#include "features/photo/photos.h"
#include "features/saving/saving.h"
#include "import/ornament_presets.h"
#include "ornament/plant.h"

namespace fp {
namespace {

using ornament::Design;

Result<> placeOrnament(State& state, Drawing base, const OrnamentLayer& layer, std::optional<Colour> paper,
                       bool replace) {
  return withOrnament(std::move(base), layer, paper, replace)
      .and_then([&](Drawing drawing) { return state.commit(std::move(drawing)); })
      .map([&] {
        state.of<OrnamentState>().mode = OrnamentMode::points;
        state.of<OrnamentState>().handle.reset();
        state.of<OrnamentState>().level = 0;
      });
}

template <class Test>
bool anyPreset(Vec page, std::string_view text, const Test& test) {
  return std::ranges::any_of(kNames<ornament::Preset>, [&](std::string_view name) {
    const auto drawing = presetDrawing(findOrnamentPreset(name).value(), page, text.empty() ? "A" : text);
    return drawing && test(*drawing);
  });
}

// Neither a new drawing nor a preset has it.
bool isOwnPaper(Colour paper) {
  return paper != Page().paper &&
         !anyPreset(Page().size, {}, [&](const Drawing& each) { return each.page.paper == paper; });
}

// Its outlines and stems are those of no preset, as laid out on this page or as a motif.
bool isReshapedPreset(const OrnamentLayer& layer, Vec page) {
  const auto sameShape = [&](const Drawing& each) {
    const Design& design = *std::get<OrnamentLayer>(each.layer().content).design;
    return design.region == layer.design->region &&
           std::ranges::equal(design.stems, layer.design->stems, {}, &ornament::BaseStem::points,
                              &ornament::BaseStem::points);
  };
  return !anyPreset(page, layer.text, sameShape) && !anyPreset(Page().size, layer.text, sameShape);
}

bool isFloralName(const Layer& layer) {
  return layer.as<OrnamentLayer>() != nullptr && !layer.as<OrnamentLayer>()->text.empty();
}

bool isFrame(const Layer& layer) {
  const auto preset = layer.as<OrnamentLayer>() != nullptr ? presetOf(*layer.as<OrnamentLayer>()) : std::nullopt;
  return preset == ornament::Preset::border || preset == ornament::Preset::wreath;
}

void makeMotif(OrnamentLayer& layer, double size, Vec middle) {
  setOrnamentSize(layer, size);
  moveBy(layer, middle - ornamentMiddle(layer));
}

// A name is smaller, to leave some paper between it and a border.
double motifSize(const Page& page, bool name) { return (name ? 0.48 : 0.56) * std::min(page.size.x, page.size.y); }

// A frame goes round a floral name, under it. A name that still fills the page makes way.
Result<> frameName(State& state, Drawing drawing, ornament::Preset preset) {
  const std::size_t at = drawing.selected;
  auto& name = std::get<OrnamentLayer>(drawing.layer().content);
  if (checkTarget(drawing.layer()) && ornamentSize(name) > 1.01 * motifSize(drawing.page, true) &&
      !isReshapedPreset(name, drawing.page.size))
    makeMotif(name, motifSize(drawing.page, true), drawing.page.size / 2);
  const OrnamentLayer frame = layerOf(presetPattern(preset, drawing.page.size), drawing.page.size / 2);
  return withOrnament(std::move(drawing), frame, {}, false).and_then([&](Drawing framed) {
    std::swap(framed.layers[framed.selected], framed.layers[at]);
    framed.selected = at;
    return state.commit(std::move(framed));
  });
}

Result<> placePreset(State& state, const Drawing& now, std::string_view name, std::string_view text, bool add) {
  const bool byArtist = state.caller == Caller::artist;
  // What was drawn with the brush is the user's own work, and a preset goes above it, as above a hidden one.
  const auto* selected = now.layer().as<OrnamentLayer>();
  const bool replace = !add && selected != nullptr && selected->design->band == 0 && now.layer().visible;
  // A motif over another ornament starts smaller than the page, and one that replaces it takes its place.
  const bool over = replace ? std::ranges::any_of(std::span(now.layers).first(now.selected),
                                                  [](const Layer& below) { return below.as<OrnamentLayer>(); })
                            : add && hasOrnament(state);
  const bool motif = over && !(byArtist && name == "border");
  const auto drawing = findOrnamentPreset(name).and_then(
      [&](ornament::Preset preset) { return presetDrawing(preset, motif ? Page().size : now.page.size, text); });
  if (!drawing) return fail(drawing.error());
  OrnamentLayer layer = std::get<OrnamentLayer>(drawing->layer().content);
  if (motif)
    makeMotif(layer, replace ? ornamentSize(*selected) : motifSize(now.page, byArtist && name == "letter"),
              replace ? ornamentMiddle(*selected) : now.page.size / 2);
  layer.keepsClear = replace && selected->keepsClear;
  if (byArtist && replace && checkTarget(now.layer()) && isReshapedPreset(*selected, now.page.size))
    keepVersion(state, "The preset has taken the place of the ornament that you shaped."_t);
  const bool keepsPaper = byArtist && isOwnPaper(now.page.paper);
  return placeOrnament(state, now, layer, keepsPaper ? std::nullopt : std::optional(drawing->page.paper), replace);
}

// The artist's thumbnails are for the ornament that the panel shows. But a name and its frame never replace each other.
Result<> usePreset(State& state, std::string_view name, std::string_view text, bool add) {
  Drawing now = state.history.now().drawing;
  if (state.caller != Caller::artist || add) return placePreset(state, now, name, text, add);
  if (now.layer().as<TextLayer>() != nullptr) now.selected = now.nearest<OrnamentLayer>().value_or(now.selected);
  if ((name == "border" || name == "wreath") && isFloralName(now.layer())) {
    const auto frame = std::ranges::find_if(now.layers, isFrame);
    if (frame == now.layers.end()) return frameName(state, now, findOrnamentPreset(name).value());
    now.selected = frame - now.layers.begin();
  } else if (name == "letter" && isFrame(now.layer())) {
    const auto known = std::ranges::find_if(now.layers, isFloralName);
    if (known == now.layers.end()) return placePreset(state, now, name, text, true);
    state.history.select(known - now.layers.begin());
    return {};
  }
  return placePreset(state, now, name, text, false);
}

std::string letterText(const State& state) {
  const std::string& own = currentOrnament(state).text;
  return own.empty() ? state.of<OrnamentState>().text : own;
}

Result<> runPreset(State& state, const Args& args) {
  const auto name = rows::nameIn(args);
  const auto add = rows::flagIn(args, "add");
  if (!name || !add) return fail(name ? add.error() : name.error());
  return usePreset(state, *name, letterText(state), *add);
}

Result<> setLetterText(State& state, const std::string& text) {
  if (text == letterText(state)) return {};
  // The panel shows the nearest name. A script changes only the chosen layer, and else gets the letter preset.
  const bool artist = state.caller == Caller::artist;
  const bool named =
      !currentOrnament(state).text.empty() && (artist || state.drawing().layer().as<OrnamentLayer>() != nullptr);
  return (named ? respellOrnament(state, text) : usePreset(state, "letter", text, artist)).map([&] {
    state.of<OrnamentState>().text = text;
  });
}

Result<> addMotif(State& state, const Args& /*args*/) { return usePreset(state, "sprig", {}, true); }

Result<> vary(State& state, const Args& /*args*/) {
  return changeOrnament(state, [](Design& design, OrnamentLayer&) {
    design.seed = design.seed < ornament::range::kSeed.most ? design.seed + 1 : 0;
    return Result<>();
  });
}

Result<> fillWithFlowers(State& state, Drawing base, const Area& area) {
  return once([&] { return fillingLayer(area); }, 0.9).and_then([&](const OrnamentLayer& layer) {
    return placeOrnament(state, std::move(base), layer, {}, false);
  });
}

Result<> fillSelection(State& state, const Args& /*args*/) {
  return fillWithFlowers(state, state.history.now().drawing, state.selection.seenBy({})).map([&] {
    state.selection.clear();
  });
}

Result<> fillSilhouette(State& state, const Args& /*args*/) {
  Drawing drawing = state.history.now().drawing;
  const PlacedPhoto* image = photoUnder(drawing);
  const Area area = image != nullptr ? once([&] { return silhouetteOf(*image); }) : Area{};
  if (area.empty())
    return fail("The image has no silhouette."_t, "Use a cut-out, or a dark shape on a light ground."_t);
  // The ornament stands in for the image, on which it would not show.
  for (Layer& layer : drawing.layers) {
    const auto* placed = layer.as<ImageLayer>();
    const auto* curve = layer.as<CurveLayer>();
    if ((placed != nullptr && placed->image == *image) ||
        (curve != nullptr && curve->photo && curve->photo->image == *image))
      layer.visible = false;
  }
  return fillWithFlowers(state, std::move(drawing), area);
}

Result<> deletePoint(State& state, const Args& /*args*/) {
  const OrnamentHandle handle = chosenHandle(state).value_or(OrnamentHandle{});
  return changeOrnament(state,
                        [&](Design& design, OrnamentLayer&) {
                          deleteHandle(design, handle);
                          return Result<>();
                        })
      .map([&] { state.of<OrnamentState>().handle.reset(); });
}

// Adds something at the middle of the view, and chooses its handle.
Result<> addAtMiddle(State& state, Result<OrnamentHandle> (*add)(Design&, Vec)) {
  OrnamentHandle added;
  return changeOrnament(state,
                        [&](Design& design, OrnamentLayer& layer) {
                          return add(design, layer.frame().inverse()(state.view().centre.rounded()))
                              .map([&](OrnamentHandle handle) { added = handle; });
                        })
      .map([&] {
        state.of<OrnamentState>().handle = added;
        state.of<OrnamentState>().mode = OrnamentMode::points;
      });
}

Result<OrnamentHandle> addStem(Design& design, Vec at) {
  if (design.stems.size() >= ornament::kMaxBaseStems) return fail("The ornament has as many stems as it can hold."_t);
  design.stems.push_back(
      {.points = {designPoint(at + Vec{20, -160}), designPoint(at + Vec{70, -40}), designPoint(at + Vec{60, 80})},
       .scroll = 400});
  return OrnamentHandle{OrnamentHandle::Of::stem, design.stems.size() - 1, 2};
}

Result<OrnamentHandle> addBloom(Design& design, Vec at) {
  if (design.blooms.size() >= ornament::kMaxBlooms)
    return fail("The ornament has as many placed flowers as it can hold."_t);
  design.blooms.push_back({"flower", designPoint(at), 50});
  return OrnamentHandle{OrnamentHandle::Of::bloom, design.blooms.size() - 1, 0};
}

Result<OrnamentHandle> addRegion(Design& design, Vec at) {
  if (design.region.size() >= ornament::kMaxOutlines)
    return fail("The ornament's region has as many outlines as it can hold."_t);
  ornament::Outline& outline = design.region.emplace_back();
  for (int degrees = 0; degrees < 360; degrees += 45)
    outline.push_back({designPoint(at + maths::heading(degrees) * 400)});
  return OrnamentHandle{OrnamentHandle::Of::region, design.region.size() - 1, 0};
}

// `edit` gets the levels and the chosen one's index, and returns the index to choose next.
decltype(Command::run) editingLevels(std::size_t (*edit)(std::vector<ornament::Level>&, std::size_t)) {
  return [=](State& state, const Args&) {
    std::size_t next = 0;
    return changeOrnament(state,
                          [&](Design& design, OrnamentLayer&) {
                            next = edit(design.levels, chosenLevel(state));
                            return Result<>();
                          })
        .map([&] { state.of<OrnamentState>().level = next; });
  };
}

std::size_t deleteLevel(std::vector<ornament::Level>& levels, std::size_t chosen) {
  levels.erase(levels.begin() + static_cast<std::ptrdiff_t>(chosen));
  return chosen;
}

std::size_t raiseLevel(std::vector<ornament::Level>& levels, std::size_t chosen) {
  std::swap(levels[chosen - 1], levels[chosen]);
  return chosen - 1;
}

std::size_t addLevel(std::vector<ornament::Level>& levels, std::size_t /*chosen*/) {
  levels.push_back(ornament::usualLevel(levels.empty() ? ornament::Pass::branch : ornament::Pass::dress));
  return levels.size() - 1;
}

void bringOutOrnament(const State& /*state*/, Drawing& drawing) {
  drawing.selected = drawing.nearest<OrnamentLayer>().value_or(0);
  drawing.layer().visible = true;
  drawing.layer().locked = false;
}

Result<> playGrowth(State& state, const Args& /*args*/) { return startAnimation(state, motion::Kind::growth); }

// Says once why a plant is missing or unfinished, whether an edit or a file made it so.
bool tellTrouble(State& state, double /*time*/) {
  if (state.live) return false;
  Message trouble;
  const bool several = std::ranges::count_if(state.drawing().layers,
                                             [](const Layer& each) { return each.as<OrnamentLayer>() != nullptr; }) > 1;
  for (const Layer& layer : state.drawing().layers) {
    const auto* ornament = layer.visible ? layer.as<OrnamentLayer>() : nullptr;
    if (ornament != nullptr && state.awaits(layer)) return false;
    if (const std::optional<Error> own = ornament != nullptr ? ornament->plant()->trouble : std::nullopt)
      trouble = own->in(several ? layer.title() : "").message();
  }
  if (std::exchange(state.of<OrnamentState>().trouble, trouble) != trouble && !trouble.empty()) state.tell(trouble);
  return false;
}

Result<nlohmann::json> describePlant(App& app, const Call& /*call*/) {
  if (!hasOrnament(app.state())) return fail("The drawing has no ornament."_t);
  const auto plant = currentOrnament(app.state()).plant();
  const std::optional<Error>& trouble = plant->trouble;
  return nlohmann::json{{"stems", plant->stems.size()},
                        {"pieces", plant->sprigs.size()},
                        {"occupied", plant->occupied},
                        {"trouble", trouble ? nlohmann::json(trouble->text()) : nlohmann::json()}};
}

bool mayEditOrnament(const State& state) { return rows::editing(state) && hasOrnament(state); }
std::size_t levelCount(const State& state) {
  return mayEditOrnament(state) ? currentOrnament(state).design->levels.size() : 0;
}

std::vector<Command> ornamentCommands() {
  const auto adding = [](Result<OrnamentHandle> (*add)(Design&, Vec)) {
    return [=](State& state, const Args&) { return addAtMiddle(state, add); };
  };
  return {
      rows::scripted("ornament.preset", "Use an ornament preset"_t, runPreset, rows::editing),
      {"ornament.add", {}, "Add another motif"_t, {}, addMotif, rows::editing},
      {"ornament.vary", {}, "Grow another variation"_t, {}, vary, mayEditOrnament},
      {"ornament.grow", {}, "Watch the ornament grow"_t, {}, playGrowth, hasOrnament},
      {"ornament.edit", {}, "Show and unlock the ornament"_t, {}, rows::changing(bringOutOrnament), mayEditOrnament},
      {"ornament.fill-selection",
       {},
       "Fill the selection with flowers"_t,
       {},
       fillSelection,
       [](const State& s) { return rows::editing(s) && !s.selection.empty(); }},
      {"ornament.fill-image",
       {},
       "Fill the image's silhouette with flowers"_t,
       {},
       fillSilhouette,
       [](const State& s) { return rows::editing(s) && photoUnder(s.drawing()) != nullptr; }},
      {"ornament.add-stem", {}, "Add a stem"_t, {}, adding(addStem), mayEditOrnament},
      {"ornament.add-flower", {}, "Place a flower"_t, {}, adding(addBloom), mayEditOrnament},
      {"ornament.add-region", {}, "Add an outline to the region"_t, {}, adding(addRegion), mayEditOrnament},
      {"ornament.delete-point",
       {},
       "Delete the ornament's chosen point"_t,
       {"Delete", "Backspace"},
       deletePoint,
       [](const State& s) { return mayEditOrnament(s) && s.holds("ornament") && chosenHandle(s); }},
      {"ornament.add-level",
       {},
       "Add a level"_t,
       {},
       editingLevels(addLevel),
       [](const State& s) { return mayEditOrnament(s) && levelCount(s) < ornament::kMaxLevels; }},
      {"ornament.raise-level",
       {},
       "Grow this level earlier"_t,
       {},
       editingLevels(raiseLevel),
       [](const State& s) { return levelCount(s) > 0 && chosenLevel(s) > 0; }},
      {"ornament.delete-level", {}, "Delete this level"_t, {}, editingLevels(deleteLevel), [](const State& s) {
         return levelCount(s) > 0;
       }}};
}

}  // namespace

Feature ornamentFeature() {
  Feature feature{.commands = ornamentCommands(),
                  .settings = ornamentSettings(),
                  .scopes = {{.start = "ornament.", .offeredWith = "ornament"}},
                  .calls = {{"plant", describePlant, "object", "Record<string, unknown>"}},
                  .advance = tellTrouble};
  feature.settings.push_back(
      rows::computed("ornament.text", {.name = "The ornament's text"_t, .label = "Text"_t}, letterText, setLetterText));
  return feature;
}

}  // namespace fp
