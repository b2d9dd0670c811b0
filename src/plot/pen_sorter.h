#pragma once

#include <deque>
#include <map>

#include "plot/pens.h"
#include "plot/steps.h"

namespace fp {

// Gives out a layer's steps pen by pen. One walk serves several pens: the steps of those that come later are held, as
// far as a budget goes. A layer of one pen is never held.
class PenSorter final : public StepSink {
 public:
  PenSorter(const PensOfLayers& pensOf, const std::vector<LayerSurvey>& surveys, ScenePlayer& player)
      : pensOf_(pensOf), surveys_(surveys), player_(player) {}

  // Pens must come in order. A pass that does not count is a rehearsal, and is followed by one that does.
  void play(std::size_t layer, std::size_t pen, StepSink& out, bool counts);

  // The pen of the path that comes next, if its steps are wanted.
  std::optional<std::size_t> choose(Colour colour);
  void step(const Step& step) override;

  // Must play the layer into this sorter, with a `choose` before each path.
  std::function<void(std::size_t layer, bool counts)> walk;

 private:
  class Tape {
   public:
    void add(const Step& step);
    void replay(StepSink& out) const;
    [[nodiscard]] std::size_t bytes() const { return points_.size() * sizeof(Vec) + runs_.size() * sizeof(Run); }

   private:
    // Steps of one kind, each of which starts where the last one ended.
    struct Run {
      double width = 0;
      std::uint32_t steps = 0;
      bool curved = false;
    };
    std::deque<Run> runs_;
    std::deque<Vec> points_;
  };
  using Tapes = std::map<std::pair<std::size_t, std::size_t>, Tape>;  // By pen, then layer.

  void drop(Tapes::iterator tape);

  const PensOfLayers& pensOf_;
  const std::vector<LayerSurvey>& surveys_;
  ScenePlayer& player_;
  Tapes tapes_;
  std::size_t bytes_ = 0;

  // Of the walk in hand.
  std::size_t layer_ = 0;
  std::size_t pen_ = 0;
  StepSink* out_ = nullptr;
  std::vector<Tape*> recording_;  // By pen.
  std::size_t chosen_ = 0;
};

}  // namespace fp
