// Any bytes give valid UTF-8, and whatever is typed into a field is read or refused.
#include <nlohmann/json.hpp>

#include "curve/traversal.h"
#include "doc/page.h"
#include "import/lettering.h"
#include "import/text_file.h"
#include "paint/field.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string text = fp::toRoughUtf8({data, size});
  // The JSON library has a check of its own, and throws.
  if (nlohmann::json(text).dump().size() < text.size()) std::abort();
  if (fp::toUtf8({data, size}).value_or(text) != text) std::abort();

  const std::string line = text.substr(0, text.find('\n'));
  if (const auto page = fp::parsePageSize(line); page && !std::isfinite(page->x + page->y)) std::abort();
  if (const auto time = fp::parseTime(line); time && !std::isfinite(time->value)) std::abort();
  if (const auto levels = fp::levelsOf({.kind = fp::FieldKind::formula, .formula = line.substr(0, 1000)}))
    if (!std::isfinite((*levels)({0.3, 0.6}))) std::abort();
  if (const auto letters = fp::lettering(line.substr(0, 20)); letters && letters->empty()) std::abort();
  return 0;
}
