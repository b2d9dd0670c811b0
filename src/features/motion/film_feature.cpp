// Exporting the timeline's animation. web/export/film.ts asks for the frames and encodes them.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/protocol.h"
#include "editor/tables/value_json.h"
#include "features/export/export_area.h"
#include "features/list.h"
#include "features/motion/film.h"
#include "features/motion/timeline.h"
#include "features/photo/photos.h"
#include "motion/animation.h"
#include "motion/flight.h"

namespace fp {
namespace {

using namespace rows;
using nlohmann::json;

constexpr std::string_view kFilmJob = "film";

template <class T>
Setting ofFilm(std::string_view key, const Param& param, T FilmOptions::* member) {
  return computed(
      key, param, [=](const State& s) { return s.of<MotionState>().filmOptions.*member; },
      [=](State& s, const T& value) { s.of<MotionState>().filmOptions.*member = value; });
}

Result<> setFilmOption(State& state, const std::string& name, const Value& value) {
  constexpr auto kOptions = names("format", "size", "fps", "area", "shape", "kind", "speed", "captions");
  if (std::ranges::find(kOptions, name) == kOptions.end())
    return fail("A film has no option {}."_t(inQuotes(name)),
                "It has size, fps, area, shape, kind, speed and captions."_t);
  // The setting would start the animation too.
  if (name == "kind")
    return Coding<motion::Kind>::read(value, {"The animation"_t}).map([&](motion::Kind kind) {
      state.of<MotionState>().kind = kind;
    });
  return setSetting(state, (name == "speed" || name == "captions" ? "motion." : "film.") + name, value);
}

// It outputs each frame's pixels once they are all painted.
Job filmJob(const std::shared_ptr<Film>& film) {
  return {.name = kFilmJob,
          .runner = Job::Runner::page,
          .label = "Making the film…"_t,
          .step = [film, frame = 0](State&, const ByteSink& output) mutable -> Result<double> {
            if (frame < film->shape().frames && film->work(frame)) {
              output({reinterpret_cast<const char*>(film->image().rgba.data()), film->image().rgba.size()});
              ++frame;
            }
            return 1.0 * frame / film->shape().frames;
          }};
}

// The arguments stand in for the settings, for this film alone.
Result<json> beginFilm(App& app, const Call& call) {
  State& state = app.edit();
  if (state.jobs.named(kFilmJob)) return fail("A film is being exported."_t, "Wait for it, or cancel it."_t);
  MotionState kept = state.of<MotionState>();
  Result<> given;
  for (const auto& [name, value] : argsFromJson(call.args))
    if (given) given = setFilmOption(state, name, value);
  const MotionState chosen = std::exchange(state.of<MotionState>(), std::move(kept));
  if (!given) return fail(given.error());

  const bool ofView = chosen.filmOptions.area == ExportArea::view && chosen.kind != motion::Kind::zoom;
  std::optional<View> view = ofView ? std::optional(state.view()) : std::nullopt;
  const View shown = view.value_or(motion::wholePage(state.drawing().page.size));
  const Vec proportions = chosen.filmOptions.shapeFor(shown.size);
  if (chosen.filmOptions.shape != FilmProportions::own) view = shown.shapedLike(proportions);
  return animationOf(state, chosen.kind, view, proportions).map([&](motion::Animation animation) {
    const FilmShape shape = filmShape(chosen.filmOptions, proportions, animation.seconds() / chosen.speed);
    json captions = json::array();
    for (const motion::Caption& each : animation.captions)
      if (chosen.captions) captions.push_back({{"from", each.from}, {"to", each.to}, {"text", each.text}});
    const int job = state.jobs.start(filmJob(std::make_shared<Film>(std::move(animation), view, shape)));
    setPlaying(state, false);
    return json{{"job", job},
                {"format", nameOf(chosen.filmOptions.format)},
                {"width", shape.width},
                {"height", shape.height},
                {"fps", shape.fps},
                {"frames", shape.frames},
                {"resting", shape.resting},
                {"captions", captions}};
  });
}

}  // namespace

Feature filmFeature() {
  return {
      .commands = {{.id = "film.export",
                    .label = "Export the film"_t,
                    .run = withFinalTones(requesting("film")),
                    .enabled = [](const State& s) { return !s.jobs.named(kFilmJob); },
                    .needs = "A film is being exported."_t}},
      .settings = {ofFilm(
                       "film.format",
                       {.name = "The film's format"_t,
                        .choices = {{"mp4", "MP4"_t, "Plays nearly everywhere. Best for posting."_t},
                                    {"webm", "WebM"_t, "For web pages. Keeps fine lines sharpest."_t},
                                    {"gif", "GIF"_t,
                                     "Loops by itself in chats and slides. Keep it small: GIFs are large files."_t}}},
                       &FilmOptions::format),
                   ofFilm("film.size",
                          {.name = "The film's size in pixels"_t,
                           .least = 64,
                           .most = 3840,
                           .label = "Size"_t,
                           .unit = "{} px"_t,
                           .track = {240, 2160, 120},
                           .help = "Along the longer side"_t},
                          &FilmOptions::size),
                   ofFilm("film.fps",
                          {.name = "The frames a second"_t,
                           .least = 1,
                           .most = 60,
                           .label = "Frames"_t,
                           .unit = "{} / s"_t,
                           .track = {10, 60, 5}},
                          &FilmOptions::fps),
                   ofFilm("film.area",
                          {.name = "The film's area"_t,
                           .label = "Area"_t,
                           .choices = {{"page", "Page"_t}, {"view", "This view"_t}}},
                          &FilmOptions::area),
                   ofFilm("film.shape",
                          {.name = "The film's shape"_t,
                           .label = "Shape"_t,
                           .choices = {{"own", "As it is"_t},
                                       {"square", "Square"_t},
                                       {"upright", "Upright"_t},
                                       {"wide", "Wide"_t}}},
                          &FilmOptions::shape)},
      .scopes = {{"film.", Scope::Does::look}},
      .calls = {{"beginFilm", beginFilm, "object",
                 "{ job: number; format: string; width: number; height: number; fps: number; frames: number; resting: "
                 "number; captions: { from: number; to: number; text: string }[] }"}},
      .requests = {{"film"}}};
}

}  // namespace fp
