#include <fmt/core.h>

#include "base/param.h"
#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "editor/controls/panes.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_names.h"
#include "features/ornament/ornament_panels.h"
#include "features/ornament/ornament_tiles.h"
#include "geom/box.h"
#include "ornament/design.h"

namespace fp {
namespace {

using ornament::Pass;

const Choice& choiceOf(Pass pass) {
  return *std::ranges::find(findSetting("ornament.level.pass").value()->choices, nameOf(pass), &Choice::name);
}

// Pictures that each put their name into a list, or take it out.
void chooseSome(Panel& panel, std::string_view key, Phrase title, std::span<const std::string_view> all,
                const std::vector<std::string>& chosen, const std::function<Tile(std::size_t)>& picture) {
  panel.text(title).silent = true;
  Panel grid = panel.grid(title, 6);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool listed = std::ranges::count(chosen, all[i]) > 0;
    std::string others;
    for (const std::string& name : chosen) others += name == all[i] ? "" : name + " ";
    grid.tile(optionName(key, all[i]), motifTitle(all[i]), picture(i))
        .chosen(listed)
        .sets(key, listed ? others : others + std::string(all[i]));
  }
}

void levelList(Panel& panel, const ornament::Design& design) {
  Panel grid = panel.grid("Levels"_t, 3, panel.rowHeight());
  for (std::size_t i = 0; i < design.levels.size(); ++i) {
    const auto number = static_cast<double>(i + 1);
    grid.button(optionName("ornament.level", number), "{} {}"_t(number, choiceOf(design.levels[i].pass).label))
        .sets("ornament.level", number)
        .chosen(i == chosenLevel(panel.state()));
  }
  if (design.levels.size() < ornament::kMaxLevels) grid.command("ornament.add-level", {}, icons::kPlus);
}

void levelSliders(Panel& panel, const ornament::Level& level) {
  if (level.pass == Pass::branch) {
    panel.setting("ornament.level.size", {"Length"_t, {40, 1000, 5, true}, "No branch is longer than its parent"_t});
    panel.setting("ornament.level.branches");
    panel.setting("ornament.level.reach");
  } else if (level.pass == Pass::dress) {
    panel.setting("ornament.level.size");
  } else {
    panel.setting("ornament.level.size",
                  {"Largest"_t, {6, 200, 1, true}, "The radius of the largest gap that one takes"_t});
    panel.setting("ornament.level.least");
  }
  if (level.pass == Pass::dress || (level.pass == Pass::branch && level.branches == 0))
    panel.setting("ornament.level.spacing");
  if (level.pass <= Pass::sow) panel.setting("ornament.level.curvature");
}

// From the art's coordinates to a pad.
Frame artFrame(const Box& pad) {
  const double unit = pad.size().y / kOwnArtSpan;
  return {pad.centre(), {unit, 0}, {0, -unit}};
}

Result<> moveArtEnd(const Use& use, const std::string& key, Vec to) {
  const auto tidy = [](double x) { return std::round(std::clamp(x, -2.0, 2.0) * 200) / 200; };
  return use.set(key + "-x", tidy(to.x)).and_then([&] { return use.set(key + "-y", tidy(to.y)); });
}

// The art as it was drawn, with an arrow whose two ends can be dragged.
void originEditor(Panel& panel, const ornament::OwnArt& art) {
  Control& pad = panel.add(Control::Kind::pad, "ornament.own-art.editor")
                     .called("Where the clip art joins and points"_t)
                     .sized(0, 170);
  pad.draw = [art = art](Sketch& sketch, const Box& box) {
    const Vec origin = artFrame(box)(art.origin);
    const Vec tip = artFrame(box)(art.tip);
    const Vec way = (tip - origin) * (8 / std::max(1e-9, distance(tip, origin)));
    sketch.picture(box, ownArtTile(art), 5);
    sketch.line(origin, tip, kHalo, 4);
    sketch.line(origin, tip, kBlue, 2);
    sketch.polygon({tip + way, tip - way * 0.6 + perpendicular(way) * 0.8, tip - way * 0.6 - perpendicular(way) * 0.8},
                   kBlue, true);
    sketch.disc(origin, 7, kBlue);
    sketch.disc(origin, 4.5, kHalo);
  };
  const auto addEnd = [&](const std::string& key, Phrase title, Vec at) {
    Control& handle =
        addHandle(pad, key, title, [=](const Box& box) { return artFrame(box)(at); }, panel.compact() ? 22 : 14);
    handle.detail = "{} across, {} up"_t(shortened(at.x), shortened(at.y));
    handle.act = [at, key = key](const Use& use) {
      const auto& drag = use.given.drag;
      if (!drag) return moveArtEnd(use, key, at + Vec{use.given.step.x, -use.given.step.y} / 50);
      return moveArtEnd(use, key,
                        artFrame(drag->pad).inverse()({std::clamp(drag->at.x, drag->pad.min.x, drag->pad.max.x),
                                                       std::clamp(drag->at.y, drag->pad.min.y, drag->pad.max.y)}));
    };
  };
  addEnd("ornament.own-art.origin", "Where it joins"_t, art.origin);
  addEnd("ornament.own-art.tip", "Where it points"_t, art.tip);
}

}  // namespace

