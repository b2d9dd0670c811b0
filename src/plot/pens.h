#pragma once

#include <unordered_map>

#include "plot/scene.h"

namespace fp {

struct PlotPen {
  std::string name;
  Colour colour;
  double width = 0;
  bool overprint = false;
};

// For each layer, the pen of each packed colour.
using PensOfLayers = std::vector<std::unordered_map<std::uint32_t, std::size_t>>;

// The pens that draw a scene, in the order of their first use.
struct PenSet {
  std::vector<PlotPen> pens;
  PensOfLayers penOf;
  std::size_t wanted = 0;  // How many it would take to give each colour and width its own.
};

// What a file calls one colour of a layer.
std::string inkName(const SceneLayer& layer, const InkUse& ink);

// At most `most` pens. Colours that are hard to tell apart share one even if there are pens to spare.
PenSet choosePens(const Scene& scene, const std::vector<LayerSurvey>& surveys, std::size_t most);

}  // namespace fp
