#include "features/photo/photos.h"

#include <chrono>

#include "base/slices.h"
#include "doc/gate.h"
#include "doc/photo_layers.h"
#include "doc/retouching.h"
#include "features/saving/saving.h"

namespace fp {
namespace {

using Correction = PhotoState::Correction;

// Null unless the layer draws a photo.
template <class AnyLayer>
auto* photoLine(AnyLayer& layer) {
  auto* curve = layer.template as<CurveLayer>();
  return curve != nullptr && curve->photo ? curve : nullptr;
}

// What a layer was before a change, if it drew a photo.
const CurveLayer* formerly(const Drawing& before, const Drawing& after, std::size_t index) {
  return before.layers.size() == after.layers.size() ? photoLine(before.layers[index]) : nullptr;
}

// Keeps no more than a separation needs, and holds on to no other photo.
template <class Entry>
const Entry& remember(std::vector<Entry>& known, Entry entry) {
  const auto photoOf = [](const Entry& each) { return each.layer.photo.value_or(PhotoSource{}).image.photo; };
  std::erase_if(
      known, [&](const Entry& each) { return photoOf(each) != photoOf(entry) || sameTones(each.layer, entry.layer); });
  if (known.size() >= 4) known.erase(known.begin());
  return known.emplace_back(std::move(entry));
}

const PhotoState::Tones* recall(const State& state, const CurveLayer& layer) {
  const auto& known = state.of<PhotoState>().tones;
  const auto found = std::ranges::find_if(known, [&](const auto& each) { return sameTones(each.layer, layer); });
  return found != known.end() ? &*found : nullptr;
}

void showTones(State& state, CurveLayer& layer, const LevelTree& tones) {
  remember(state.of<PhotoState>().tones, {layer, tones, true});
  setFollowingTree(layer, retouched(layer, tones));
}

// Requires a layer that draws a photo.
Layer withRetouchingOf(State& state, Layer layer, const CurveLayer* old, const Page& page, Redraw how) {
  CurveLayer& curve = *photoLine(layer);
  if (old != nullptr) {
    const CurveLayer from =
        how == Redraw::commitBare ? withoutCoats(*old) : withRetouching(state, *old, how == Redraw::commit);
    carryRetouching(curve, from, page);
  }
  // The coats hold all that the way back to another curve or page held of the artist's work.
  if (curve.derivation && derivationOf(curve) == nullptr) {
    curve.derivation = nullptr;
    layer.home = nullptr;
  }
  return layer;
}

// Requires a layer that draws a photo. `old` may be null.
Correction redraw(State& state, Layer& layer, const CurveLayer* old, const Page& page, Redraw how) {
  auto [redrawn, correction] = once([&] {
    Layer drawn = once([&] { return withRetouchingOf(state, layer, old, page, how); }, 0);
    CurveLayer& curve = *photoLine(drawn);
    const auto retoning = std::make_shared<Retoning>(curve, curve.photo.value_or(PhotoSource{}), page);
    // A change of page takes hidden and locked layers along, but the gate would keep a later correction from them.
    while (!checkTarget(drawn) && !retoning->done()) retoning->step();
    showTones(state, curve, retoning->tree());
    return std::pair(drawn, Correction{curve, retoning});
  });
  layer = std::move(redrawn);
  return correction;
}

// Commits trees that are no work by hand.
Result<> commitTones(State& state, Drawing drawing) {
  Slices::noMoreBreaks();
  state.of<PhotoState>().redrawing = true;
  Result<> committed = state.commit(std::move(drawing));
  state.of<PhotoState>().redrawing = false;
  return committed;
}

bool isFor(const Correction& correction, const Layer& layer) {
  const CurveLayer* curve = photoLine(layer);
  return curve != nullptr && curve->photo.value_or(PhotoSource{}).tracked && sameTones(correction.layer, *curve) &&
         checkTarget(layer);
}

Result<double> correctTones(State& state, const ByteSink& /*output*/) {
  std::vector<Correction>& all = state.of<PhotoState>().corrections;
  std::erase_if(all, [&](const Correction& each) {
    return std::ranges::none_of(state.drawing().layers, [&](const Layer& layer) { return isFor(each, layer); });
  });
  if (state.of<PhotoState>().document != state.history.now().document || state.history.canRedo()) all.clear();
  const auto until = std::chrono::steady_clock::now() + kSlice;
  double done = 0;
  for (Correction& each : all) {
    for (Duration left; !each.retoning->done() && (left = until - std::chrono::steady_clock::now()) > Duration();)
      each.slices.run(left, [&] { each.retoning->step(); });
    done += each.retoning->done() ? 1 : std::min(0.99, each.retoning->progress());
  }
  return all.empty() ? 1 : done / static_cast<double>(all.size());
}

void takeTones(State& state, const Result<Job::Outcome>& outcome) {
  const std::vector<Correction> all = std::exchange(state.of<PhotoState>().corrections, {});
  if (!outcome || all.empty()) return;
  Drawing drawing = state.drawing();
  for (const Correction& each : all)
    for (Layer& layer : drawing.layers)
      if (isFor(each, layer)) showTones(state, *photoLine(layer), each.retoning->tree());
  const Acting acting(state, Caller::clock, {UndoGroup::Of::latest});
  state.report(commitTones(state, std::move(drawing)));
}

void correctLater(State& state, Correction correction) {
  std::vector<Correction>& all = state.of<PhotoState>().corrections;
  if (std::exchange(state.of<PhotoState>().document, state.history.now().document) != state.history.now().document)
    all.clear();
  std::erase_if(all, [&](const Correction& other) { return sameTones(other.layer, correction.layer); });
  all.push_back(std::move(correction));
  state.jobs.start({.name = kTonesJob,
                    .runner = Job::Runner::clock,
                    .label = "Correcting the tones…"_t,
                    .awaited = true,
                    .step = correctTones,
                    .apply = takeTones});
}

// The plates of a separation must stay in register, and a margin moves the photo.
void shareMargin(const Drawing& before, Drawing& after) {
  const std::size_t chosen = after.selected;
  const auto index = after.nearest<CurveLayer>();
  const CurveLayer* old = index ? formerly(before, after, *index) : nullptr;
  if (old == nullptr) return;
  const std::optional<double> margin = formOf(after.current()).margin;
  if (formOf(*old).margin == margin) return;
  for (const std::size_t plate : platesOf(after)) {
    after.selected = plate;
    Form form = formOf(after.current());
    form.margin = margin;
    after.changeForm(form);
  }
  after.selected = chosen;
}

void notePainting(State& state, CurveLayer& layer, const CurveLayer& old) {
  if (recall(state, old) == nullptr && old.photo && old.photo->tracked && old.photo->coats.empty())
    remember(state.of<PhotoState>().tones, {old, old.tree, false});
  const PhotoState::Tones* known = recall(state, old);
  noteRetouching(layer, old.tree, known != nullptr ? &known->tree : nullptr);
}

}  // namespace

rows::Handler withFinalTones(const rows::Handler& run) {
  return [=](State& state, const Args& args) {
    finishJob(state, kTonesJob);
    return run(state, args);
  };
}

const PlacedPhoto* photoInHand(const Drawing& drawing) { return drawing.layers[platesOf(drawing).front()].photo(); }

const PlacedPhoto* photoUnder(const Drawing& drawing) {
  if (const auto* own = drawing.hasCurve() ? &drawing.current().photo : nullptr; own != nullptr && *own)
    return &(*own)->image;
  const auto image = drawing.nearest<ImageLayer>();
  return image ? drawing.layers[*image].photo() : nullptr;
}

bool isPlate(const CurveLayer& layer) { return layer.photo && layer.photo->toning.channel != Channel::grey; }

std::vector<std::size_t> platesOf(const Drawing& drawing) {
  const std::size_t chosen =
      drawing.layer().photo() != nullptr ? drawing.selected : drawing.nearest<CurveLayer>().value_or(drawing.selected);
  const auto plate = [&](std::size_t i) {
    return photoLine(drawing.layers[i]) && isPlate(*photoLine(drawing.layers[i]));
  };
  if (!plate(chosen)) return {chosen};
  std::vector<std::size_t> plates;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i)
    if (plate(i) && samePhoto(drawing.layers[i].photo()->photo, drawing.layers[chosen].photo()->photo))
      plates.push_back(i);
  return plates;
}

