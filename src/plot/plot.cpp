#include "plot/plot.h"

#include "base/message.h"
#include "geom/clip.h"
#include "plot/fill_cutter.h"
#include "plot/fills.h"
#include "plot/pens.h"
#include "plot/retrace.h"

namespace fp {
namespace {

constexpr double kCutTolerance = 0.005;
// Shorter parts would only make a file of endless pauses.
constexpr double kShortestPart = 100;
// With fewer points, remembering them all costs less than a rehearsal.
constexpr double kPointsToRehearse = 30'000;

// Passes on the strokes that one pen draws, and the outlines of its fills.
class PenFilter final : public PathSink {
 public:
  using Wants = std::function<bool(Colour)>;
  // With no width, strokes keep their own.
  PenFilter(PathSink& next, Wants wants, double width = 0, std::span<const FillShape> shapes = {},
            std::size_t* nextShape = nullptr)
      : next_(next), wants_(std::move(wants)), width_(width), shapes_(shapes), nextShape_(nextShape) {}

  void begin(const PathStyle& style) override {
    const PathStyle stroke{Ink::line, style.colour, width_ > 0 ? width_ : style.width};
    passing_ = !style.fills() && wants_(style.colour);
    if (passing_) next_.begin(stroke);
    if (!style.fills() || nextShape_ == nullptr) return;
    const FillShape& shape = shapes_[(*nextShape_)++];
    if (!shape.outlined || !wants_(style.colour)) return;
    for (const std::vector<Vec>& outline : shape.outlines()) next_.path(stroke, outline, true);
  }
  void points(std::span<const Vec> points) override {
    if (passing_) next_.points(points);
  }
  void cubics(std::span<const Cubic> cubics) override {
    if (passing_) next_.cubics(cubics);
  }
  void contour() override {}
  void end(bool closed) override {
    if (passing_) next_.end(closed);
  }

 private:
  PathSink& next_;
  Wants wants_;
  double width_;
  std::span<const FillShape> shapes_;
  std::size_t* nextShape_;
  bool passing_ = false;
};

// The last stages of both ways.
struct Finisher {
  Finisher(PageWriter& out, double longest) : writer(out, longest) {}

  void flush() {
    router.flush();
    straightener.flush();
    writer.flush();
  }

