// A drawing at a moment of an animation.
#pragma once

#include <functional>

#include "doc/drawing.h"
#include "doc/view.h"
#include "motion/kind.h"

namespace fp::motion {

struct Moment {
  Drawing drawing;           // To show, not to keep: it may have more layers than a drawing can.
  std::optional<View> view;  // If the animation moves the camera. It has the subject's shape.
};

// What is to be animated.
struct Subject {
  std::vector<Drawing> states;  // As the drawing was made; the last is the finished one. Never empty.
  std::optional<View> view;     // What is looked at, if not the whole page. Detail too fine for it takes no time.
  std::optional<Aim> aim;       // For a zoom; by default, it tours the places, or goes to deepestPlace().
  std::optional<Vec> shape;     // Of a zoom's views, if not the page's.

  [[nodiscard]] const Drawing& finished() const { return states.back(); }
};

// Words that go with the positions between two.
struct Caption {
  double from = 0;
  double to = 0;
  std::string text;
};

// A moment depends on its position alone, so any machine, at any speed, gets the same frames.
class Animation {
 public:
  // Gives the moment at a position from 0 to 1.
  using Script = std::function<Moment(double position)>;

  Animation(double seconds, Script script) : seconds_(seconds), script_(std::move(script)) {}
  // Fails, with the way out, if the subject has nothing that this kind shows.
  static Result<Animation> of(Kind kind, Subject subject);

  // At its natural speed.
  [[nodiscard]] double seconds() const { return seconds_; }
  // At 1 and beyond, the drawing is the finished one.
  [[nodiscard]] Moment at(double position) const { return script_(std::clamp(position, 0.0, 1.0)); }

  std::vector<Caption> captions;

 private:
  double seconds_;
  Script script_;
};

// Whether the drawing has the kind of layer that an animation is about, if it is about one.
bool suits(Kind kind, const Drawing& drawing);

// The position of one of `count` frames, from 0. The last is at 1.
inline double positionOf(int frame, int count) { return count > 1 ? std::min(1.0, frame / (count - 1.0)) : 1; }

// Where the drawing has its finest detail, and a zoom that shows it.
Aim deepestPlace(const Drawing& drawing);

}  // namespace fp::motion
