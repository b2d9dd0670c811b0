#include "import/identify.h"

#include "base/words.h"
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
namespace {

constexpr std::string_view kBlanks = " \t\r\n";
constexpr std::size_t kLongestMachine = 100'000;
constexpr std::size_t kLessonHead = 8'100'000;  // The largest lesson in UTF-16, since its format may come last.

std::string_view fromFirstWord(std::string_view text) {
  return text.substr(std::min(text.size(), text.find_first_not_of(kBlanks)));
}

bool isMachine(std::string_view text) {
  if (text.size() > kLongestMachine || text.find(kMachineMarker) == std::string_view::npos) return false;
  const auto file = parseJson(text);
  return file && file->is_object() && file->contains(kMachineMarker);
}

// In a JSON string the quotation marks would be escaped.
bool hasFormat(std::string_view text, std::string_view quoted) {
  const std::size_t at = text.find(quoted);
  if (at == std::string_view::npos) return false;
  return text.substr(0, text.find_last_not_of(": \t\r\n", at - 1) + 1).ends_with(R"("format")");
}

// Every export has begun like this.
bool isOwnSvg(std::string_view bytes) {
  return bytes.substr(0, 300).find(
             R"(2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width=")") !=
         std::string_view::npos;
}

// Fractint's entries are a name and a body in braces, and its comments start with a semicolon.
std::optional<Error> fractintFile(std::string_view text) {
  std::string plain;
  bool inComment = false;
  for (const char c : lowerCase(text.substr(0, 20'000))) {
    inComment = c == ';' || (inComment && c != '\n');
    if (!inComment) plain += c;
  }
  const std::size_t open = plain.find('{');
  if (open == std::string::npos || open == plain.find_first_not_of(kBlanks)) return std::nullopt;
  const std::string_view body = std::string_view(plain).substr(open + 1, plain.find('}', open) - open - 1);
  if (body.find('"') != std::string_view::npos) return std::nullopt;
  const Message remedy = "It reads rules as pftrail has them, and its curve editor makes them."_t;
  if (body.find("axiom") != std::string_view::npos)
    return Error{"This is an L-system for Fractint, which FlowPaint does not read."_t, remedy};
  if (body.find_first_not_of("0123456789.,+-e \t\r\n") == std::string_view::npos && fromFirstWord(body).size() > 10)
    return Error{"This is an IFS for Fractint, which FlowPaint does not read."_t, remedy};
  return std::nullopt;
}

std::optional<Error> foreignFile(std::string_view bytes, std::string_view text) {
  const auto exported = [](const char* format) {
    return Error{"This is a file in the format {}, which FlowPaint exports and does not open."_t(format),
                 "For a drawing, open its .json file or its link. Save a picture as an SVG, PNG or JPEG."_t};
  };
  for (const auto& [mark, format] : {std::pair{"%PDF", "PDF"},
                                     {"%!PS", "EPS"},
                                     {"\xC5\xD0\xD3\xC6", "EPS"},
                                     {"IN;", "HPGL"},
                                     {"G21", "G-code"},
                                     {"x,y\n", "CSV"},
                                     {"x,y\r", "CSV"},
                                     {"glTF", "GLB"}})
    if (bytes.starts_with(mark)) return exported(format);
  if (bytes.substr(0, 8192).find("\nG21") != std::string_view::npos && !hasLink(text)) return exported("G-code");
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\x1F\x8B"))
    return Error{"This is a packed file, such as a ZIP, an SVGZ or another program's own document."_t,
                 "Unpack it, or save its picture as an SVG, PNG or JPEG."_t};
  const std::string_view word = text.substr(0, text.find_last_not_of(kBlanks) + 1);
  const auto starts = [&](std::string_view scheme) { return word.starts_with(scheme); };
  if (std::ranges::any_of(names("http://", "https://", "file://", "blob:", "data:image/"), starts) &&
      word.find_first_of(kBlanks) == std::string_view::npos && !hasLink(word))
    return Error{"This is only an address: it holds no drawing, and FlowPaint fetches nothing."_t,
                 "For a picture, copy the image itself, or save it and open the file."_t};
  return fractintFile(text);
}

}  // namespace

FileKind identify(std::string_view bytes) {
  if (looksLikeFont(bytes)) return FileKind::font;
  if (holdsDrawing(bytes)) return FileKind::carrier;
  if (!imageFormat(bytes).empty()) return FileKind::photo;
  if (looksLikeSvg(bytes)) return isOwnSvg(bytes) ? FileKind::ownSvg : FileKind::clipArt;
  const std::string head = toRoughUtf8(bytes.substr(0, kLessonHead));
  const std::string_view text = fromFirstWord(head);
  if (isMachine(text)) return FileKind::machine;
  if (hasFormat(text, R"("flowpaint-lesson")")) return FileKind::lesson;
  if (hasFormat(text, R"("flowpaint-language")")) return FileKind::language;
  if (text.starts_with('{')) return FileKind::drawing;
  if (foreignFile(bytes, text)) return FileKind::foreign;
  // A message round a drawing or a link may start with any word.
  if (bytes.size() <= kMaxRuleFileBytes && !hasLink(text) && text.find("\"version\"") == std::string::npos) {
    if (trail::looksLikeSchemes(text)) return FileKind::trailColours;
    if (!trail::viewNames(text).empty() && ruleNames(text).empty()) return FileKind::trailViews;
  }
  return looksLikeRuleFile(text) ? FileKind::rules : FileKind::drawing;
}

Error whatItIsInstead(std::string_view bytes) {
  const Message inTheApp = "Open it in the app."_t;
  switch (identify(bytes)) {
    case FileKind::ownSvg:
      return {"This SVG was exported without its drawing, so it cannot be painted on again."_t,
              "Open the drawing's .json file or its link, or look in My drawings."_t};
    case FileKind::photo:
    case FileKind::clipArt:
      return {"This is a picture, not a FlowPaint drawing."_t,
              "An SVG or PNG opens again only if it was exported with the drawing embedded."_t};
    case FileKind::font:
      return {"This is a font, not a FlowPaint drawing."_t, inTheApp};
    case FileKind::machine:
      return {"This is a machine profile, not a FlowPaint drawing."_t, "Use it for an export."_t};
    case FileKind::lesson:
      return {"This is a lesson, not a FlowPaint drawing."_t, inTheApp};
    case FileKind::language:
      return {"This is a translation, not a FlowPaint drawing."_t, inTheApp};
    case FileKind::rules:
      return {"This is a rule file, not a FlowPaint drawing."_t, "Use it as a curve."_t};
    case FileKind::trailViews:
    case FileKind::trailColours:
      return {"This is a file for 3D landscapes, not a FlowPaint drawing."_t, inTheApp};
    default:
      return foreignFile(bytes, fromFirstWord(toRoughUtf8(bytes.substr(0, kLessonHead)))).value_or(Error());
  }
}

}  // namespace fp
