// Photos in the app: what the photo tool, the colour brush and the panels share.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "base/slices.h"
#include "doc/curve_layer.h"
#include "doc/drawing.h"
#include "doc/retoning.h"
#include "editor/controls/panel.h"
#include "editor/tables/command_kinds.h"

namespace fp {

enum class PhotoMode : std::uint8_t { move, crop, reveal };

template <>
inline constexpr auto kNames<PhotoMode> = names("move", "crop", "reveal");

struct PhotoState {
  struct Correction {
    CurveLayer layer;  // It is for any layer with the same tones.
    std::shared_ptr<Retoning> retoning;
    Slices slices;  // Of its present step.
  };

  // A layer's tones without its retouching.
  struct Tones {
    CurveLayer layer;
    LevelTree tree;
    bool drawn = false;  // From the photo just now, and not merely found on the layer.
  };

  // A layer from an older file, and what findRetouching made of it.
  struct Examined {
    CurveLayer layer;
    CurveLayer tracked;
    bool whole = false;
  };

  PhotoMode mode = PhotoMode::move;
  std::vector<Correction> corrections;  // They join the latest undo step
  int document = 0;                     // of this drawing.
  std::vector<Tones> tones;             // These two hold the latest few.
  std::vector<Examined> examined;
  int warned = -1;         // The revision at which a version was last kept.
  bool redrawing = false;  // The change that is being committed brings tones, and no work by hand.
};

inline constexpr std::string_view kTonesJob = "tones";
// For a command that hands the drawing out: it first finishes that job.
rows::Handler withFinalTones(const rows::Handler& run);

// The photo that the tool moves and crops: the selected layer's, or else the current curve's. Null if there is none.
const PlacedPhoto* photoInHand(const Drawing& drawing);

// The photo that brushes take tones and colours from: the current curve's own, or else the nearest image layer's.
const PlacedPhoto* photoUnder(const Drawing& drawing);

// Whether the layer draws one ink of a separation.
bool isPlate(const CurveLayer& layer);
// The layers that change together: the selected one, or all the plates of a separation.
std::vector<std::size_t> platesOf(const Drawing& drawing);
// Fails if one of them is hidden or locked.
Result<> checkPlates(const Drawing& drawing);

// Makes a change to the current curve, which is added if there is none, and to the other plates of its separation. Each
// is the current one in its turn.
using CurveChange = std::function<Result<>(Drawing&)>;
Result<Drawing> withCurvesChanged(Drawing drawing, const CurveChange& change);
// The same as an undo step.
Result<> changeCurves(State& state, const CurveChange& change);

// Gives those layers a first line from their photo, under what was painted over it, and commits that or only previews
// it. Once committed, their tones are corrected over the next frames, within the same undo step.
enum class Redraw : std::uint8_t { preview, commit, commitBare };
Result<> retone(State& state, Drawing drawing, Redraw how = Redraw::commit);

// The layer with its retouching tracked. If that cannot be told apart and `warn` is set, a version is kept.
CurveLayer withRetouching(State& state, const CurveLayer& layer, bool warn);
// The layer's tones without its retouching, as far as they have been corrected.
LevelTree tonesOf(State& state, const CurveLayer& layer);

// Records what is painted over a photo, and lets its tones follow any other change that the artist makes.
void settlePhotos(State& state, const Drawing& before, Drawing& after);
void photoPanel(Panel& panel);

}  // namespace fp
