// The user's own clip art on an ornament.

#include <fmt/core.h>

#include "editor/feature.h"
#include "features/list.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_state.h"
#include "import/clip_art.h"
#include "ornament/presets.h"

namespace fp {
namespace {

using ornament::Design;

// New clip art takes over the chosen level, or the first that dresses, so that it shows at once.
Result<> addOwnArt(Design& design, ornament::OwnArt art, std::size_t& level) {
  if (design.ownArt.size() >= ornament::kMaxOwnArt)
    return fail("An ornament can have {} pieces of your own clip art at most."_t(ornament::kMaxOwnArt),
                "Remove one first."_t);
  const std::string stem = art.name;
  for (int number = 2; std::ranges::count(design.artNames(), art.name) > 0; ++number)
    art.name = fmt::format("{}-{}", stem, number);
  if (level >= design.levels.size() || design.levels[level].pass != ornament::Pass::dress)
    level = std::ranges::find(design.levels, ornament::Pass::dress, &ornament::Level::pass) - design.levels.begin();
  if (level == design.levels.size() && level < ornament::kMaxLevels)
    design.levels.push_back(ornament::usualLevel(ornament::Pass::dress));
  if (level < design.levels.size()) design.levels[level].art = {art.name};
  design.ownArt.push_back(std::move(art));
  return {};
}

Result<> plant(State& state, const ornament::OwnArt& art, const Message& remark) {
  std::size_t level = state.of<OrnamentState>().level;
  return changeOrnament(state, [&](Design& design, OrnamentLayer&) { return addOwnArt(design, art, level); }).map([&] {
    state.of<OrnamentState>().level = level;
    state.of<OrnamentState>().ownArt = currentOrnament(state).design->ownArt.size() - 1;
    state.setTool("ornament");
    state.tell(remark.empty() ? "Your clip art is on the ornament. Set its origin and direction in the inspector."_t
                              : remark);
  });
}

Result<> openClipArt(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<ClipArt> read = readClipArt(bytes, fileName);
  return read ? plant(state, read->art, read->remark) : fail(read.error().in(fileName));
}

Result<> openOwnSvg(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<ClipArt> read = readClipArt(bytes, fileName);
  if (!read) return fail(whatItIsInstead(bytes).in(fileName));
  return plant(state, read->art, "This SVG was exported without its drawing, so it became clip art."_t);
}

Result<> deleteOwnArt(State& state, const Args& /*args*/) {
  return changeOrnament(state, [&](Design& design, OrnamentLayer&) {
    const auto art = design.ownArt.begin() + static_cast<std::ptrdiff_t>(chosenOwnArt(state));
    for (ornament::Level& level : design.levels)
      if (std::erase(level.art, art->name) > 0 && level.art.empty()) level.art = ornament::usualLevel(level.pass).art;
    for (ornament::Bloom& bloom : design.blooms)
      if (bloom.art == art->name) bloom.art = "flower";
    design.ownArt.erase(art);
    return Result<>();
  });
}

}  // namespace

Feature clipArtFeature() {
  const auto hasOwnArt = [](const State& s) {
    return !s.viewing() && hasOrnament(s) && !currentOrnament(s).design->ownArt.empty();
  };
  return {.commands = {{"ornament.delete-art", {}, "Remove this clip art"_t, {}, deleteOwnArt, hasOwnArt}},
          .openers = {{FileKind::clipArt, openClipArt}, {FileKind::ownSvg, openOwnSvg}}};
}

}  // namespace fp
