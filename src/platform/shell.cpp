#include "platform/shell.h"

#include <malloc.h>

namespace fp {
namespace {

using nlohmann::json;

// ImGui settles a change over a few frames: one to act on it, one to measure a new window, one to show it.
constexpr int kSettlingFrames = 3;
constexpr Colour kProgressBar = Colour::rgb(0x2f54b8);

// Joins the boxes that overlap, so that no pixel is drawn twice.
std::vector<Box> merged(const std::vector<Box>& boxes, const Box& canvas) {
  std::vector<Box> apart;
  for (const Box& given : boxes) {
    if (!given.overlaps(canvas)) continue;
    Box box = given.within(canvas);
    const auto overlaps = [&](const Box& other) { return box.overlaps(other); };
    for (auto other = apart.begin(); (other = std::ranges::find_if(apart, overlaps)) != apart.end(); apart.erase(other))
      box.add(*other);
    apart.push_back(box);
  }
  return apart;
}

}  // namespace

Shell::Shell(std::unique_ptr<SdlWindow> window)
    : window_(std::move(window)), graphics_(std::make_unique<Graphics>(app_)) {
  reserve_.reserve(std::size_t{16} << 20U);
}

void Shell::pointer(const PointerEvent& event) {
  wake();
  Gestures& gestures = app_.gestures();
  if (gestures.owns(event.id) || !graphics_) return gestures.handle(event);
  // A hand that rests on a panel while the pen paints must not press anything.
  if (gestures.penIsDown()) return;
  ui::PanelInput& input = graphics_->input;
  const double ratio = app_.state().screen.ratio;
  if (input.pressed() || ui::PanelInput::covers(event.at, ratio)) {
    const auto takeInput = [&] {
      for (int i = 0; event.phase == Phase::up && i < 8 && ui::Interface::hasInput(); ++i)
        layOut(*graphics_, event.time);
    };
    // ImGui would take a drag's last move and its release in one frame, and the control would miss that move.
    takeInput();
    input.handle(event, ratio, graphics_->interface.context().keepsDrag(event.at));
    gestures.handle({.phase = Phase::leave, .id = event.id});
    framesOwed_ = kSettlingFrames;
    // Browsers open dialogs, keyboards and the clipboard only from inside the event, so a click acts at once.
    takeInput();
  } else {
    input.leave();
    gestures.handle(event);
  }
}

void Shell::wheel(const json& args) {
  const Vec at{args.at("x"), args.at("y")};
  const Vec delta{args.at("dx"), args.at("dy")};
  const double ratio = app_.state().screen.ratio;
  if (graphics_ && ui::PanelInput::covers(at, ratio)) return ui::PanelInput::wheel(at, delta.y, ratio);
  app_.gestures().wheel(at, delta, args.at("pinch"), args.at("shift"));
}

bool Shell::key(const json& args) {
  const Key key{args.at("key"), args.at("code"), args.at("mod"), args.at("shift"), args.at("alt")};
  if (args.at("up")) {
    app_.keyUp(key);
    return false;
  }
  if (graphics_ && key.key == "Escape" && ui::Interface::closePopups()) return true;
  return app_.keyDown(key);
}

json Shell::widgets() {
  json all = json::object();
  if (!graphics_) return all;
  for (int i = 0; i < kSettlingFrames && framesOwed_ > 0; ++i) layOut(*graphics_, time_);
  for (const auto& [name, box] : graphics_->interface.context().widgets())
    all[name] = {{"x", box.min.x}, {"y", box.min.y}, {"width", box.size().x}, {"height", box.size().y}};
  return all;
}

// The calls that tell of the window and its input. None for any other.
std::optional<json> Shell::windowCall(const Call& call) {
  const json& args = call.args;
  if (call.method == "key") return key(args);
  if (call.method == "wheel") {
    wheel(args);
  } else if (call.method == "screen") {
    app_.setScreen({{args.at("width"), args.at("height")}, args.at("ratio"), args.at("touch"), args.at("mac")});
    exposed_ = true;
  } else if (call.method == "blur") {
    app_.loseFocus();
    if (graphics_) graphics_->input.leave();
  } else if (call.method == "repaint") {
    if (graphics_) graphics_->renderer.invalidate();
    if (graphics_ && graphics_->trail) graphics_->trail->invalidate();
    exposed_ = true;
  } else if (call.method == "contextLost") {
    graphics_.reset();
  } else if (call.method == "contextRestored") {
    graphics_.reset();
    graphics_ = std::make_unique<Graphics>(app_);
    exposed_ = true;
  } else {
    return std::nullopt;
  }
  return json();
}

// The steps of a picture of the 3D view.
Result<json> Shell::pictureCall(const Call& call) {
  TrailRenderer* renderer = graphics_ ? graphics_->trail.get() : nullptr;
  if (call.method == "endTrailPicture") {
    if (renderer != nullptr) renderer->dropPicture();
    return json();
  }
  if (renderer == nullptr) return fail("A picture of the landscape needs the 3D view.", "Open it, and export again.");
  if (call.method == "resumeTrailPicture") return renderer->resumePicture(call.output);
  return renderer->beginPicture(app_.state()).map([](Vec size) { return json{size.x, size.y}; });
}

Result<json> Shell::call(const Call& call) {
  if (call.method == "widgets") return widgets();
  if (call.method.ends_with("TrailPicture")) return pictureCall(call);
  const auto handled = windowCall(call);
  constexpr std::array<std::string_view, 4> kChanging{"run", "set", "open", "loadPreferences"};
  if (handled || std::ranges::find(kChanging, call.method) != kChanging.end())
    framesOwed_ = call.method == "wheel" ? std::max(framesOwed_, 1) : kSettlingFrames;
  if (handled) return *handled;

  const int edits = app_.edits();
  Result<json> reply = callApp(app_, call);
  if (app_.edits() != edits) framesOwed_ = kSettlingFrames;
  if (reply && call.method == "stats") {
    (*reply)["frames"] = frames_;
    (*reply)["vertices"] = graphics_ ? graphics_->renderer.vertices() : 0;
    (*reply)["heap_bytes"] = mallinfo().uordblks - reserve_.capacity();
    if (const TrailState& view = app_.state().trail; view.model()) {
      (*reply)["trail"] = {{"resolution", view.model()->landscape.options.resolution},
                           {"cells", view.model()->landscape.cells},
                           {"triangles", view.model()->mesh.triangles()}};
    }
    (*reply)["undo_bytes"] = app_.state().history.bytes();
  }
  return reply;
}

void Shell::layOut(Graphics& graphics, double time) {
  if (graphics.interface.layOut(time)) framesOwed_ = kSettlingFrames;
}

void Shell::frame(double time) {
  if (!graphics_) return;
  time_ = time;
  framesOwed_ = std::max(0, framesOwed_ - 1);
  app_.advance(time);
  layOut(*graphics_, time);
  paint(*graphics_, time);

  const Gestures& gestures = app_.gestures();
  const SDL_SystemCursor tool =
      gestures.activeTool() == Tool::pan ? SDL_SYSTEM_CURSOR_SIZEALL : SDL_SYSTEM_CURSOR_CROSSHAIR;
  window_->setCursor(gestures.cursor() ? tool : SDL_SYSTEM_CURSOR_ARROW);
  window_->endFrame();
  ++frames_;
}

// The canvas keeps its pixels between frames, so only what has changed is drawn: without a GPU, filling the whole
// window costs more than the rest of a painting frame.
void Shell::paint(Graphics& graphics, double time) {
  const State& state = app_.state();
  if (state.in(Place::landscape) != (graphics.trail != nullptr)) {
    graphics.trail = state.in(Place::landscape) ? std::make_unique<TrailRenderer>() : nullptr;
    exposed_ = true;
  }
  const Box canvas = state.target(state.screen.ratio).box;
  const Vec focus = app_.gestures().cursor().value_or(state.panels().viewport.centre());
  std::vector<Box> damage = graphics.interface.damage();
  const std::vector<Box> changed =
      graphics.trail ? std::vector{graphics.trail->update(state, time)} : graphics.renderer.update(state, time, focus);
  const auto pixelsOf = [&](const Box& box) {
    return Box{box.min * state.screen.ratio, box.max * state.screen.ratio}.snapped();
  };
  // The depth swatches follow the zoom. Like the picture, they can wait until it rests.
  if (!graphics.trail && graphics.renderer.hurried()) {
    const Box inspector = pixelsOf(state.panels().inspector);
    std::erase_if(damage, [&](const Box& box) {
      if (inspector.contains(box)) postponed_.add(box);
      return inspector.contains(box);
    });
  } else {
    damage.push_back(std::exchange(postponed_, {}));
  }
  const Box open = pixelsOf(state.panels().viewport).within(canvas);
  for (const Box& box : changed) damage.push_back(box.within(open));
  if (std::exchange(exposed_, false)) damage.push_back(canvas);
  const std::vector<Box> boxes = merged(damage, canvas);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  for (const Box& box : boxes) {
    if (!box.overlaps(open)) continue;
    const Box shown = box.within(open);
    if (graphics.trail) {
      graphics.trail->present(state, shown, ui::kDesk, kProgressBar);
    } else {
      graphics.renderer.present(state, shown, ui::kDesk);
    }
  }
  graphics.interface.draw(boxes);
  // The GPU can start on this frame while the next is worked out.
  glFlush();
}

Error Shell::recoverMemory() {
  reserve_.shrink_to_fit();
  // A frame that broke off has left ImGui and the caches half way.
  const bool hadGraphics = graphics_ != nullptr;
  graphics_.reset();
  Error error = app_.recoverMemory();
  if (hadGraphics) graphics_ = std::make_unique<Graphics>(app_);
  exposed_ = true;
  framesOwed_ = kSettlingFrames;
  return error;
}

std::optional<double> Shell::nextFrame() const {
  if (!graphics_) return std::nullopt;
  if (!settled() || app_.running()) return 0;
  return graphics_->interface.context().wakeIn();
}

bool Shell::settled() const {
  if (!graphics_ || framesOwed_ > 0 || ui::Interface::hasInput()) return false;
  return graphics_->trail ? graphics_->trail->complete() : graphics_->renderer.complete();
}

bool Shell::complete() const { return settled() && !app_.busy(); }

}  // namespace fp
