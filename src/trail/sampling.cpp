// The walk through a curve in rising time, down to pieces that are small enough to be one sample each.
#include "geom/maths.h"
#include "trail/ribbons.h"

namespace fp::trail {
namespace {

constexpr std::size_t kRoutePoints = 8192;

// Places and times are measured from the centre, and never formed as differences of large numbers.
struct Stretch {
  const Course::Shape* shape = nullptr;
  Frame linear;  // Of its own coordinates; with no shift.
  Vec centre;    // In its own coordinates.
  double size = 1;
  double start = 0;
  double end = 1;
  double span = 1;
  int depth = -1;
  bool holdsCentre = false;  // Whether it is on the way down to the centre's time.
  const LevelTree* tree = nullptr;
  std::optional<double> terrace;  // Its height, within one cell of a painting.
  std::size_t nextLeg = 0;

  [[nodiscard]] Vec offset(Vec own) const { return linear.direction(own - centre); }
  [[nodiscard]] double middle() const { return (start + end) / 2; }
};

double diameterOf(std::span<const Vec> hull) {
  double most = 0;
  for (const Vec a : hull)
    for (const Vec b : hull) most = std::max(most, distance(a, b));
  return most;
}

class Sampler {
 public:
  // `focus` is none without a close-up.
  Sampler(const Rule& rule, const Course& course, Focus* focus, const Warp& warp, Stacks& stacks, Landscape& landscape)
      : rule_(rule),
        shapes_(course.shapes()),
        focus_(focus),
        warp_(warp),
        stacks_(stacks),
        landscape_(landscape),
        options_(landscape.options),
        ribbons_(options_, warp, stacks),
        radius_(0.25 / (options_.resolution * landscape.accuracy)) {}

  Result<> run(const Stretch& whole, double mostSteps, const Progress& progress) {
    stack_.push_back(whole);
    for (std::uint64_t steps = 1; !stack_.empty(); ++steps) {
      advance();
      if (steps % (options_.subject == Subject::line ? 2048 : 65536) != 0) continue;
      if (!progress(static_cast<double>(landscape_.route.size()) / kRoutePoints)) return fail(cancelled());
      if (stacks_.overflows() || static_cast<double>(steps) > mostSteps)
        return fail("This curve piles up on itself too much for such a fine landscape."_t,
                    "Lower the resolution or the close-up, or raise the tunnel height."_t);
    }
    landscape_.route.resize(kRoutePoints + 1, last_);
    return {};
  }

 private:
  // Takes the next leg of the piece in hand.
  void advance() {
    Stretch& parent = stack_.back();
    const std::vector<Course::Leg>& legs = parent.shape->legs;
    const bool drawsLine = options_.subject == Subject::line;
    if (drawsLine) drawBetweenLegs(parent);
    if (parent.nextLeg == legs.size()) return stack_.pop_back();
    const std::size_t index = parent.nextLeg++;
    Stretch piece = childOf(parent, index);
    if (!legs[index].jump.empty() && !drawsLine && !options_.byDepth() && !parent.terrace)
      bridge(parent, legs[index].jump, warp_.height(piece.start));

    if (piece.tree != nullptr && piece.tree->isLeaf() && piece.depth >= piece.tree->least().depth()) {
      if (drawsLine) return drawCell(piece);
      piece.terrace = heightOf(piece, piece.middle());
      piece.tree = nullptr;
    }
    const Disc& bound = piece.shape->symbol->bound;
    const Vec offset = piece.offset(bound.centre);
    if (warp_.radius(offset, bound.radius * piece.size) > radius_) return stack_.push_back(piece);
    sample(piece, offset);
  }

  Stretch childOf(const Stretch& parent, std::size_t index) {
    const Course::Leg& leg = parent.shape->legs[index];
    Stretch piece{.shape = &shapes_[leg.shape],
                  .linear = {{}, parent.linear.direction(leg.frame.u), parent.linear.direction(leg.frame.v)},
                  .centre = leg.inverse(parent.centre),
                  .size = parent.size * leg.scale,
                  .span = parent.span * leg.share,
                  .depth = parent.depth + 1,
                  .tree = parent.tree != nullptr ? &parent.tree->child(index) : nullptr,
                  .terrace = parent.terrace};
    if (parent.holdsCentre) {
      timeNearCentre(parent, index, piece);
    } else if (parent.start >= 0) {
      piece.start = parent.start + parent.span * leg.before;
      piece.end = piece.start + piece.span;
    } else {
      piece.end = parent.end - parent.span * leg.after;
      piece.start = piece.end - piece.span;
    }
    if (focus_ != nullptr) {
      const Disc& bound = piece.shape->symbol->bound;
      const Vec away = piece.centre - bound.centre;
      if (dot(away, away) <= 1.01 * bound.radius * bound.radius) piece.centre = focus_->settle(leg.shape, piece.centre);
    }
    return piece;
  }

