#include "ui/ornament_level_panel.h"

#include <fmt/core.h>

#include "app/ornament_edits.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/ornament_tiles.h"

namespace fp::ui {
namespace {

using ornament::Pass;

constexpr std::array kPassLabels{"Branch", "Fill", "Sow", "Dress", "Dot"};
constexpr std::array kPassNotes{"Branches in turn to left and right.", "Scrolls that reach into the largest gaps.",
                                "Fills, and starts plants where no stem is.", "Clip art along both sides of the stems.",
                                "Small flowers and dots in what is left."};

void caption(Context& ui, std::string_view text) { write(ui.fonts.small, takeRow(ui.px(16)), text, kMuted); }

// Pictures that each put their name into a list, or take it out.
void chooseSome(Context& ui, std::string_view key, std::span<const std::string_view> all,
                const std::vector<std::string>& chosen, const std::function<Tile(std::size_t)>& picture) {
  tileGrid(ui, all.size(), 6, 0, [&](std::size_t i, const ImRect& rect) {
    Tile shown = picture(i);
    shown.tooltip = all[i];
    shown.selected = std::ranges::count(chosen, all[i]) > 0;
    if (!tile(ui, fmt::format("{}={}", key, all[i]), rect, shown)) return;
    std::string list;
    for (const std::string& name : chosen) list += name == all[i] ? "" : name + " ";
    ui.set(key, shown.selected ? list : list + std::string(all[i]));
  });
}

void levelList(Context& ui, const ornament::Design& design) {
  const std::size_t count = design.levels.size();
  tileGrid(ui, std::min(count + 1, ornament::kMaxLevels), 3, ui.compact() ? 44 : 26,
           [&](std::size_t i, const ImRect& rect) {
             if (i == count)
               return commandButton(ui, "ornament.add-level", rect, {.icon = icons::kPlus, .look = Look::outlined});
             const std::string label =
                 fmt::format("{} {}", i + 1, kPassLabels[static_cast<std::size_t>(design.levels[i].pass)]);
             if (button(ui, fmt::format("ornament.level={}", i + 1), rect,
                        {.label = label, .look = i == chosenLevel(ui.state()) ? Look::selected : Look::outlined}))
               ui.set("ornament.level", static_cast<double>(i + 1));
           });
}

void levelSliders(Context& ui, const ornament::Level& level) {
  if (level.pass == Pass::branch) {
    slider(ui, "ornament.level.size", {"Length", "", 40, 1000, 5, true, "No branch is longer than its parent"});
    slider(
        ui, "ornament.level.branches",
        {"Branches", "", 0, 16, 1, false, "On each stem of the level before. With 0, on every stem, a spacing apart"});
    slider(ui, "ornament.level.reach", {"Reach", "", 0.1, 1, 0.02, false, "How far along each parent they grow"});
  } else if (level.pass == Pass::dress) {
    slider(ui, "ornament.level.size", {"Size", "", 10, 240, 1, true});
  } else {
    slider(ui, "ornament.level.size", {"Largest", "", 6, 200, 1, true, "The radius of the largest gap that one takes"});
    slider(ui, "ornament.level.least", {"Smallest", "", 6, 200, 1, true, "Gaps with a smaller radius stay empty"});
  }
  if (level.pass == Pass::dress || (level.pass == Pass::branch && level.branches == 0))
    slider(ui, "ornament.level.spacing", {"Spacing", "", 10, 400, 1, true});
  if (level.pass <= Pass::sow) slider(ui, "ornament.level.curvature", {"Curvature", "", 0.3, 2, 0.02});
}

// The art as it was drawn, with an arrow whose two ends can be dragged.
void originEditor(Context& ui, const ornament::OwnArt& art) {
  const ImRect rect = takeRow(ui.px(170));
  const Hit hit = press(ui, "ornament.own-art.editor", rect);
  ui.keepDrags(rect);
  drawTile(ui, rect, ownArtTile(art), false);
  const float unit = rect.GetHeight() / static_cast<float>(kOwnArtSpan);
  const auto place = [&](Vec p) {
    return rect.GetCenter() + ImVec2(static_cast<float>(p.x), static_cast<float>(-p.y)) * unit;
  };
  const ImVec2 origin = place(art.origin);
  const ImVec2 tip = place(art.tip);
  const ImVec2 way = (tip - origin) * ImInvLength(tip - origin, 0) * ui.px(8);
  const ImVec2 across(-way.y, way.x);
  canvas().AddLine(origin, tip, kRaised, ui.px(4));
  canvas().AddLine(origin, tip, kAccent, ui.px(2));
  canvas().AddTriangleFilled(tip + way, tip - way * 0.6F + across * 0.8F, tip - way * 0.6F - across * 0.8F, kAccent);
  canvas().AddCircleFilled(origin, ui.px(7), kAccent);
  canvas().AddCircleFilled(origin, ui.px(4.5), kRaised);

  struct Grip {
    bool tip = false;
  };
  const ImVec2 pointer = ImGui::GetMousePos();
  Grip& grip = ui.kept<Grip>();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
    grip.tip = ImLengthSqr(pointer - tip) < ImLengthSqr(pointer - origin);
  if (!hit.held) return;
  const ImVec2 at = (ImClamp(pointer, rect.Min, rect.Max) - rect.GetCenter()) / unit;
  const std::string end = grip.tip ? "ornament.own-art.tip" : "ornament.own-art.origin";
  ui.set(end + "-x", std::round(std::clamp(at.x * 1.0, -2.0, 2.0) * 200) / 200);
  ui.set(end + "-y", std::round(at.y * -200.0) / 200);
}

}  // namespace

void tileGrid(Context& ui, std::size_t count, std::size_t across, double height,
              const std::function<void(std::size_t, const ImRect&)>& cell) {
  const float gap = ui.px(4);
  const float side = std::floor((ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(across) - gap);
  ImRect row;
  for (std::size_t i = 0; i < count; ++i) {
    if (i % across == 0) row = takeRow(height > 0 ? ui.px(height) : side);
    ImRect rect = column(row, i % across, across, gap);
    if (height == 0) rect.Max.x = rect.Min.x + side;
    cell(i, rect);
  }
}

void ornamentLevelPanel(Context& ui) {
  const OrnamentLayer& layer = currentOrnament(ui.state());
  const ornament::Design& design = *layer.design;
  levelList(ui, design);
  if (design.levels.empty()) return paragraph(ui, "Levels grow one after another, the large things first.");
  const ornament::Level& level = design.levels[chosenLevel(ui.state())];
  rule(ui);
  std::array<Option, kPassLabels.size()> passes;
  for (std::size_t i = 0; i < passes.size(); ++i) passes[i] = {kNames<Pass>[i], kPassLabels[i], kPassNotes[i]};
  choice(ui, "ornament.level.pass", "", passes);
  caption(ui, kPassNotes[static_cast<std::size_t>(level.pass)]);
  levelSliders(ui, level);
  if (level.pass <= Pass::sow) {
    std::vector<std::string> kinds;
    kinds.reserve(level.kinds.size());
    for (const ornament::Kind kind : level.kinds) kinds.emplace_back(nameOf(kind));
    caption(ui, "Kinds of branch");
    chooseSome(ui, "ornament.level.kinds", kNames<ornament::Kind>, kinds,
               [&](std::size_t i) { return branchTile(static_cast<ornament::Kind>(i), layer.look.palette); });
  }
  caption(ui, std::array{"Clip art at each fork", "Clip art at each tip", "Clip art at each tip", "Clip art",
                         "Clip art"}[static_cast<std::size_t>(level.pass)]);
  const std::vector<std::string_view> art = design.artNames();
  chooseSome(ui, "ornament.level.art", art, level.art,
             [&](std::size_t i) { return artTile(design, art[i], layer.look.palette); });

  ImRect row = takeRow(ui.row());
  commandButton(ui, "ornament.delete-level", cutRight(row, buttonWidth(ui, {})), {.icon = icons::kTrash});
  commandButton(ui, "ornament.raise-level", cutRight(row, buttonWidth(ui, {})), {.icon = icons::kArrowLeft});
  cutRight(row, ui.px(4));
  if (button(ui, "ornament.import", row,
             {icons::kUpload, "Your own SVG…", "Use a drawing of your own as clip art", Look::outlined}))
    ui.run("file.open");
}

void ornamentOwnArtPanel(Context& ui) {
  const std::vector<ornament::OwnArt>& all = currentOrnament(ui.state()).design->ownArt;
  const std::size_t chosen = chosenOwnArt(ui.state());
  tileGrid(ui, all.size() > 1 ? all.size() : 0, 6, 0, [&](std::size_t i, const ImRect& rect) {
    Tile shown = ownArtTile(all[i]);
    shown.selected = i == chosen;
    if (tile(ui, fmt::format("ornament.own-art={}", i + 1), rect, shown))
      ui.set("ornament.own-art", static_cast<double>(i + 1));
  });
  originEditor(ui, all[chosen]);
  paragraph(ui,
            "Drag the ring to where it joins the stem, or to a flower's middle. Drag the arrow to where it points.");
  commandButton(ui, "ornament.delete-art", takeRow(ui.row()),
                {.icon = icons::kTrash, .label = "Remove", .look = Look::outlined});
}

void ornamentBloomPanel(Context& ui) {
  const OrnamentLayer& layer = currentOrnament(ui.state());
  const std::vector<std::string_view> art = layer.design->artNames();
  tileGrid(ui, art.size(), 6, 0, [&](std::size_t i, const ImRect& rect) {
    Tile shown = artTile(*layer.design, art[i], layer.look.palette);
    shown.selected = ui.text("ornament.bloom.art") == art[i];
    if (tile(ui, fmt::format("ornament.bloom.art={}", art[i]), rect, shown))
      ui.set("ornament.bloom.art", std::string(art[i]));
  });
  slider(ui, "ornament.bloom.size", {"Size", "", 8, 240, 1, true});
}

}  // namespace fp::ui
