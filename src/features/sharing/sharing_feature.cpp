// Links, and the pictures that Share and My drawings show. A link's pictures are made from the link, read back.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "doc/hidden.h"
#include "doc/picture.h"
#include "doc/shaping/settled.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/protocol.h"
#include "features/list.h"
#include "format/link.h"
#include "format/open.h"
#include "format/settle.h"

namespace fp {
namespace {

// A coarser link leaves this many characters for a title and a name that are typed afterwards.
constexpr std::size_t kRoomForNames = 80;

void outputPicture(const Drawing& drawing, const std::optional<View>& view, const Call& call) {
  const int size = static_cast<int>(toNumber(call.field("size"), verbatim("size"), 1, 1024).value_or(1));
  const Image image = squarePicture(drawing, view, size);
  call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
}

// The link to the open drawing. Given a link as input, it is that one with the open drawing's title and author.
Result<nlohmann::json> linkCall(App& app, const Call& call) {
  const Drawing& open = app.state().drawing();
  Result<Stored> stored = call.input.empty() ? Stored{open, app.state().chosenView()} : readLink(call.input);
  if (!stored) return fail(stored.error());
  stored->drawing.title = open.title;
  stored->drawing.author = open.author;
  return call.text("base").map(
      [&](const std::string& base) { return nlohmann::json(writeLink(stored->drawing, stored->view, base)); });
}

// The link's reader will settle the line that the drawing has already.
void borrowSettledLine(CurveLayer& read, const Drawing& open) {
  for (const Layer& layer : open.layers) {
    const auto* own = layer.as<CurveLayer>();
    if (own != nullptr && flows(*own) && own->placement == read.placement && own->tree == read.tree)
      read.flow.settled = own->flow.settled;
  }
}

// Outputs what a link shows when it opens. The input is the link; if it flows, a line and the drawing follow.
Result<nlohmann::json> linkPictureJob(const Call& call) {
  const std::size_t end = std::min(call.input.find('\n'), call.input.size());
  std::optional<Drawing> whole;
  if (end < call.input.size()) {
    Result<Stored> read = readDrawing(call.input.substr(end));
    if (!read) return fail(read.error());
    whole = std::move(read->drawing);
  }
  return readLink(call.input.substr(0, end)).map([&](Stored stored) {
    for (Layer& layer : stored.drawing.layers)
      if (auto* curve = layer.as<CurveLayer>(); curve != nullptr && whole) borrowSettledLine(*curve, *whole);
    outputPicture(stored.drawing, stored.view, call);
    return nlohmann::json();
  });
}

Reply flowsCall(App& app, const Call& /*call*/) {
  return std::ranges::any_of(app.state().drawing().layers, [](const Layer& layer) {
    return layer.as<CurveLayer>() != nullptr && flows(*layer.as<CurveLayer>());
  });
}

// The page for a printer that cannot wait for an export. Outputs its pixels.
Result<nlohmann::json> printPictureCall(App& app, const Call& call) {
  constexpr double kPixels = 4e6;  // A4 at 200 dpi.
  Drawing drawing = app.state().drawing();
  if (printsAsWhite(drawing.page.paper)) drawing.page.paper = Colour::rgb(0xffffff);
  const Vec size = drawing.page.size;
  const auto pixels = [&](double mm) { return 1 + static_cast<int>(mm * std::sqrt(kPixels / (size.x * size.y))); };
  const Image image = picture(drawing, drawing.page.box(), pixels(size.x), pixels(size.y));
  call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
  return nlohmann::json{{"columns", image.width}, {"width", size.x}, {"height", size.y}};
}

std::optional<View> finestHiddenPicture(const Drawing& drawing) {
  const std::vector<View> found = hiddenPictures(drawing, 1);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

// Replies with the link. If the drawing hides a picture, also with the zoom that shows it, and then outputs that
// picture as the whole link has it and as this one does.
Result<nlohmann::json> coarserLinkJob(const Call& call) {
  const Result<Stored> whole = readLink(call.input);
  if (!whole) return fail(whole.error());
  const std::string base = call.text("base").value_or("");
  auto coarser = coarsenedForLink(whole->drawing, whole->view, base, kChatLinkLength - kRoomForNames);
  if (!coarser) coarser = coarsenedForLink(whole->drawing, whole->view, base, kChatLinkLength);
  if (!coarser)
    return fail("Even without its detail, this drawing's link is too long."_t, "Shorten the title, or share a file."_t);
  nlohmann::json reply{{"link", writeLink(*coarser, whole->view, base)}};
  if (const auto hidden = finestHiddenPicture(whole->drawing)) {
    const auto left = finestHiddenPicture(*coarser);
    reply["zoom"] = std::max(coarser->page.size.x, coarser->page.size.y) / hidden->size.x;
    reply["lost"] = !left || length((left->centre - hidden->centre).rounded()) > hidden->size.x;
    outputPicture(whole->drawing, hidden, call);
    outputPicture(*coarser, hidden, call);
  }
  return reply;
}

// Replies with the title, and outputs a picture of the page.
Result<nlohmann::json> cardJob(const Call& call) {
  return openDrawing(call.input).map([&](Stored stored) {
    static_cast<void>(settleLayers(stored.drawing, false));
    outputPicture(stored.drawing, {}, call);
    return nlohmann::json(stored.drawing.title);
  });
}

}  // namespace

Feature sharingFeature() {
  return {.calls = {{"link", linkCall, "{ base: string }", "string"},
                    {"printPicture", printPictureCall, "object", "{ columns: number; width: number; height: number }"},
                    {"flows", flowsCall, "object", "boolean"},
                    {"leftOutOfLink",
                     [](App& app, const Call&) -> Reply { return leftOutOfLink(app.state().drawing()).text(); },
                     "object", "string"}}};
}

std::vector<WorkerCall> sharingWork() {
  return {{"coarserLink", coarserLinkJob, "{ base: string; size: number }",
           "{ link: string; zoom?: number; lost?: boolean }"},
          {"linkPicture", linkPictureJob, "{ size: number }"},
          {"card", cardJob, "{ size: number }", "string"}};
}

}  // namespace fp
