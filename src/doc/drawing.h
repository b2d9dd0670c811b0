#pragma once

#include <string>
#include <variant>
#include <vector>

#include "curve/rule.h"
#include "curve/tree.h"
#include "doc/page.h"
#include "geom/names.h"

namespace fp {

enum class Show : std::uint8_t { curve, cells, both };
enum class Corners : std::uint8_t { sharp, rounded };
enum class WidthMode : std::uint8_t { pen, hairline, taper };

template <>
inline constexpr auto kNames<Show> = names("curve", "cells", "both");
template <>
inline constexpr auto kNames<Corners> = names("sharp", "rounded");
template <>
inline constexpr auto kNames<WidthMode> = names("pen", "hairline", "taper");

inline constexpr double kMinPen = 0.05;
inline constexpr double kMaxPen = 10;
inline constexpr std::size_t kMaxTextBytes = 1000;   // Of a title or an author.
inline constexpr std::size_t kMaxNodes = 4'000'000;  // Inner nodes, in all of a drawing's trees.

struct LineStyle {
  Show show = Show::curve;
  Colour colour = Colour::rgb(0x14213d);
  Colour cellColour = Colour::rgb(0xe08a3c);
  Corners corners = Corners::sharp;
  WidthMode width = WidthMode::pen;
  double pen = 0.4;  // Millimetres.
  bool endMarks = false;

  bool operator==(const LineStyle&) const = default;
};

// Where a rule's coordinates, which have y up, lie on the page.
struct Placement {
  Vec origin;
  double scale = 1;  // Millimetres to the rule's unit.

  // Centres the whole curve on the page, with a margin.
  static Placement fitting(const Rule& rule, const Page& page);
  [[nodiscard]] Frame frame() const { return {origin, {scale, 0}, {0, -scale}}; }

  bool operator==(const Placement&) const = default;
};

struct CurveLayer {
  RulePtr rule;
  LevelTree tree;
  Placement placement;
  LineStyle style;

  // The rule's top cell in page coordinates, or in whatever space `fromPage` leads to.
  [[nodiscard]] Cell top(const Frame& fromPage = {}) const { return rule->top(fromPage * placement.frame()); }

  bool operator==(const CurveLayer& other) const {
    return *rule == *other.rule && tree == other.tree && placement == other.placement && style == other.style;
  }
};

using Layer = std::variant<CurveLayer>;

// A value: copies are cheap, and share their trees.
struct Drawing {
  std::string title;
  std::string author;
  Page page;
  std::vector<Layer> layers;  // From the bottom up; never empty.

  static Drawing uniform(const RulePtr& rule, Level level, const Page& page = {});
  // What a new drawing starts as.
  static Drawing blank();

  // The layer that brushes and settings act on.
  [[nodiscard]] const CurveLayer& current() const { return std::get<CurveLayer>(layers.back()); }
  CurveLayer& current() { return std::get<CurveLayer>(layers.back()); }

  // Changes the page's size and fits every layer to it.
  void resizePage(Vec size);
  // Changes the current layer's curve and keeps its picture.
  void changeCurve(const RulePtr& rule);

  bool operator==(const Drawing&) const = default;
};

}  // namespace fp
