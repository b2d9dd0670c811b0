#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "editor/app.h"
#include "editor/controls/panes.h"
#include "editor/input/tool.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "editor/tables/settings.h"
#include "import/identify.h"

namespace fp {

// Takes a file that is opened, dropped or pasted. A file goes to each opener of its kind, until one fails.
struct Opener {
  FileKind kind;
  Result<> (*open)(State&, std::string_view bytes, std::string_view fileName);
};

// What one part of the product adds to the app's tables, and where it takes part in the kernel's work. Rows keep the
// order of the features.
struct Feature {
  std::vector<Tool> tools;  // Each brings its command.
  std::vector<Command> commands;
  std::vector<Setting> settings;
  std::vector<Scope> scopes;
  std::vector<Binding> bindings;  // They come before the workspace's.
  std::vector<Section> sections;
  std::vector<Dialog> dialogs;
  std::vector<BarButton> bar;
  std::vector<AppCall> calls;
  std::vector<RequestKind> requests;
  std::vector<Opener> openers;

  // Is offered each press of a tool. Gives no drag for one that is the tool's own.
  std::unique_ptr<ToolDrag> (*grabs)(State&, const Press&) = nullptr;
  // Runs before each frame, with the time in seconds. Returns whether it wants another.
  bool (*advance)(State&, double time) = nullptr;
  // Whether the picture is still on its way to rest.
  bool (*busy)(const State&) = nullptr;
  // Sees each change of the drawing that the gate lets through, and may add to it what follows from it.
  void (*settle)(State&, const Drawing& before, Drawing& after) = nullptr;
  // Undo or redo has just taken the drawing away from this.
  void (*retraced)(State&, const Drawing& before) = nullptr;
  // The open drawing is about to give way to another.
  void (*leaves)(State&) = nullptr;
  // Memory has run out.
  void (*shed)(State&) = nullptr;
  // Its part of the preferences, which outlive a visit. Reading takes whatever is usable.
  void (*remember)(const State&, nlohmann::json& preferences) = nullptr;
  void (*recall)(State&, const nlohmann::json& preferences) = nullptr;
  // Draws over the paper, whatever the tool and the rights.
  void (*overlay)(const App&, Sketch&) = nullptr;
  // Adds small panels over the paper.
  void (*cards)(Panes&) = nullptr;
};

// features/list.cpp has this, and is all that joins the features to the kernel.
std::span<const Feature> features();
// Undo, the tool in hand, the panels, and the calls that belong to no feature.
Feature kernelFeature();

// All the features' rows of one table.
template <auto table>
const auto& allOf() {
  // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): there is one thread.
  static const auto kAll = [] {
    std::remove_cvref_t<decltype(Feature().*table)> all;
    for (const Feature& feature : features()) all.insert(all.end(), (feature.*table).begin(), (feature.*table).end());
    return all;
  }();
  return kAll;
}

}  // namespace fp
