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
  // The tones that are being corrected. They join the undo step that asked for them, if nothing has come after it.
  struct Work {
    std::vector<std::pair<std::size_t, std::shared_ptr<Retoning>>> layers;
    int revision = 0;
    int gesture = 0;

    [[nodiscard]] double progress() const {
      double sum = 0;
      for (const auto& entry : layers) sum += entry.second->progress();
      return sum / static_cast<double>(layers.size());
    }
  };

  PhotoMode mode = PhotoMode::move;
  std::optional<Work> work;
  std::optional<CurveLayer> toned;  // The last layer that was corrected, for the photo brush.
  int steps = 0;
};

struct ShapeState {
  SelectShape shape = SelectShape::lasso;
  Area dragged;  // On the screen.
  std::string text = "Flow";
  double textSize = 120;  // The capitals' height in CSS pixels.
  double textAngle = 0;
};

}  // namespace fp
