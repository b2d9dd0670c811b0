#include "app/feature.h"

#include "app/rule_commands.h"

namespace fp {

std::span<const Feature> features() {
  static const std::array kFeatures{Feature{ruleCommands()}, curveFeature(), layerFeature(),  fieldFeature(),
                                    colourFeature(),         shapeFeature(), exportFeature(), ornamentFeature(),
                                    clipArtFeature(),        stampFeature(), photoFeature(),  trailFeature(),
                                    motionFeature(),         filmFeature(),  classFeature(),  constructionFeature(),
                                    savingFeature()};
  return kFeatures;
}

}  // namespace fp
