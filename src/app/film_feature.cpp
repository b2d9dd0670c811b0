// Exporting the timeline's animation. web/film.ts asks for the frames and encodes them.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/film.h"
#include "app/setting_kinds.h"
#include "app/timeline.h"
#include "app/value_json.h"

namespace fp {
namespace {

using namespace rows;
using nlohmann::json;

template <class T>
Setting ofFilm(std::string_view key, const Kind& kind, T FilmOptions::* member) {
  return computed(
      key, kind, [=](const State& s) { return s.motion.filmOptions.*member; },
      [=](State& s, const T& value) { s.motion.filmOptions.*member = value; });
}

Result<> setFilmOption(State& state, const std::string& name, const Value& value) {
  constexpr auto kOptions = names("format", "size", "fps", "area", "kind", "speed");
  if (std::ranges::find(kOptions, name) == kOptions.end())
    return fail(fmt::format("A film has no option {}.", inQuotes(name)), "It has size, fps, area, kind and speed.");
  // The setting would start the animation too.
  if (name == "kind")
    return read<motion::Kind>(value, {"The animation"}).map([&](motion::Kind kind) { state.motion.kind = kind; });
  return setSetting(state, (name == "speed" ? "motion." : "film.") + name, value);
}

// The arguments stand in for the settings, for this film alone.
Result<json> beginFilm(App& app, const Call& call) {
  State& state = app.edit();
  MotionState kept = state.motion;
  Result<> given;
  for (const auto& [name, value] : argsFromJson(call.args))
    if (given) given = setFilmOption(state, name, value);
  const MotionState chosen = std::exchange(state.motion, std::move(kept));
  if (!given) return fail(given.error());

  const bool ofView = chosen.filmOptions.ofView && chosen.kind != motion::Kind::zoom;
  const std::optional<View> view = ofView ? std::optional(state.view()) : std::nullopt;
  return animationOf(state, chosen.kind, view).map([&](motion::Animation animation) {
    const FilmShape shape = filmShape(chosen.filmOptions, view ? view->size : state.drawing().page.size,
                                      animation.seconds() / chosen.speed);
    state.motion.film = std::make_shared<Film>(std::move(animation), view, shape);
    setPlaying(state, false);
    return json{{"format", nameOf(chosen.filmOptions.format)},
                {"width", shape.width},
                {"height", shape.height},
                {"fps", shape.fps},
                {"frames", shape.frames},
                {"resting", shape.resting}};
  });
}

// Outputs the frame's pixels once they are all painted.
Result<json> paintFilm(App& app, const Call& call) {
  const std::shared_ptr<Film> film = app.state().motion.film;
  if (!film) return fail("The film was stopped.", "Export it again.");
  return toNumber(call.field("frame"), "frame", 0, film->shape().frames - 1).map([&](double frame) {
    const std::vector<std::uint8_t>& rgba = film->image().rgba;
    if (film->work(static_cast<int>(frame))) call.output({reinterpret_cast<const char*>(rgba.data()), rgba.size()});
    return json();
  });
}

Result<json> endFilm(App& app, const Call& /*call*/) {
  app.edit().motion.film.reset();
  return json();
}

}  // namespace

Feature filmFeature() {
  return {
      .commands = {{"film.export",
                    {},
                    "Export the film",
                    {},
                    doing([](State& s) { s.requests.push_back({"film", {}}); }),
                    [](const State& s) { return !s.motion.film; }}},
      .settings = {ofFilm("film.format", {"The film's format"}, &FilmOptions::format),
                   ofFilm("film.size", {"The film's size in pixels", 64, 3840}, &FilmOptions::size),
                   ofFilm("film.fps", {"The frames a second", 1, 60}, &FilmOptions::fps),
                   computed(
                       "film.area", {"The film's area"},
                       [](const State& s) { return s.motion.filmOptions.ofView ? ExportArea::view : ExportArea::page; },
                       [](State& s, ExportArea area) { s.motion.filmOptions.ofView = area == ExportArea::view; })},
      .calls = {{"beginFilm", beginFilm}, {"paintFilm", paintFilm}, {"endFilm", endFilm}}};
}

}  // namespace fp
