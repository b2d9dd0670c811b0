#include "plot/scene.h"

#include <unordered_map>

namespace fp {
namespace {

class Surveyor final : public PathSink {
 public:
  explicit Surveyor(LayerSurvey& survey) : survey_(survey) {}

  void begin(const PathStyle& style) override {
    survey_.hasFills = survey_.hasFills || style.fills();
    survey_.translucent = survey_.translucent || style.opacity < 1;
    at_.reset();
    weight_ = &unused_;
    if (style.ink == Ink::backdrop) return;
    const auto [found, fresh] = places_.try_emplace(style.colour.packed(), survey_.inks.size());
    if (fresh) survey_.inks.push_back({style.colour, style.ink == Ink::cells, 1e-3});
    weight_ = &survey_.inks[found->second].weight;
  }
  void points(std::span<const Vec> points) override {
    for (const Vec p : points) {
      const Vec step = p - at_.value_or(p);
      *weight_ += std::abs(step.x) + std::abs(step.y);
      at_ = p;
    }
  }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) point(cubic.end);
  }
  void contour() override { at_.reset(); }
  void end(bool /*closed*/) override {}

 private:
  LayerSurvey& survey_;
  std::unordered_map<std::uint32_t, std::size_t> places_;
  std::optional<Vec> at_;
  double unused_ = 0;
  double* weight_ = &unused_;
};

}  // namespace

void ScenePlayer::expect(double points, double until) {
  from_ = until_;
  until_ = until;
  expected_ = points + 1;
  done_ = 0;
}

double ScenePlayer::play(const SceneLayer& layer, PathSink& sink, bool counts) {
  next_ = &sink;
  counts_ = counts;
  played_ = nextReport_ = 0;
  if (layer.draw && !cancelled_) layer.draw(*this, &cancelled_);
  return static_cast<double>(played_);
}

void ScenePlayer::skip(double points, bool counts) {
  counts_ = counts;
  played_ = nextReport_ = 0;
  count(static_cast<std::size_t>(points));
}

void ScenePlayer::points(std::span<const Vec> points) {
  next_->points(points);
  count(points.size());
}

void ScenePlayer::cubics(std::span<const Cubic> cubics) {
  next_->cubics(cubics);
  count(cubics.size());
}

void ScenePlayer::count(std::size_t more) {
  if (counts_) done_ += static_cast<double>(more);
  played_ += more;
  if (played_ < nextReport_) return;
  nextReport_ = played_ + 20'000;
  cancelled_ = cancelled_ || !progress_(from_ + (until_ - from_) * std::min(1.0, done_ / expected_));
}

std::vector<LayerSurvey> surveyScene(const Scene& scene, ScenePlayer& player) {
  std::vector<LayerSurvey> surveys(scene.layers.size());
  player.expect(scene.segments, 0.05);
  for (std::size_t i = 0; i < surveys.size(); ++i) {
    Surveyor surveyor(surveys[i]);
    surveys[i].points = player.play(scene.layers[i], surveyor);
  }
  return surveys;
}

}  // namespace fp
