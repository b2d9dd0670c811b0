// The 3D view's commands and settings.
#include <deque>

#include "app/rule_files.h"
#include "app/setting_kinds.h"
#include "app/trail_models.h"
#include "io/link.h"
#include "io/model_file.h"
#include "io/text_file.h"

namespace fp {
namespace {

constexpr double kWalkSeconds = 90;

template <class Part, class T>
Setting trailField(std::string_view key, const rows::Kind& kind, Part TrailState::* part, T Part::* member) {
  return rows::computed(
      key, kind, [=](const State& s) { return s.trail.*part.*member; },
      [=](State& s, const T& value) { s.trail.*part.*member = value; });
}

// A key that outlives the table.
std::string_view trailKey(std::string_view name) {
  static std::deque<std::string> keys;
  return keys.emplace_back("trail.").append(name);
}

Result<> setTrailNumber(TrailState& view, const trail::Number& number, double value) {
  return number.check(value).map([&] {
    view.options.*number.member = value;
    // Where three of the Flowsnake's tiles wind round each other.
    if (view.options.zoom > 1 && !view.options.centre) view.options.centre = trail::Centre{{2.0 / 7, 2, 7}};
  });
}

Result<> setTrailCentre(State& state, const std::string& text) {
  trail::Options& options = state.trail.options;
  if (!text.empty()) return parseTime(text).map([&](const Time& time) { options.centre = {time}; });
  options.centre.reset();
  options.zoom = 1;
  return {};
}

// A relief of depths looks best much flatter than a trail. A height that the user has chosen stays.
template <class T>
Setting trailSubjectField(std::string_view key, std::string_view name, T trail::Options::* member) {
  return rows::computed(
      key, {name}, [=](const State& s) { return s.trail.options.*member; },
      [=](State& s, T value) {
        const auto usual = [&] {
          return s.trail.options.byDepth() ? trail::Outlook::kReliefHeight : trail::Outlook::kUsualHeight;
        };
        const bool untouched = s.trail.outlook.height == usual();
        s.trail.options.*member = value;
        if (s.in(Place::landscape) && s.trail.options.subject != trail::Subject::curve) s.showCurve(nullptr);
        if (untouched) s.trail.outlook.height = usual();
      });
}

Result<> setTrailScheme(State& state, const std::string& name) {
  std::vector<trail::Scheme> all = state.trail.openedSchemes;
  all.insert(all.end(), trail::builtInSchemes().begin(), trail::builtInSchemes().end());
  return findScheme(all, name).map([&](trail::Scheme scheme) { state.trail.scheme = std::move(scheme); });
}

void showTrail(State& state, bool open) { state.setOpen(Place::landscape, open); }

std::vector<Setting> trailSettings() {
  using rows::computed;
  using rows::field;
  std::vector<Setting> all{
      computed(
          "trail.open", {"The 3D view"}, [](const State& s) { return s.in(Place::landscape); }, showTrail),
      trailSubjectField("trail.subject", "The subject", &trail::Options::subject),
      trailSubjectField("trail.height-from", "The source of heights", &trail::Options::rise),
      trailField("trail.style", {"The style"}, &TrailState::options, &trail::Options::style),
      trailField("trail.rectangular", {"Rectangular bridges"}, &TrailState::options, &trail::Options::rectangular),
      trailField("trail.planes", {"The planes"}, &TrailState::outlook, &trail::Outlook::planes),
      computed(
          "trail.centre", {"The centre"},
          [](const State& s) { return s.trail.options.centre ? writeTime(s.trail.options.centre->time) : ""; },
          setTrailCentre),
      computed(
          "trail.colours", {"The colour scheme"}, [](const State& s) { return s.trail.scheme.name; }, setTrailScheme),
      field("trail.tool", {"The 3D tool"}, &State::trail, &TrailState::tool),
      field("trail.walking", {"Walking"}, &State::trail, &TrailState::walking),
      field("trail.walk", {"The marker's place", 0, 1}, &State::trail, &TrailState::walk),
      field("trail.format", {"The format"}, &State::trail, &TrailState::format),
      field("trail.picture-size", {"The picture's size", 16, 4096}, &State::trail, &TrailState::pictureSize),
      field("trail.print-size", {"The print's size", kLeastPrintSize, kMostPrintSize}, &State::trail,
            &TrailState::printSize)};
  for (const trail::Number& number : trail::kNumbers) {
    const std::string_view key = trailKey(number.name);
    all.push_back(computed(
        key, {key, number.least, std::min(number.most, number.flag == "-r" ? TrailState::kMostResolution : kInfinity)},
        [&number](const State& s) { return s.trail.options.*number.member; },
        [&number](State& s, double value) { return setTrailNumber(s.trail, number, value); }));
  }
  for (const trail::OutlookNumber& number : trail::kOutlookNumbers) {
    const std::string_view key = trailKey(number.name);
    all.push_back(trailField(key, {key, number.least, number.most}, &TrailState::outlook, number.member));
  }
  return all;
}

// Two arguments as a point; `usual` stands in for one that is missing.
Result<Vec> trailPair(const Args& args, const char* first, const char* second, Vec usual) {
  return toNumber(argument(args, first, usual.x), first, -1e6, 1e6).and_then([&](double x) {
    return toNumber(argument(args, second, usual.y), second, -1e6, 1e6).map([&](double y) { return Vec{x, y}; });
  });
}

TrailWindow trailWindow(State& state) {
  refreshTrail(state);
  return {state.trail, state.panels().viewport};
}

Result<> orbitTrail(State& state, const Args& args) {
  return trailPair(args, "azimuth", "elevation", {}).map([&](Vec by) {
    trail::Outlook& look = state.trail.outlook;
    look.azimuth = std::remainder(look.azimuth + by.x, 360);
    look.elevation = std::clamp(look.elevation + by.y, 0.0, 90.0);
  });
}

// Moves the camera's target by a step in its picture, but never far from the model.
void shiftTrail(TrailState& view, const trail::Lens& lens, Vec by) {
  constexpr double kFarthest = 6;
  view.pan = view.pan + (lens.axes.right * by.x + lens.axes.up * by.y) * lens.reach;
  view.pan = view.pan * (kFarthest / std::max(kFarthest, length(view.pan)));
}

Result<> panTrail(State& state, const Args& args) {
  return trailPair(args, "x", "y", {}).map([&](Vec by) {
    const TrailWindow window = trailWindow(state);
    shiftTrail(state.trail, window.lens, window.inPicture(window.box.centre() - by));
  });
}

Result<> magnifyTrail(State& state, const Args& args) {
  const auto factor = toNumber(argument(args, "factor"), "factor", 1e-6, 1e6);
  if (!factor) return fail(factor.error());
  return trailPair(args, "x", "y", state.panels().viewport.centre()).map([&](Vec at) {
    const TrailWindow window = trailWindow(state);
    const auto* range = std::ranges::find(trail::kOutlookNumbers, "magnify", &trail::OutlookNumber::name);
    double& magnify = state.trail.outlook.magnify;
    const double old = std::exchange(magnify, std::clamp(magnify * *factor, range->least, range->most));
    shiftTrail(state.trail, window.lens, window.inPicture(at) * (1 - old / magnify));
  });
}

// Takes the simplest fraction that is as good as the time there, since those are where curves meet themselves.
Result<> centreTrail(State& state, const Args& args) {
  return trailPair(args, "x", "y", state.panels().viewport.centre()).map([&](Vec at) {
    const auto hit = trailWindow(state).hit(at);
    if (!hit) return;
    const trail::Landscape& landscape = state.trail.model()->landscape;
    double share = hit->top;
    if (landscape.options.subject != trail::Subject::curve) {
      const trail::Vec3 top{hit->point.x, hit->point.y, hit->top};
      const auto nearest = std::ranges::min_element(
          landscape.route, {}, [&](const trail::Vertex& passed) { return length(passed.point() - top); });
      share = static_cast<double>(nearest - landscape.route.begin()) / static_cast<double>(landscape.route.size() - 1);
    }
    const double slack = 2 / landscape.cells;
    const double tolerance = (landscape.delayAt(share + slack) - landscape.delayAt(share - slack)) / 2;
    state.trail.options.centre = {simplestTime(landscape.timeAt(share), tolerance)};
  });
}

Result<> useTrailView(State& state, std::string_view text, std::string_view file, const std::string& name) {
  return trail::readView(text, file, name).map([&](const trail::NamedView& named) {
    TrailState& view = state.trail;
    view.outlook = named.outlook;
    view.fit();
    view.outlook.magnify = named.outlook.magnify;
    view.aimed = named.centre.has_value();
    if (named.centre) view.options.centre = named.centre;
  });
}

Result<> chooseTrailView(State& state, const Args& args) {
  return toText(argument(args, "name"), "name").and_then([&](const std::string& name) {
    const std::string& opened = state.trail.openedViews;
    return useTrailView(state, opened.empty() ? trail::builtInViews() : opened, {}, name);
  });
}

Result<> resetTrail(State& state, const Args& /*args*/) {
  TrailState& view = state.trail;
  const TrailState fresh;
  view.options = fresh.options;
  view.outlook = fresh.outlook;
  view.scheme = fresh.scheme;
  view.walking = false;
  view.walk = 0;
  view.fit();
  return {};
}

template <class Action>
auto onTrail(Action action) {
  return [=](State& state, const Args&) -> Result<> {
    action(state);
    return {};
  };
}

std::vector<Command> trailCommands() {
  const auto showing = [](const State& s) { return s.in(Place::landscape); };
  return {{.id = "trail.toggle",
           .menu = "View",
           .label = "3D landscape",
           .keys = {"3"},
           .run = onTrail([](State& s) { showTrail(s, !s.in(Place::landscape)); }),
           .toggles = "trail.open",
           .startsGroup = true},
          {"trail.fit", {}, "Fit the landscape", {}, onTrail([](State& s) { s.trail.fit(); })},
          {"trail.orbit", {}, "Orbit by degrees", {}, orbitTrail},
          {"trail.pan", {}, "Pan the landscape by pixels", {}, panTrail},
          {"trail.magnify", {}, "Magnify the landscape", {}, magnifyTrail},
          {"trail.centre-at", {}, "Put the close-up's centre at a pixel", {}, centreTrail, showing},
          {"trail.use-view", {}, "Use a named view", {}, chooseTrailView},
          {"trail.reset", {}, "Reset the 3D settings", {}, resetTrail},
          {"trail.refine", {}, "Make the fine model", {}, onTrail(refineTrail), showing},
          {"trail.export",
           {},
           "Export the landscape",
           {},
           onTrail([](State& s) {
             s.requests.push_back({"trail-export", {{"format", std::string(nameOf(s.trail.format))}}});
           }),
           showing}};
}

std::optional<Result<>> openTrailFile(State& state, std::string_view bytes, std::string_view fileName) {
  if (bytes.size() > kMaxRuleFileBytes) return std::nullopt;
  const std::string text = toRoughUtf8(bytes);
  const Result<std::string> exact = toUtf8(bytes);
  // A message round a drawing or a link may start with any word.
  if (hasLink(text) || text.find("\"version\"") != std::string::npos) return std::nullopt;
  const std::string_view file = fileName.empty() ? "Text" : fileName;
  TrailState& view = state.trail;
  if (trail::looksLikeSchemes(text)) {
    if (!exact) return Result<>(fail(exact.error().in(fileName)));
    return trail::readSchemes(text, file).map([&](std::vector<trail::Scheme> schemes) {
      constexpr std::size_t kMostSchemes = 40;
      schemes.resize(std::min(schemes.size(), kMostSchemes));
      view.scheme = schemes.front();
      view.openedSchemes = std::move(schemes);
      showTrail(state, true);
    });
  }
  if (lowerCase(text).find("view") == std::string::npos) return std::nullopt;
  std::vector<std::string> names = trail::viewNames(text);
  const std::vector<std::string> rules = ruleNames(text);
  if (names.empty() || !(rules.empty() || isRuleFile(bytes))) return std::nullopt;
  if (!exact) return Result<>(fail(exact.error().in(fileName)));
  // A file of views alone is applied at once, and so is the view that a file's only rule has under its own name.
  const bool ownView = rules.size() == 1 && std::ranges::count(names, rules.front()) > 0;
  Result<> used = rules.empty() || ownView ? useTrailView(state, text, file, ownView ? rules[0] : "") : Result<>();
  if (used || !rules.empty()) {
    view.openedViews = text;
    view.viewNames = std::move(names);
  }
  if (!rules.empty()) {
    if (!used) state.warn(used.error());
    return std::nullopt;
  }
  if (used) showTrail(state, true);
  return used;
}

bool advanceTrail(State& state, double time) {
  refreshTrail(state);
  TrailState& view = state.trail;
  const auto last = std::exchange(view.walkedAt, std::nullopt);
  if (!state.in(Place::landscape) || !view.walking) return false;
  if (!last && view.walk >= 1) view.walk = 0;
  view.walk = std::min(1.0, view.walk + std::clamp(time - last.value_or(time), 0.0, 0.25) / kWalkSeconds);
  view.walking = view.walk < 1;
  if (view.walking) view.walkedAt = time;
  return view.walking;
}

}  // namespace

Feature trailFeature() {
  Feature feature{
      .commands = trailCommands(), .settings = trailSettings(), .opens = openTrailFile, .advance = advanceTrail};
  addTrailCalls(feature);
  return feature;
}

}  // namespace fp
