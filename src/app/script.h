// The calls that the page makes into the core. window.flowpaint is built on them.
#pragma once

#include <nlohmann/json.hpp>

#include "app/app.h"

namespace fp {

// Bulk data goes beside the JSON, as bytes.
struct Call {
  std::string_view method;
  nlohmann::json args;
  std::string_view input;
  ByteSink output;
  Progress progress = ignoreProgress;

  [[nodiscard]] Value field(const char* name) const;
  [[nodiscard]] Result<std::string> text(const char* name) const;
};

Result<nlohmann::json> callApp(App& app, const Call& call);

// Work on `input` that needs no app, so that a worker can do it.
Result<nlohmann::json> callJob(const Call& call);

}  // namespace fp
