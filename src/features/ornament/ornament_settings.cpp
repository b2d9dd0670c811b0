#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "doc/drawing.h"
#include "editor/tables/setting_kinds.h"
#include "editor/tables/settings.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_state.h"
#include "ornament/presets.h"

namespace fp {
namespace {

using ornament::BaseStem;
using ornament::Design;
namespace range = ornament::range;

Param within(ornament::Range range, Param param) {
  param.least = range.least;
  param.most = range.most;
  param.fraction = Param::Fraction::rounded;
  return param;
}

// The parts of an ornament that settings reach. `read` gives the one that is shown, and `write` all that change.
struct WholeDesign {
  static const Design& read(const State& state) { return *currentOrnament(state).design; }
  static std::span<Design> write(const State& /*state*/, Design& design) { return {&design, 1}; }
};

struct ItsSymmetry {
  static const Symmetry& read(const State& state) { return WholeDesign::read(state).symmetry; }
  static std::span<Symmetry> write(const State& /*state*/, Design& design) { return {&design.symmetry, 1}; }
};

// The stem whose point is chosen, or else all.
struct ChosenStems {
  static std::optional<std::size_t> index(const State& state) {
    const auto handle = chosenHandle(state);
    return handle && handle->of == OrnamentHandle::Of::stem ? std::optional(handle->line) : std::nullopt;
  }
  static BaseStem read(const State& state) {
    const std::vector<BaseStem>& stems = WholeDesign::read(state).stems;
    return stems.empty() ? BaseStem{} : stems[index(state).value_or(stems.size() - 1)];
  }
  static std::span<BaseStem> write(const State& state, Design& design) {
    const auto chosen = index(state);
    return chosen ? std::span(design.stems).subspan(*chosen, 1) : design.stems;
  }
};

struct ChosenLevel {
  static ornament::Level read(const State& state) {
    const Design& design = WholeDesign::read(state);
    return design.levels.empty() ? ornament::Level{} : design.levels[chosenLevel(state)];
  }
  static std::span<ornament::Level> write(const State& state, Design& design) {
    return design.levels.empty() ? design.levels : std::span(design.levels).subspan(chosenLevel(state), 1);
  }
};

struct ChosenBloom {
  static std::optional<std::size_t> index(const State& state) {
    const auto handle = chosenHandle(state);
    return handle && handle->of == OrnamentHandle::Of::bloom ? std::optional(handle->line) : std::nullopt;
  }
  static ornament::Bloom read(const State& state) {
    const auto chosen = index(state);
    return chosen ? WholeDesign::read(state).blooms[*chosen] : ornament::Bloom{"flower"};
  }
  static std::span<ornament::Bloom> write(const State& state, Design& design) {
    const auto chosen = index(state);
    return std::span(design.blooms).subspan(chosen.value_or(0), chosen ? 1 : 0);
  }
};

struct ChosenOutlinePoint {
  static ornament::OutlinePoint read(const State& state) {
    const auto handle = chosenHandle(state);
    if (!handle || handle->of != OrnamentHandle::Of::region) return {};
    return WholeDesign::read(state).region[handle->line][handle->point];
  }
  static std::span<ornament::OutlinePoint> write(const State& state, Design& design) {
    const auto handle = chosenHandle(state);
    if (!handle || handle->of != OrnamentHandle::Of::region) return {};
    return {&design.region[handle->line][handle->point], 1};
  }
};

struct ChosenOwnArt {
  static ornament::OwnArt read(const State& state) {
    const Design& design = WholeDesign::read(state);
    return design.ownArt.empty() ? ornament::OwnArt{} : design.ownArt[chosenOwnArt(state)];
  }
  static std::span<ornament::OwnArt> write(const State& state, Design& design) {
    return design.ownArt.empty() ? design.ownArt : std::span(design.ownArt).subspan(chosenOwnArt(state), 1);
  }
};

template <class Which, class Change>
Result<> changeEach(State& state, const Change& change) {
  return changeOrnament(state, [&](Design& design, OrnamentLayer&) {
    for (auto& part : Which::write(state, design)) change(part);
    return Result<>();
  });
}

template <class Which, class Part, class T>
Setting member(std::string_view key, const Param& param, T Part::* field) {
  return rows::computed(
      key, param, [=](const State& state) { return T(Which::read(state).*field); },
      [=](State& state, const T& value) { return changeEach<Which>(state, [&](Part& part) { part.*field = value; }); });
}

// A setting that is worked out from the whole layer.
template <class Get, class Change>
Setting derived(std::string_view key, const Param& param, Get get, Change change) {
  return rows::computed(
      key, param, [=](const State& state) { return get(currentOrnament(state)); },
      [=](State& state, const auto& value) {
        return changeOrnament(state, [&](Design& design, OrnamentLayer& layer) {
          change(design, layer, value);
          return Result<>();
        });
      });
}

std::string spaced(const auto& list, const auto& spell) {
  std::string text;
  for (const auto& item : list) text.append(text.empty() ? "" : " ").append(spell(item));
  return text;
}

Result<std::vector<std::string>> wordsAmong(std::string_view text, std::span<const std::string_view> known,
                                            Phrase what) {
  std::vector<std::string> words;
  for (std::size_t at = text.find_first_not_of(" ,"); at < text.size();) {
    const std::size_t end = text.find_first_of(" ,", at);
    words.emplace_back(text.substr(at, end - at));
    if (std::ranges::count(known, words.back()) == 0) return fail(mustBe(what, oneOf(known), words.back()));
    at = text.find_first_not_of(" ,", end);
  }
  if (words.size() > ornament::kMaxChoices) return fail("{} may list {} names at most."_t(what, ornament::kMaxChoices));
  return words;
}

Result<> setLevelKinds(State& state, const std::string& text) {
  return wordsAmong(text, kNames<ornament::Kind>, "A level's branches"_t)
      .and_then([&](const std::vector<std::string>& words) {
        return changeEach<ChosenLevel>(state, [&](ornament::Level& level) {
          level.kinds.clear();
          for (const std::string& word : words)
            level.kinds.push_back(named<ornament::Kind>(word).value_or(ornament::Kind::scroll));
        });
      });
}

Result<> setLevelArt(State& state, const std::string& text) {
  return wordsAmong(text, WholeDesign::read(state).artNames(), "A level's clip art"_t)
      .and_then([&](const std::vector<std::string>& words) {
        return changeEach<ChosenLevel>(state, [&](ornament::Level& level) { level.art = words; });
      });
}

Result<> setBloomArt(State& state, const std::string& name) {
  const std::vector<std::string_view> known = WholeDesign::read(state).artNames();
  if (std::ranges::count(known, name) == 0) return fail(mustBe("The flower"_t, oneOf(known), name));
  return changeEach<ChosenBloom>(state, [&](ornament::Bloom& bloom) { bloom.art = name; });
}

// A size means something else to each pass, so a level that changes its pass starts afresh.
Result<> setLevelPass(State& state, ornament::Pass pass) {
  return changeEach<ChosenLevel>(state, [&](ornament::Level& level) {
    if (level.pass != pass) level = ornament::usualLevel(pass);
  });
}

void setLevelCount(Design& design, OrnamentLayer& /*layer*/, std::size_t count) {
  design.levels.resize(count, ornament::usualLevel(ornament::Pass::dress));
}

std::string paletteName(const State& state) {
  const ornament::NamedPalette* named = ornament::findPalette(currentOrnament(state).look.palette);
  return std::string(named != nullptr ? named->name : "own");
}

// An ornament that is alone in its drawing keeps the paper that suits its look, unless the user has chosen another.
Result<> changeLook(State& state, const ornament::Look& look) {
  const ornament::Look before = currentOrnament(state).look;
  const auto change = [&](Design&, OrnamentLayer& layer) {
    layer.look = look;
    return Result<>();
  };
  return withOrnamentChanged(state.history.now().drawing, change).and_then([&](Drawing drawing) {
    const ornament::NamedPalette* named = ornament::findPalette(look.palette);
    const bool follows =
        named != nullptr && (look.palette != before.palette || drawing.page.paper == named->paperFor(before));
    if (follows && look != before && drawing.layers.size() == 1) drawing.page.paper = named->paperFor(look);
    return state.commit(std::move(drawing));
  });
}

Result<> setPalette(State& state, const std::string& name) {
  if (name == paletteName(state)) return {};
  const ornament::NamedPalette* named = ornament::findPalette(name);
  if (named == nullptr) return fail(mustBe("The ornament's palette"_t, oneOf(ornament::paletteNames()), name));
  return changeLook(state, {named->palette, currentOrnament(state).look.ground});
}

Setting tintSetting(ornament::Tint tint) {
  constexpr auto kWords = std::to_array<std::pair<Phrase, Phrase>>({{"The stems' colour"_t, "Stem"_t},
                                                                    {"The leaves' colour"_t, "Leaf"_t},
                                                                    {"The light leaves' colour"_t, "Light leaf"_t},
                                                                    {"The shades' colour"_t, "Shade"_t},
                                                                    {"The petals' colour"_t, "Petal"_t},
                                                                    {"The light petals' colour"_t, "Light petal"_t},
                                                                    {"The daisies' colour"_t, "Daisy"_t},
                                                                    {"The flower hearts' colour"_t, "Centre"_t},
                                                                    {"The berries' colour"_t, "Berry"_t},
                                                                    {"The accents' colour"_t, "Accent"_t},
                                                                    {"The ground's colour"_t, "Ground"_t}});
  static_assert(kWords.size() == kNames<ornament::Tint>.size());
  const auto [name, label] = kWords[static_cast<std::size_t>(tint)];
  return derived(
      "ornament.colour." + std::string(nameOf(tint)), {.name = name, .label = label},
      [=](const OrnamentLayer& layer) { return layer.look.palette[tint]; },
      [=](Design&, OrnamentLayer& layer, Colour colour) { layer.look.palette[tint] = colour; });
}

Setting tileSetting(std::string_view key, Phrase name, Phrase label, double Vec::* side) {
  return derived(
      key, within(range::kTile, {.name = name, .label = label, .track = {200, 1200, 10}}),
      [=](const OrnamentLayer& layer) {
        return layer.design->symmetry.repeats() ? layer.design->symmetry.tile.*side : 500.0;
      },
      [=](Design& design, OrnamentLayer&, double size) {
        if (design.symmetry.repeats()) design.symmetry.tile.*side = size;
      });
}

Setting artPointSetting(std::string_view key, Phrase name, Vec ornament::OwnArt::* point, double Vec::* axis) {
  return rows::computed(
      key, {name, -2, 2}, [=](const State& state) { return ChosenOwnArt::read(state).*point.*axis; },
      [=](State& state, double value) {
        return changeEach<ChosenOwnArt>(state, [&](ornament::OwnArt& art) { art.*point.*axis = value; });
      });
}

// Counted from 1.
Setting indexSetting(std::string_view key, const Param& param, std::size_t OrnamentState::* index) {
  return rows::computed(
      key, param, [=](const State& state) { return state.of<OrnamentState>().*index + 1; },
      [=](State& state, std::size_t number) { state.of<OrnamentState>().*index = number - 1; });
}

std::vector<Setting> levelSettings() {
  using ornament::Level;
  return {
      derived(
          "ornament.levels", within({0, ornament::kMaxLevels}, {"The number of levels"_t}),
          [](const OrnamentLayer& layer) { return layer.design->levels.size(); }, setLevelCount),
      indexSetting("ornament.level", within({1, ornament::kMaxLevels}, {"The ornament's level"_t}),
                   &OrnamentState::level),
      rows::computed(
          "ornament.level.pass",
          {.name = "What the level does"_t,
           .choices = {{"branch", "Branch"_t, "Branches in turn to left and right."_t},
                       {"fill", "Fill"_t, "Scrolls that reach into the largest gaps."_t},
                       {"sow", "Sow"_t, "Fills, and starts plants where no stem is."_t},
                       {"dress", "Dress"_t, "Clip art along both sides of the stems."_t},
                       {"dot", "Dot"_t, "Small flowers and dots in what is left."_t}}},
          [](const State& s) { return ChosenLevel::read(s).pass; }, setLevelPass),
      rows::computed(
          "ornament.level.kinds", {"A level's branches"_t},
          [](const State& s) { return spaced(ChosenLevel::read(s).kinds, nameOf<ornament::Kind>); }, setLevelKinds),
      rows::computed(
          "ornament.level.art", {"A level's clip art"_t},
          [](const State& s) { return spaced(ChosenLevel::read(s).art, std::identity()); }, setLevelArt),
      member<ChosenLevel>(
          "ornament.level.size",
          within(range::kSize, {.name = "The level's size"_t, .label = "Size"_t, .track = {10, 240, 1, true}}),
          &Level::size),
      member<ChosenLevel>("ornament.level.least",
                          within(range::kSize, {.name = "The level's smallest size"_t,
                                                .label = "Smallest"_t,
                                                .track = {6, 200, 1, true},
                                                .help = "Gaps with a smaller radius stay empty"_t}),
                          &Level::least),
      member<ChosenLevel>(
          "ornament.level.spacing",
          within(range::kSpacing, {.name = "The level's spacing"_t, .label = "Spacing"_t, .track = {10, 400, 1, true}}),
          &Level::spacing),
      member<ChosenLevel>(
          "ornament.level.branches",
          within(range::kBranches,
                 {.name = "The number of branches"_t,
                  .label = "Branches"_t,
                  .track = {0, 16, 1},
                  .help = "On each stem of the level before. With 0, on every stem, a spacing apart"_t}),
          &Level::branches),
      member<ChosenLevel>("ornament.level.reach",
                          within(range::kReach, {.name = "The level's reach"_t,
                                                 .label = "Reach"_t,
                                                 .track = {0.1, 1, 0.02},
                                                 .help = "How far along each parent they grow"_t}),
                          &Level::reach),
      member<ChosenLevel>(
          "ornament.level.curvature",
          within(range::kCurvature, {.name = "The curvature"_t, .label = "Curvature"_t, .track = {0.3, 2, 0.02}}),
          &Level::curvature)};
}

}  // namespace

std::vector<Setting> ornamentSettings() {
  using ornament::OwnArt;
  std::vector<Setting> all{
      rows::own(
          "ornament.mode",
          {.name = "The ornament tool's mode"_t, .choices = {{"brush", "Draw a vine"_t}, {"points", "Edit points"_t}}},
          &OrnamentState::mode),
      rows::own("ornament.brush-size",
                {.name = "The vine's size"_t,
                 .least = 20,
                 .most = 1000,
                 .label = "Size"_t,
                 .unit = "{} px"_t,
                 .track = {40, 500, 5, true}},
                &OrnamentState::brushSize),
      member<WholeDesign>("ornament.seed", within(range::kSeed, {.name = "The ornament's seed"_t, .label = "Seed"_t}),
                          &Design::seed),
      derived(
          "ornament.scale",
          {.name = "The ornament's scale"_t,
           .least = 5,
           .most = 5000,
           .label = "Leaves"_t,
           .unit = "{} %"_t,
           .track = {25, 400, 1, true},
           .help = "The size of all that grows. The points stay where they are"_t},
          [](const OrnamentLayer& layer) { return layer.scale * 500; },
          [](Design& design, OrnamentLayer& layer, double percent) { rescaleGrowth(design, layer, percent / 500); }),
      derived("ornament.size",
              {.name = "The ornament's size"_t,
               .least = 1,
               .most = 10'000,
               .label = "Size"_t,
               .unit = "{} mm"_t,
               .help = "Of the whole ornament. The move tool places it"_t},
              ornamentSize, [](Design&, OrnamentLayer& layer, double size) { setOrnamentSize(layer, size); }),
      member<WholeDesign>("ornament.gap",
                          within(range::kGap, {.name = "The ornament's gap"_t,
                                               .label = "Gap"_t,
                                               .track = {1, 20, 0.5},
                                               .help = "The least room between things"_t}),
                          &Design::gap),
      member<WholeDesign>(
          "ornament.taper",
          {.name = "The taper"_t,
           .label = "Taper"_t,
           .choices = {{"drawn", "Drawn"_t, "Short branches are thinner, and tips are wide enough to print"_t},
                       {"point", "Point"_t, "From the parent's width to nothing"_t},
                       {"none", "None"_t}}},
          &Design::taper),
      member<WholeDesign>("ornament.noise",
                          within(range::kNoise, {.name = "The ornament's noise"_t,
                                                 .label = "Noise"_t,
                                                 .track = {0, 1, 0.05},
                                                 .help = "An uneven field, for a less regular curl"_t}),
                          &Design::noise),
      member<WholeDesign>("ornament.plait", {.name = "Plaiting"_t, .label = "Plait where stems cross"_t},
                          &Design::plait),
      member<WholeDesign>(
          "ornament.band",
          within(range::kBand, {.name = "The band"_t,
                                .label = "Band"_t,
                                .track = {0, 500, 5},
                                .help = "Growth stays this near to the stems; 0 lets it go anywhere"_t}),
          &Design::band),
      member<ChosenStems>("ornament.stem.width",
                          within(range::kWidth, {.name = "The stem's width"_t,
                                                 .label = "Width"_t,
                                                 .track = {2, 40, 0.5},
                                                 .help = "Of the stem whose point is chosen, or else of all"_t}),
                          &BaseStem::width),
      member<ChosenStems>("ornament.stem.scroll",
                          within(range::kScroll, {.name = "The end scroll's length"_t,
                                                  .label = "End scroll"_t,
                                                  .track = {0, 1500, 10},
                                                  .help = "It is shortened to fit"_t}),
                          &BaseStem::scroll),
      member<ChosenStems>(
          "ornament.stem.curl",
          {.name = "The curl's direction"_t, .label = "Curl"_t, .choices = {{"left", "Left"_t}, {"right", "Right"_t}}},
          &BaseStem::curl),
      member<ChosenStems>("ornament.stem.wave",
                          within(range::kWave, {.name = "The wave"_t,
                                                .label = "Wave"_t,
                                                .track = {0, 2.3, 0.05},
                                                .help = "A triangular charge swings the stem from side to side"_t}),
                          &BaseStem::wave),
      member<ChosenStems>(
          "ornament.stem.wavelength",
          within(range::kWavelength, {.name = "The wavelength"_t, .label = "Period"_t, .track = {60, 1000, 5, true}}),
          &BaseStem::wavelength),
      member<ChosenStems>("ornament.stem.twin", {.name = "The second strand"_t, .label = "Two strands"_t},
                          &BaseStem::twin),
      member<ChosenStems>("ornament.stem.closed",
                          {.name = "Closing the stem"_t,
                           .label = "Closed"_t,
                           .help = "The stem runs on into itself, or into its next copy"_t},
                          &BaseStem::closed),
      member<ChosenOutlinePoint>("ornament.point.corner", {.name = "The corner"_t, .label = "Sharp corner"_t},
                                 &ornament::OutlinePoint::corner),
      member<ChosenBloom>(
          "ornament.bloom.size",
          within(range::kSize, {.name = "The flower's size"_t, .label = "Size"_t, .track = {8, 240, 1, true}}),
          &ornament::Bloom::size),
      rows::computed(
          "ornament.bloom.art", {"The flower"_t}, [](const State& s) { return ChosenBloom::read(s).art; }, setBloomArt),
      member<ItsSymmetry>(
          "ornament.turns",
          within(range::kTurns,
                 {.name = "The number of turns"_t, .label = "Turns"_t, .help = "Copies round the centre"_t}),
          &Symmetry::turns),
      member<ItsSymmetry>("ornament.mirror", {.name = "Mirroring"_t, .label = "Mirror"_t}, &Symmetry::mirror),
      member<ItsSymmetry>(
          "ornament.half-drop",
          {.name = "The half drop"_t, .label = "Half drop"_t, .help = "Every second column is lower by half a tile"_t},
          &Symmetry::drop),
      derived(
          "ornament.wallpaper", {.name = "Wallpaper"_t, .label = "Wallpaper"_t, .help = "Repeats without a seam"_t},
          [](const OrnamentLayer& layer) { return layer.design->symmetry.repeats(); },
          [](Design& design, OrnamentLayer&, bool on) {
            if (on != design.symmetry.repeats()) design.symmetry.tile = on ? Vec{500, 500} : Vec{};
          }),
      tileSetting("ornament.tile-width", "The tile's width"_t, "Tile width"_t, &Vec::x),
      tileSetting("ornament.tile-height", "The tile's height"_t, "Tile height"_t, &Vec::y),
      rows::computed("ornament.palette", {"The ornament's palette"_t}, paletteName, setPalette),
      rows::computed(
          "ornament.ground", {.name = "The ground"_t, .label = "Paint the region"_t},
          [](const State& s) { return currentOrnament(s).look.ground; },
          [](State& s, bool on) { return changeLook(s, {currentOrnament(s).look.palette, on}); }),
      indexSetting("ornament.own-art", within({1, ornament::kMaxOwnArt}, {"The clip art's number"_t}),
                   &OrnamentState::ownArt),
      artPointSetting("ornament.own-art.origin-x", "The x of the clip art's origin"_t, &OwnArt::origin, &Vec::x),
      artPointSetting("ornament.own-art.origin-y", "The y of the clip art's origin"_t, &OwnArt::origin, &Vec::y),
      artPointSetting("ornament.own-art.tip-x", "The x of the clip art's tip"_t, &OwnArt::tip, &Vec::x),
      artPointSetting("ornament.own-art.tip-y", "The y of the clip art's tip"_t, &OwnArt::tip, &Vec::y)};
  std::ranges::move(levelSettings(), std::back_inserter(all));
  for (std::size_t i = 0; i < kNames<ornament::Tint>.size(); ++i)
    all.push_back(tintSetting(static_cast<ornament::Tint>(i)));
  return all;
}

}  // namespace fp
