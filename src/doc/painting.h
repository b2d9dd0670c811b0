// There and back. A change of a curve layer's form or page is derived from what was last painted by hand, and never
// from the result of the change before, so nothing wears away and coming back gives the very same tree.
#pragma once

#include "base/result.h"
#include "doc/lie.h"

namespace fp {

// What the user chooses of how a picture is drawn.
struct Form {
  RulePtr rule;
  std::optional<double> margin;  // Of the bleed, if there is one.
  double angle = 0;              // Of the curve, while there is a bleed.

  bool operator==(const Form& other) const {
    return *rule == *other.rule && margin == other.margin && angle == other.angle;
  }
};

// A picture as it was painted by hand, and where that lies on the present page.
struct Painting {
  RulePtr rule;
  LevelTree tree;
  Lie lie;
  std::optional<Field> field;  // If the tree is just this field on a tiling. Other tilings then take the field itself.
};

// A painting, and what was made of it. It holds only while the layer is still that result, so whatever changes the
// tree, the curve or its place in any other way ends it, and need not know of it.
struct Derivation {
  Painting source;
  Vec page;
  RulePtr rule;
  LevelTree tree;
  Lie lie;
  std::optional<PhotoSource> photo;
};

Form formOf(const CurveLayer& layer);
// Null if the layer is as it was painted.
const Derivation* derivationOf(const CurveLayer& layer);
// What the layer was derived from, or else the layer itself.
Painting paintingOf(const CurveLayer& layer);
// The tree that the layer holds besides its own, for the limits on nodes and memory; a leaf if there is none.
LevelTree treeKeptBy(const CurveLayer& layer);

// Gives the layer this form, with the painting's tones. The result depends on nothing but the three arguments.
void derive(CurveLayer& layer, const Painting& source, const Form& form, const Page& page);
// Records that the layer, as it is, was derived from `source`.
void setSource(CurveLayer& layer, const Painting& source, Vec page);
// For a tree that follows from the layer's form, such as a photo's tones: the way back stays, if there is one.
void setFollowingTree(CurveLayer& layer, LevelTree tree);
// Drops a source that every form leads back to. Only for a drawing's one layer: even a blank curve decides where other
// layers go on another page.
void forgetIfBlank(CurveLayer& layer);
// moveBy, for a layer that has a derivation.
void moveDerived(CurveLayer& layer, Vec by, bool exactly);

// How much of the painting cannot be seen, from 0 to 1: in a result, or in the one that a form would give.
double shareLost(const Derivation& derivation);
double shareLost(const Painting& source, const Form& form, const Page& page);
// To the nearest tenth: "a little", "40%", "nearly all".
Message shareInWords(double share);

// The built-in curve of that name, with the tiling that the layer had last; or a user's rule that it is or was painted
// on.
Result<RulePtr> curveCalled(const CurveLayer& layer, std::string_view name);

}  // namespace fp
