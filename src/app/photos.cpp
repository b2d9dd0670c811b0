#include "app/photos.h"

#include <chrono>

#include "doc/photo_layers.h"

namespace fp {
namespace {

constexpr int kFirstPhotoGesture = 1 << 30;  // Apart from those of the panels and the page.
constexpr std::chrono::milliseconds kSlice{25};

bool isPlate(const Layer& layer) {
  const auto* curve = layer.as<CurveLayer>();
  return curve != nullptr && curve->photo && curve->photo->toning.channel != Channel::grey;
}

Result<> commitAs(State& state, Drawing drawing, int gesture) {
  const int outer = std::exchange(state.gesture, gesture);
  auto result = state.commit(std::move(drawing));
  state.gesture = outer;
  return result;
}

}  // namespace

const PlacedPhoto* photoInHand(const Drawing& drawing) { return drawing.layers[platesOf(drawing).front()].photo(); }

const PlacedPhoto* photoUnder(const Drawing& drawing) {
  if (const auto& own = drawing.current().photo) return &own->image;
  const auto image = drawing.nearest<ImageLayer>();
  return image ? drawing.layers[*image].photo() : nullptr;
}

std::vector<std::size_t> platesOf(const Drawing& drawing) {
  const std::size_t chosen =
      drawing.layer().photo() != nullptr ? drawing.selected : drawing.nearest<CurveLayer>().value_or(drawing.selected);
  if (!isPlate(drawing.layers[chosen])) return {chosen};
  std::vector<std::size_t> plates;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i)
    if (isPlate(drawing.layers[i]) && drawing.layers[i].photo()->photo == drawing.layers[chosen].photo()->photo)
      plates.push_back(i);
  return plates;
}

Result<> retone(State& state, Drawing drawing, bool keep) {
  PhotoState::Work work{.gesture = state.gesture != 0 ? state.gesture : kFirstPhotoGesture + ++state.photo.steps};
  for (const std::size_t index : platesOf(drawing)) {
    auto* layer = drawing.layers[index].as<CurveLayer>();
    if (layer == nullptr || !layer->photo) continue;
    if (auto usable = checkDrawsPhotos(*layer->rule); !usable) return usable;
    work.layers.emplace_back(index, std::make_shared<Retoning>(*layer, *layer->photo, drawing.page));
    setFollowingTree(*layer, work.layers.back().second->tree());
  }
  if (!keep) {
    state.preview(std::move(drawing));
    return {};
  }
  return commitAs(state, std::move(drawing), work.gesture).map([&] {
    work.revision = state.revision;
    state.photo.work = work.layers.empty() ? std::nullopt : std::optional(std::move(work));
  });
}

bool correctTones(State& state, double /*time*/) {
  std::optional<PhotoState::Work>& work = state.photo.work;
  if (work && work->revision != state.revision) work.reset();
  if (!work) return false;
  const auto until = std::chrono::steady_clock::now() + kSlice;
  Drawing drawing = state.drawing();
  for (const auto& [index, retoning] : work->layers) {
    for (; !retoning->done(); retoning->step())
      if (std::chrono::steady_clock::now() > until) return true;
    auto& layer = std::get<CurveLayer>(drawing.layers[index].content);
    setFollowingTree(layer, retoning->tree());
    state.photo.toned = layer;
  }
  if (const auto kept = commitAs(state, std::move(drawing), work->gesture); !kept) state.warn(kept.error());
  work.reset();
  return true;
}

}  // namespace fp
