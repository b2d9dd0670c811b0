#include "plot/pens.h"

#include <set>

#include "base/message.h"
#include "geom/maths.h"

namespace fp {
namespace {

// Red, green and blue, weighted as the eye does, and the width on a scale where a sixth more is clearly another pen.
using PenPlace = std::array<double, 4>;
constexpr PenPlace kPenScales{1.4, 2, 1.2, 200};
constexpr double kSamePen = 20;

struct InkSample {
  std::size_t layer = 0;
  const InkUse* ink = nullptr;
  PenPlace place;
  std::size_t pen = 0;
  double gap = kInfinity;  // To its pen, squared.
};

void offerPen(std::vector<InkSample>& samples, const PenPlace& place, std::size_t pen) {
  for (InkSample& sample : samples) {
    double gap = 0;
    for (std::size_t i = 0; i < place.size(); ++i) gap += (place[i] - sample.place[i]) * (place[i] - sample.place[i]);
    if (gap >= sample.gap) continue;
    sample.gap = gap;
    sample.pen = pen;
  }
}

// Each new pen goes to the ink that the others serve worst.
std::vector<PenPlace> firstPens(std::vector<InkSample>& samples, std::size_t most) {
  const auto need = [](const InkSample& sample) {
    return sample.gap <= kSamePen * kSamePen ? 0 : std::sqrt(sample.ink->weight) * std::min(sample.gap, 1e9);
  };
  std::vector<PenPlace> places;
  while (places.size() < most && !samples.empty()) {
    const InkSample& worst = *std::ranges::max_element(samples, {}, need);
    if (need(worst) == 0) break;
    places.push_back(worst.place);
    offerPen(samples, places.back(), places.size() - 1);
  }
  return places;
}

// One round of k-means.
void centrePens(std::vector<InkSample>& samples, std::vector<PenPlace>& places) {
  std::vector<double> weights(places.size());
  for (InkSample& sample : samples) {
    weights[sample.pen] += sample.ink->weight;
    for (std::size_t i = 0; i < sample.place.size(); ++i)
      places[sample.pen][i] += (sample.place[i] - places[sample.pen][i]) * (sample.ink->weight / weights[sample.pen]);
    sample.gap = kInfinity;
  }
  for (std::size_t pen = 0; pen < places.size(); ++pen) offerPen(samples, places[pen], pen);
}

}  // namespace

std::string inkName(const SceneLayer& layer, const InkUse& ink) {
  if (layer.name.empty()) return (ink.cells ? "Cells"_t : "Line"_t).text();
  return ink.cells ? "{}, cells"_t(layer.name).text() : layer.name;
}

PenSet choosePens(const Scene& scene, const std::vector<LayerSurvey>& surveys, std::size_t most) {
  std::vector<InkSample> samples;
  std::set<std::pair<std::uint32_t, double>> kinds;
  for (std::size_t layer = 0; layer < surveys.size(); ++layer) {
    for (const InkUse& ink : surveys[layer].inks) {
      const double width = scene.layers[layer].pen;
      samples.push_back({layer,
                         &ink,
                         {ink.colour.red * kPenScales[0], ink.colour.green * kPenScales[1],
                          ink.colour.blue * kPenScales[2], maths::log(width) * kPenScales[3]}});
      kinds.emplace(ink.colour.packed(), width);
    }
  }
  std::vector<PenPlace> places = firstPens(samples, most);
  for (int round = 0; round < 12; ++round) centrePens(samples, places);

  PenSet set{.penOf = PensOfLayers(surveys.size()), .wanted = kinds.size()};
  std::vector<std::size_t> order(places.size(), places.size());
  std::vector<double> heaviest(places.size());
  for (const InkSample& sample : samples) {
    const SceneLayer& layer = scene.layers[sample.layer];
    std::size_t& pen = order[sample.pen];
    if (pen == places.size()) {
      const auto channel = [&](std::size_t i) {
        return static_cast<std::uint8_t>(std::lround(places[sample.pen][i] / kPenScales[i]));
      };
      pen = set.pens.size();
      set.pens.push_back({{}, {channel(0), channel(1), channel(2)}});
    }
    // Pens come in a few widths, so an average would be one that nobody owns.
    if (sample.ink->weight > heaviest[pen]) {
      heaviest[pen] = sample.ink->weight;
      set.pens[pen].name = inkName(layer, *sample.ink);
      set.pens[pen].width = layer.pen;
      set.pens[pen].overprint = layer.overprint;
    }
    set.penOf[sample.layer][sample.ink->colour.packed()] = pen;
  }
  return set;
}

}  // namespace fp
