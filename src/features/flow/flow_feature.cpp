// Flow's switch, how far it goes, and the comb.

#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/flow/flow_jobs.h"
#include "features/flow/flow_rows.h"
#include "features/list.h"
#include "features/photo/photos.h"
#include "flow/settling.h"

namespace fp {
namespace {

using namespace rows;

using Comb = std::vector<Combing>;

Result<> checkSettles(const CurveLayer& layer) { return layer.flow.on ? checkFlows(layer) : Result<>(); }

Result<> changeFlow(State& state, const std::function<void(Flow&)>& change) {
  return changeCurves(state, [&](Drawing& drawing) {
    change(drawing.current().flow);
    return checkSettles(drawing.current());
  });
}

Result<> setFlow(State& state, bool on) {
  if (on == state.curve().flow.on) return {};
  resumeFlow(state);
  return changeFlow(state, [=](Flow& flow) { flow.on = on; });
}

void noteFineDetail(State& state, const Drawing& before, Drawing& after) {
  const auto hasSome = [](const Drawing& drawing) {
    if (!drawing.hasCurve()) return false;
    // A photo's own tones are not painted, and can be finer too.
    const CurveLayer& layer = drawing.current();
    return layer.flow.on && layer.tree.most() > penLevel(layer) + Level::whole(layer.photo ? 1 : 0) &&
           (!layer.photo || !layer.photo->coats.empty());
  };
  if (state.caller != Caller::artist || !hasSome(after) || hasSome(before)) return;

  state.tell("Flow works at the pen's scale. What is painted more finely stays lattice, and shows when you zoom in."_t);
}

// The stroke is on the page.
Result<> addCombing(CurveLayer& layer, Combing stroke) {
  if (!layer.usesSheet()) layer.sheet = CurveLayer().sheet;
  const Frame toSheet = layer.sheetFrame().inverse();
  for (Vec& p : stroke.points) p = onSheetGrid(toSheet(p));
  stroke.radius = onSheetGrid({stroke.radius * toSheet.scale() + kSheetStep, 0}).x;
  Comb comb = layer.flow.comb ? *layer.flow.comb : Comb();
  comb.push_back(std::move(stroke));
  std::size_t points = 0;
  for (const Combing& each : comb) points += 1 + each.points.size();
  if (points > kMaxSheetPoints)
    return fail("This layer has been combed as much as a drawing can hold."_t, "Press Uncomb all first."_t);
  layer.flow.comb = std::make_shared<const Comb>(std::move(comb));
  return {};
}

Result<> comb(State& state, const Combing& stroke) {
  if (stroke.erases && !state.curve().flow.comb) return fail("Nothing has been combed on this layer."_t);
  if (!stroke.erases && stroke.points.size() < 2)
    return fail("The comb needs a direction."_t, "Drag it along the way that the line should run."_t);
  if (2 * stroke.radius < penOf(state.curve().style))
    return fail("Flow works at the pen's scale, and the comb is finer than that here."_t,
                "Zoom out, or make the comb larger."_t);
  return changeCurves(state, [&](Drawing& drawing) {
    CurveLayer& layer = drawing.current();
    layer.flow.on = true;
    const Frame toScreen = state.camera.toScreen();
    for (const Frame& copy : copiesOf(state).of(boundsOf({stroke.points}).grown(stroke.radius).mapped(toScreen))) {
      Combing own = stroke;
      if (copy != Frame()) own.points = mapped({stroke.points}, toScreen.inverse() * copy * toScreen).front();
      if (auto added = addCombing(layer, own); !added) return added;
    }
    return checkSettles(layer);
  });
}

struct CombState {
  bool erases = false;
  const Combing* dragged = nullptr;
};

class CombDrag final : public ToolDrag {
 public:
  CombDrag(State& state, const Press& press)
      : state_(state),
        own_(state.of<CombState>()),
        stroke_{{state.onPage(press.first.at)},
                state.brush.size / 2 / state.camera.lens().scale(),
                press.secondary || state.of<CombState>().erases} {
    own_.dragged = &stroke_;
  }
  ~CombDrag() override { own_.dragged = nullptr; }

  void moveTo(const Sample& sample) override {
    const Vec p = state_.onPage(sample.at);
    if (distance(p, stroke_.points.back()) > std::min(stroke_.radius / 3, 12 / state_.camera.lens().scale()))
      stroke_.points.push_back(p);
  }
  Result<> finish() override { return comb(state_, stroke_); }

