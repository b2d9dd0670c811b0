#include "format/open.h"

#include "curve/rule_file.h"
#include "format/embedding.h"
#include "format/link.h"
#include "import/read_limits.h"
#include "import/text_file.h"

namespace fp {

Result<> checkFileSize(double bytes) {
  if (bytes <= limits::kFileBytes) return {};
  return fail("The file is larger than the limit of {} MB."_t(limits::kFileBytes >> 20U));
}

Result<Stored> openDrawing(std::string_view bytes) {
  if (const auto size = checkFileSize(static_cast<double>(bytes.size())); !size) return fail(size.error());
  if (holdsDrawing(bytes)) return embeddedDrawing(bytes).and_then(readDrawing);
  if (bytes.starts_with("\x89PNG") ||
      (bytes.starts_with('<') && bytes.substr(0, 1000).find("<svg") != std::string_view::npos))
    return fail("This is a picture, not a FlowPaint drawing."_t,
                "An SVG or PNG opens again only if it was exported with the drawing embedded."_t);
  const Result<std::string> exact = toUtf8(bytes);
  const std::string rough = exact ? "" : toRoughUtf8(bytes);
  const std::string_view text = exact ? *exact : rough;
  const auto asJson = [&](std::string_view part) { return exact ? readDrawing(part) : fail(exact.error()); };
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) return fail("The file is empty."_t, notADrawing().remedy);
  const std::string_view content = text.substr(start);
  // Chat apps fence what is pasted into them as code.
  if (const std::size_t brace = content.find('{'); content.starts_with("```") && brace < content.rfind('}'))
    return asJson(content.substr(brace, content.rfind('}') + 1 - brace));
  if (content.starts_with('{')) return asJson(text);
  if (looksLikeRuleFile(content))
    return fail("This is a rule file, not a FlowPaint drawing."_t, "Use it as a curve."_t);
  if (content.starts_with("//") || content.starts_with("/*")) return asJson(text);
  // Binary files hold every short string by chance.
  if (content.find('\0') == std::string_view::npos && hasLink(content)) return readLink(content);
  return fail(notADrawing());
}

}  // namespace fp
