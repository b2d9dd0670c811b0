// What the tools beyond the brushes remember.
#pragma once

#include "doc/drawing.h"
#include "doc/retoning.h"
#include "geom/area.h"

namespace fp {

struct FieldState {
  struct Applied {
    LevelTree base;
    LevelTree result;
    Area selection;
  };

  Field field;
  std::string curve;          // The one that its levels suit.
  bool levelsChosen = false;  // Until then they go deeper in a selection that is seen close up.
  bool levelsTyped = false;   // By the artist, so that they stay when the curve changes.
  Blend blend = Blend::replace;
  std::optional<Applied> applied;

  // While the tree and the selection are as the field left them, a change of it starts again from this tree. After
  // that there is none, and the next field goes over the last.
  [[nodiscard]] const LevelTree* baseUnder(const LevelTree& tree, const Area& selection) const {
    return applied && applied->result.sameAs(tree) && applied->selection == selection ? &applied->base : nullptr;
  }
};

enum class ColourSource : std::uint8_t { ink, image };
enum class PhotoMode : std::uint8_t { move, crop, reveal };
enum class SelectShape : std::uint8_t { lasso, rectangle, ellipse };

template <>
inline constexpr auto kNames<ColourSource> = names("ink", "image");
template <>
inline constexpr auto kNames<PhotoMode> = names("move", "crop", "reveal");
template <>
inline constexpr auto kNames<SelectShape> = names("lasso", "rectangle", "ellipse");

struct ColourState {
  Colour ink = Colour::rgb(0xe4572e);
  Palette palette = Palette::harbour;
  ColourSource source = ColourSource::ink;
  bool picking = false;
};

struct PhotoState {
  struct Job {
    CurveLayer layer;  // It is for any layer with the same tones.
    std::shared_ptr<Retoning> retoning;
  };

  // The tones that are being corrected. They join the latest undo step.
  struct Work {
    std::vector<Job> jobs;
    int document = 0;

    [[nodiscard]] double progress() const {
      double sum = 0;
      for (const Job& job : jobs) sum += job.retoning->progress();
      return sum / static_cast<double>(jobs.size());
    }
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
  std::optional<Work> work;
  std::vector<Tones> tones;  // These two hold the latest few.
  std::vector<Examined> examined;
  int warned = -1;         // The revision at which a version was last kept.
  bool redrawing = false;  // The change that is being committed brings tones, and no work by hand.
};

struct ShapeState {
  SelectShape shape = SelectShape::lasso;
  Area dragged;  // On the screen.
  std::string text = "Flow";
  double textSize = 120;  // The capitals' height in CSS pixels.
  double textAngle = 0;
};

}  // namespace fp
