#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "editor/controls/panes.h"
#include "features/brush/brush.h"
#include "features/brush/thumbnails.h"

namespace fp {
namespace {

constexpr int kLastKnot = Profile::kKnots - 1;

void shapes(Panel& panel) {
  const Param& param = *findSetting("brush.shape").value();
  Panel grid = panel.grid(param.name, 3, 46);
  const BrushShape held = panel.state().brush.shape;
  for (const Choice& each : param.choices) {
    if (each.label.empty()) continue;
    const BrushShape shape = named<BrushShape>(each.name).value_or(BrushShape{});
    grid.option(Control::Kind::tile, param.key, each.name, each.label)
        .helps(each.note)
        .shows(shapeTile(panel.state(), shape))
        .chosen(shape == (held == BrushShape::vertical ? BrushShape::horizontal : held));
  }
}

// Knots below zero are the mirror image's.
Vec knotIn(const Box& frame, const Profile& profile, int knot) {
  const Box plot = frame.grown(-6);
  return {plot.centre().x + plot.size().x * knot / (2 * kLastKnot),
          plot.max.y - plot.size().y * profile.knots[std::abs(knot)]};
}

void drawProfile(Sketch& sketch, const Box& frame, const Profile& profile) {
  sketch.box(frame, Shade::raised, 5, 0);
  sketch.box(frame, Shade::border, 5, 1);
  std::vector<Vec> line;
  for (int i = -kLastKnot; i <= kLastKnot; ++i) line.push_back(knotIn(frame, profile, i));
  const double foot = frame.max.y - 6;
  for (std::size_t i = 1; i < line.size(); ++i)
    sketch.polygon({line[i - 1], line[i], {line[i].x, foot}, {line[i - 1].x, foot}}, Shade::accentSoft, false);
  sketch.path(line, Shade::accent, 1.6);
}

Result<> dragProfile(const Use& use) {
  const Use::Drag drag = use.given.drag.value_or(Use::Drag{});
  const Box plot = drag.pad.grown(-6);
  Profile profile = use.state().brush.profile;
  for (int step = 0; step <= 2 * kLastKnot; ++step) {
    const Vec at = lerp(drag.last, drag.at, 0.5 * step / kLastKnot);
    const double offset = std::min(1.0, std::abs(at.x - plot.centre().x) * 2 / plot.size().x);
    profile.knots[std::lround(offset * kLastKnot)] = std::clamp((plot.max.y - at.y) / plot.size().y, 0.0, 1.0);
  }
  return use.set("brush.profile", Coding<Profile>::show(profile));
}

// The brush's cross-section, mirrored about its centre. Dragging draws it, and each handle lifts the part round it.
void profileEditor(Panel& panel) {
  constexpr int kApart = kLastKnot / 4;
  const Profile profile = panel.state().brush.profile;
  Control& pad =
      panel.add(Control::Kind::pad, "brush.profile").called("The profile"_t).sized(0, panel.compact() ? 90 : 60);
  pad.helps("Drag to draw the brush's depth from edge to edge"_t);
  pad.draw = [=](Sketch& sketch, const Box& box) { drawProfile(sketch, box, profile); };
  pad.act = dragProfile;
  for (int knot = 0; knot <= kLastKnot; knot += kApart) {
    Control& handle =
        addHandle(pad, optionName("brush.knot", knot), "Strength {} % of the way to the edge"_t(100 * knot / kLastKnot),
                  [=](const Box& box) { return knotIn(box, profile, knot); });
    handle.detail = "{} %"_t(std::round(100 * profile.knots[knot]));
    handle.act = [=](const Use& use) {
      Profile lifted = profile;
      for (int i = std::max(0, knot - kApart); i <= std::min(kLastKnot, knot + kApart); ++i)
        lifted.knots[i] = std::clamp(
            lifted.knots[i] + (use.given.step.x - use.given.step.y) / 10 * (kApart - std::abs(i - knot)) / kApart, 0.0,
            1.0);
      return use.set("brush.profile", Coding<Profile>::show(lifted));
    };
  }
  if (profile != Profile::gaussian())
    panel.button("brush.profile=gaussian", "Back to the Gaussian"_t).sets("brush.profile", std::string("gaussian"));
}

}  // namespace

void brushPanel(Panel& panel) {
  const Brush& brush = panel.state().brush;
  const bool smoothing = panel.state().holds("smooth");
  shapes(panel);
  if (brush.soft() && !smoothing) profileEditor(panel);
  if (brush.soft()) panel.setting("brush.profile-form");
  panel.setting("brush.size");
  if (!brush.round()) panel.setting("brush.angle");
  if (smoothing) {
    panel.paragraph("Rub over an edge to even out the levels. It works for as long as you press."_t);
    return;
  }
  panel.setting("brush.density");
  if (!brush.slow) panel.setting("brush.pressure");
  panel.setting("brush.slow");
  if (brush.slow) panel.setting("brush.rate");
  if (brush.slow) panel.setting("brush.stop-at-level");
}

}  // namespace fp
