#include "ui/context.h"

#include "app/settings.h"
#include "ui/panel_painter.h"

namespace fp::ui {

void Context::beginFrame(double time) {
  time_ = time;
  panels_ = state().panels();
  widgets_.clear();
  dragZones_.clear();
  wakeIn_.reset();
  if (!std::exchange(resting_, false)) restingOn_ = 0;
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    ++presses_;
    pressClosedPopup = !GImGui->OpenPopupStack.empty();
  }
  constexpr std::size_t kSparePictures = 80;
  if (pictures_.size() > kSparePictures)
    std::erase_if(pictures_, [](const auto& entry) { return entry.second.lastFrame < ImGui::GetFrameCount() - 1; });
}

bool Context::endFrame() {
  const auto queue = std::exchange(queue_, {});
  for (const auto& change : queue) change();
  return !queue.empty();
}

Value Context::get(std::string_view key) const { return getSetting(state(), key).value(); }

void Context::set(std::string_view key, const Value& value) {
  if (value != get(key))
    queue_.emplace_back(
        [=, this, name = std::string(key)] { app_.report(app_.set(name, value, presses_, Caller::artist)); });
}

void Context::run(std::string_view command, const Args& args) {
  queue_.emplace_back([=, this, id = std::string(command)] { app_.report(app_.run(id, args, Caller::artist)); });
}

void Context::editText(Args target, std::string_view label, const std::string& text, const ImRect& rect) {
  const Box box = css(rect);
  target["label"] = std::string(label);
  target["text"] = text;
  target["box"] = std::vector{box.min.x, box.min.y, box.size().x, box.size().y};
  app_.request({"edit-text", std::move(target)});
}

Box Context::css(const ImRect& rect) const {
  const double ratio = state().screen.ratio;
  return {Vec{rect.Min.x, rect.Min.y} / ratio, Vec{rect.Max.x, rect.Max.y} / ratio};
}

void Context::name(std::string_view name, const ImRect& rect) {
  const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
  if (!window.Hidden && window.ClipRect.Contains(rect.GetCenter())) widgets_[std::string(name)] = css(rect);
}

bool Context::restsOn(ImGuiID control) {
  constexpr double kDelay = 0.45;
  resting_ = true;
  if (std::exchange(restingOn_, control) != control) restingSince_ = time_;
  if (time_ - restingSince_ >= kDelay) return true;
  wakeIn_ = restingSince_ + kDelay - time_;
  return false;
}

ImTextureID Context::picture(const std::string& key, const std::function<Image()>& make) {
  auto found = pictures_.find(key);
  if (found == pictures_.end()) {
    const Image image = make();
    found =
        pictures_.emplace(key, Picture{gl::makeTexture(image.width, image.height, GL_RGBA, image.rgba.data())}).first;
  }
  found->second.lastFrame = ImGui::GetFrameCount();
  return idOf(found->second.texture);
}

}  // namespace fp::ui
