#pragma once

#include <gtest/gtest.h>

#include <random>
#include <string>
#include <vector>

#include "doc/drawing.h"
#include "geom/path.h"
#include "paint/stroke.h"

namespace fp {

void PrintTo(const Vec& p, std::ostream* out);
void PrintTo(const Level& level, std::ostream* out);

using Line = std::vector<Vec>;

// Keeps every path, with a cubic as `parts` segments.
class Recorder final : public PathSink {
 public:
  void begin(const PathStyle& style) override {
    lines.emplace_back();
    styles.push_back(style);
  }
  void points(std::span<const Vec> points) override {
    lines.back().insert(lines.back().end(), points.begin(), points.end());
  }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) {
      const Vec from = lines.back().back();
      for (int part = 1; part < parts; ++part) {
        const double t = 1.0 * part / parts;
        const double s = 1 - t;
        lines.back().push_back(from * (s * s * s) + cubic.control1 * (3 * s * s * t) +
                               cubic.control2 * (3 * s * t * t) + cubic.end * (t * t * t));
      }
      lines.back().push_back(cubic.end);
    }
  }
  void end(bool closed) override {
    if (closed) lines.back().push_back(lines.back().front());
  }

  int parts = 1;
  std::vector<Line> lines;
  std::vector<PathStyle> styles;
};

// Raw output only: the standard distributions differ between libraries.
class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}
  double real(double from, double to) { return from + (to - from) * (static_cast<double>(engine_()) / 4294967296.0); }
  std::size_t below(std::size_t count) { return engine_() % count; }
  bool chance(double share) { return real(0, 1) < share; }
  Vec point(const Box& box) { return {real(box.min.x, box.max.x), real(box.min.y, box.max.y)}; }

 private:
  std::mt19937 engine_;
};

long fromEnvironment(const char* name, long usual);

RulePtr ruleNamed(std::string_view name);
std::vector<Line> linesOf(const Rule& rule, const LevelTree& tree);
// The same with each cubic as many short segments.
std::vector<Line> flatLinesOf(const Rule& rule, const LevelTree& tree, int parts = 16);
double lengthOf(const Line& line);
testing::AssertionResult sameLine(const Line& actual, const Line& expected, double tolerance);

// Paths are relative to tests/.
std::string readFile(const std::string& path);
Line readCsv(const std::string& path);

// A few strokes of any brush, at up to `fineness` times the default page's size in cells.
Stroke randomStroke(Random& random, const Drawing& drawing, double fineness = 60);
Drawing randomPainting(std::uint32_t seed, const RulePtr& rule, double fineness = 60);

}  // namespace fp
