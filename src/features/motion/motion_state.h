#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "doc/drawing.h"
#include "editor/view/camera.h"
#include "features/export/export_area.h"
#include "motion/kind.h"

namespace fp {
namespace motion {
class Animation;
}

enum class FilmFormat : std::uint8_t { mp4, webm, gif };

template <>
inline constexpr auto kNames<FilmFormat> = names("mp4", "webm", "gif");

enum class FilmProportions : std::uint8_t { own, square, upright, wide };

template <>
inline constexpr auto kNames<FilmProportions> = names("own", "square", "upright", "wide");

struct FilmOptions {
  FilmFormat format = FilmFormat::mp4;
  double size = 1080;  // Pixels along the longer side.
  double fps = 30;
  ExportArea area = ExportArea::page;
  FilmProportions shape = FilmProportions::own;

  // The proportions of a film of something that has these.
  [[nodiscard]] Vec shapeFor(Vec own) const {
    return std::array{own, Vec{1, 1}, Vec{9, 16}, Vec{16, 9}}[static_cast<std::size_t>(shape)];
  }
};

// The timeline. What it plays is shown in the drawing's place, and is never saved.
struct MotionState {
  motion::Kind kind = motion::Kind::replay;
  std::optional<motion::Aim> aim;  // None until someone has chosen one.
  bool playing = false;
  bool loop = false;
  bool captions = true;
  double speed = 1;
  double position = 0;          // From 0 to 1, and beyond while a loop rests on its last frame.
  std::optional<double> clock;  // When the position last moved on.

  std::shared_ptr<const motion::Animation> animation;  // Of this revision and document:
  int revision = 0;
  int document = 0;
  std::optional<double> shownAt;  // The position that `frame` and `camera` are for.
  std::optional<Drawing> frame;
  std::optional<Camera> camera;

  FilmOptions filmOptions;
};

}  // namespace fp
