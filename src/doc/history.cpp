#include "doc/history.h"

#include <set>

#include "base/words.h"
#include "doc/shaping/settled.h"

namespace fp {
namespace {

std::size_t sheetBytesBeyond(const CurveLayer& layer, const CurveLayer& old) {
  std::size_t bytes = 0;
  if (const auto& settled = layer.flow.settled; settled && settled != old.flow.settled)
    bytes += linksOf(settled->thread) * sizeof(Knot) + settled->code.size();
  if (const auto shape = layer.outline.value_or(Outline()).shape;
      shape && shape != old.outline.value_or(Outline()).shape)
    for (const std::vector<Vec>& polygon : *shape) bytes += polygon.size() * sizeof(Vec);
  if (layer.flow.comb && layer.flow.comb != old.flow.comb)
    for (const Combing& stroke : *layer.flow.comb) bytes += sizeof stroke + stroke.points.size() * sizeof(Vec);
  return bytes;
}

void addBeyond(const Layer& layer, const Layer* other, Footprint& total) {
  total.bytes += sizeof(Layer);
  if (const PlacedPhoto* own = layer.photo()) {
    const PlacedPhoto old = other != nullptr && other->photo() != nullptr ? *other->photo() : PlacedPhoto();
    for (const PhotoPtr& photo : {own->photo, own->uncropped})
      if (photo && photo != old.photo && photo != old.uncropped)
        total.bytes += photo->pixels().rgba.size() * 4 / 3 + photo->file().size();
  }
  layer.visit(
      [&](const CurveLayer& curve) {
        const CurveLayer* old = other != nullptr ? other->as<CurveLayer>() : nullptr;
        curve.tree.addBeyond(old != nullptr ? old->tree : LevelTree(), total);
        curve.tints.tree.addBeyond(old != nullptr ? old->tints.tree : Tree<Tint>(), total);
        treeKeptBy(curve).addBeyond(old != nullptr ? treeKeptBy(*old) : LevelTree(), total);
        total.bytes += sheetBytesBeyond(curve, old != nullptr ? *old : CurveLayer());
        if (curve.photo)
          curve.photo->addBeyond(old != nullptr ? old->photo.value_or(PhotoSource{}) : PhotoSource{}, total);
      },
      [&](const OrnamentLayer& ornament) {
        total.bytes += bytesBeyond(ornament, other != nullptr ? other->as<OrnamentLayer>() : nullptr);
      },
      [](const ImageLayer&) {},
      [&](const TextLayer& text) {
        total.bytes += bytesBeyond(text, other != nullptr ? other->as<TextLayer>() : nullptr);
      });
}

Footprint beyond(const Drawing& drawing, const Drawing& other) {
  Footprint total{0, sizeof(Drawing) + drawing.title.size() + drawing.author.size()};
  for (const Place& place : drawing.places) total.bytes += sizeof place + place.name.size();
  for (std::size_t i = 0; i < drawing.layers.size(); ++i)
    addBeyond(drawing.layers[i], i < other.layers.size() ? &other.layers[i] : nullptr, total);
  return total;
}

std::size_t photoBytes(const Drawing& drawing) {
  std::set<PhotoPtr> photos;
  for (const Layer& layer : drawing.layers)
    if (const PlacedPhoto* own = layer.photo()) photos.insert({own->photo, own->uncropped});
  std::size_t bytes = 0;
  for (const PhotoPtr& photo : photos) bytes += photo ? photo->file().size() : 0;
  return bytes;
}

bool changesChosenLayer(const Drawing& before, const Drawing& after) {
  if (before.layers.size() != after.layers.size()) return true;
  return before.page.size == after.page.size && before.layers[after.selected] != after.layer();
}

}  // namespace

History::History(Drawing first, std::size_t budget) : budget_(budget) {
  const std::size_t nodes = beyond(first, {}).nodes;
  steps_.push_back({std::move(first), 0, nodes});
}

std::size_t History::drawingBytes() const { return beyond(now(), {}).bytes; }

Result<> History::push(Drawing drawing, UndoGroup group) {
  if (drawing == now()) {
    select(drawing.selected);
    return {};
  }
  if (drawing.layers.size() > kMaxLayers)
    return fail("A drawing can have at most {} layers."_t(kMaxLayers), "Delete one first."_t);
  if (group.of == UndoGroup::Of::latest && group_ == UndoGroup()) group_ = group;
  if (group.of == UndoGroup::Of::latest) group = group_;
  if (photoBytes(drawing) > std::max(kMaxPhotoBytes, photoBytes(now())))
    return fail("That would take the drawing's photos past their limit of {} MB."_t(kMaxPhotoBytes >> 20U),
                "Delete a layer that has one first."_t);
  const bool continues = group != UndoGroup() && group == group_ && canUndo();
  const std::size_t kept = continues ? now_ : now_ + 1;
  const Step& before = steps_[kept - 1];
  const Footprint replaced = beyond(before.drawing, drawing);
  const std::size_t nodes = before.nodes - replaced.nodes + beyond(drawing, before.drawing).nodes;
  if (nodes > kMaxNodes)
    return fail("That would take the drawing past its limit of {} nodes."_t(readableCount(kMaxNodes)),
                "Erase some detail first."_t);
  const auto chosen = changesChosenLayer(before.drawing, drawing)
                          ? std::optional(std::pair(before.drawing.selected, drawing.selected))
                          : std::nullopt;

  // The one thing that can run out of memory comes before anything is changed.
  const bool backAtStart = drawing == before.drawing;
  steps_.push_back({std::move(drawing), replaced.bytes, nodes, chosen});
  bytes_ += replaced.bytes;
  std::swap(steps_[kept], steps_.back());
  now_ = backAtStart ? kept - 1 : kept;
  while (canRedo()) forgetNewest();
  group_ = backAtStart ? UndoGroup() : group;
  makeRoom(0);
  return {};
}

std::vector<Drawing> History::past() const {
  std::vector<Drawing> drawings;
  for (std::size_t i = 0; i <= now_; ++i) drawings.push_back(steps_[i].drawing);
  return drawings;
}

void History::undo() {
  group_ = {};
  if (!canUndo()) return;
  const Step& step = steps_[now_--];
  select(step.chosen ? step.chosen->first : step.drawing.selected);
}

void History::redo() {
  group_ = {};
  if (!canRedo()) return;
  const std::size_t selected = now().selected;
  const Step& step = steps_[++now_];
  select(step.chosen ? step.chosen->second : selected);
}

void History::shrinkTo(std::size_t bytes) {
  while (bytes_ > bytes && canUndo()) forgetOldest();
  while (bytes_ > bytes && canRedo()) forgetNewest();
}

void History::makeRoom(std::size_t taken) {
  while (bytes_ + taken > budget_ && now_ > 1) forgetOldest();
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
