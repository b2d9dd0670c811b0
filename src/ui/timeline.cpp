// The bar under the picture while it is animated, and the film's export.

#include "ui/timeline.h"

#include <fmt/core.h>

#include "app/film.h"
#include "app/timeline.h"
#include "geom/words.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

struct AnimationTab {
  const char* icon;
  std::string_view label;
  std::string_view note;
};

constexpr std::array<AnimationTab, kNames<motion::Kind>.size()> kAnimationTabs{{
    {icons::kCurve, "Replay", "One line folds into the picture, level by level."},
    {icons::kPenLine, "Pen", "The line is drawn from its start to its end."},
    {icons::kHistory, "Time-lapse", "Your strokes since the drawing was opened."},
    {icons::kSprout, "Growth", "The ornament grows from its stems."},
    {icons::kDiamond, "Hinge", "The Truchet tiles swing open on their hinges."},
    {icons::kZoomIn, "Zoom", "Click the picture to choose the point."},
}};

std::string playingTime(double seconds) {
  const long tenths = std::lround(seconds * 10);
  return fmt::format("{}:{:02}.{}", tenths / 600, tenths / 10 % 60, tenths % 10);
}

double playingSeconds(const MotionState& timeline) {
  return timeline.animation ? timeline.animation->seconds() / timeline.speed : 0;
}

void animationTabs(Context& ui, ImRect row) {
  const MotionState& timeline = ui.state().motion;
  const bool labelled = ui.state().screen.size.x >= 800;
  commandButton(ui, "motion.close", cutRight(row, buttonWidth(ui, {})),
                {.icon = icons::kX, .tooltip = "Back to painting  (Esc)"});
  const float narrow = std::floor(std::min(buttonWidth(ui, {}) * 1.5F, row.GetWidth() / kAnimationTabs.size()));
  for (std::size_t i = 0; i < kAnimationTabs.size(); ++i) {
    const AnimationTab& tab = kAnimationTabs[i];
    const std::string kind(kNames<motion::Kind>[i]);
    const Button face{.icon = tab.icon,
                      .label = labelled ? tab.label : "",
                      .tooltip = std::string(labelled ? tab.note : tab.label),
                      .look = nameOf(timeline.kind) == kind ? Look::selected : Look::plain};
    if (button(ui, "motion.kind=" + kind, cutLeft(row, labelled ? buttonWidth(ui, face) : narrow), face))
      ui.run("motion.play", {{"kind", kind}});
    if (labelled) cutLeft(row, ui.px(4));
  }
}

