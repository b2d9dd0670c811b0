#include "doc/ornament_layer.h"

#include "base/recent.h"
#include "base/slices.h"
#include "doc/ornament_sources.h"
#include "ornament/paint.h"

namespace fp {
namespace {

using ornament::Design;

bool sameDesign(const std::shared_ptr<const Design>& a, const std::shared_ptr<const Design>& b) {
  return a == b || *a == *b;
}

bool sameLayout(const OrnamentLayer& a, const OrnamentLayer& b) {
  const Design& first = *a.design;
  const Design& second = *b.design;
  return a.frame() == b.frame() && first.region == second.region && first.symmetry == second.symmetry &&
         first.blooms == second.blooms &&
         std::ranges::equal(first.stems, second.stems, {}, &ornament::BaseStem::points, &ornament::BaseStem::points);
}

// Takes a preset's new layout, and keeps all else.
OrnamentLayer laidOutAs(const OrnamentLayer& layer, const Design& was, const OrnamentLayer& preset) {
  Design design = *layer.design;
  design.region = preset.design->region;
  design.symmetry = preset.design->symmetry;
  design.blooms = preset.design->blooms;
  design.stems.clear();
  for (const ornament::BaseStem& laid : preset.design->stems) {
    const std::size_t like = std::min(design.stems.size(), was.stems.size() - 1);
    ornament::BaseStem& stem = design.stems.emplace_back(layer.design->stems[like]);
    stem.points = laid.points;
    stem.pressures = laid.pressures;
    if (stem.curl == was.stems[like].curl) stem.curl = laid.curl;
  }
  return {
      std::make_shared<const Design>(std::move(design)), layer.look, preset.origin, preset.scale, {}, layer.keepsClear};
}

// Plants are kept here and not in layers, or every undo step would hold one.
struct Grown {
  std::shared_ptr<const Design> design;
  std::shared_ptr<const ornament::Plant> plant;
};

auto& grownLately() {
  thread_local Recent<Grown, 24> recent;  // More than a drawing has layers.
  return recent;
}

auto grownFrom(const std::shared_ptr<const Design>& design) {
  return [&design](const Grown& known) { return sameDesign(known.design, design); };
}

}  // namespace

std::shared_ptr<const ornament::Plant> OrnamentLayer::plant() const {
  return atOnce([this] { return prepare(*this); });
}

bool isPrepared(const OrnamentLayer& layer) { return grownLately().find(grownFrom(layer.design)) != nullptr; }

std::shared_ptr<const ornament::Plant> prepare(const OrnamentLayer& layer) {
  const auto make = [&] { return Grown{layer.design, std::make_shared<const ornament::Plant>(grow(*layer.design))}; };
  return once([&] { return grownLately().get(grownFrom(layer.design), make).plant; }, 1);
}

bool OrnamentLayer::operator==(const OrnamentLayer& other) const {
  return look == other.look && frame() == other.frame() && text == other.text && keepsClear == other.keepsClear &&
         sameDesign(design, other.design);
}

void draw(const OrnamentLayer& layer, const Target& target, PathSink& sink) {
  const auto plant = layer.plant();
  const double time = target.reveal.share < 1 ? target.reveal.share * plant->duration : kInfinity;
  ornament::paint(*plant, layer.look, target.fromPage.rough() * layer.frame(), target.box, sink, time);
}

void moveBy(OrnamentLayer& layer, Vec by) { layer.origin = layer.origin + by; }

std::optional<OrnamentLayer> laidOutAnew(const OrnamentLayer& layer, Vec before, Vec after) {
  for (std::size_t index = 0; index < kNames<ornament::Preset>.size(); ++index) {
    const auto preset = static_cast<ornament::Preset>(index);
    if (preset == ornament::Preset::letter) continue;
    const OrnamentLayer was = layerOf(presetPattern(preset, before), before / 2);
    if (sameLayout(layer, was)) return laidOutAs(layer, *was.design, layerOf(presetPattern(preset, after), after / 2));
  }
  return std::nullopt;
}

std::size_t bytesBeyond(const OrnamentLayer& layer, const OrnamentLayer* other) {
  if (other != nullptr && other->design == layer.design) return 0;
  const Design& design = *layer.design;
  std::size_t bytes = sizeof(Design) + 400 * design.levels.size();
  for (const ornament::BaseStem& stem : design.stems) bytes += sizeof stem + 24 * stem.points.size();
  for (const ornament::Outline& outline : design.region) bytes += sizeof(ornament::OutlinePoint) * outline.size();
  for (const ornament::OwnArt& art : design.ownArt) {
    if (other != nullptr && std::ranges::count(other->design->ownArt, art.parts, &ornament::OwnArt::parts) > 0)
      continue;
    for (const ornament::ArtPart& part : *art.parts)
      for (const ornament::Contour& contour : part.shape) bytes += sizeof(Cubic) * contour.cubics.size();
  }
  return bytes;
}

}  // namespace fp
