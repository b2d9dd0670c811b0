#include "format/link.h"

#include <fmt/core.h>

#include <memory>

#include "doc/hidden.h"
#include "doc/painting.h"
#include "flow/tones.h"
#include "format/codes/base64.h"
#include "format/codes/deflate.h"
#include "import/read_limits.h"
#include "paint/coarsen.h"

namespace fp {
namespace {

Error linkError(InflateFault fault) {
  if (fault == InflateFault::cutShort)
    return {"This link was cut short or altered, so part of the drawing is missing."_t,
            "Copy the whole link, or ask for the drawing as a file."_t};
  if (fault == InflateFault::tooLarge)
    return {"The drawing in this link is larger than the limit of {} MB."_t(limits::kFileBytes >> 20U), {}};
  return {"This link was altered on its way, so the drawing in it is damaged."_t, "Ask for the link again."_t};
}

bool isGuided(const Layer& layer) {
  const auto* curve = layer.as<CurveLayer>();
  return curve != nullptr && curve->flow.on && followsPhoto(*curve);
}

bool isMended(const Layer& layer) {
  const auto* curve = layer.as<CurveLayer>();
  return curve != nullptr && flows(*curve) && curve->flow.settled->mended;
}

}  // namespace

std::string writeLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base) {
  const std::string text = writeDrawing(drawing, view, Layout::link);
  // A long text with few values is mostly codes, which are compressed already.
  const bool codes = text.size() > 500'000 && std::ranges::count(text, ',') < 2000;
  std::string code = toBase64(deflated(text, !codes));
  // Chat apps leave punctuation at the end out of a link.
  if (code.back() == '-' || code.back() == '_') code += 'A';
  return fmt::format("{}{}{}", base.substr(0, base.find('#')), kLinkMarker, code);
}

Result<Stored> readLink(std::string_view text) {
  const std::string plain = unwrappedLink(text);
  const std::size_t marker = plain.find(kLinkMarker);
  if (marker == std::string::npos)
    return fail("This link was cut short or altered, or comes from a newer FlowPaint."_t,
                "Copy the whole link, or ask for the drawing as a file."_t);
  const std::string_view rest = std::string_view(plain).substr(marker + kLinkMarker.size());
  const std::string_view code(rest.begin(), std::ranges::find_if_not(rest, isBase64));
  return inflated(fromBase64(code).value_or(""), limits::kFileBytes).map_error(linkError).and_then(readDrawing);
}

Message leftOutOfLink(const Drawing& drawing) {
  const auto isImage = [](const Layer& layer) { return layer.as<ImageLayer>() != nullptr; };
  const auto images = std::ranges::count_if(drawing.layers, isImage);
  const bool toned = std::ranges::any_of(drawing.layers, [&](const Layer& layer) {
    return !isImage(layer) && layer.photo() != nullptr && !isGuided(layer);
  });
  Message words;
  if (images == 1) {
    words = "A link leaves out the image layer {}."_t(inQuotes(std::ranges::find_if(drawing.layers, isImage)->title()));
  }
  if (images > 1) words = "A link leaves out the {} image layers."_t(images);
  if (toned)
    words =
        joined(words, "A link holds the line made from a photo, but not the photo, so its tones cannot be adjusted."_t);
  if (std::ranges::any_of(drawing.layers, isGuided))
    words = joined(words, "For Flow, a link holds a small grey copy of the photo in place of the photo itself."_t);
  if (std::ranges::any_of(drawing.layers, isMended))
    words = joined(words, "A link's line settles afresh, so it shows the same picture with other bends."_t);
  const auto showsPart = [](const Layer& layer) {
    const Derivation* derivation = layer.as<CurveLayer>() != nullptr ? derivationOf(*layer.as<CurveLayer>()) : nullptr;
    return derivation != nullptr && shareLost(*derivation) > 0;
  };
  if (std::ranges::any_of(drawing.layers, showsPart))
    words = joined(words, "A link leaves out the part of the painting that the present curve cannot show."_t);
  return words.empty() ? words : joined(words, "A file holds everything."_t);
}

std::optional<Drawing> coarsenedForLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base,
                                        std::size_t length) {
  const double page = fp::length(drawing.page.size);
  const double shown = std::clamp(view ? fp::length(view->size) : page, page / 8, page);
  // Hidden pictures are given up last, and the one that the link opens on last of all. They are not worth making mush
  // of the rest.
  std::vector<Box> sparings;
  if (hidesPictures(drawing)) {
    sparings.push_back(Box::everything());
    if (view) sparings.push_back(Box::around({view->centre.rounded(), std::max(1e-11, fp::length(view->size) / 2)}));
  }
  sparings.emplace_back();
  for (const Box& spared : sparings) {
    // From the size of cell that the view can show upwards, with fine and then with coarser steps of level.
    for (double grain = shown / 1000; grain < (spared.empty() ? 4 * page : page / 30); grain *= 1.6) {
      for (const Level step : {Level::sixtyFourths(4), Level::sixtyFourths(16), Level::sixtyFourths(32)}) {
        Drawing coarser = drawing;
        const Coarsening how{page, grain, step, spared};
        for (Layer& layer : coarser.layers) {
          auto* curve = layer.as<CurveLayer>();
          if (curve == nullptr) continue;
          curve->tree = coarsen(*curve->rule, curve->top(), curve->tree, how);
          curve->tints = coarsen(curve->tints, how);
          curve->photo.reset();
        }
        if (writeLink(coarser, view, base).size() <= length) return coarser;
      }
    }
  }
  return std::nullopt;
}

}  // namespace fp
