#pragma once

#include "app/script.h"
#include "platform/sdl_window.h"
#include "render/renderer.h"
#include "render/trail_renderer.h"
#include "ui/interface.h"
#include "ui/panel_input.h"

namespace fp {

// The app in its window: sends input to the panels or to the paper, and draws frames while there is a reason to.
class Shell {
 public:
  explicit Shell(std::unique_ptr<SdlWindow> window);

  void pointer(const PointerEvent& event);
  Result<nlohmann::json> call(const Call& call);
  void frame(double time);
  Error recoverMemory();

  // Seconds until the next frame is wanted: zero for at once, none while the app is idle.
  [[nodiscard]] std::optional<double> nextFrame() const;
  // Whether the screen shows all that has happened.
  [[nodiscard]] bool complete() const;
  [[nodiscard]] int deeds() const { return app_.state().deeds; }
  std::vector<Request> takeRequests() { return app_.takeRequests(); }

 private:
  // Everything that dies with the GL context.
  struct Graphics {
    explicit Graphics(App& app) : interface(app) {}
    Renderer renderer;
    std::unique_ptr<TrailRenderer> trail;  // Only while the 3D view is open.
    ui::Interface interface;
    ui::PanelInput input;
  };

  std::optional<nlohmann::json> windowCall(const Call& call);
  Result<nlohmann::json> pictureCall(const Call& call);
  void wheel(const nlohmann::json& args);
  bool key(const nlohmann::json& args);
  nlohmann::json widgets();
  void layOut(Graphics& graphics, double time);
  void paint(Graphics& graphics, double time);
  // Whether there is nothing to draw until something happens.
  [[nodiscard]] bool settled() const;
  void wake() { framesOwed_ = std::max(framesOwed_, 1); }

  std::unique_ptr<SdlWindow> window_;
  App app_;
  std::unique_ptr<Graphics> graphics_;
  std::vector<char> reserve_;  // Given up when memory runs out, so that there is room to save.
  int framesOwed_ = 2;
  double frames_ = 0;
  double time_ = 0;
  Box postponed_;        // Pixels of the inspector that are out of date.
  bool exposed_ = true;  // The canvas has lost its pixels.
};

}  // namespace fp