Result<> checkPlates(const Drawing& drawing) {
  const std::vector<std::size_t> plates = platesOf(drawing);
  for (const std::size_t index : plates) {
    auto open = checkTarget(drawing.layers[index]);
    if (open) continue;
    if (plates.size() > 1)
      open.error().cause = joined(open.error().cause, "The layers of a photo's four inks change together."_t);
    return open;
  }
  return {};
}

Result<Drawing> withCurvesChanged(Drawing drawing, const CurveChange& change) {
  drawing.ensureCurve();
  const std::size_t chosen = std::exchange(drawing.selected, drawing.nearest<CurveLayer>().value_or(0));
  for (const std::size_t plate : platesOf(drawing)) {
    drawing.selected = plate;
    Result<Drawing> changed = once([&] {
      Drawing own = drawing;
      return change(own).map([&] { return std::move(own); });
    });
    if (!changed) return changed;
    drawing = std::move(*changed);
  }
  drawing.selected = chosen;
  return drawing;
}

Result<> changeCurves(State& state, const CurveChange& change) {
  return withCurvesChanged(state.history.now().drawing, change).and_then([&](Drawing drawing) {
    return state.commit(std::move(drawing), "The drawing is already like that."_t);
  });
}

Result<> retone(State& state, Drawing drawing, Redraw how) {
  const Drawing& before = state.history.now().drawing;
  if (auto open = checkPlates(drawing); !open) return open;
  shareMargin(before, drawing);
  std::vector<std::size_t> lines = platesOf(drawing);
  std::erase_if(lines, [&](std::size_t index) { return photoLine(drawing.layers[index]) == nullptr; });
  for (const std::size_t index : lines)
    if (auto usable = checkDrawsPhotos(*photoLine(drawing.layers[index])->rule); !usable) return usable;
  std::vector<Correction> corrections;
  corrections.reserve(lines.size());
  for (const std::size_t index : lines)
    corrections.push_back(redraw(state, drawing.layers[index], formerly(before, drawing, index), drawing.page, how));
  if (how == Redraw::preview) {
    state.preview(std::move(drawing));
    return {};
  }
  if (!corrections.empty() && std::ranges::all_of(corrections, isCovered, &Correction::layer))
    state.tell("None of the photo shows. Paint with Reveal, or press Remove retouching."_t);
  return commitTones(state, std::move(drawing)).map([&] {
    for (Correction& correction : corrections) correctLater(state, std::move(correction));
  });
}