void ornamentLevelPanel(Panel& panel) {
  const OrnamentLayer& layer = currentOrnament(panel.state());
  const ornament::Design& design = *layer.design;
  levelList(panel, design);
  if (design.levels.empty()) {
    panel.paragraph("Levels grow one after another, the large things first."_t);
    return;
  }
  const ornament::Level& level = design.levels[chosenLevel(panel.state())];
  panel.rule();
  panel.setting("ornament.level.pass", {.bare = true});
  panel.paragraph(choiceOf(level.pass).note);
  levelSliders(panel, level);
  if (level.pass <= Pass::sow) {
    std::vector<std::string> kinds;
    kinds.reserve(level.kinds.size());
    for (const ornament::Kind kind : level.kinds) kinds.emplace_back(nameOf(kind));
    chooseSome(panel, "ornament.level.kinds", "Kinds of branch"_t, kNames<ornament::Kind>, kinds,
               [&](std::size_t i) { return branchTile(static_cast<ornament::Kind>(i), layer.look.palette); });
  }
  Phrase where = level.pass <= Pass::sow ? "Clip art at each tip"_t : "Clip art"_t;
  if (level.pass == Pass::branch) where = "Clip art at each fork"_t;
  const std::vector<std::string_view> art = design.artNames();
  chooseSome(panel, "ornament.level.art", where, art, level.art,
             [&](std::size_t i) { return artTile(design, art[i], layer.look.palette); });

  Panel row = panel.row(panel.rowHeight());
  row.button("ornament.import", "Your own SVG…"_t, icons::kUpload)
      .helps("Use a drawing of your own as clip art"_t)
      .runs("file.open");
  row.command("ornament.raise-level", {}, icons::kArrowLeft).looks(Control::Look::plain).fitted();
  row.command("ornament.delete-level", {}, icons::kTrash).looks(Control::Look::plain).fitted();
}

void ornamentOwnArtPanel(Panel& panel) {
  const std::vector<ornament::OwnArt>& all = currentOrnament(panel.state()).design->ownArt;
  const std::size_t chosen = chosenOwnArt(panel.state());
  if (all.size() > 1) {
    Panel grid = panel.grid("Your clip art"_t, 6);
    for (std::size_t i = 0; i < all.size(); ++i) {
      const auto number = static_cast<double>(i + 1);
      grid.tile(optionName("ornament.own-art", number), verbatim(all[i].name), ownArtTile(all[i]))
          .sets("ornament.own-art", number)
          .chosen(i == chosen);
    }
  }
  originEditor(panel, all[chosen]);
  panel.paragraph(
      "Drag the ring to where it joins the stem, or to a flower's middle. Drag the arrow to where it points."_t);
  panel.command("ornament.delete-art", "Remove"_t, icons::kTrash);
}

void ornamentBloomPanel(Panel& panel) {
  const OrnamentLayer& layer = currentOrnament(panel.state());
  Panel grid = panel.grid("The flower"_t, 6);
  for (const std::string_view art : layer.design->artNames())
    grid.option(Control::Kind::tile, "ornament.bloom.art", art, {})
        .called(motifTitle(art))
        .shows(artTile(*layer.design, art, layer.look.palette));
  panel.setting("ornament.bloom.size");
}

}  // namespace fp