  StepWriter writer;
  Straightener straightener{writer};
  Router router{straightener};
};

// Lets the stage after it be chosen afresh for each pen.
struct StepRelay final : StepSink {
  void step(const Step& step) override { next->step(step); }
  StepSink* next = nullptr;
};

// One group of a picture: a colour of one or more neighbouring layers, or else a whole layer as it is.
struct PicturePart {
  PageGroup group;
  std::vector<std::size_t> layers;
};

std::vector<PicturePart> pictureParts(const Scene& scene, const std::vector<LayerSurvey>& surveys, std::size_t pens) {
  std::vector<PicturePart> parts;
  int numbers = 0;
  for (std::size_t i = 0; i < surveys.size(); ++i) {
    const SceneLayer& layer = scene.layers[i];
    const std::vector<InkUse>& inks = surveys[i].inks;
    const bool separable = inks.size() <= (layer.ordered || layer.overprint || layer.opacity < 1 ? 1 : pens);
    if (layer.image || surveys[i].hasFills || surveys[i].translucent || !separable) {
      parts.push_back(
          {{++numbers, layer.name.empty() ? "Layer"_t.text() : layer.name, {}, layer.opacity, 0, layer.overprint},
           {i}});
      continue;
    }
    for (const InkUse& ink : inks) {
      const auto sameColour = [&](const PicturePart& part) { return part.group.colour == ink.colour; };
      if (!parts.empty() && sameColour(parts.back()) && parts.back().group.opacity == 1 && layer.opacity == 1 &&
          !parts.back().group.overprint && !layer.overprint) {
        parts.back().layers.push_back(i);
        continue;
      }
      const auto earlier = std::ranges::find_if(parts, sameColour);
      const int number = earlier == parts.end() ? ++numbers : earlier->group.number;
      parts.push_back({{number, inkName(layer, ink), ink.colour, layer.opacity, layer.pen, layer.overprint}, {i}});
    }
  }
  return parts;
}

struct SceneFills {
  std::vector<FillShape> shapes;
  std::vector<std::size_t> firstOf;  // Each layer's first.
};

SceneFills collectFills(const Scene& scene, const std::vector<LayerSurvey>& surveys, ScenePlayer& player) {
  FillCollector collector(scene.paper);
  // Where a fill is cut, its outline must lie off the page.
  collector.wanted = scene.box().grown(1);
  SceneFills fills;
  for (std::size_t i = 0; i < surveys.size(); ++i) {
    fills.firstOf.push_back(collector.shapes.size());
    collector.opacity = scene.layers[i].opacity;
    if (surveys[i].hasFills) player.play(scene.layers[i], collector);
  }
  fills.shapes = std::move(collector.shapes);
  return fills;
}

bool usesPen(const PenSet& set, std::size_t layer, std::size_t pen) {
  return std::ranges::any_of(set.penOf[layer], [&](const auto& entry) { return entry.second == pen; });
}

double plotPoints(const std::vector<LayerSurvey>& surveys, const PenSet& set) {
  double points = 0;
  for (std::size_t i = 0; i < surveys.size(); ++i) {
    if (surveys[i].hasFills) points += surveys[i].points;
    for (std::size_t pen = 0; pen < set.pens.size(); ++pen)
      if (usesPen(set, i, pen)) points += surveys[i].points;
  }
  return points;
}

}  // namespace

bool writePicture(const Scene& scene, const PlotOptions& options, PageWriter& out, const Progress& progress) {
  ScenePlayer player(progress);
  const std::vector<LayerSurvey> surveys = surveyScene(scene, player);
  const std::vector<PicturePart> parts = pictureParts(scene, surveys, static_cast<std::size_t>(options.pens));
  double points = 0;
  for (const PicturePart& part : parts)
    for (const std::size_t i : part.layers) points += surveys[i].points;
  player.expect(points, 1);

  Finisher finisher(out, kInfinity);
  for (const PicturePart& part : parts) {
    if (!part.group.colour) {
      const SceneLayer& layer = scene.layers[part.layers.front()];
      out.group(part.group);
      if (layer.image) out.image(*layer.image);
      FillCutter cutter(out, out.mostFillPoints());
      ClippingSink clipped(cutter, scene.box(), kCutTolerance);
      player.play(layer, clipped);
      continue;
    }
    finisher.writer.start(part.group);
    RetraceFilter once(finisher.router);
    Stepper stepper(options.retrace ? static_cast<StepSink&>(finisher.router) : once, false);
    ClippingSink clipped(stepper, scene.box(), kCutTolerance);
    PenFilter filter(clipped, [&](Colour colour) { return colour == part.group.colour; });
    const auto play = [&](bool counts) {
      for (const std::size_t i : part.layers) {
        once.spared = scene.layers[i].margins;
        player.play(scene.layers[i], filter, counts);
      }
    };
    if (!options.retrace && points > kPointsToRehearse) once.rehearse(scene.size, [&] { play(false); });
    play(true);
    finisher.flush();
  }
  return !player.cancelled();
}

PlotNotes writePlot(const Scene& scene, const PlotOptions& options, PageWriter& out, const Progress& progress) {
  const bool tidy = options.forPlotter;
  ScenePlayer player(progress);
  const std::vector<LayerSurvey> surveys = surveyScene(scene, player);
  const PenSet set = choosePens(scene, surveys, tidy ? static_cast<std::size_t>(options.pens) : 1);
  const double points = plotPoints(surveys, set);
  player.expect(points, 1);
  const SceneFills fills = collectFills(scene, surveys, player);

  double widest = 0;
  for (const PlotPen& pen : set.pens) widest = std::max(widest, pen.width);
  Finisher finisher(out, tidy && options.split > 0 ? std::max(kShortestPart, options.split * 1000) : kInfinity);
  InkLimiter limiter(finisher.router, scene.size, widest, options.inkLimit);
  StepRelay relay;
  HiddenLineFilter visible(relay, fills.shapes, scene.size);
  Stepper stepper(visible, true);
  ClippingSink clipped(stepper, scene.box(), kCutTolerance);

  for (std::size_t pen = 0; pen < set.pens.size() && !player.cancelled(); ++pen) {
    const PlotPen& chosen = set.pens[pen];
    finisher.writer.start({finisher.writer.number() + 1, chosen.name, chosen.colour, 1, chosen.width, chosen.overprint,
                           set.pens.size() == 1});
    RetraceFilter once(limiter);
    relay.next = options.retrace ? static_cast<StepSink*>(&limiter) : &once;
    if (!tidy) relay.next = &finisher.writer;
    const auto play = [&](bool counts) {
      for (std::size_t i = 0; i < scene.layers.size(); ++i) {
        if (!usesPen(set, i, pen)) continue;
        once.spared = scene.layers[i].margins;
        visible.firstAbove = fills.firstOf[i];
        const auto wants = [&](Colour colour) { return set.penOf[i].at(colour.packed()) == pen; };
        PenFilter filter(clipped, wants, chosen.width, fills.shapes, &visible.firstAbove);
        player.play(scene.layers[i], filter, counts);
      }
    };
    if (relay.next == &once && points > kPointsToRehearse) once.rehearse(scene.size, [&] { play(false); });
    play(true);
    finisher.flush();
  }
  return {player.cancelled(), tidy ? set.wanted : 0, tidy ? set.pens.size() : 0, limiter.leftOut()};
}

}  // namespace fp
