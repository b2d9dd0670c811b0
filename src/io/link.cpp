#include "io/link.h"

#include <fmt/core.h>

#include <charconv>
#include <memory>

#include "io/base64.h"
#include "io/deflate.h"
#include "io/read_limits.h"
#include "paint/coarsen.h"

namespace fp {
namespace {

constexpr std::string_view kMarker = "#fp1:";

Error linkError(InflateFault fault) {
  if (fault == InflateFault::cutShort)
    return {"This link was cut short or altered, so part of the drawing is missing.",
            "Copy the whole link, or ask for the drawing as a file."};
  if (fault == InflateFault::tooLarge)
    return {fmt::format("The drawing in this link is larger than the limit of {} MB.", limits::kFileBytes >> 20U), {}};
  return {"This link was altered on its way, so the drawing in it is damaged.", "Ask for the link again."};
}

// Undoes what mail does to a link: percent-encoding, even repeated, line breaks, quoting and soft hyphenation.
std::string unwrapped(std::string_view text) {
  std::string plain;
  for (const char c : text) {
    plain += c;
    for (unsigned code = 0; plain.size() >= 3 && plain[plain.size() - 3] == '%';) {
      const char* end = plain.data() + plain.size();
      if (std::from_chars(end - 2, end, code, 16).ptr != end) break;
      plain.replace(plain.size() - 3, 3, 1, static_cast<char>(code));
    }
  }
  std::erase_if(plain, [](unsigned char c) { return c <= ' ' || c == '>' || c == '=' || c == '\\' || c >= 0x80; });
  return plain;
}

}  // namespace

std::string writeLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base) {
  std::string code = toBase64(deflated(writeDrawing(drawing, view, Layout::link)));
  // Chat apps leave punctuation at the end out of a link.
  if (code.back() == '-' || code.back() == '_') code += 'A';
  return fmt::format("{}{}{}", base.substr(0, base.find('#')), kMarker, code);
}

bool hasLink(std::string_view text) { return unwrapped(text).find(kMarker.substr(0, 3)) != std::string::npos; }

Result<Stored> readLink(std::string_view text) {
  const std::string plain = unwrapped(text);
  const std::size_t marker = plain.find(kMarker);
  if (marker == std::string::npos)
    return fail("This link was cut short or altered, or comes from a newer FlowPaint.",
                "Copy the whole link, or ask for the drawing as a file.");
  const std::string_view rest = std::string_view(plain).substr(marker + kMarker.size());
  const std::string_view code(rest.begin(), std::ranges::find_if_not(rest, isBase64));
  return inflated(fromBase64(code).value_or(""), limits::kFileBytes).map_error(linkError).and_then(readDrawing);
}

std::optional<Drawing> coarsenedForLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base,
                                        std::size_t length) {
  // From the size of cell that the view can show upwards, with fine and then with coarser steps of level.
  const double shown = std::min(fp::length(drawing.page.size), view ? fp::length(view->size) : kInfinity);
  for (double grain = shown / 1000; grain < 4 * fp::length(drawing.page.size); grain *= 1.6) {
    for (const Level step : {Level::sixtyFourths(4), Level::sixtyFourths(16), Level::sixtyFourths(32)}) {
      Drawing coarser = drawing;
      for (Layer& layer : coarser.layers) {
        auto* curve = layer.as<CurveLayer>();
        if (curve == nullptr) continue;
        curve->tree = coarsen(*curve->rule, curve->top(), curve->tree, grain, step);
        const Tints fine = curve->tints;
        if (!fine.empty())
          curve->tints.paint([](const Disc&) { return Cover::whole; },
                             [&](const Box& box) { return fine.at(box.centre(), 0).tint; },
                             std::max(4 * grain, fine.square.size().x / 256));
      }
      if (writeLink(coarser, view, base).size() <= length) return coarser;
    }
  }
  return std::nullopt;
}

}  // namespace fp
