// A landscape as a file for other 3D programs.
#pragma once

#include "base/text_writer.h"
#include "trail/scene.h"

namespace fp {

struct ModelRequest;

// Each has a file that defines its row and its writer. Only exportModel() links the writers.
struct ModelFormat {
  std::string_view name;  // Also its extension.
  std::string_view mediaType;
  Phrase label;
  Phrase note;                  // What it is good for.
  double bytesPerTriangle = 0;  // Roughly.
  bool printed = false;         // It has the request's print size, and is usually a sheet without bridges.
};
// Returns false if it is cancelled.
using ModelWriter = bool (*)(const trail::Scene&, const ModelRequest&, const ByteSink&, const Progress&);

// In the order in which they are offered.
#define FP_MODEL_FORMATS(ROW) \
  ROW(Glb)                    \
  ROW(Collada)                \
  ROW(Stl)

#define FP_DECLARE(name)                    \
  extern const ModelFormat k##name##Format; \
  extern const ModelWriter k##name##Writer;
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): these only declare.
FP_MODEL_FORMATS(FP_DECLARE)
#undef FP_DECLARE

std::span<const ModelFormat* const> modelFormats();
// Null if there is none of that name.
const ModelFormat* findModelFormat(std::string_view name);

struct ModelRequest {
  const ModelFormat* format = &kGlbFormat;
  trail::Options options;
  trail::Outlook outlook;
  trail::Scheme scheme;
  std::optional<trail::Form> form;  // None for the usual one: the sheet for a print and for the eroded style.
  double printSize = 100;           // A print's longer side, in mm.

  [[nodiscard]] trail::Form chosenForm() const {
    return form.value_or(format->printed ? trail::Form::sheet : trail::usualForm(options.style));
  }
};

const ParamOf<ModelRequest>& printSizeParam();

// Told what is about to be written.
using ModelReport = std::function<void(const trail::Landscape&, const trail::Mesh&)>;

// Builds the landscape and streams its file to `out`.
Result<> exportModel(const Rule& rule, const LevelTree& tree, const ModelRequest& request, const ByteSink& out,
                     const Progress& progress = ignoreProgress, const ModelReport& report = {});

}  // namespace fp
