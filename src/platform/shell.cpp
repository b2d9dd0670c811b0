#include "platform/shell.h"

#include <malloc.h>

namespace fp {
namespace {

using nlohmann::json;

Box pixelsOf(const Screen& screen, const Box& box) {
  return Box{box.min * screen.ratio, box.max * screen.ratio}.snapped();
}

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

Shell::Shell(std::unique_ptr<SdlWindow> window) : window_(std::move(window)), graphics_(std::make_unique<Graphics>()) {
  reserve_.reserve(std::size_t{16} << 20U);
  type_.setScreen(1, false);
}

void Shell::pointer(const PointerEvent& event) {
  frameOwed_ = true;
  host_.pointer(event);
}

const Panes& Shell::arranged() {
  type_.setScreen(app_.state().screen.ratio, app_.state().panels().compact);
  return host_.refresh();
}

Reply Shell::call(const Call& call) {
  if (const auto* row = findCall(calls(), call)) return row->run(*this, call);
  const int edits = app_.edits();
  Reply reply = callApp(app_, call);
  frameOwed_ = frameOwed_ || app_.edits() != edits;
  return reply;
}

void Shell::frame(double time) {
  if (!graphics_) return;
  time_ = time;
  frameOwed_ = false;
  const SharedSlice slice;
  app_.advance(time);

  paint(*graphics_, time);
  app_.editUnseen().sharpening = !graphics_->trail && graphics_->renderer.sharpening();
  if (const Message refusal = gl::takeRefusal(); !refusal.empty())
    app_.editUnseen().request("graphics-refused", {{"text", refusal.text()}});

  const Gestures& gestures = app_.gestures();
  const SDL_SystemCursor tool =
      &gestures.activeTool() == &panTool() ? SDL_SYSTEM_CURSOR_SIZEALL : SDL_SYSTEM_CURSOR_CROSSHAIR;
  window_->setCursor(gestures.cursor() ? tool : SDL_SYSTEM_CURSOR_ARROW);
  window_->endFrame();
  ++frames_;
}

// The canvas keeps its pixels between frames, so only what has changed is drawn: without a GPU, filling the whole
// window costs more than the rest of a painting frame.
void Shell::paint(Graphics& graphics, double time) {
  const State& state = app_.state();
  if (state.in(trailWorkspace()) != (graphics.trail != nullptr)) {
    graphics.trail = state.in(trailWorkspace()) ? std::make_unique<TrailRenderer>() : nullptr;
    exposed_ = true;
  }
  const Box canvas = state.target(state.screen.ratio).box;
  const Vec focus = app_.gestures().cursor().value_or(state.panels().viewport.centre());
  const Panes& panes = arranged();
  std::vector<Box> damage =
      graphics.interface.update(panes, type_, theme_, host_.lit(), time >= host_.tipAt().value_or(kInfinity));
  const std::vector<Box> changed =
      graphics.trail ? std::vector{graphics.trail->update(state, time)} : graphics.renderer.update(state, time, focus);

  // The depth swatches follow the zoom. Like the picture, they can wait until it rests.
  if (!graphics.trail && graphics.renderer.hurried()) {
    const Box inspector = pixelsOf(state.screen, state.panels().inspector);
    std::erase_if(damage, [&](const Box& box) {
      if (inspector.contains(box)) postponed_.add(box);
      return inspector.contains(box);
    });
  } else {
    damage.push_back(std::exchange(postponed_, {}));
  }
  const Box open = pixelsOf(state.screen, state.panels().viewport).within(canvas);
  for (const Box& box : changed) damage.push_back(box.within(open));
  for (const Box& box : std::exchange(spoilt_, {})) damage.push_back(box);
  if (std::exchange(exposed_, false)) damage.push_back(canvas);
  const auto shade = [&](Shade which) { return theme_[static_cast<std::size_t>(which)]; };
  const std::vector<Box> boxes = merged(damage, canvas);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  for (const Box& box : boxes) {
    if (!box.overlaps(open)) continue;
    const Box shown = box.within(open);
    if (graphics.trail) {
      graphics.trail->present(state, shown, shade(Shade::desk), shade(Shade::accent));
    } else {
      graphics.renderer.present(state, shown, shade(Shade::desk));
    }
  }
  graphics.interface.draw(boxes);
  // The GPU can start on this frame while the next is worked out.
  glFlush();
}

// The page's own pixels follow part by part.
void Shell::repaint() {
  frameOwed_ = true;
  if (!graphics_) return;
  const State& state = app_.state();
  const Box page = graphics_->renderer.invalidate().within(pixelsOf(state.screen, state.panels().viewport));
  if (graphics_->trail) graphics_->trail->invalidate();
  if (graphics_->trail || page.empty()) {
    exposed_ = true;
  } else {
    spoilt_ = around(page, state.target(state.screen.ratio).box);
  }
}

Error Shell::recoverMemory() {
  reserve_.shrink_to_fit();
  // A frame that broke off has left the draw lists and the caches half way.
  const bool hadGraphics = graphics_ != nullptr;
  graphics_.reset();
  Error error = app_.recoverMemory();
  if (hadGraphics) graphics_ = std::make_unique<Graphics>();
  exposed_ = true;
  frameOwed_ = true;
  return error;
}

std::optional<double> Shell::nextFrame() const {
  if (!graphics_) return std::nullopt;
  if (!settled() || app_.running()) return 0;
  const std::optional<double> tip = host_.lit() != nullptr ? host_.tipAt() : std::nullopt;
  return tip && *tip > time_ ? std::optional(*tip - time_) : std::nullopt;
}

bool Shell::settled() const {
  if (!graphics_ || frameOwed_ || !graphics_->interface.complete()) return false;
  return graphics_->trail ? graphics_->trail->complete() : graphics_->renderer.complete();
}

bool Shell::complete() const { return settled() && !app_.busy(); }

}  // namespace fp
