#include "support.h"

#include <fstream>
#include <sstream>

#include "curve/library.h"
#include "curve/trace.h"
#include "paint/tone.h"

namespace fp {

void PrintTo(const Vec& p, std::ostream* out) { *out << "(" << p.x << ", " << p.y << ")"; }
void PrintTo(const Level& level, std::ostream* out) { *out << level.value(); }

long fromEnvironment(const char* name, long usual) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::atol(text) : usual;
}

RulePtr ruleNamed(std::string_view name) { return findRule(name).value(); }

std::vector<Line> linesOf(const Rule& rule, const LevelTree& tree) {
  Recorder recorder;
  trace(rule, tree, {}, recorder);
  return recorder.lines;
}

std::vector<Line> flatLinesOf(const Rule& rule, const LevelTree& tree, int parts) {
  Recorder recorder;
  recorder.parts = parts;
  trace(rule, tree, {}, recorder);
  return recorder.lines;
}

double lengthOf(const Line& line) {
  double total = 0;
  for (std::size_t i = 1; i < line.size(); ++i)
    total += std::hypot(line[i].x - line[i - 1].x, line[i].y - line[i - 1].y);
  return total;
}

testing::AssertionResult sameLine(const Line& actual, const Line& expected, double tolerance) {
  if (actual.size() != expected.size())
    return testing::AssertionFailure() << actual.size() << " points instead of " << expected.size();
  for (std::size_t i = 0; i < actual.size(); ++i) {
    if (distance(actual[i], expected[i]) <= tolerance) continue;
    return testing::AssertionFailure() << "point " << i << " is " << testing::PrintToString(actual[i]) << ", not "
                                       << testing::PrintToString(expected[i]);
  }
  return testing::AssertionSuccess();
}

std::string readFile(const std::string& path) {
  const std::ifstream file("tests/" + path, std::ios::binary);
  EXPECT_TRUE(file) << "cannot read tests/" << path;
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

Line readCsv(const std::string& path) {
  std::istringstream rows(readFile(path));
  std::string header;
  rows >> header;
  Line line;
  Vec p;
  for (char comma = 0; rows >> p.x >> comma >> p.y;) line.push_back(p);
  return line;
}

Stroke randomStroke(Random& random, const Drawing& drawing, double fineness) {
  const CurveLayer& layer = drawing.current();
  Brush brush;
  brush.shape = static_cast<BrushShape>(random.below(4));
  brush.form = static_cast<ProfileForm>(random.below(2));
  brush.pressure = static_cast<PressureUse>(random.below(3));
  brush.size = random.real(1, 50);
  brush.angle = random.real(-90, 90);
  brush.density = random.chance(0.2) ? random.real(0.1, 1) : 1;
  brush.slow = random.chance(0.25);
  brush.rate = 5;
  brush.stopAtWholeLevel = random.chance(0.5);
  const double finest = levelForSpacing(*layer.rule, layer.top(), 200 / fineness).value();
  const double max = random.real(finest / 2, finest);
  const DepthRange depth{Level::of(random.real(0, finest / 2)), Level::of(random.chance(0.5) ? std::ceil(max) : max)};
  const Action action = random.chance(0.6) ? Action::paint : static_cast<Action>(1 + random.below(2));

  double time = 0;
  const auto sample = [&] {
    time += random.real(0, 0.2);
    return Sample{random.point(drawing.page.box()), time, random.real(0, 1), random.chance(0.1)};
  };
  Stroke stroke({layer.rule, layer.top().frame, brush, action, depth, 7}, layer.tree, sample());
  for (std::size_t moves = random.below(3); moves > 0; --moves) stroke.moveTo(sample());
  stroke.finish(time + 0.1);
  return stroke;
}

Drawing randomPainting(std::uint32_t seed, const RulePtr& rule, double fineness) {
  Random random(seed);
  Drawing drawing = Drawing::uniform(rule, Level::of(rule->ground().value() * random.real(0.5, 1.2)));
  for (int i = 0; i < 5; ++i) drawing.current().tree = randomStroke(random, drawing, fineness).tree();
  return drawing;
}

}  // namespace fp
