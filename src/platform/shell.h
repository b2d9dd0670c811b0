#pragma once

#include <nlohmann/json.hpp>

#include <memory>
#include <optional>
#include <vector>

#include "editor/app.h"
#include "editor/controls/panel_host.h"
#include "editor/tables/protocol.h"
#include "platform/sdl_window.h"
#include "render/renderer.h"
#include "render/trail_renderer.h"
#include "ui/interface.h"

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
  App& app() { return app_; }
  // The calls that concern the window. They come before the app's.
  static const std::vector<Method<Shell>>& calls();

 private:
  // Everything that dies with the GL context.
  struct Graphics {
    Renderer renderer;
    std::unique_ptr<TrailRenderer> trail;  // Only while the 3D view is open.
    ui::Interface interface;
  };

  void setScreen(const nlohmann::json& args);
  void repaint();
  Reply beginPicture();
  Reply stats(const Call& call);
  // Brings the panes up to date.
  const Panes& arranged();
  void paint(Graphics& graphics, double time);
  // Whether there is nothing to draw until something happens.
  [[nodiscard]] bool settled() const;

  std::unique_ptr<SdlWindow> window_;
  App app_{kSlice};
  ui::Typesetter type_;
  ui::Theme theme_{};
  PanelHost host_{app_, type_};
  std::unique_ptr<Graphics> graphics_;
  std::vector<char> reserve_;  // Given up when memory runs out, so that there is room to save.
  bool frameOwed_ = true;
  double frames_ = 0;
  double time_ = 0;
  Box postponed_;            // Pixels of the inspector that are out of date.
  std::vector<Box> spoilt_;  // Pixels to draw again whatever has changed.
  bool exposed_ = true;      // The canvas has lost its pixels.
};

}  // namespace fp
