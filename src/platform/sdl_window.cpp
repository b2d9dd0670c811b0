#include "platform/sdl_window.h"

#include <emscripten/html5.h>

namespace fp {

Result<std::unique_ptr<SdlWindow>> SdlWindow::open() {
  // By default SDL listens to the whole page's keys and cancels the browser's shortcuts. This element never has focus.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#no-keys");
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_ASYNCIFY, "0");
  if (SDL_VideoInit(nullptr) != 0) return fail(verbatim(SDL_GetError()));
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  // The page sizes the canvas, since only it hears of every change of size and pixel ratio.
  SDL_Window* window = SDL_CreateWindow("FlowPaint", 0, 0, 1, 1, SDL_WINDOW_OPENGL);
  SDL_GLContext context = window != nullptr ? SDL_GL_CreateContext(window) : nullptr;
  if (context == nullptr) return fail(verbatim(SDL_GetError()));
  // SDL would cancel every touch, and a cancelled touch makes no click, which web/input/taps.ts waits for.
  emscripten_set_touchstart_callback("#canvas", nullptr, false, nullptr);
  emscripten_set_touchmove_callback("#canvas", nullptr, false, nullptr);
  emscripten_set_touchend_callback("#canvas", nullptr, false, nullptr);
  return std::make_unique<SdlWindow>(window, context);
}

SdlWindow::~SdlWindow() {
  SDL_GL_DeleteContext(context_);
  SDL_DestroyWindow(window_);
}

void SdlWindow::setCursor(SDL_SystemCursor shape) {
  if (shape == shape_) return;
  shape_ = shape;
  cursor_.reset(SDL_CreateSystemCursor(shape));
  SDL_SetCursor(cursor_.get());
}

void SdlWindow::endFrame() {
  SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
  SDL_GL_SwapWindow(window_);
}

}  // namespace fp
