// The 3D view's commands and settings.
#include <deque>

#include "curve/rule_file.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "export/model/model_file.h"
#include "features/list.h"

#include "features/photo/photos.h"
#include "features/trail/trail_models.h"
#include "features/trail/trail_state.h"
#include "format/link.h"
#include "import/text_file.h"

namespace fp {
namespace {

constexpr double kWalkSeconds = 90;

// A row of the landscape's own tables. `follow` sees the options from before the change.
template <class Part>
Setting trailSetting(const ParamOf<Part>& param, Part TrailState::* part,
                     void (*follow)(State&, const Part& before) = nullptr) {
  Setting row{param, [&param, part](const State& s) { return param.get(s.of<TrailState>().*part); },
              [&param, part, follow](State& s, const Param& own, const Value& value) {
                const Part before = s.of<TrailState>().*part;
                return param.put(s.of<TrailState>().*part, own, value).map([&] {
                  if (follow != nullptr) follow(s, before);
                });
              }};
  row.key.insert(0, "trail.");
  return row;
}

void followOptions(State& state, const trail::Options& before) {
  TrailState& view = state.of<TrailState>();
  // Where three of the Flowsnake's tiles wind round each other.
  if (view.options.zoom > 1 && !view.options.centre) view.options.centre = trail::Centre{{2.0 / 7, 2, 7}};
  if (state.in(trailWorkspace()) && view.options.subject != trail::Subject::curve) state.showCurve(nullptr);
  // A relief of depths looks best much flatter than a trail. A height that the user has chosen stays.
  const auto usual = [](const trail::Options& options) {
    return options.byDepth() ? trail::Outlook::kReliefHeight : trail::Outlook::kUsualHeight;
  };
  if (view.outlook.height == usual(before)) view.outlook.height = usual(view.options);
}

Setting trailFormatSetting() {
  Param param{.name = "The landscape's format"_t, .choices = {{"png", "PNG"_t, "A picture of this view."_t}}};
  for (const ModelFormat* format : modelFormats()) param.choices.push_back({format->name, format->label, format->note});
  return rows::oneAmong(
      "trail.format", param,
      [](const State& s) { return s.of<TrailState>().format != nullptr ? s.of<TrailState>().format->name : "png"; },
      [](State& s, std::string_view name) { s.of<TrailState>().format = findModelFormat(name); });
}

Result<> setTrailCentre(State& state, const std::string& text) {
  trail::Options& options = state.of<TrailState>().options;
  if (!text.empty()) return parseTime(text).map([&](const Time& time) { options.centre = {time}; });
  options.centre.reset();
  options.zoom = 1;
  return {};
}

Result<> setTrailScheme(State& state, const std::string& name) {
  std::vector<trail::Scheme> all = state.of<TrailState>().openedSchemes;
  all.insert(all.end(), trail::builtInSchemes().begin(), trail::builtInSchemes().end());
  return findScheme(all, name).map([&](trail::Scheme scheme) { state.of<TrailState>().scheme = std::move(scheme); });
}

// The subject that the view last opened on by itself. Any other is the user's choice, and stays.
struct UsualSubject {
  trail::Subject subject = trail::Options().subject;
};

void showTrail(State& state, bool open) {
  trail::Options& options = state.of<TrailState>().options;
  trail::Subject& usual = state.of<UsualSubject>().subject;
  if (open && !state.in(trailWorkspace()) && state.caller == Caller::artist && options.subject == usual) {
    const trail::Options before = options;
    usual = options.subject = state.curve().tree.isLeaf() ? trail::Subject::curve : trail::Subject::cells;
    followOptions(state, before);
  }
  state.setOpen(trailWorkspace(), open);
}

std::vector<Setting> trailSettings() {
  using rows::computed;
  using rows::own;
  std::vector<Setting> all{
      computed(
          "trail.open", {"The 3D view"_t}, [](const State& s) { return s.in(trailWorkspace()); }, showTrail),

      computed(
          "trail.centre", {.name = "The close-up's centre"_t, .label = "Centre, t"_t},
          [](const State& s) {
            return s.of<TrailState>().options.centre ? writeTime(s.of<TrailState>().options.centre->time) : "";
          },
          setTrailCentre),
      computed(
          "trail.colours", {"The colour scheme"_t}, [](const State& s) { return s.of<TrailState>().scheme.name; },
          setTrailScheme),
      own("trail.tool", {"The 3D tool"_t}, &TrailState::tool),
      own("trail.walking", {"Walking"_t}, &TrailState::walking),
      own("trail.walk",
          {.name = "The marker's place"_t,
           .least = 0,
           .most = 1,
           .label = "Walker"_t,
           .track = {0, 1, 0.001},
           .help = "Moves a marker along the trail"_t},
          &TrailState::walk),
      trailFormatSetting(),
      own("trail.picture-size",
          {.name = "The picture's size"_t,
           .least = 16,
           .most = 4096,
           .label = "Size"_t,
           .unit = "{} px"_t,
           .track = {600, 4000, 100}},
          &TrailState::pictureSize),
      own("trail.print-size", printSizeParam(), &TrailState::printSize)};
  for (const auto& param : trail::optionParams()) {
    Setting& row = all.emplace_back(trailSetting(param, &TrailState::options, followOptions));
    if (param.key == "resolution") row.most = TrailState::kMostResolution;
  }
  for (const auto& param : trail::outlookParams()) all.push_back(trailSetting(param, &TrailState::outlook));
  return all;
}

// Two arguments as a point; `usual` stands in for one that is missing.
Result<Vec> trailPair(const Args& args, const char* first, const char* second, Vec usual) {
  return rows::numberIn(args, first, -1e6, 1e6, usual.x).and_then([&](double x) {
    return rows::numberIn(args, second, -1e6, 1e6, usual.y).map([&](double y) { return Vec{x, y}; });
  });
}

TrailWindow trailWindow(State& state) {
  refreshTrail(state);
  return {state.of<TrailState>(), state.panels().viewport};
}

Result<> orbitTrail(State& state, const Args& args) {
  return trailPair(args, "azimuth", "elevation", {}).map([&](Vec by) {
    trail::Outlook& look = state.of<TrailState>().outlook;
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
    shiftTrail(state.of<TrailState>(), window.lens, window.inPicture(window.box.centre() - by));
  });
}

Result<> magnifyTrail(State& state, const Args& args) {
  const auto factor = toNumber(argument(args, "factor"), verbatim("factor"), 1e-6, 1e6);
  if (!factor) return fail(factor.error());
  return trailPair(args, "x", "y", state.panels().viewport.centre()).map([&](Vec at) {
    const TrailWindow window = trailWindow(state);
    const auto* range = findParam(trail::outlookParams(), "magnify");
    double& magnify = state.of<TrailState>().outlook.magnify;
    const double old = std::exchange(magnify, std::clamp(magnify * *factor, range->least, range->most));
    shiftTrail(state.of<TrailState>(), window.lens, window.inPicture(at) * (1 - old / magnify));
  });
}

// Takes the simplest fraction that is as good as the time there, since those are where curves meet themselves.
Result<> centreTrail(State& state, const Args& args) {
  return trailPair(args, "x", "y", state.panels().viewport.centre()).map([&](Vec at) {
    const auto hit = trailWindow(state).hit(at);
    if (!hit) return;
    const trail::Landscape& landscape = state.of<TrailState>().model()->landscape;
    double share = hit->top;
    if (landscape.options.subject != trail::Subject::curve) {
      const trail::Vec3 top{hit->point.x, hit->point.y, hit->top};
      const auto nearest = std::ranges::min_element(
          landscape.route, {}, [&](const trail::Vertex& passed) { return length(passed.point() - top); });
      share = static_cast<double>(nearest - landscape.route.begin()) / static_cast<double>(landscape.route.size() - 1);
    }
    const double slack = 2 / landscape.cells;
    const double tolerance = (landscape.delayAt(share + slack) - landscape.delayAt(share - slack)) / 2;
    state.of<TrailState>().options.centre = {simplestTime(landscape.timeAt(share), tolerance)};
  });
}

Result<> useTrailView(State& state, std::string_view text, std::string_view file, const std::string& name) {
  return trail::readView(text, file, name).map([&](const trail::NamedView& named) {
    TrailState& view = state.of<TrailState>();
    view.outlook = named.outlook;
    view.fit();
    view.outlook.magnify = named.outlook.magnify;
    view.aimed = named.centre.has_value();
    if (named.centre) view.options.centre = named.centre;
  });
}

Result<> chooseTrailView(State& state, const Args& args) {
  return rows::nameIn(args).and_then([&](const std::string& name) {
    const std::string& opened = state.of<TrailState>().openedViews;
    return useTrailView(state, opened.empty() ? trail::builtInViews() : opened, {}, name);
  });
}

Result<> resetTrail(State& state, const Args& /*args*/) {
  TrailState& view = state.of<TrailState>();
  const TrailState fresh;
  view.options = fresh.options;
  view.outlook = fresh.outlook;
  view.scheme = fresh.scheme;
  view.walking = false;
  view.walk = 0;
  view.fit();
  return {};
}

std::vector<Command> trailCommands() {
  const auto showing = [](const State& s) { return s.in(trailWorkspace()); };
  return {{.id = "trail.toggle",
           .menu = "View"_t,
           .label = "3D landscape"_t,
           .keys = {"3"},
           .run = rows::doing([](State& s) {
             showTrail(s, !s.in(trailWorkspace()));
             if (s.slice)
               refreshTrail(s,
                            s.caller == Caller::artist ? s.slice : std::nullopt);  // The first frame has enough to do.
           }),
           .toggles = "trail.open",
           .startsGroup = true},
          {"trail.fit", {}, "Fit the landscape"_t, {}, rows::doing([](State& s) { s.of<TrailState>().fit(); })},
          {"trail.orbit", {}, "Orbit by degrees"_t, {}, orbitTrail},
          {"trail.pan", {}, "Pan the landscape by pixels"_t, {}, panTrail},
          rows::scripted("trail.magnify", "Magnify the landscape"_t, magnifyTrail),
          {"trail.walk", {}, "Walk the trail, or stop"_t, {}, rows::toggling("trail.walking"), showing},
          {"trail.centre-at", {}, "Put the close-up's centre at a pixel"_t, {}, centreTrail, showing},
          rows::scripted("trail.use-view", "Use a named view"_t, chooseTrailView),
          {"trail.reset", {}, "Reset the 3D settings"_t, {}, resetTrail},
          {"trail.refine", {}, "Make the fine model"_t, {}, rows::doing(refineTrail), showing},
          {"trail.export",
           {},
           "Export the landscape"_t,
           {},
           withFinalTones(rows::doing(
               [](State& s) { s.request("trail-export", {{"format", getSetting(s, "trail.format").value()}}); })),
           showing}};
}

std::string nameOrText(std::string_view fileName) { return fileName.empty() ? "Text"_t.text() : std::string(fileName); }

Result<> openSchemes(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<std::string> text = toUtf8(bytes);
  if (!text) return fail(text.error().in(fileName));
  return trail::readSchemes(*text, nameOrText(fileName)).map([&](std::vector<trail::Scheme> schemes) {
    constexpr std::size_t kMostSchemes = 40;
    schemes.resize(std::min(schemes.size(), kMostSchemes));
    state.of<TrailState>().scheme = schemes.front();
    state.of<TrailState>().openedSchemes = std::move(schemes);
    showTrail(state, true);
  });
}

void offerViews(State& state, const std::string& text) {
  state.of<TrailState>().openedViews = text;
  state.of<TrailState>().viewNames = trail::viewNames(text);
}

Result<> openViews(State& state, std::string_view bytes, std::string_view fileName) {
  const Result<std::string> text = toUtf8(bytes);
  if (!text) return fail(text.error().in(fileName));
  return useTrailView(state, *text, nameOrText(fileName), "").map([&] {
    offerViews(state, *text);
    showTrail(state, true);
  });
}

// The view that a file's only rule has under its own name is applied at once.
Result<> openViewsOfRules(State& state, std::string_view bytes, std::string_view fileName) {
  const std::string text = bytes.size() > kMaxRuleFileBytes ? "" : toUtf8(bytes).value_or("");
  if (trail::viewNames(text).empty()) return {};
  const std::vector<std::string> rules = ruleNames(text);
  if (rules.size() == 1 && std::ranges::count(trail::viewNames(text), rules.front()) > 0)
    if (const Result<> used = useTrailView(state, text, nameOrText(fileName), rules.front()); !used)
      state.warn(used.error());
  offerViews(state, text);
  return {};
}

bool sketchingTrail(const State& state) {
  return state.of<TrailState>().sketching.first != state.of<TrailState>().recipe;
}

bool advanceTrail(State& state, double time) {
  refreshTrail(state, state.slice);
  if (sketchingTrail(state)) return true;
  TrailState& view = state.of<TrailState>();
  const auto last = std::exchange(view.walkedAt, std::nullopt);
  if (!state.in(trailWorkspace()) || !view.walking) return false;
  if (!last && view.walk >= 1) view.walk = 0;
  view.walk = std::min(1.0, view.walk + std::clamp(time - last.value_or(time), 0.0, 0.25) / kWalkSeconds);
  view.walking = view.walk < 1;
  if (view.walking) view.walkedAt = time;
  return view.walking;
}

void trailButton(Panel& bar) {
  const bool open = bar.state().in(trailWorkspace());
  barCommand(bar, "trail.toggle", "3D"_t, icons::kMountain)
      .chosen(open)
      .helps(open ? "Back to the paper"_t : "See the curve as a 3D landscape"_t);
}

}  // namespace

Feature trailFeature() {
  return {.commands = trailCommands(),
          .settings = trailSettings(),
          .scopes = {{"trail.", Scope::Does::look},
                     {.start = "trail.toggle", .does = Scope::Does::look, .needsPanels = true}},
          .bar = {{40, trailButton}},
          .calls = {{"trailJob",
                     [](App& app, const Call& call) -> Reply { return describeTrailJob(app.state(), call.output); },
                     "object", "object"}},
          .requests = {{"trail-export", "{ format: string }"}},
          .openers = {{FileKind::trailColours, openSchemes},
                      {FileKind::trailViews, openViews},
                      {FileKind::rules, openViewsOfRules}},
          .advance = advanceTrail,
          .busy = sketchingTrail};
}

}  // namespace fp