void speedButton(Context& ui, ImRect& row) {
  const ImRect rect = cutRight(row, ui.px(ui.compact() ? 52 : 58));
  const std::string label = shortNumber(ui.state().motion.speed) + "×";
  if (button(ui, "motion.choose-speed", rect, {.label = label, .tooltip = "Speed"}) && !ui.pressClosedPopup)
    ImGui::OpenPopup("speed");
  if (!beginPopup(ui, "speed", rect, 84, 6)) return;
  for (const double speed : {4.0, 2.0, 1.5, 1.0, 0.5, 0.25}) {
    const std::string number = shortNumber(speed);
    const std::string text = number + "×";
    const Look look = speed == ui.state().motion.speed ? Look::selected : Look::plain;
    if (!button(ui, "motion.speed=" + number, takeRow(ui.row()), {.label = text, .look = look})) continue;
    ui.set("motion.speed", speed);
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

void transport(Context& ui, ImRect row) {
  const MotionState& timeline = ui.state().motion;
  if (button(ui, "motion.playing", cutLeft(row, ui.px(44)),
             {.icon = timeline.playing ? icons::kPause : icons::kPlay,
              .tooltip = timeline.playing ? "Pause  (Space)" : "Play  (Space)",
              .look = Look::primary,
              .enabled = timeline.animation != nullptr}))
    ui.set("motion.playing", !timeline.playing);
  if (button(ui, "motion.loop", cutRight(row, buttonWidth(ui, {})),
             {.icon = icons::kRepeat, .tooltip = "Loop", .look = timeline.loop ? Look::selected : Look::plain}))
    ui.set("motion.loop", !timeline.loop);
  speedButton(ui, row);
  const double position = ui.number("motion.position");
  const double seconds = playingSeconds(timeline);
  if (ui.state().screen.size.x >= 560) {
    write(ui.fonts.small, cutLeft(row, ui.px(54)), playingTime(position * seconds), kText, Align::right);
    write(ui.fonts.small, cutRight(row, ui.px(46)), playingTime(seconds), kMuted);
  }
  row.Expand({-ui.px(8), 0});
  ui.keepDrags(row);
  if (const auto held = track(ui, "motion.position", row, position)) {
    ui.set("motion.playing", false);
    ui.set("motion.position", *held);
  }
}

void zoomDepth(Context& ui, ImRect& row) {
  using motion::Aim;
  const double factor = aimOf(ui.state()).factor;
  ImRect part = cutRight(row, std::min(ui.px(360), std::floor(row.GetWidth() * (ui.compact() ? 1.F : 0.55F))));
  const ImRect number = cutRight(part, ui.px(104));
  if (button(ui, "motion.zoom.field", number, {.tooltip = "Type the zoom"}))
    ui.editText({{"key", std::string("motion.zoom")}, {"numeric", true}}, "Zoom", shortNumber(factor), number);
  write(ui.fonts.small, number, readableCount(std::round(factor)) + " ×", kText, Align::centre);
  write(ui.fonts.small, cutLeft(part, ui.px(56)), "Zoom to", kMuted);
  const double span = std::log(Aim::kMaxFactor / Aim::kMinFactor);
  ui.keepDrags(part);
  // Squaring gives most of the track to the zooms that most drawings need.
  if (const auto held = track(ui, "motion.zoom", part, std::sqrt(std::log(factor / Aim::kMinFactor) / span)))
    ui.set("motion.zoom", std::min(Aim::kMaxFactor, std::round(Aim::kMinFactor * std::exp(span * *held * *held))));
}

// A ring round the point that a zoom goes to, unless that would spoil the show.
void aimRing(Context& ui) {
  const State& state = ui.state();
  if (!aiming(state) || state.motion.playing || state.motion.position >= 1) return;
  const ImVec2 at = ui.px(state.shownBy().toScreen()(aimOf(state).point));
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  for (const auto& [colour, width] : {std::pair{kRaised, 5.0}, {kAccent, 2.0}}) {
    paper.AddCircle(at, ui.px(12), colour, 0, ui.px(width));
    paper.AddCircleFilled(at, ui.px(1 + width / 2), colour);
  }
}

}  // namespace

void filmOptions(Context& ui) {
  const State& state = ui.state();
  const FilmOptions& options = state.motion.filmOptions;
  write(ui.fonts.bold, takeRow(ui.px(24)), "Export the film", kText);
  choice(ui, "film.format", {}, {{"mp4", "MP4"}, {"webm", "WebM"}, {"gif", "GIF"}});
  constexpr std::array kNotes{"Plays nearly everywhere. Best for posting.", "For web pages. Keeps fine lines sharpest.",
                              "Loops by itself in chats and slides. Keep it small: GIFs are large files."};
  paragraph(ui, kNotes[static_cast<std::size_t>(options.format)]);
  const bool movesCamera = state.motion.kind == motion::Kind::zoom;
  if (!movesCamera) choice(ui, "film.area", "Area", {{"page", "Page"}, {"view", "This view"}});
  slider(ui, "film.size", {"Size", " px", 240, 2160, 120, false, "Along the longer side"});
  slider(ui, "film.fps", {"Frames", " / s", 10, 60, 5});
  const Vec shown = options.ofView && !movesCamera ? state.view().size : state.drawing().page.size;
  const FilmShape shape = filmShape(options, shown, playingSeconds(state.motion));
  paragraph(ui, fmt::format("{} × {} pixels, {:.1f} seconds at this speed, {} frames a second.", shape.width,
                            shape.height, shape.seconds(), shortNumber(shape.fps)));
  takeRow(ui.px(2));
  if (button(ui, "film.export", takeRow(std::max(ui.row(), ui.px(34))),
             {.icon = icons::kDownload, .label = "Export", .look = Look::primary, .enabled = !state.motion.film})) {
    ui.run("film.export");
    ImGui::CloseCurrentPopup();
  }
}

void timeline(Context& ui) {
  const MotionState& shown = ui.state().motion;
  beginPanel(ui, "timeline", ui.panels().timeline, {});
  ImRect room = ui.px(ui.panels().timeline);
  room.Expand({-std::max(ui.px(ui.compact() ? 6 : 14), std::floor((room.GetWidth() - ui.px(900)) / 2)), -ui.px(6)});
  const auto nextRow = [&](double height, double gap) {
    const float top = std::exchange(room.Min.y, room.Min.y + ui.px(height + gap));
    return ImRect(room.Min.x, top, room.Max.x, top + ui.px(height));
  };
  if (!ui.compact()) nextRow(3, 0);
  animationTabs(ui, ui.compact() ? nextRow(44, 2) : nextRow(32, 8));
  transport(ui, ui.compact() ? nextRow(44, 0) : nextRow(34, 5));
  if (aiming(ui.state())) zoomDepth(ui, room);
  const std::string_view note = kAnimationTabs[static_cast<std::size_t>(shown.kind)].note;
  if (room.GetWidth() > ui.px(200))
    write(ui.fonts.small, room, shown.animation ? note : "This drawing has nothing for this animation to show.",
          kMuted);
  ImGui::End();
  aimRing(ui);
}

}  // namespace fp::ui
