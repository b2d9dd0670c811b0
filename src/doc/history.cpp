#include "doc/history.h"

#include <fmt/core.h>

#include "geom/words.h"

namespace fp {
namespace {

void addBeyond(const Layer& layer, const Layer* other, Footprint& total) {
  total.bytes += sizeof(Layer);
  if (const PlacedPhoto* own = layer.photo();
      own != nullptr && (other == nullptr || other->photo() == nullptr || other->photo()->photo != own->photo))
    total.bytes += own->photo->pixels().rgba.size() * 4 / 3 + own->photo->file().size();
  if (const auto* curve = layer.as<CurveLayer>()) {
    const CurveLayer* old = other != nullptr ? other->as<CurveLayer>() : nullptr;
    curve->tree.addBeyond(old != nullptr ? old->tree : LevelTree(), total);
    curve->tints.tree.addBeyond(old != nullptr ? old->tints.tree : Tree<Tint>(), total);
    treeKeptBy(*curve).addBeyond(old != nullptr ? treeKeptBy(*old) : LevelTree(), total);
  } else if (const auto* ornament = layer.as<OrnamentLayer>()) {
    total.bytes += bytesBeyond(*ornament, other != nullptr ? other->as<OrnamentLayer>() : nullptr);
  }
}

Footprint beyond(const Drawing& drawing, const Drawing& other) {
  Footprint total{0, sizeof(History::State) + drawing.title.size() + drawing.author.size()};
  for (std::size_t i = 0; i < drawing.layers.size(); ++i)
    addBeyond(drawing.layers[i], i < other.layers.size() ? &other.layers[i] : nullptr, total);
  return total;
}

}  // namespace

History::History(State first, std::size_t budget) : budget_(budget) {
  const std::size_t nodes = beyond(first.drawing, {}).nodes;
  steps_.push_back({std::move(first), 0, nodes});
}

Result<> History::push(State state, int gesture) {
  if (state == now()) {
    select(state.drawing.selected);
    return {};
  }
  if (state.drawing.layers.size() > kMaxLayers)
    return fail(fmt::format("A drawing can have at most {} layers.", kMaxLayers), "Delete one first.");
  const bool continues = gesture != 0 && gesture == gesture_ && canUndo();
  const std::size_t kept = continues ? now_ : now_ + 1;
  const Step& before = steps_[kept - 1];
  const Footprint replaced = beyond(before.state.drawing, state.drawing);
  const std::size_t nodes = before.nodes - replaced.nodes + beyond(state.drawing, before.state.drawing).nodes;
  if (nodes > kMaxNodes)
    return fail(fmt::format("That would take the drawing past its limit of {} nodes.", readableCount(kMaxNodes)),
                "Erase some detail first.");

  // The one thing that can run out of memory comes before anything is changed.
  const bool backAtStart = state == before.state;
  steps_.push_back({std::move(state), replaced.bytes, nodes});
  bytes_ += replaced.bytes;
  std::swap(steps_[kept], steps_.back());
  now_ = backAtStart ? kept - 1 : kept;
  while (canRedo()) forgetNewest();
  gesture_ = backAtStart ? 0 : gesture;
  while (bytes_ > budget_ && now_ > 1) forgetOldest();
  return {};
}

std::vector<Drawing> History::past() const {
  std::vector<Drawing> drawings;
  for (std::size_t i = 0; i <= now_; ++i)
    if (steps_[i].state.document == now().document) drawings.push_back(steps_[i].state.drawing);
  return drawings;
}

void History::undo() {
  if (canUndo()) --now_;
  gesture_ = 0;
}

void History::redo() {
  if (canRedo()) ++now_;
  gesture_ = 0;
}

void History::shed() {
  for (std::size_t count = now_ / 2; count > 0; --count) forgetOldest();
}

void History::forgetOldest() {
  steps_.pop_front();
  --now_;
  bytes_ -= std::exchange(steps_.front().bytes, 0);
}

void History::forgetNewest() {
  bytes_ -= steps_.back().bytes;
  steps_.pop_back();
}

}  // namespace fp
