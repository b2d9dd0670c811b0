#include "plot/plot.h"

#include "base/message.h"
#include "geom/clip.h"
#include "plot/fill_cutter.h"
#include "plot/fills.h"
#include "plot/pen_sorter.h"
#include "plot/retrace.h"

namespace fp {
namespace {

constexpr double kCutTolerance = 0.005;
// Shorter parts would only make a file of endless pauses.
constexpr double kShortestPart = 100;
// With fewer points, remembering them all costs less than a rehearsal.
constexpr double kPointsToRehearse = 30'000;

// Passes on the strokes that a sorter wants, and the outlines of such fills.
class PenFilter final : public PathSink {
 public:
  // With no pens, strokes keep their own widths.
  PenFilter(PathSink& next, PenSorter& sorter, std::span<const PlotPen> pens = {},
            std::span<const FillShape> shapes = {}, std::size_t* nextShape = nullptr)
      : next_(next), sorter_(sorter), pens_(pens), shapes_(shapes), nextShape_(nextShape) {}

  void begin(const PathStyle& style) override {
    passing_ = false;
    const FillShape* shape = style.fills() && nextShape_ != nullptr ? &shapes_[(*nextShape_)++] : nullptr;
    if (style.fills() && (shape == nullptr || !shape->outlined)) return;
    const std::optional<std::size_t> pen = sorter_.choose(style.colour);
    if (!pen) return;
    const PathStyle stroke{Ink::line, style.colour, pens_.empty() ? style.width : pens_[*pen].width};
    passing_ = shape == nullptr;
    if (passing_) return next_.begin(stroke);
    for (const std::vector<Vec>& outline : shape->outlines()) next_.path(stroke, outline, true);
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
  PenSorter& sorter_;
  std::span<const PlotPen> pens_;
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
  PensOfLayers partOf(surveys.size());
  for (std::size_t at = 0; at < parts.size(); ++at) {
    for (const std::size_t i : parts[at].layers) {
      points += surveys[i].points;
      if (const auto colour = parts[at].group.colour) partOf[i][colour->packed()] = at;
    }
  }
  player.expect(points, 1);

  PenSorter sorter(partOf, surveys, player);
  Stepper stepper(sorter, false);
  ClippingSink strokes(stepper, scene.box(), kCutTolerance);
  PenFilter filter(strokes, sorter);
  sorter.walk = [&](std::size_t i, bool counts) { player.play(scene.layers[i], filter, counts); };

  Finisher finisher(out, kInfinity);
  for (std::size_t at = 0; at < parts.size(); ++at) {
    const PicturePart& part = parts[at];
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
    StepSink& next = options.retrace ? static_cast<StepSink&>(finisher.router) : once;
    const auto play = [&](bool counts) {
      for (const std::size_t i : part.layers) {
        once.spared = scene.layers[i].margins;
        sorter.play(i, at, next, counts);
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
  PenSorter sorter(set.penOf, surveys, player);
  HiddenLineFilter visible(sorter, fills.shapes, scene.size);
  Stepper stepper(visible, true);
  ClippingSink clipped(stepper, scene.box(), kCutTolerance);
  PenFilter filter(clipped, sorter, set.pens, fills.shapes, &visible.firstAbove);
  sorter.walk = [&](std::size_t i, bool counts) {
    visible.firstAbove = fills.firstOf[i];
    player.play(scene.layers[i], filter, counts);
  };

  for (std::size_t pen = 0; pen < set.pens.size() && !player.cancelled(); ++pen) {
    const PlotPen& chosen = set.pens[pen];
    finisher.writer.start({finisher.writer.number() + 1, chosen.name, chosen.colour, 1, chosen.width, chosen.overprint,
                           set.pens.size() == 1});
    RetraceFilter once(limiter);
    StepSink* next = options.retrace ? static_cast<StepSink*>(&limiter) : &once;
    if (!tidy) next = &finisher.writer;
    const auto play = [&](bool counts) {
      for (std::size_t i = 0; i < scene.layers.size(); ++i) {
        if (!usesPen(set, i, pen)) continue;
        once.spared = scene.layers[i].margins;
        sorter.play(i, pen, *next, counts);
      }
    };
    if (next == &once && points > kPointsToRehearse) once.rehearse(scene.size, [&] { play(false); });
    play(true);
    finisher.flush();
  }
  return {player.cancelled(), tidy ? set.wanted : 0, tidy ? set.pens.size() : 0, limiter.leftOut()};
}

}  // namespace fp
