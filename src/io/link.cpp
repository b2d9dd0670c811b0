#include "io/link.h"

#include <fmt/core.h>

#include <charconv>
#include <memory>

#include "doc/painting.h"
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

std::string leftOutOfLink(const Drawing& drawing) {
  const auto isImage = [](const Layer& layer) { return layer.as<ImageLayer>() != nullptr; };
  const auto images = std::ranges::count_if(drawing.layers, isImage);
  const bool toned = std::ranges::any_of(
      drawing.layers, [&](const Layer& layer) { return !isImage(layer) && layer.photo() != nullptr; });
  std::string words;
  if (images == 1) {
    words = fmt::format("A link leaves out the image layer {}. ",
                        inQuotes(std::ranges::find_if(drawing.layers, isImage)->title()));
  }
  if (images > 1) words = fmt::format("A link leaves out the {} image layers. ", images);
  if (toned) words += "A link holds the line made from a photo, but not the photo, so its tones cannot be adjusted. ";
  const auto showsPart = [](const Layer& layer) {
    const Derivation* derivation = layer.as<CurveLayer>() != nullptr ? derivationOf(*layer.as<CurveLayer>()) : nullptr;
    return derivation != nullptr && shareLost(*derivation) > 0;
  };
  if (std::ranges::any_of(drawing.layers, showsPart))
    words += "A link leaves out the part of the painting that the present curve cannot show. ";
  return words.empty() ? words : words + "A file holds everything.";
}

std::optional<Drawing> coarsenedForLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base,
                                        std::size_t length) {
  const double page = fp::length(drawing.page.size);
  const double shown = std::clamp(view ? fp::length(view->size) : page, page / 8, page);
  // Hidden pictures are given up last, and the one that the link opens on last of all. They are not worth making mush
  // of the rest.
  std::vector<Box> sparings;
  const auto hides = [&](const Layer& layer) {
    return layer.as<CurveLayer>() != nullptr && hiddenPicture(*layer.as<CurveLayer>(), drawing.page);
  };
  if (std::ranges::any_of(drawing.layers, hides)) {
    sparings.push_back(Box::everything());
    if (view) sparings.push_back(Box::around({view->centre, fp::length(view->size) / 2}));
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
        }
        if (writeLink(coarser, view, base).size() <= length) return coarser;
      }
    }
  }
  return std::nullopt;
}

std::optional<Box> hiddenPicture(const CurveLayer& layer, const Page& page) {
  const auto inLevels = hiddenPicture(*layer.rule, layer.top(), layer.tree, length(page.size));
  return inLevels ? inLevels : hiddenPicture(layer.tints, length(page.size));
}

}  // namespace fp
