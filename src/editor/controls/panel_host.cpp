
#include "editor/controls/panel_host.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

namespace fp {
namespace {

constexpr double kFingerSlop = 8;   // Pixels.
constexpr double kTipDelay = 0.45;  // Seconds.

// A pad that acts keeps its handles for the keyboard. Among others that overlap, the nearest counts.
const Control* controlAt(const Control& holder, Vec at) {
  if (!holder.box.contains(at)) return nullptr;
  if (holder.act) return &holder;
  const Control* nearest = nullptr;
  for (const Control& child : holder.children) {
    const Control* found = controlAt(child, at);
    if (found != nullptr &&
        (nearest == nullptr || distance(found->box.centre(), at) < distance(nearest->box.centre(), at)))
      nearest = found;
  }
  return nearest;
}

// Null if no control holds it.
const Control* holderOf(const Control& within, const Control& held) {
  for (const Control& child : within.children) {
    if (&child == &held) return &within;
    if (const Control* found = holderOf(child, held)) return found;
  }
  return nullptr;
}

bool isDragged(const Control* control) {
  return control != nullptr && (control->kind == Control::Kind::pad || control->kind == Control::Kind::handle);
}

}  // namespace

const Panes& PanelHost::refresh() {
  panes_ = app_.describe();
  const std::pair subject(&app_.state().tool(), &app_.state().host());
  if (std::exchange(inspected_, subject) != subject) scrolls_.erase("inspector");
  arrange(panes_, ruler_, scrolls_);
  // Only the inspector is found again where it was left.
  std::erase_if(scrolls_,
                [&](const auto& entry) { return entry.first != "inspector" && paneCalled(entry.first) == nullptr; });
  return panes_;
}

void PanelHost::pointer(const PointerEvent& event) {
  Gestures& gestures = app_.gestures();
  if (gestures.owns(event.id)) return gestures.handle(event);
  // A hand that rests on a panel while the pen paints must not press anything.
  if (gestures.penIsDown()) return;
  if (event.phase == Phase::down || grip_) refresh();
  if (!grip_ && !covers(event.at)) {
    leave();
    return gestures.handle(event);
  }
  gestures.handle({.phase = Phase::leave, .id = event.id});
  if (grip_ && grip_->pointer != event.id) return;
  if (event.phase == Phase::cancel || event.phase == Phase::leave) return leave();
  if (event.phase == Phase::down) press(event);
  if (!grip_) return hover(event);
  follow(*grip_, event);
  if (event.phase != Phase::up) return;
  grip_.reset();
  if (event.device == Device::touch) leave();
}

void PanelHost::wheel(const Wheel& wheel) {
  refresh();
  if (!covers(wheel.at)) return app_.gestures().wheel(wheel);
  if (const Pane* pane = paneAt(wheel.at)) scrolls_[pane->name] = pane->scroll + wheel.delta.y;
  tipAt_.reset();
}

void PanelHost::leave() {
  // A pad may be holding something for the drag.
  if (grip_ && grip_->mode == Mode::holding && isDragged(refresh().find(grip_->target.control)))
    act(*grip_, {.phase = Phase::up, .at = grip_->last});
  grip_.reset();
  pointed_ = {};
  tipAt_.reset();
}

void PanelHost::reveal(std::string_view name, double time) {
  leave();
  if (name.empty()) return;
  for (const Pane& pane : refresh().all | std::views::reverse) {
    const Control* control = pane.body.find(name);
    if (control == nullptr) continue;
    const Box room = pane.box.grown(-10);
    scrolls_[pane.name] =
        pane.scroll + std::min(control->box.min.y - room.min.y, std::max(0.0, control->box.max.y - room.max.y));
    pointed_ = {pane.name, control->name};
    tipAt_ = time + kTipDelay;
    return;
  }
}

// While a popup or a dialog is open, every press belongs to the panes.
bool PanelHost::covers(Vec at) const {
  return paneAt(at) != nullptr || (!panes_.all.empty() && panes_.all.back().kind >= Pane::Kind::dialog);
}

const Pane* PanelHost::paneAt(Vec at) const {
  for (const Pane& pane : panes_.all | std::views::reverse) {
    if (pane.box.contains(at)) return &pane;
    if (pane.kind == Pane::Kind::dialog) break;
  }
  return nullptr;
}

const Pane* PanelHost::paneCalled(std::string_view name) const {
  const auto found = std::ranges::find(panes_.all, name, &Pane::name);
  return found != panes_.all.end() ? &*found : nullptr;
}

PanelHost::Address PanelHost::addressAt(Vec at) const {
  const Pane* pane = paneAt(at);
  if (pane == nullptr) return {};
  const Control* control = controlAt(pane->body, at);
  return {pane->name, control != nullptr ? control->name : std::string()};
}

const Control* PanelHost::find(const Address& address) const {
  const Pane* pane = paneCalled(address.pane);
  return pane != nullptr ? pane->body.find(address.control) : nullptr;
}

void PanelHost::hover(const PointerEvent& event) {
  if (std::exchange(pointed_, addressAt(event.at)) == pointed_) return;
  tipAt_ = event.time + kTipDelay;
  // With one menu open, pointing at the next opens that.
  const Control* open = refresh().find(app_.state().ui.popup);
  const Control* control = lit();
  if (open == nullptr || control == nullptr || control == open) return;
  const Control& body = paneCalled(pointed_.pane)->body;
  const Control* holder = holderOf(body, *control);
  if (holder->set == Control::Set::menubar && holder == holderOf(body, *open)) app_.use(*control);
}

void PanelHost::press(const PointerEvent& event) {
  const Pane* pane = paneAt(event.at);
  Grip grip{event.id, Mode::holding, addressAt(event.at), event.at, event.at, pane != nullptr ? pane->scroll : 0};
  const Pane* popup = panes_.ofKind(Pane::Kind::popup);
  if (pane != nullptr && pane->overflow > 0) {
    if (event.device == Device::touch) {
      if (!isDragged(find(grip.target))) grip.mode = Mode::waiting;
    } else if (event.at.x >= scrollThumbOf(*pane).min.x) {
      grip.mode = Mode::onThumb;
    }
  }
  if (popup != nullptr && pane != popup && grip.target.control != popup->name) {
    app_.edit().ui.popup.clear();
  } else if (const Control* close = pane == nullptr ? panes_.find("dialog.close") : nullptr) {
    app_.use(*close);
  }
  ++presses_;
  tipAt_.reset();
  grip_ = grip;
  refresh();
}

void PanelHost::follow(Grip& grip, const PointerEvent& event) {
  const Pane* pane = paneCalled(grip.target.pane);
  if (pane == nullptr) return;
  const Vec moved = event.at - grip.start;
  if (grip.mode == Mode::waiting && (length(moved) > kFingerSlop || event.phase == Phase::up))
    grip.mode = length(moved) > kFingerSlop && std::abs(moved.y) > std::abs(moved.x) ? Mode::scrolling : Mode::holding;
  if (grip.mode == Mode::scrolling) scrolls_[pane->name] = grip.scroll - moved.y;
  if (grip.mode == Mode::onThumb && pane->overflow >= 1) {
    const Box thumb = scrollThumbOf(*pane);
    const double ratio = pane->overflow / std::max(1.0, pane->box.size().y - thumb.size().y);
    if (event.phase == Phase::down && !thumb.contains(event.at)) grip.scroll += (event.at.y - thumb.centre().y) * ratio;
    scrolls_[pane->name] = grip.scroll + moved.y * ratio;
  }
  if (grip.mode == Mode::holding) act(grip, event);
  grip.last = event.at;
}

void PanelHost::act(const Grip& grip, const PointerEvent& event) {
  const Control* control = find(grip.target);
  if (control == nullptr) return;
  pointed_ = grip.target;
  const bool ends = event.phase == Phase::up;
  const UndoGroup group{UndoGroup::Of::panel, presses_};
  if (control->kind == Control::Kind::slider && control->enabled) {
    const Box groove = grooveOf(*control, panes_.layout().compact);
    const double share = std::clamp((event.at.x - groove.min.x) / groove.size().x, 0.0, 1.0);
    app_.use(*control, {.value = control->track.valueAt(app_.state().screen.mirrored ? 1 - share : share)}, group);
  } else if (isDragged(control)) {
    const Control* pad =
        control->kind == Control::Kind::pad ? control : holderOf(paneCalled(grip.target.pane)->body, *control);
    app_.use(*control, {.drag = Use::Drag{pad->box, grip.start, grip.last, event.at, ends}}, group);
  } else if (ends && control->box.contains(event.at)) {
    // Text is typed into the page's own element, with the keyboard, clipboard and accents that go with one.
    if (control->kind == Control::Kind::field && control->enabled)
      return app_.edit().request("focus", {{"name", control->name}});
    const bool unfolds = control->kind == Control::Kind::fold && control->open == false;
    app_.use(*control, {}, group);
    if (unfolds) showUnfolded(grip.target);
  }
}

// A section at the foot of a pane would open out of sight.
void PanelHost::showUnfolded(const Address& fold) {
  refresh();
  const Pane* pane = paneCalled(fold.pane);
  const Control* head = find(fold);
  if (head == nullptr) return;
  const auto& rows = holderOf(pane->body, *head)->children;
  const auto body = std::next(std::ranges::find(rows, head, [](const Control& row) { return &row; }));
  if (body == rows.end()) return;
  const Box room = pane->box.grown(-10);
  scrolls_[pane->name] =
      pane->scroll + std::max(0.0, std::min(body->box.max.y - room.max.y, head->box.min.y - room.min.y));
}

}  // namespace fp