  void timeNearCentre(const Stretch& parent, std::size_t index, Stretch& piece) const {
    const std::vector<Focus::Step>& steps = focus_->steps();
    const auto depth = static_cast<std::size_t>(piece.depth);
    const Course::Leg& leg = parent.shape->legs[index];
    const Course::Leg& held = parent.shape->legs[steps[depth].leg];
    const Focus::Step& inside = steps[depth + 1];
    if (&leg == &held) {
      piece.start = -piece.span * inside.before;
      piece.end = piece.span * inside.after;
      piece.holdsCentre = depth + 2 < steps.size();
    } else if (&leg > &held) {
      piece.start = parent.span * (leg.before - (&held + 1)->before + held.share * inside.after);
      piece.end = piece.start + piece.span;
    } else {
      piece.end = -parent.span * (leg.after - (&held - 1)->after + held.share * inside.before);
      piece.start = piece.end - piece.span;
    }
  }

  [[nodiscard]] double heightOf(const Stretch& piece, double delay) const {
    if (piece.terrace) return *piece.terrace;
    if (!options_.byDepth()) return warp_.height(delay);
    const double level = (piece.tree->least().value() + piece.tree->most().value()) / 2;
    const double share = (level - landscape_.leastLevel) / (landscape_.mostLevel - landscape_.leastLevel);
    return Landscape::kLowestTerrace + (1 - Landscape::kLowestTerrace) * std::min(1.0, share);
  }

  void sample(const Stretch& piece, Vec offset) {
    const double height = heightOf(piece, piece.middle());
    const Vec at = warp_.place(offset);
    if (options_.subject == Subject::line) {
      // Among its like, a speck needs no width: they fill their cells.
      if (!pen_ || distance(warp_.place(pen_->flat()), at) > 4 * radius_) lineTo(piece, offset, piece.middle());
      pen_ = {offset.x, offset.y, height};
    }
    stacks_.add({at, height, piece.span});
    ++landscape_.samples;
    landscape_.longestSpan = std::max(landscape_.longestSpan, piece.span);
    pass(Vertex::of(at, height), options_.subject == Subject::curve ? height : warp_.height(piece.middle()), false);
  }

  // Extends the route up to a share of the way, by a glide or a jump from where it was.
  void pass(const Vertex& point, double share, bool glides) {
    std::vector<Vertex>& route = landscape_.route;
    const auto from = static_cast<double>(route.size());
    const double to = std::min(share, 1.0) * kRoutePoints;
    while (static_cast<double>(route.size()) <= to) {
      const double part = glides ? (static_cast<double>(route.size()) - from + 1) / (to - from + 1) : 1;
      const Vec3 between = last_.point() + (point.point() - last_.point()) * part;
      route.push_back(Vertex::of(between.flat(), between.z));
    }
    last_ = point;
  }

  void bridge(const Stretch& parent, const std::vector<Vec>& way, double height) {
    for (std::size_t i = 1; i < way.size(); ++i)
      if (ribbons_.deck(parent.offset(way[i - 1]), parent.offset(way[i]), height)) ++landscape_.decks;
  }

  void lineTo(const Stretch& piece, Vec offset, double delay) {
    const Vec3 to{offset.x, offset.y, heightOf(piece, delay)};
    ribbons_.line(pen_.value_or(to), to, piece.span);
    pass(Vertex::of(warp_.place(offset), to.z), warp_.height(delay), pen_.has_value());
    if (!pathStart_) pathStart_ = offset;
    pen_ = to;
  }

  // What the line does before a piece's next leg, or after its last.
  void drawBetweenLegs(const Stretch& piece) {
    const std::vector<Course::Leg>& legs = piece.shape->legs;
    const Course::Leg* next = piece.nextLeg < legs.size() ? &legs[piece.nextLeg] : nullptr;
    const double delay = next != nullptr ? piece.start + piece.span * next->before : piece.end;
    if (piece.nextLeg > 0 && legs[piece.nextLeg - 1].closesPath && pathStart_ && pen_)
      ribbons_.line(*pen_, {pathStart_->x, pathStart_->y, pen_->z}, piece.span);
    if (next != nullptr && next->opensPath) pathStart_.reset();
    if (next != nullptr && (next->opensPath || (rule_.gap() == Gap::jumped && !next->jump.empty()))) pen_.reset();
    for (const Vec p : next != nullptr ? next->fixed : piece.shape->fixed) lineTo(piece, piece.offset(p), delay);
  }

  void drawCell(const Stretch& piece) {
    const Block& block = piece.shape->symbol->blocks[0];
    const double morph = piece.tree->least().fraction();
    const Run& run = morph > 0 ? block.morphTo : block.whole;
    const std::size_t count = run.points.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (std::ranges::find(run.jumps, i) != run.jumps.end()) pen_.reset();
      const Vec point = morph > 0 ? lerp(block.morphFrom[i], run.points[i], morph) : run.points[i];
      const double share = rule_.chained() && count > 1 ? static_cast<double>(i) / static_cast<double>(count - 1)
                                                        : (static_cast<double>(i) + 0.5) / static_cast<double>(count);
      lineTo(piece, piece.offset(point), piece.start + piece.span * share);
    }
    ++landscape_.samples;
  }

