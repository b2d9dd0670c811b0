#include "app/feature.h"

#include "app/rule_commands.h"

namespace fp {

std::span<const Feature> features() {
  static const std::array kFeatures{Feature{ruleCommands()}, curveFeature(),   layerFeature(),  fieldFeature(),
                                    colourFeature(),         shapeFeature(),   exportFeature(), ornamentFeature(),
                                    clipArtFeature(),        stampFeature(),   photoFeature(),  trailFeature(),
                                    motionFeature(),         filmFeature(),    classFeature(),  constructionFeature(),
                                    savingFeature(),         sharingFeature(), kitFeature()};
  return kFeatures;
}

const Workspace& workspaceAt(Place place) {
  switch (place) {
    case Place::timeline:
      return timelineWorkspace();
    case Place::landscape:
      return trailWorkspace();
    case Place::construction:
      return constructionWorkspace();
    case Place::ruleEditor:
      return ruleWorkspace();
    case Place::paper:
      break;
  }
  return paperWorkspace();
}

}  // namespace fp
