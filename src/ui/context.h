#pragma once

#include <imgui.h>
#include <imgui_internal.h>
#include <any>
#include <typeindex>

#include <functional>
#include <set>

#include "app/app.h"
#include "raster/image.h"
#include "render/gl.h"
#include "ui/theme.h"

namespace fp::ui {

// What panels draw with. They read one state for the whole frame and queue their changes, which run after it.
// ImVec2 and ImRect are device pixels; Vec, Box and plain lengths are CSS pixels.
class Context {
 public:
  explicit Context(App& app) : app_(app) {}

  void beginFrame(double time);
  // Runs the queued changes; returns whether there were any.
  bool endFrame();
  void dropPictures() { pictures_.clear(); }

  [[nodiscard]] const State& state() const { return app_.state(); }
  [[nodiscard]] const Gestures& gestures() const { return app_.gestures(); }
  [[nodiscard]] const Summary& summary() const { return app_.summary(); }
  [[nodiscard]] const Panels& panels() const { return panels_; }
  [[nodiscard]] bool compact() const { return panels_.compact; }

  [[nodiscard]] Value get(std::string_view key) const;
  [[nodiscard]] double number(std::string_view key) const { return std::get<double>(get(key)); }
  [[nodiscard]] std::string text(std::string_view key) const { return std::get<std::string>(get(key)); }
  [[nodiscard]] bool flag(std::string_view key) const { return std::get<bool>(get(key)); }
  // All that one press sets is one undo step.
  void set(std::string_view key, const Value& value);
  void run(std::string_view command, const Args& args = {});
  // Asks the page for a real text field over `rect`, with the keyboard, clipboard and accents that go with one.
  // `target` says what to do with the text: {key} sets a setting, and {command} runs one with it as `name`.
  void editText(Args target, std::string_view label, const std::string& text, const ImRect& rect);

  [[nodiscard]] float px(double css) const { return static_cast<float>(std::round(css * state().screen.ratio)); }
  [[nodiscard]] ImVec2 px(Vec css) const { return {px(css.x), px(css.y)}; }
  [[nodiscard]] ImRect px(const Box& css) const { return {px(css.min), px(css.max)}; }
  [[nodiscard]] Box css(const ImRect& rect) const;
  // The height of a row of controls, in device pixels.
  [[nodiscard]] float row() const { return px(compact() ? 44 : 26); }

  // Lists a control for widgets(), as far as it is visible.
  void name(std::string_view name, const ImRect& rect);
  [[nodiscard]] const std::map<std::string, Box>& widgets() const { return widgets_; }

  // Marks a control that a finger drags in any direction, so that it does not scroll its panel.
  void keepDrags(const ImRect& rect) { dragZones_.push_back(css(rect)); }
  [[nodiscard]] bool keepsDrag(Vec at) const {
    return std::ranges::any_of(dragZones_, [&](const Box& zone) { return zone.contains(at); });
  }

  // Whether the pointer has rested on this control for long enough to show its tooltip.
  bool restsOn(ImGuiID control);
  // Seconds until a tooltip is due, if one is.
  [[nodiscard]] std::optional<double> wakeIn() const { return wakeIn_; }

  // A texture of the picture that `key` stands for. It is made once, and kept while it is in use.
  ImTextureID picture(const std::string& key, const std::function<Image()>& make);

  // Something that a panel keeps from frame to frame. There is one of each type, made when first asked for.
  template <class T>
  T& kept() {
    std::any& held = kept_[typeid(T)];
    if (!held.has_value()) held = T{};
    return std::any_cast<T&>(held);
  }

  Fonts fonts;
  Frame ruleBoard;        // The rule editor's view of its grid.
  int exportPrompts = 0;  // How many of the state's it has answered.

  bool pressClosedPopup = false;               // Then its release must not open the popup again.
  std::set<std::string, std::less<>> toggled;  // The sections that the user has opened or closed.

 private:
  struct Picture {
    gl::Texture texture;
    int lastFrame = 0;
  };

  App& app_;
  Panels panels_;
  std::vector<std::function<void()>> queue_;
  std::map<std::string, Box> widgets_;
  std::map<std::string, Picture> pictures_;
  std::map<std::type_index, std::any> kept_;
  std::vector<Box> dragZones_;
  int presses_ = 0;
  double time_ = 0;
  ImGuiID restingOn_ = 0;
  double restingSince_ = 0;
  bool resting_ = false;
  std::optional<double> wakeIn_;
};

}  // namespace fp::ui
