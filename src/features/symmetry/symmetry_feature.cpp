// Choosing the brushes' symmetry, its guides, and moving its centre.

#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"

namespace fp {
namespace {

using namespace rows;

struct CentreState {
  bool moving = false;  // The next drag moves it.
};

bool repeating(const State& state) {
  return state.repeats.kind != Repeats::Kind::none && state.tool().asksFor("symmetry");
}

// Zoomed in, tiles start afresh from what is in view.
void putCentre(State& state, Vec onScreen) {
  const bool close = state.camera.inScene();
  const Lens& lens = state.camera.lens();
  const Vec page = state.drawing().page.size;
  const Vec middle = lens(page / 2);
  if (!close && distance(onScreen, middle) < 8) onScreen = middle;
  state.repeats.centre = onScreen == middle ? std::nullopt : std::optional(lens.back(onScreen));
  state.repeats.span = close ? std::optional(page / state.camera.zoom()) : std::nullopt;
}

class CentreDrag final : public ToolDrag {
 public:
  CentreDrag(State& state, const Sample& first) : state_(state), before_(state.repeats) { moveTo(first); }
  ~CentreDrag() override { state_.repeats = before_; }

  void moveTo(const Sample& sample) override { putCentre(state_, sample.at); }
  Result<> finish() override {
    before_ = state_.repeats;
    state_.of<CentreState>().moving = false;
    state_.tell("The symmetry's centre is there now."_t);
    return {};
  }

