#include "geom/lens.h"

namespace fp {

Lens Lens::about(const ExactVec& centre, const Frame& fromCentre) {
  if (fromCentre.scale() > kUnanchored) return {fromCentre, centre};
  return fromCentre * Frame::shift(-centre.rounded());
}

ExactVec Lens::back(Vec inTarget) const {
  const Frame linear{{}, fromAnchor.u, fromAnchor.v};
  return anchor.value_or(ExactVec()) + linear.inverse()(inTarget - fromAnchor.origin);
}

Vec Lens::local(const ExactVec& onPage) const { return (anchor ? onPage - *anchor : onPage).rounded(); }
Box Lens::local(const Box& onPage) const { return anchor ? Box{local(onPage.min), local(onPage.max)} : onPage; }

Frame Lens::from(const Anchor& other) const {
  return other == anchor ? fromAnchor : fromAnchor * Frame::shift(local(other.value_or(ExactVec())));
}

Frame Lens::rough() const {
  constexpr double kRoughest = 2e12;
  if (!anchor || scale() <= kRoughest) return from({});
  const double less = kRoughest / scale();
  return Frame{{}, fromAnchor.u * less, fromAnchor.v * less} * Frame::shift(-back({}).rounded());
}

}  // namespace fp
