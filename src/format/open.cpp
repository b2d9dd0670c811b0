#include "format/open.h"

#include "base/slices.h"
#include "format/embedding.h"
#include "format/link.h"
#include "import/identify.h"
#include "import/read_limits.h"
#include "import/text_file.h"

namespace fp {

Result<> checkFileSize(double bytes) {
  if (bytes <= limits::kFileBytes) return {};
  return fail("The file is larger than the limit of {} MB."_t(limits::kFileBytes >> 20U));
}

Result<Stored> openDrawing(std::string_view bytes) {
  if (const auto size = checkFileSize(static_cast<double>(bytes.size())); !size) return fail(size.error());
  const FileKind kind = once([&] { return identify(bytes); });
  if (kind == FileKind::carrier) return once([&] { return embeddedDrawing(bytes); }).and_then(readDrawing);
  if (kind != FileKind::drawing) return fail(whatItIsInstead(bytes));
  const Result<std::string> exact = once([&] { return toUtf8(bytes); }, 0);
  const std::string rough = exact ? "" : toRoughUtf8(bytes);
  const std::string_view text = exact ? *exact : rough;
  const auto asJson = [&](std::string_view part) { return exact ? readDrawing(part) : fail(exact.error()); };
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) return fail("The file is empty."_t, notADrawing().remedy);
  const std::string_view content = text.substr(start);
  // Chat apps fence what is pasted into them as code.
  if (const std::size_t brace = content.find('{'); content.starts_with("```") && brace < content.rfind('}'))
    return asJson(content.substr(brace, content.rfind('}') + 1 - brace));
  if (content.starts_with('{') || content.starts_with("//") || content.starts_with("/*")) return asJson(text);
  // Binary files hold every short string by chance.
  if (content.find('\0') == std::string_view::npos && hasLink(content)) return readLink(content);
  return fail(notADrawing());
}

}  // namespace fp
