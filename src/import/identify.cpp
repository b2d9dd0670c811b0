#include "import/identify.h"

#include "curve/rule_file.h"
#include "import/carriers.h"
#include "import/clip_art.h"
#include "import/fonts.h"
#include "import/json_reader.h"
#include "import/photo_file.h"
#include "import/text_file.h"
#include "trail/scheme.h"
#include "trail/view.h"

namespace fp {

bool looksLikeMachineFile(std::string_view bytes) {
  if (bytes.size() > 20'000) return false;
  const auto file = parseJson(toRoughUtf8(bytes));
  return file && file->is_object() && file->contains(kMachineMarker);
}

FileKind identify(std::string_view bytes) {
  if (looksLikeFont(bytes)) return FileKind::font;
  if (looksLikeMachineFile(bytes)) return FileKind::machine;
  if (looksLikeSvg(bytes)) return holdsDrawing(bytes) ? FileKind::drawing : FileKind::clipArt;
  if (!imageFormat(bytes).empty()) return holdsDrawing(bytes) ? FileKind::drawing : FileKind::photo;
  if (bytes.size() <= kMaxRuleFileBytes) {
    const std::string text = toRoughUtf8(bytes);
    // A message round a drawing or a link may start with any word.
    if (!hasLink(text) && text.find("\"version\"") == std::string::npos) {
      if (trail::looksLikeSchemes(text)) return FileKind::trailColours;
      if (!trail::viewNames(text).empty() && ruleNames(text).empty()) return FileKind::trailViews;
    }
  }
  return looksLikeRuleFile(toRoughUtf8(bytes.substr(0, 65536))) ? FileKind::rules : FileKind::drawing;
}

}  // namespace fp
