// Strokes as single steps of the pen, and the stages that make a plot of them short and clean.
#pragma once

#include "plot/page_writer.h"

namespace fp {

// The pen lifts before a step that does not start where the last one ended. A step that goes nowhere is a dot.
struct Step {
  Vec from;
  Vec to;
  double width = 0;
  Vec control1;
  Vec control2;
  bool curved = false;

  [[nodiscard]] Step reversed() const { return {to, from, width, control2, control1, curved}; }
  // Of a straight step, between two shares of its length. Its own ends stay exact.
  [[nodiscard]] Step part(double start, double end) const {
    return {start > 0 ? lerp(from, to, start) : from, end < 1 ? lerp(from, to, end) : to, width};
  }
};

class StepSink {
 public:
  StepSink() = default;
  StepSink(const StepSink&) = delete;
  StepSink& operator=(const StepSink&) = delete;
  virtual ~StepSink() = default;

  virtual void step(const Step& step) = 0;
};

// Turns strokes into steps.
class Stepper final : public PathSink {
 public:
  Stepper(StepSink& next, bool chords) : next_(next), chords_(chords) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override {}
  void end(bool closed) override;

 private:
  StepSink& next_;
  bool chords_;
  double width_ = 0;
  Vec first_;
  Vec at_;
  bool started_ = false;
  bool stepped_ = false;
  std::vector<Vec> flat_;
};

// Counts the ink in small squares of the page, and leaves out straight steps where there is too much.
class InkLimiter final : public StepSink {
 public:
  InkLimiter(StepSink& next, Vec size, double widestPen, double coats);

  void step(const Step& step) override;
  [[nodiscard]] double leftOut() const { return leftOut_; }  // Millimetres.

 private:
  StepSink& next_;
  double side_;
  double most_;
  std::size_t columns_;
  std::vector<float> ink_;
  double leftOut_ = 0;
};

// Holds back a few hundred short strokes, joins those that touch, and draws the nearest next, from either end.
class Router final : public StepSink {
 public:
  explicit Router(StepSink& next) : next_(next) {}

  void step(const Step& step) override;
  void flush();

 private:
  struct Held {
    Vec from;
    Vec to;
    std::size_t first = 0;
    std::size_t count = 0;
    bool backwards = false;

    [[nodiscard]] Held reversed() const { return {to, from, first, count, !backwards}; }
  };

  std::optional<Held> takeNearest(Vec p, double within);
  void draw(const Held& stroke);
  void pass(Step step);

  StepSink& next_;
  std::vector<Step> steps_;
  std::vector<Held> held_;
  std::optional<Vec> at_;
  bool passing_ = false;  // The stroke in hand is too long to hold.
};

// Makes one step of several in a straight line.
class Straightener final : public StepSink {
 public:
  explicit Straightener(StepSink& next) : next_(next) {}

  void step(const Step& step) override;
  void flush();

 private:
  StepSink& next_;
  std::optional<Step> run_;
  Vec lead_;  // The run's first step.
};

// Turns steps back into paths, in groups that are begun only once they have something in them.
class StepWriter final : public StepSink {
 public:
  // A group with more than `longest` millimetres of straight steps goes on in further groups, with the next numbers.
  StepWriter(PageWriter& out, double longest) : out_(out), longest_(longest) {}

  void start(PageGroup group);
  void step(const Step& step) override;
  void flush();
  // That of the last group that was written.
  [[nodiscard]] int number() const { return number_; }

 private:
  void write(const Step& step);

  PageWriter& out_;
  double longest_;
  PageGroup group_;
  int parts_ = 0;
  int number_ = 0;
  bool begun_ = false;
  double length_ = 0;
  bool open_ = false;
  Vec at_;
  double width_ = 0;
};

}  // namespace fp