 private:
  State& state_;
  Repeats before_;
};

std::unique_ptr<ToolDrag> grabCentre(State& state, const Press& press) {
  if (!repeating(state)) return nullptr;
  if (state.of<CentreState>().moving) return std::make_unique<CentreDrag>(state, press.first);
  if (repeatsOutOfReach(state))
    state.offer("The symmetry's centre is far out of sight, so this stroke has no copies."_t, "symmetry.centre");
  return nullptr;
}

// In the symmetry's coordinates. Rays are this long.
std::vector<Segment> guidesOf(const Copies& copies, double reach) {
  const Symmetry& symmetry = copies.symmetry;
  std::vector<Segment> guides;
  if (symmetry.repeats()) {
    const Box& all = copies.within;
    for (int i = 0; i * symmetry.tile.x < all.size().x * 1.001; ++i)
      guides.push_back({{all.min.x + i * symmetry.tile.x, all.min.y}, {all.min.x + i * symmetry.tile.x, all.max.y}});
    for (int i = 0; i * symmetry.tile.y < all.size().y * 1.001; ++i)
      guides.push_back({{all.min.x, all.min.y + i * symmetry.tile.y}, {all.max.x, all.min.y + i * symmetry.tile.y}});
    return guides;
  }
  const int rays = symmetry.turns * (symmetry.mirror ? 2 : 1);
  for (int i = 0; i < rays; ++i) guides.push_back({{}, maths::heading(360.0 * i / rays - 90) * reach});
  return guides;
}

void symmetryGuides(const App& app, Sketch& sketch) {
  const State& state = app.state();
  if (!repeating(state) || !state.painting() || repeatsOutOfReach(state)) return;
  const Copies copies = copiesOf(state);
  const Vec centre = copies.toScreen.origin;
  const Box shown = state.panels().viewport.within(state.camera.lens().boxOf(state.drawing().page.box()));
  if (shown.empty()) return;
  const double reach = (distance(centre, shown.centre()) + length(shown.size())) / copies.toScreen.scale();
  for (const auto& [from, to] : guidesOf(copies, reach))
    if (const auto seen = clip(Segment{copies.toScreen(from), copies.toScreen(to)}, shown))
      sketch.line(seen->from, seen->to, Paint(Colour::rgb(0x5b8def), 0.4), 1);
  const double radius = state.of<CentreState>().moving ? 10 : 3;
  sketch.circle(centre, radius, kHalo, 4);
  sketch.circle(centre, radius, kBlue, 2);
}

// A comma, repeated as the kind does it.
void drawKind(Sketch& sketch, const Box& box, Repeats::Kind kind) {
  using Kind = Repeats::Kind;
  const bool turns = kind == Kind::turns || kind == Kind::kaleidoscope;
  const Symmetry symmetry{turns ? 5 : 1, kind == Kind::mirror || kind == Kind::kaleidoscope,
                          kind == Kind::tiles ? Vec{12, 12} : Vec{}};
  std::vector<Vec> comma;
  for (int degrees = -90; degrees <= 150; degrees += 30)
    comma.push_back(maths::heading(degrees) * (1 - degrees / 300.0));
  const Frame one = turns ? Frame{{0, -10}, {4.5, 0}, {0, -5}}
                          : (kind == Kind::tiles ? Frame{{-6, -6}, {3.5, 0}, {0, -3.5}}
                                                 : Frame{{kind == Kind::none ? -2.0 : 5.0, -2}, {7, 0}, {0, -9}});
  for (const Frame& copy : Copies{symmetry, {}, {{-11, -11}, {11, 11}}}.of({one.origin, one.origin}))
    sketch.path(mapped({comma}, Frame::shift(box.centre()) * copy * one).front(), Shade::text, 1.5);
}

void symmetryPanel(Panel& panel) {
  const State& state = panel.state();
  const Param& param = *findSetting("symmetry.kind").value();
  Panel grid = panel.grid(param.name, param.choices.size(), 44);
  for (const Choice& each : param.choices)
    grid.option(Control::Kind::tile, param.key, each.name, {}).called(each.label).helps(each.note).draw =
        [kind = named<Repeats::Kind>(each.name).value_or(Repeats::Kind{})](Sketch& sketch, const Box& box) {
          sketch.box(box, Shade::raised, 5, 0);
          drawKind(sketch, box, kind);
        };
  const Repeats::Kind kind = state.repeats.kind;
  if (kind == Repeats::Kind::none) return;
  if (kind != Repeats::Kind::mirror)
    panel.setting("symmetry.count", {.label = kind == Repeats::Kind::tiles ? "Across"_t : "Turns"_t});
  const bool moving = state.of<CentreState>().moving;
  Panel row = panel.row(std::max(panel.rowHeight(), 28.0));
  row.button("symmetry.moving", "Move the centre"_t, icons::kCrosshair).flips("symmetry.moving", moving);
  row.command("symmetry.centre", {}, icons::kMaximize).sized(std::max(panel.rowHeight(), 36.0));
  if (moving) panel.paragraph("Drag the centre to its new place."_t);
}

}  // namespace

Feature symmetryFeature() {
  return {.commands = {{"symmetry.centre",
                        {},
                        "Centre the symmetry in this view"_t,
                        {},
                        [](State& s, const Args& args) {
                          return pointOf(args, s.panels().viewport.centre()).map([&](Vec at) { putCentre(s, at); });
                        }}},
          .settings = {field("symmetry.kind",
                             {.name = "The brushes' symmetry"_t,
                              .choices = {{"none", "No symmetry"_t},
                                          {"mirror", "Mirror"_t, "Left and right alike"_t},
                                          {"turns", "Turns"_t, "Repeats round a centre"_t},
                                          {"kaleidoscope", "Kaleidoscope"_t, "Repeats round a centre, and mirrors"_t},
                                          {"tiles", "Tiles"_t, "Repeats across the page, as wallpaper does"_t}}},
                             &State::repeats, &Repeats::kind),
                       field("symmetry.count",
                             {.name = "The number of turns or tiles"_t,
                              .least = 2,
                              .most = 24,
                              .label = "Turns"_t,
                              .track = {2, 24, 1}},
                             &State::repeats, &Repeats::count),
                       own("symmetry.moving", {"Moving the symmetry's centre"_t}, &CentreState::moving)},
          .scopes = {{"symmetry.", Scope::Does::look}},
          .sections = {{.name = "symmetry", .title = "Symmetry"_t, .body = symmetryPanel, .onRequest = true}},
          .grabs = grabCentre,
          // The centre must not be waiting to take a stroke long after it was asked to.
          .advance =
              [](State& state, double) {
                if (!repeating(state)) state.of<CentreState>().moving = false;
                return false;
              },
          .overlay = symmetryGuides};
}

}  // namespace fp
