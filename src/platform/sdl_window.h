#pragma once

#include <SDL.h>

#include <memory>

#include "base/result.h"

namespace fp {

// SDL's window and its WebGL2 context. Input does not come through it: SDL has no pen pressure on the web, so the page
// passes Pointer Events on itself.
class SdlWindow {
 public:
  static Result<std::unique_ptr<SdlWindow>> open();
  SdlWindow(SDL_Window* window, SDL_GLContext context) : window_(window), context_(context) {}
  SdlWindow(const SdlWindow&) = delete;
  SdlWindow& operator=(const SdlWindow&) = delete;
  ~SdlWindow();

  void setCursor(SDL_SystemCursor shape);
  void endFrame();

 private:
  SDL_Window* window_;
  SDL_GLContext context_;
  SDL_SystemCursor shape_ = SDL_SYSTEM_CURSOR_ARROW;
  std::unique_ptr<SDL_Cursor, decltype(&SDL_FreeCursor)> cursor_{nullptr, SDL_FreeCursor};
};

}  // namespace fp