CurveLayer withRetouching(State& state, const CurveLayer& layer, bool warn) {
  if (!layer.photo || layer.photo->tracked) return layer;
  const PhotoState::Examined found = once([&] {
    std::vector<PhotoState::Examined>& known = state.of<PhotoState>().examined;
    if (const auto at = std::ranges::find(known, layer, &PhotoState::Examined::layer); at != known.end()) return *at;
    CurveLayer tracked = layer;
    const bool whole = findRetouching(tracked, state.history.now().drawing.page);
    return remember(known, {layer, std::move(tracked), whole});
  });
  const auto warned = [&] {
    if (warn && !found.whole && std::exchange(state.of<PhotoState>().warned, state.revision) != state.revision)
      keepVersion(state, "This drawing does not record what was painted over its photo, so any such work has gone."_t);
    return found.tracked;
  };
  return once(warned, 0);
}

LevelTree tonesOf(State& state, const CurveLayer& layer) {
  return once([&] {
    if (const PhotoState::Tones* known = recall(state, layer); known != nullptr && known->drawn) return known->tree;
    LevelTree tones = Retoning(layer, layer.photo.value_or(PhotoSource{}), state.drawing().page).tree();
    remember(state.of<PhotoState>().tones, {layer, tones, true});
    return tones;
  });
}

void settlePhotos(State& state, const Drawing& before, Drawing& after) {
  if (state.of<PhotoState>().redrawing) return;
  std::vector<Correction> corrections;
  for (std::size_t i = 0; i < after.layers.size(); ++i) {
    Layer& layer = after.layers[i];
    CurveLayer* curve = photoLine(layer);
    const CurveLayer* old = formerly(before, after, i);
    if (curve == nullptr || old == nullptr || std::ranges::count(before.layers, layer.content, &Layer::content) > 0)
      continue;
    if (!sameTones(*old, *curve)) {
      if (state.caller == Caller::artist && checkDrawsPhotos(*curve->rule))
        corrections.push_back(redraw(state, layer, old, after.page, Redraw::commit));
    } else if (before.page.size != after.page.size) {
      // The page's change went back to the tones of an earlier page, but those of the last one still hold.
      if (curve->tree != old->tree) setFollowingTree(*curve, old->tree);
    } else if (curve->tree != old->tree) {
      notePainting(state, *curve, *old);
    }
  }
  for (Correction& correction : corrections) correctLater(state, std::move(correction));
}

}  // namespace fp
