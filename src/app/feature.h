#pragma once

#include <map>

#include "app/commands.h"
#include "app/script.h"
#include "app/settings.h"

namespace fp {

// What one part of the product adds to the app's tables.
struct Feature {
  std::vector<Command> commands;
  std::vector<Setting> settings;
  // Calls from the page.
  std::map<std::string_view, Result<nlohmann::json> (*)(App&, const Call&)> calls;
  // Work that needs no app, so that a worker can do it.
  std::map<std::string_view, Result<nlohmann::json> (*)(const Call&)> jobs;
  // Is offered each file that is opened, dropped or pasted. Gives nothing for one that is not of its kind.
  std::optional<Result<>> (*opens)(State&, std::string_view bytes, std::string_view fileName) = nullptr;
  // Runs before each frame, with the time in seconds. Returns whether it wants another.
  bool (*advance)(State&, double time) = nullptr;
  // Sees each change of the drawing that the gate lets through, and may add to it what follows from it.
  void (*settle)(State&, const Drawing& before, Drawing& after) = nullptr;
};

std::span<const Feature> features();

// Each is in the file of its name.
Feature classFeature();
Feature clipArtFeature();
Feature colourFeature();
Feature constructionFeature();
Feature curveFeature();
Feature exportFeature();
Feature fieldFeature();
Feature filmFeature();
Feature kitFeature();
Feature layerFeature();
Feature motionFeature();
Feature ornamentFeature();
Feature photoFeature();
Feature savingFeature();
Feature shapeFeature();
Feature sharingFeature();
Feature stampFeature();
Feature trailFeature();

}  // namespace fp
