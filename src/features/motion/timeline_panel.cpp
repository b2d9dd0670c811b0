
#include "features/motion/timeline_panel.h"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <optional>
#include <string>

#include "editor/controls/panes.h"
#include "features/export/export_area.h"
#include "features/motion/film.h"
#include "features/motion/motion_state.h"
#include "features/motion/timeline.h"

namespace fp {
namespace {

constexpr std::array kAnimationIcons{icons::kCurve,  icons::kPenLine, icons::kHistory,
                                     icons::kSprout, icons::kDiamond, icons::kZoomIn};
static_assert(kAnimationIcons.size() == kNames<motion::Kind>.size());

Message playingTime(double seconds) {
  const long tenths = std::lround(seconds * 10);
  return verbatim(fmt::format("{}:{:02}.{}", tenths / 600, tenths / 10 % 60, tenths % 10));
}

double playingSeconds(const MotionState& timeline) {
  return timeline.animation ? timeline.animation->seconds() / timeline.speed : 0;
}

bool isOffered(const State& state, motion::Kind kind) {
  if (kind == state.of<MotionState>().kind) return true;
  return kind == motion::Kind::timeLapse ? state.history.canUndo() : motion::suits(kind, state.drawing());
}

void animationTabs(Panel row) {
  const Param& param = *findSetting("motion.kind").value();
  const bool labelled = row.state().screen.size.x >= 800;
  Panel tabs = row.row(0, labelled ? 4 : 0);
  tabs.holder().called(param.name).set = Control::Set::toolbar;
  for (std::size_t i = 0; i < param.choices.size(); ++i) {
    const Choice& each = param.choices[i];
    if (!isOffered(row.state(), static_cast<motion::Kind>(i))) continue;
    Control& tab = tabs.option(Control::Kind::button, param.key, each.name, labelled ? each.label : Phrase())
                       .called(each.label)
                       .helps(each.note);
    tab.runs("motion.play", {{"kind", std::string(each.name)}}).icon = kAnimationIcons[i];
    tab.fits = labelled;
  }
  row.command("motion.close", {}, icons::kX).looks(Control::Look::plain).fitted().shortcut = "Esc"_t.text();
}

void speedButton(Panel& row) {
  const double now = row.state().of<MotionState>().speed;
  Control& opener = row.button("motion.choose-speed", "{}×"_t(shortened(now)))
                        .called("Speed: {}×"_t(shortened(now)))
                        .looks(Control::Look::plain)
                        .sized(54);
  if (std::optional<Panel> list = row.menu(opener, 84))
    for (const double speed : {4.0, 2.0, 1.5, 1.0, 0.5, 0.25})
      list->item(optionName("motion.speed", speed), "{}×"_t(speed)).sets("motion.speed", speed).chosen(speed == now);
}

void transport(Panel row) {
  const MotionState& timeline = row.state().of<MotionState>();
  const double seconds = playingSeconds(timeline);
  const Message now = playingTime(row.number("motion.position") * seconds);
  const bool roomy = isRoomy(row.state());
  Control& play = row.icon("motion.playing", timeline.playing ? icons::kPause : icons::kPlay,
                           timeline.playing ? "Pause"_t : "Play"_t)
                      .sets("motion.playing", !timeline.playing)
                      .looks(Control::Look::primary)
                      .sized(44);
  play.shortcut = "Space"_t.text();
  play.enabled = timeline.animation != nullptr;
  if (roomy) row.text(now, Font::small, Align::end).inked(Shade::text).sized(50).silent = true;
  row.slider("motion.position", "Position"_t, {0, 1, 0.001}).detail = "{} of {}"_t(now, playingTime(seconds));
  if (roomy) row.text(playingTime(seconds)).sized(42).silent = true;
  speedButton(row);
  row.icon("motion.loop", icons::kRepeat, "Keep repeating"_t).flips("motion.loop", timeline.loop);
}

}  // namespace

void timelinePanel(Panel& panel) {
  const State& state = panel.state();
  panel.holder().gap = panel.compact() ? 0 : 6;
  animationTabs(panel.row(panel.compact() ? 44 : 32));
  transport(panel.row(panel.compact() ? 44 : 34));
  Panel last = panel.row(panel.rowHeight());
  if (aiming(state) && toursPlaces(state)) {
    if (!panel.compact()) last.text("A tour through the drawing's places."_t);
    last.space(8);
    last.column(panel.compact() ? 0 : 160).setting("motion.captions");
    return;
  }
  if (!aiming(state) || !panel.compact())
    last.text(state.of<MotionState>().animation ? panel.chosen("motion.kind").note
                                                : "This drawing has nothing for this animation to show."_t);
  if (aiming(state)) last.column(panel.compact() ? 0 : 360).setting("motion.zoom");
}

void filmPanel(Panel& panel) {
  const State& state = panel.state();
  const FilmOptions& options = state.of<MotionState>().filmOptions;
  panel.setting("film.format");
  panel.paragraph(panel.chosen("film.format").note);
  const bool movesCamera = state.of<MotionState>().kind == motion::Kind::zoom;
  if (!movesCamera) panel.setting("film.area");
  panel.setting("film.shape");
  panel.setting("film.size");
  panel.setting("film.fps");
  const Vec shown = options.area == ExportArea::view && !movesCamera ? state.view().size : state.drawing().page.size;
  const FilmShape shape = filmShape(options, options.shapeFor(shown), playingSeconds(state.of<MotionState>()));
  panel.paragraph("{} × {} pixels, {:.1f} seconds at this speed, {} frames a second."_t(
      shape.width, shape.height, shape.seconds(), shortened(shape.fps)));
  panel.mainCommand("film.export", "Export"_t, icons::kDownload).closes = true;
}

}  // namespace fp
