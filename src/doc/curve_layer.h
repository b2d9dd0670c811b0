#pragma once

#include "doc/backdrop.h"
#include "doc/line_style.h"
#include "doc/outline.h"
#include "doc/photo_source.h"
#include "doc/placement.h"
#include "paint/tints.h"

namespace fp {

// The curve is larger than the page. Its line is cut at a box, and rejoined along it.
struct Bleed {
  double margin = 10;  // Millimetres that the box leaves free at least.
  Box box;

  bool operator==(const Bleed&) const = default;
};

// Settings that the layer's present form has no use for. They come back with a form that has.
struct Shelved {
  std::optional<double> margin;
  std::optional<Tiling> tiling;
  bool loops = false;     // A colour for each loop.
  std::string loopCurve;  // A curve of one line that was given that colouring all the same.

  bool plainMargin = false;  // Its bleed had no outline, and comes back with none.

  bool operator==(const Shelved&) const = default;
};

struct Derivation;

struct CurveLayer {
  RulePtr rule;
  LevelTree tree;
  Placement placement;
  LineStyle style;
  std::optional<Bleed> bleed;
  std::optional<Backdrop> backdrop;
  std::optional<PhotoSource> photo;
  Tints tints;
  std::optional<Outline> outline;
  Flow flow;
  Box sheet{{}, {1, 1}};  // Where the unit square lies in which the outline's shape and the comb's strokes are given.
  // These two are the way back from a change of form, and make no difference between layers. See doc/painting.h.
  std::shared_ptr<const Derivation> derivation;
  Shelved shelved;

  // The rule's top cell in page coordinates, or in whatever space `fromPage` leads to.
  [[nodiscard]] Cell top(const Lens& fromPage = {}) const;
  // The deepest level that it can be painted to. Retouching follows its photo only as far as doubles reach.
  [[nodiscard]] Level deepest() const { return photo ? rule->maxLevel() : rule->deepest(); }
  // Whether its line or its colours have detail that is this many times smaller than it is.
  [[nodiscard]] bool hasDetail(double smaller) const;
  // The part of the page that the layer is meant to fill.
  [[nodiscard]] Box box() const { return bleed ? bleed->box : rule->box().mapped(placement.frame()); }
  // From a field's points to the page.
  [[nodiscard]] Frame fieldFrame() const;
  // The box's size in a field's points.
  [[nodiscard]] Vec fieldSize() const { return box().size() / fieldFrame().u.x; }

  // Whether its ink is lighter than the paper.
  [[nodiscard]] bool lightOn(const Page& page) const { return style.colour.luma() > page.paper.luma(); }
  [[nodiscard]] bool hasShape() const { return outline && outline->shape; }
  [[nodiscard]] bool usesSheet() const { return hasShape() || flow.comb; }
  [[nodiscard]] Frame sheetFrame() const { return Frame::shift(sheet.min) * Frame::scaling(sheet.size().x); }

  bool operator==(const CurveLayer& other) const {
    return *rule == *other.rule && tree == other.tree && placement == other.placement && style == other.style &&
           bleed == other.bleed && backdrop == other.backdrop && photo == other.photo && tints == other.tints &&
           outline == other.outline && flow == other.flow && (!usesSheet() || sheet == other.sheet);
  }
};

// The page within its margins; a margin that is too wide leaves a little of the middle.
Box withinMargins(const Page& page, double margin);
// The part of `room` that a bleed fills: it ends where a photo does. `photo` is empty if there is none.
Box bleedBox(const Box& room, const Box& photo);
// Works out the bleed's box and the placement. The tree stays as it is.
void place(CurveLayer& layer, const Page& page);

// What the layer was derived from moves with it.
void moveBy(CurveLayer& layer, Vec by);

}  // namespace fp
