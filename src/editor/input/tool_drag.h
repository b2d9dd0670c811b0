#pragma once

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "doc/curve_layer.h"
#include "editor/state.h"
#include "paint/stroke.h"
#include "paint/sweep.h"

namespace fp {

// One press of a tool. It shows its work with State::preview and keeps it with State::commit.
// If it is dropped, by Escape or a second finger, it gets takeBack() in place of finish(), and its preview goes.
class ToolDrag {
 public:
  ToolDrag() = default;
  ToolDrag(const ToolDrag&) = delete;
  ToolDrag& operator=(const ToolDrag&) = delete;
  virtual ~ToolDrag() = default;

  // Samples are in CSS pixels; `straight` says that Shift is down.
  virtual void moveTo(const Sample& sample) = 0;
  // Runs before each frame, for work that is too slow to do at every sample.
  virtual void advance(double /*time*/) {}
  // The pointer has let go here. A drag that something else ends gets only finish().
  virtual void lift(const Sample& /*sample*/) {}
  // Whether it works even while the pointer rests.
  [[nodiscard]] virtual bool timed() const { return false; }
  // Where the tool is, if it trails the pointer.
  [[nodiscard]] virtual std::optional<Vec> cursor() const { return std::nullopt; }
  virtual Result<> finish() = 0;
  // For a drag that changes more than the preview as it goes.
  virtual void takeBack() {}
};

// A drag that makes a drawing from where it began and where it is, once a frame.
class SpanDrag final : public ToolDrag {
 public:
  // `last` says that the drag is over: then it should commit, and until then preview.
  using Apply = std::function<Result<>(Vec from, Vec to, bool last)>;

  SpanDrag(
      const Sample& first, Apply apply, std::function<void()> takeBack = [] {})
      : from_(first.at), to_(first.at), apply_(std::move(apply)), takeBack_(std::move(takeBack)) {}

  void moveTo(const Sample& sample) override {
    const Vec span = sample.at - from_;
    to_ = sample.at;
    if (sample.straight) (std::abs(span.x) > std::abs(span.y) ? to_.y = from_.y : to_.x = from_.x);
    moved_ = true;
  }
  void advance(double /*time*/) override {
    if (std::exchange(moved_, false)) static_cast<void>(apply_(from_, to_, false));
  }
  Result<> finish() override { return apply_(from_, to_, true); }
  void takeBack() override { takeBack_(); }

 private:
  Vec from_;
  Vec to_;
  Apply apply_;
  std::function<void()> takeBack_;
  bool moved_ = false;
};

// A drag of the round brush and its copies, within the selection, that changes the current layer as it goes.
class SweepDrag final : public ToolDrag {
 public:
  // `grain` is a pixel on the page.
  using Dab = std::function<void(CurveLayer& layer, const Stencil& stencil, double grain)>;

  SweepDrag(State& state, const Sample& first, Dab dab);

  void moveTo(const Sample& sample) override;
  void advance(double /*time*/) override;
  Result<> finish() override;

 private:
  State& state_;
  Dab dab_;
  Sample last_;
  std::vector<Move> moves_;
};

}  // namespace fp
