#include "app/ornament_edits.h"
#include "app/setting_kinds.h"
#include "ornament/presets.h"

namespace fp {
namespace {

using ornament::BaseStem;
using ornament::Design;
namespace range = ornament::range;

rows::Kind within(std::string_view name, ornament::Range range) { return {name, range.least, range.most}; }

// Settings have no whole numbers.
template <class T>
using Shown = std::conditional_t<std::is_integral_v<T> && !std::is_same_v<T, bool>, double, T>;

template <class T>
T fromShown(const Shown<T>& value) {
  if constexpr (std::is_same_v<T, Shown<T>>) {
    return value;
  } else {
    return static_cast<T>(std::round(value));
  }
}

// The parts of an ornament that settings reach. `read` gives the one that is shown, and `write` all that change.
struct WholeDesign {
  static const Design& read(const State& state) { return *currentOrnament(state).design; }
  static std::span<Design> write(const State& /*state*/, Design& design) { return {&design, 1}; }
};

struct ItsSymmetry {
  static const ornament::Symmetry& read(const State& state) { return WholeDesign::read(state).symmetry; }
  static std::span<ornament::Symmetry> write(const State& /*state*/, Design& design) { return {&design.symmetry, 1}; }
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
Setting member(std::string_view key, const rows::Kind& kind, T Part::* field) {
  return rows::computed(
      key, kind, [=](const State& state) { return Shown<T>(Which::read(state).*field); },
      [=](State& state, const Shown<T>& value) {
        return changeEach<Which>(state, [&](Part& part) { part.*field = fromShown<T>(value); });
      });
}

// A setting that is worked out from the whole layer.
template <class Get, class Change>
Setting derived(std::string_view key, const rows::Kind& kind, Get get, Change change) {
  return rows::computed(
      key, kind, [=](const State& state) { return get(currentOrnament(state)); },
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
                                            std::string_view what) {
  std::vector<std::string> words;
  for (std::size_t at = text.find_first_not_of(" ,"); at < text.size();) {
    const std::size_t end = text.find_first_of(" ,", at);
    words.emplace_back(text.substr(at, end - at));
    if (std::ranges::count(known, words.back()) == 0) return fail(mustBe(what, oneOf(known), words.back()));
    at = text.find_first_not_of(" ,", end);
  }
  if (words.size() > ornament::kMaxChoices)
    return fail(fmt::format("{} may list {} names at most.", what, ornament::kMaxChoices));
  return words;
}

Result<> setLevelKinds(State& state, const std::string& text) {
  return wordsAmong(text, kNames<ornament::Kind>, "A level's branches")
      .and_then([&](const std::vector<std::string>& words) {
        return changeEach<ChosenLevel>(state, [&](ornament::Level& level) {
          level.kinds.clear();
          for (const std::string& word : words)
            level.kinds.push_back(named<ornament::Kind>(word).value_or(ornament::Kind::scroll));
        });
      });
}

Result<> setLevelArt(State& state, const std::string& text) {
  return wordsAmong(text, WholeDesign::read(state).artNames(), "A level's clip art")
      .and_then([&](const std::vector<std::string>& words) {
        return changeEach<ChosenLevel>(state, [&](ornament::Level& level) { level.art = words; });
      });
}

Result<> setBloomArt(State& state, const std::string& name) {
  const std::vector<std::string_view> known = WholeDesign::read(state).artNames();
  if (std::ranges::count(known, name) == 0) return fail(mustBe("The flower", oneOf(known), name));
  return changeEach<ChosenBloom>(state, [&](ornament::Bloom& bloom) { bloom.art = name; });
}

// A size means something else to each pass, so a level that changes its pass starts afresh.
Result<> setLevelPass(State& state, ornament::Pass pass) {
  return changeEach<ChosenLevel>(state, [&](ornament::Level& level) {
    if (level.pass != pass) level = ornament::usualLevel(pass);
  });
}

void setLevelCount(Design& design, OrnamentLayer& /*layer*/, double count) {
  design.levels.resize(fromShown<std::size_t>(count), ornament::usualLevel(ornament::Pass::dress));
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
  if (named == nullptr) return fail(mustBe("The palette", oneOf(ornament::paletteNames()), name));
  return changeLook(state, {named->palette, currentOrnament(state).look.ground});
}

Setting tintSetting(ornament::Tint tint) {
  static const auto kKeys = [] {
    std::array<std::string, kNames<ornament::Tint>.size()> keys;
    for (std::size_t i = 0; i < keys.size(); ++i)
      keys[i] = fmt::format("ornament.colour.{}", kNames<ornament::Tint>[i]);
    return keys;
  }();
  return derived(
      kKeys[static_cast<std::size_t>(tint)], {"The colour"},
      [=](const OrnamentLayer& layer) { return layer.look.palette[tint]; },
      [=](Design&, OrnamentLayer& layer, Colour colour) { layer.look.palette[tint] = colour; });
}

Setting tileSetting(std::string_view key, double Vec::* side) {
  return derived(
      key, within("The tile's side", range::kTile),
      [=](const OrnamentLayer& layer) {
        return layer.design->symmetry.repeats() ? layer.design->symmetry.tile.*side : 500.0;
      },
      [=](Design& design, OrnamentLayer&, double size) {
        if (design.symmetry.repeats()) design.symmetry.tile.*side = size;
      });
}

Setting artPointSetting(std::string_view key, Vec ornament::OwnArt::* point, double Vec::* axis) {
  return rows::computed(
      key, {"The clip art's point", -2, 2}, [=](const State& state) { return ChosenOwnArt::read(state).*point.*axis; },
      [=](State& state, double value) {
        return changeEach<ChosenOwnArt>(state, [&](ornament::OwnArt& art) { art.*point.*axis = value; });
      });
}

// Counted from 1.
Setting indexSetting(std::string_view key, const rows::Kind& kind, std::size_t OrnamentState::* index) {
  return rows::computed(
      key, kind, [=](const State& state) { return static_cast<double>(state.ornament.*index + 1); },
      [=](State& state, double number) { state.ornament.*index = fromShown<std::size_t>(number) - 1; });
}

std::vector<Setting> levelSettings() {
  using ornament::Level;
  return {
      derived(
          "ornament.levels", {"The number of levels", 0, ornament::kMaxLevels},
          [](const OrnamentLayer& layer) { return static_cast<double>(layer.design->levels.size()); }, setLevelCount),
      indexSetting("ornament.level", {"The level", 1, ornament::kMaxLevels}, &OrnamentState::level),
      rows::computed(
          "ornament.level.pass", {"What the level does"}, [](const State& s) { return ChosenLevel::read(s).pass; },
          setLevelPass),
      rows::computed(
          "ornament.level.kinds", {"A level's branches"},
          [](const State& s) { return spaced(ChosenLevel::read(s).kinds, nameOf<ornament::Kind>); }, setLevelKinds),
      rows::computed(
          "ornament.level.art", {"A level's clip art"},
          [](const State& s) { return spaced(ChosenLevel::read(s).art, std::identity()); }, setLevelArt),
      member<ChosenLevel>("ornament.level.size", within("The level's size", range::kSize), &Level::size),
      member<ChosenLevel>("ornament.level.least", within("The level's smallest size", range::kSize), &Level::least),
      member<ChosenLevel>("ornament.level.spacing", within("The level's spacing", range::kSpacing), &Level::spacing),
      member<ChosenLevel>("ornament.level.branches", within("The number of branches", range::kBranches),
                          &Level::branches),
      member<ChosenLevel>("ornament.level.reach", within("The level's reach", range::kReach), &Level::reach),
      member<ChosenLevel>("ornament.level.curvature", within("The curvature", range::kCurvature), &Level::curvature)};
}

}  // namespace

std::vector<Setting> ornamentSettings() {
  using ornament::OwnArt;
  using ornament::Symmetry;
  std::vector<Setting> all{
      rows::field("ornament.mode", {"The ornament tool's mode"}, &State::ornament, &OrnamentState::mode),
      rows::field("ornament.brush-size", {"The vine's size", 20, 1000}, &State::ornament, &OrnamentState::brushSize),
      member<WholeDesign>("ornament.seed", within("The seed", range::kSeed), &Design::seed),
      derived(
          "ornament.scale", {"The ornament's scale", 5, 5000},
          [](const OrnamentLayer& layer) { return layer.scale * 500; },
          [](Design& design, OrnamentLayer& layer, double percent) { rescaleGrowth(design, layer, percent / 500); }),
      derived("ornament.size", {"The ornament's size", 1, 10'000}, ornamentSize,
              [](Design&, OrnamentLayer& layer, double size) { setOrnamentSize(layer, size); }),
      member<WholeDesign>("ornament.gap", within("The gap", range::kGap), &Design::gap),
      member<WholeDesign>("ornament.taper", {"The taper"}, &Design::taper),
      member<WholeDesign>("ornament.noise", within("The noise", range::kNoise), &Design::noise),
      member<WholeDesign>("ornament.plait", {"Plaiting"}, &Design::plait),
      member<WholeDesign>("ornament.band", within("The band", range::kBand), &Design::band),
      member<ChosenStems>("ornament.stem.width", within("The stem's width", range::kWidth), &BaseStem::width),
      member<ChosenStems>("ornament.stem.scroll", within("The end scroll's length", range::kScroll), &BaseStem::scroll),
      member<ChosenStems>("ornament.stem.curl", {"The curl's direction"}, &BaseStem::curl),
      member<ChosenStems>("ornament.stem.wave", within("The wave", range::kWave), &BaseStem::wave),
      member<ChosenStems>("ornament.stem.wavelength", within("The wavelength", range::kWavelength),
                          &BaseStem::wavelength),
      member<ChosenStems>("ornament.stem.twin", {"The second strand"}, &BaseStem::twin),
      member<ChosenStems>("ornament.stem.closed", {"Closing the stem"}, &BaseStem::closed),
      member<ChosenOutlinePoint>("ornament.point.corner", {"The corner"}, &ornament::OutlinePoint::corner),
      member<ChosenBloom>("ornament.bloom.size", within("The flower's size", range::kSize), &ornament::Bloom::size),
      rows::computed(
          "ornament.bloom.art", {"The flower"}, [](const State& s) { return ChosenBloom::read(s).art; }, setBloomArt),
      member<ItsSymmetry>("ornament.turns", within("The number of turns", range::kTurns), &Symmetry::turns),
      member<ItsSymmetry>("ornament.mirror", {"Mirroring"}, &Symmetry::mirror),
      member<ItsSymmetry>("ornament.half-drop", {"The half drop"}, &Symmetry::drop),
      derived(
          "ornament.wallpaper", {"Wallpaper"},
          [](const OrnamentLayer& layer) { return layer.design->symmetry.repeats(); },
          [](Design& design, OrnamentLayer&, bool on) {
            if (on != design.symmetry.repeats()) design.symmetry.tile = on ? Vec{500, 500} : Vec{};
          }),
      tileSetting("ornament.tile-width", &Vec::x),
      tileSetting("ornament.tile-height", &Vec::y),
      rows::computed("ornament.palette", {"The palette"}, paletteName, setPalette),
      rows::computed(
          "ornament.ground", {"The ground"}, [](const State& s) { return currentOrnament(s).look.ground; },
          [](State& s, bool on) { return changeLook(s, {currentOrnament(s).look.palette, on}); }),
      indexSetting("ornament.own-art", {"The clip art's number", 1, ornament::kMaxOwnArt}, &OrnamentState::ownArt),
      artPointSetting("ornament.own-art.origin-x", &OwnArt::origin, &Vec::x),
      artPointSetting("ornament.own-art.origin-y", &OwnArt::origin, &Vec::y),
      artPointSetting("ornament.own-art.tip-x", &OwnArt::tip, &Vec::x),
      artPointSetting("ornament.own-art.tip-y", &OwnArt::tip, &Vec::y)};
  std::ranges::move(levelSettings(), std::back_inserter(all));
  for (std::size_t i = 0; i < kNames<ornament::Tint>.size(); ++i)
    all.push_back(tintSetting(static_cast<ornament::Tint>(i)));
  return all;
}

}  // namespace fp
