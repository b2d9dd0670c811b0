#pragma once

#include <optional>
#include <vector>

#include "editor/input/tool.h"
#include "editor/tables/settings.h"

namespace fp {

// Beyond this zoom even the smallest type is too large to work with.
inline bool writesIntoCurve(const State& state) { return state.camera.zoom() > 60; }

Result<> runWriting(State& state, const Args& args);
Started startWriting(State& state, const Press& press);
void writingPanel(Panel& panel);
void writingOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor);
std::vector<Setting> writingSettings();

}  // namespace fp