 private:
  State& state_;
  CombState& own_;
  Combing stroke_;
};

Result<> combPoints(State& state, const Args& args) {
  return pointsIn(args).and_then([&](std::vector<Vec> points) {
    for (Vec& p : points) p = state.onPage(p);
    return comb(state, {std::move(points), state.brush.size / 2 / state.camera.lens().scale(),
                        argument(args, "erase") == Value(true)});
  });
}

// The stroke in hand shows as the comb's teeth.
void combOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  if (const Combing* stroke = state.of<CombState>().dragged) {
    const Frame toScreen = state.camera.toScreen();
    const std::vector<Vec>& points = stroke->points;
    for (const double tooth : {-0.7, 0.0, 0.7}) {
      std::vector<Vec> line;
      for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec way = points[std::min(i + 1, points.size() - 1)] - points[i - 1];
        line.push_back(toScreen(points[i] + perpendicular(way) * (tooth * stroke->radius / (length(way) + 1e-12))));
      }
      sketch.path(line, Paint(kHalo, 0.86), 3.5);
      sketch.path(line, stroke->erases ? kFaint : kBlue, 1.5);
    }
  }
  if (cursor) traceBrush(state, sketch, *cursor, {.size = state.brush.size});
}

void combPanel(Panel& panel) {
  flowRows(panel);
  panel.rule();
  panel.setting("brush.size");
  panel.setting("flow.uncombing");
  panel.paragraph("Drag to comb the line: fur, waves, wood grain. Elsewhere it follows the picture's edges."_t);
  panel.actions({{"flow.uncomb", "Uncomb all"_t}, {"flow.settle", "Settle afresh"_t}});
}

}  // namespace

void flowRows(Panel& panel) {
  panel.setting("layer.flow");
  const CurveLayer& layer = panel.state().curve();
  if (layer.flow.on) panel.setting("layer.flow-amount");
  if (needsSettling(layer) && isStopped(panel.state(), layer))
    panel.paragraph(checkFlows(layer) ? "Settling was stopped. Switch Flow off and on to start it again."_t
                                      : checkFlows(layer).error().message());
}

Feature flowFeature() {
  const auto amount = [](const State& s) { return s.curve().flow.amount; };
  return {
      .tools = {{.name = "comb",
                 .label = "Flow and comb"_t,
                 .help = "Let the line settle, and comb it"_t,
                 .icon = icons::kWind,
                 .key = "W",
                 .press = [](State& state, const Press& press) -> Started {
                   return std::make_unique<CombDrag>(state, press);
                 },
                 .panel = combPanel,
                 .overlay = combOverlay,
                 .paintsCurve = true,
                 .sections = {"symmetry"}}},
      .commands = {scripted("flow.comb", "Comb the line"_t, combPoints),
                   {.id = "flow.uncomb",
                    .label = "Take all the combing off"_t,
                    .run = [](State& s, const Args&) { return changeFlow(s, [](Flow& flow) { flow.comb = nullptr; }); },
                    .enabled = [](const State& s) { return s.curve().flow.comb != nullptr; },
                    .needs = "Nothing has been combed on this layer."_t},
                   {.id = "flow.settle",
                    .label = "Settle all of the line afresh"_t,
                    .run = [](State& s, const Args&) { return s.checkPaintable().map([&] { settleAfresh(s); }); },
                    .enabled = [](const State& s) { return s.curve().flow.on; },
                    .needs = "Flow is off."_t}},
      .settings =
          {computed(
               "layer.flow",
               {.name = "Flow"_t, .label = "Flow"_t, .help = "The line settles, and runs along the picture's forms"_t},
               [](const State& s) { return s.curve().flow.on; }, setFlow),
           computed("layer.flow-amount",
                    {.name = "How far Flow goes"_t,
                     .least = 0,
                     .most = 1,
                     .label = "How far"_t,
                     .track = {0, 1, 0.05},
                     .help = "From the lattice just softened to fully combed"_t},
                    amount,
                    [=](State& s, double to) {
                      return to == amount(s) ? Result<>() : changeFlow(s, [=](Flow& flow) { flow.amount = to; });
                    }),
           own("flow.uncombing",
               {.name = "Taking combing off"_t, .label = "Take combing off"_t, .help = "As the right button does"_t},
               &CombState::erases)},
      .scopes = {{.start = "flow.", .offeredWith = "comb"}, {.start = "layer.flow"}},
      .advance = watchFlow,
      .busy = awaitsFlow,
      .settle = noteFineDetail};
}

}  // namespace fp
