#include "app/saving.h"

#include <fmt/core.h>

#include "app/feature.h"
#include "doc/picture.h"
#include "io/link.h"
#include "io/open.h"

namespace fp {
namespace {

// `view` is "chosen" for the view unless it is the whole page, or "current" for the view in any case.
Result<nlohmann::json> saveCall(App& app, const Call& call) {
  const State& state = app.state();
  const std::string view = call.text("view").value_or("");
  const std::optional<View> chosen = view == "chosen" ? state.chosenView() : std::nullopt;
  call.output(writeDrawing(state.drawing(), view == "current" ? state.view() : chosen));
  return nlohmann::json();
}

Result<nlohmann::json> linkCall(App& app, const Call& call) {
  return call.text("base").map([&](const std::string& base) {
    return nlohmann::json(writeLink(app.state().drawing(), app.state().chosenView(), base));
  });
}

// What autosave needs to tell whether there is anything to write.
Result<nlohmann::json> documentCall(App& app, const Call& /*call*/) {
  const State& state = app.state();
  const View view = state.chosenView().value_or(View{});
  return nlohmann::json{
      {"document", state.history.now().document},
      {"revision", state.revision},
      {"view", fmt::format("{} {} {} {} {}", view.centre.x, view.centre.y, view.size.x, view.angle, view.flipped)},
      {"title", state.drawing().title},
      {"blank", state.drawing() == Drawing::blank()},
      {"viewing", state.viewing()},
      {"painting", state.live.has_value()}};
}

Result<nlohmann::json> thumbnail(const Drawing& drawing, const Call& call) {
  return toNumber(call.field("size"), "size", 1, 1024).map([&](double size) {
    const Image image = picture(drawing, drawing.page.box(), static_cast<int>(size), static_cast<int>(size));
    call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
    return nlohmann::json();
  });
}

// Replies with the link, and outputs a picture of what it holds.
Result<nlohmann::json> coarserLinkJob(const Stored& stored, const Call& call) {
  const std::string base = call.text("base").value_or("");
  const auto coarser = coarsenedForLink(stored.drawing, stored.view, base, kChatLinkLength);
  if (!coarser)
    return fail("Even without its detail, this drawing's link is too long.", "Shorten the title, or share a file.");
  return thumbnail(*coarser, call).map([&](const nlohmann::json&) {
    return nlohmann::json(writeLink(*coarser, stored.view, base));
  });
}

Result<nlohmann::json> retitleJob(Stored stored, const Call& call) {
  stored.drawing.title = call.text("title").value_or("");
  if (stored.drawing.title.size() > kMaxTextBytes)
    return fail(fmt::format("A title must be at most {} bytes long.", kMaxTextBytes));
  call.output(writeDrawing(stored.drawing, stored.view));
  return nlohmann::json();
}

Result<nlohmann::json> cardJob(const Stored& stored, const Call& call) {
  return thumbnail(stored.drawing, call).map([&](const nlohmann::json&) {
    return nlohmann::json(stored.drawing.title);
  });
}

// A job whose input is a drawing.
template <auto job>
Result<nlohmann::json> onDrawing(const Call& call) {
  return openDrawing(call.input).and_then([&](const Stored& stored) { return job(stored, call); });
}

}  // namespace

void saveLeft(State& state, int document, const Drawing& drawing, const std::optional<View>& view) {
  state.requests.push_back(
      {"leave",
       {{"document", 1.0 * document}, {"text", writeDrawing(drawing, view)}, {"blank", drawing == Drawing::blank()}}});
}

void keepVersion(State& state, const std::string& notice) { state.tell(notice); }

Feature savingFeature() {
  return {.calls = {{"save", saveCall},
                    {"link", linkCall},
                    {"document", documentCall},
                    {"thumbnail", [](App& app, const Call& call) { return thumbnail(app.state().drawing(), call); }}},
          .jobs = {{"coarserLink", onDrawing<coarserLinkJob>},
                   {"retitle", onDrawing<retitleJob>},
                   {"card", onDrawing<cardJob>}}};
}

}  // namespace fp