  const Rule& rule_;
  const std::vector<Course::Shape>& shapes_;
  Focus* focus_;
  const Warp& warp_;
  Stacks& stacks_;
  Landscape& landscape_;
  const Options& options_;
  Ribbons ribbons_;
  double radius_;
  std::vector<Stretch> stack_;
  Vertex last_;
  std::optional<Vec3> pen_;  // Where a painting's line has got to, before the warp.
  std::optional<Vec> pathStart_;
};

// The accuracy that is asked for, or else the best that stays within the budget.
double affordableAccuracy(const Course& course, const Options& options, double dimension, double diameter,
                          double budget) {
  double accuracy = options.accuracy;
  while (accuracy * options.resolution > 0.01) {
    const double excess = course.countPieces(0.25 * diameter / (options.resolution * accuracy)) * options.zoom / budget;
    if (excess <= 1) break;
    accuracy /= std::clamp(maths::pow(std::min(excess, 1e100), 1 / std::max(2.0, dimension)), 1.05, 4.0);
  }
  return accuracy;
}

void findLevels(const Rule& rule, const LevelTree& tree, Landscape& landscape) {
  // A speck that was painted at a deep zoom must not flatten all the rest.
  const double finest = maths::log(4096) / maths::log(rule.shrink());
  landscape.leastLevel = tree.least().value();
  landscape.mostLevel = std::max(landscape.leastLevel + 1, std::min(tree.most().value(), finest));
}

// Jumps may turn, and the coarse cells of a painting may draw, outside the curve's own image.
Box withStrays(Box box, const Rule& rule, const Course& course, const Frame& fromRule) {
  box.add(rule.extent().mapped(fromRule));
  for (const Course::Leg& root : course.shapes()[0].legs)
    for (const Course::Leg& leg : course.shapes()[root.shape].legs)
      for (const Vec p : leg.jump) box.add(fromRule(root.frame(p)));
  return box;
}

}  // namespace

Result<Landscape> buildLandscape(const Rule& rule, const LevelTree& tree, const Options& options,
                                 const Progress& progress, double mostSamples) {
  if (const auto checked = check(options); !checked) return fail(checked.error());
  const bool closeUp = options.zoom > 1;
  if (closeUp && rule.dimension() > 2)
    return fail("This curve has dimension {:.4f}, so it overlaps itself too much for a close-up."_t(rule.dimension()));
  const Course course(rule);
  const double diameter = diameterOf(course.hull());
  if (!(diameter > 0)) return fail("This curve is a single point, so it has no landscape."_t);
  const double cell = 1 / options.resolution;
  // A curve that piles up would spend any budget without looking different.
  const double finest = options.resolution * std::max(1.0, options.accuracy);
  const double budget = rule.dimension() > 2 ? std::min(mostSamples, 60 * finest * finest) : mostSamples;

  Landscape landscape;
  landscape.options = options;
  landscape.accuracy = affordableAccuracy(course, options, rule.dimension(), diameter, budget);
  findLevels(rule, tree, landscape);

  std::optional<Focus> focus;
  if (options.centre) focus.emplace(rule, course, *options.centre, maths::pow(cell / 256, options.zoom));
  Box image;
  for (const Vec p : course.hull()) image.add(p);
  Stretch whole{.shape = course.shapes().data(), .centre = image.centre(), .size = 1 / diameter};
  if (options.subject != Subject::curve) whole.tree = &tree;
  if (closeUp && focus) {
    double reach = 0;
    for (const Vec p : course.hull()) reach = std::max(reach, distance(p, focus->point()));
    whole.centre = focus->point();
    whole.size = 1 / reach;
    whole.start = -focus->steps()[0].before;
    whole.end = focus->steps()[0].after;
    whole.holdsCentre = true;
  }
  whole.linear = Frame::scaling(whole.size);
  landscape.fromRule = whole.linear * Frame::shift(-whole.centre);

  const auto warp = std::make_unique<Warp>(options.zoom, -whole.start);
  if (focus && options.centre) {
    const Vec at = landscape.fromRule(focus->point());
    landscape.centre = {at.x, at.y, warp->height(closeUp ? 0 : options.centre->time.value)};
  }
  const Box reached = closeUp ? Box::around({{}, 0.5}) : image.mapped(landscape.fromRule);
  const double margin = 5 * Course::kHullError + std::max(options.bridge, options.lineWidth) / 2;
  const Box all = closeUp ? reached : withStrays(reached, rule, course, landscape.fromRule);
  Stacks stacks(HexGrid::covering(all.within(reached.grown(0.25)).grown(margin), cell), options);

  const double sampling = options.style == Style::eroded ? 1 / (1 + options.smoothing / 50) : 1;
  Sampler sampler(rule, course, closeUp && focus ? &*focus : nullptr, *warp, stacks, landscape);
  if (const auto done = sampler.run(whole, 12 * budget, stage(progress, 0, sampling)); !done) return fail(done.error());
  if (!stacks.finish(landscape, stage(progress, sampling, 1))) return fail(cancelled());
  if (landscape.cells == 0) return fail("Nothing of the curve falls on the grid."_t, "Move the close-up's centre."_t);
  return landscape;
}

}  // namespace fp::trail
