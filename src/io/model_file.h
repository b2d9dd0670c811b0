// A landscape as a file for other 3D programs.
#pragma once

#include "io/text_writer.h"
#include "trail/scene.h"

namespace fp {

enum class ModelFormat : std::uint8_t { glb, dae, stl };
template <>
inline constexpr auto kNames<ModelFormat> = names("glb", "dae", "stl");

inline constexpr double kLeastPrintSize = 1;
inline constexpr double kMostPrintSize = 5000;

struct ModelRequest {
  ModelFormat format = ModelFormat::glb;
  trail::Options options;
  trail::Outlook outlook;
  trail::Scheme scheme;
  std::optional<trail::Form> form;  // None for the usual one: the sheet for STL and for the eroded style.
  double printSize = 100;           // An STL's longer side, in mm.

  [[nodiscard]] trail::Form chosenForm() const {
    return form.value_or(format == ModelFormat::stl ? trail::Form::sheet : trail::usualForm(options.style));
  }
};

// Roughly how large a file of so many triangles is.
double modelBytes(ModelFormat format, double triangles);

// Told what is about to be written.
using ModelReport = std::function<void(const trail::Landscape&, const trail::Mesh&)>;

// Builds the landscape and streams its file to `out`.
Result<> exportModel(const Rule& rule, const LevelTree& tree, const ModelRequest& request, const ByteSink& out,
                     const Progress& progress = ignoreProgress, const ModelReport& report = {});

// Each is in the file of its name, and returns false if it is cancelled.
bool writeCollada(const trail::Scene& scene, const ByteSink& out, const Progress& progress);
bool writeGlb(const trail::Scene& scene, const ByteSink& out, const Progress& progress);
bool writeStl(const trail::Scene& scene, double size, const ByteSink& out, const Progress& progress);

}  // namespace fp
