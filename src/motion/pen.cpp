// The line drawn from start to end at an even speed, one layer after another.

#include "curve/measure.h"
#include "doc/shaping/settled.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

constexpr double kFillShare = 0.1;  // Of a layer's time: its fill comes once the line is round it.

// How far the pen has gone at a time along the curve.
struct Milestone {
  double time = 0;
  double length = 0;
};

// What is off the window, or outside the outline, takes no time.
class Odometer final : public PieceSink {
 public:
  explicit Odometer(const Rule& rule) : measurer_(rule), joined_(rule.hasJoins()) {}

  void piece(const Piece& piece) override {
    milestones.push_back({station.time, length});
    const Measure measure = measurer_.uniform(*piece.cell.symbol, piece.level - piece.cell.level());
    if (at_ && joined_) length += distance(*at_, piece.cell.frame(measure.first));
    length += measure.length * piece.cell.size;
    at_ = piece.cell.frame(measure.last);
  }
  void tone(const Cell& /*cell*/, const LevelTree& /*tree*/) override {}
  void skip(const Cell& /*cell*/, const LevelTree& /*tree*/) override { endLine(); }
  void endLine() override {
    if (std::exchange(at_, std::nullopt)) milestones.push_back({station.time, length});
  }

  std::vector<Milestone> milestones;
  double length = 0;

 private:
  Measurer measurer_;
  bool joined_;
  std::optional<Vec> at_;
};

// The times along the curve that part the line into equal lengths.
struct Route {
  std::vector<double> times{0, 1};
  double length = 0;

  [[nodiscard]] double timeAt(double share) const {
    if (share <= 0 || share >= 1) return std::clamp(share, 0.0, 1.0);
    const double place = share * static_cast<double>(times.size() - 1);
    const auto before = std::min(static_cast<std::size_t>(place), times.size() - 2);
    return std::lerp(times[before], times[before + 1], place - static_cast<double>(before));
  }
};

Route routeOf(const CurveLayer& layer, const Subject& subject) {
  constexpr std::size_t kParts = 4096;
  const Page& page = subject.finished().page;
  Box seen = layer.bleed ? layer.bleed->box : page.box();
  if (const auto& view = subject.view) {
    const Frame toPage = Frame::shift(view->centre.rounded()) * turning(view->angle, view->flipped).inverse();
    seen = Box{-view->size / 2, view->size / 2}.mapped(toPage);
  }
  const Level cap = finestShown(layer, page, subject.view);
  Odometer odometer(*layer.rule);
  Window window{.frame = layer.top().frame, .box = seen, .cap = cap, .solid = length(seen.size()) / 3000};
  if (isFenced(layer))
    window.skips = [fence = lineFence(layer)](const Box& bound, const Cell&, const LevelTree&) {
      return fence->cover(bound) == Cover::outside;
    };
  walk(*layer.rule, layer.tree, window, odometer);
  // A sewn or settled line is revealed by its length.
  if (!(odometer.length > 0) || isRevealedByLength(layer)) return {.length = odometer.length};

  const std::vector<Milestone>& stones = odometer.milestones;
  Route route{{stones.front().time}, odometer.length};
  for (std::size_t part = 1; part <= kParts; ++part) {
    const double gone = odometer.length * (static_cast<double>(part) / kParts);
    const auto next = std::ranges::lower_bound(stones, gone, {}, &Milestone::length);
    const Milestone& last = *std::prev(next);
    route.times.push_back(std::lerp(last.time, next->time, (gone - last.length) / (next->length - last.length)));
  }
  return route;
}

void addDrawn(std::vector<Layer>& layers, const Layer& layer, const Route& route, double share) {
  Layer partial = layer;
  double filling = 0;
  partial.visit(
      [&](CurveLayer& curve) {
        if (share >= 1) return;
        const double drawing = curve.style.fill == Fill::none ? 1 : 1 - kFillShare;
        curve.style.fill = Fill::none;
        curve.style.endMarks = false;
        partial.reveal.share = route.timeAt(share / drawing);
        filling = (share - drawing) / kFillShare;
      },
      [&](const OrnamentLayer&) { partial.reveal.share = std::clamp(share, 0.0, 1.0); }, [](const ImageLayer&) {},
      [](const TextLayer&) {});
  if (filling > 0) return addDissolve(layers, partial, layer, filling);
  layers.push_back(std::move(partial));
}

bool takesTurn(const Layer& layer) { return layer.visible && isDrawn(layer); }

}  // namespace

Animation pen(const Subject& subject) {
  std::vector<Route> routes;
  double length = 0;
  for (const Layer& layer : subject.finished().layers) {
    const auto* curve = layer.as<CurveLayer>();
    routes.push_back(curve != nullptr && layer.visible ? routeOf(*curve, subject) : Route{});
    length += routes.back().length;
  }
  const auto turns = static_cast<double>(std::ranges::count_if(subject.finished().layers, takesTurn));
  const double across = subject.view ? subject.view->size.x : longerSide(subject.finished().page);
  const double seconds = std::clamp(std::max(1.2 * std::sqrt(length / across), 4 * turns), 6.0, 20.0);
  return {seconds, [=, finished = subject.finished()](double position) {
            Moment moment{finished};
            moment.drawing.layers.clear();
            double share = position * turns;
            for (std::size_t i = 0; i < routes.size(); ++i) {
              addDrawn(moment.drawing.layers, finished.layers[i], routes[i], share);
              if (takesTurn(finished.layers[i])) share -= 1;
            }
            return moment;
          }};
}

}  // namespace fp::motion
