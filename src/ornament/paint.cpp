#include "ornament/paint.h"

#include "ornament/ribbon.h"

namespace fp::ornament {
namespace {

constexpr double kRimHalfWidth = 2;

void fillShape(const Shape& shape, Colour colour, const Frame& frame, PathSink& sink) {
  if (shape.empty()) return;
  sink.begin({.ink = Ink::fill, .colour = colour});
  for (const Contour& contour : shape) {
    if (&contour != shape.data()) sink.contour();
    const Contour image = contour.mapped(frame);
    sink.point(image.start);
    sink.cubics(image.cubics);
  }
  sink.end(true);
}

class Painter {
 public:
  Painter(const Plant& plant, const Look& look, const Frame& frame, const Box& box, PathSink& sink, double time)
      : plant_(plant),
        look_(look),
        frame_(frame),
        sink_(sink),
        time_(time),
        copies_(plant.symmetry.copies()),
        seen_(plant.box) {
    if (box != Box::everything()) seen_ = seen_.within(box.mapped(frame.inverse()));
  }

  void paint() {
    if (seen_.empty()) return;
    if (look_.ground) ground();
    sprigs(false);
    // A parent covers its branches' roots.
    for (std::size_t i = plant_.stems.size(); i-- > 0;) stem(plant_.stems[i]);
    sprigs(true);
  }

 private:
  template <class Visit>
  void forCopies(const Box& bounds, Visit visit) const {
    for (const Frame& copy : copies_)
      plant_.symmetry.forShifts(bounds.mapped(copy), seen_, [&](Vec shift) { visit(Frame::shift(shift) * copy); });
  }

  void ground() {
    fillShape(plant_.region, look_.palette[Tint::ground], frame_, sink_);
    if (plant_.symmetry.repeats()) return;
    for (const Contour& contour : plant_.region)
      fillShape(rimOf(contour, kRimHalfWidth), look_.palette[Tint::leaf], frame_, sink_);
  }

  void stem(const Stem& stem) {
    Box bounds;
    for (const Knot& knot : stem.spine) bounds.add(Box::around({knot.at, knot.width / 2 + 1}));
    Shape ribbon;
    forCopies(bounds, [&](const Frame& copy) {
      if (ribbon.empty()) ribbon = ribbonOf(stem, time_);
      fillShape(ribbon, look_.palette[Tint::stem], frame_ * copy, sink_);
    });
  }

  void sprigs(bool rosettes) {
    std::vector<Vec> painted;
    for (const Sprig& sprig : plant_.sprigs) {
      const double age = std::min((time_ - sprig.born) / kRipening, 1.0);
      if (sprig.art->rosette != rosettes || age <= 0) continue;
      const Frame frame = sprig.frame * Frame::scaling(age * age * (3 - 2 * age));
      painted.clear();
      forCopies(Box::around({frame.origin, frame.scale() * 1.1}), [&](const Frame& copy) {
        // A flower on a mirror line is its own copy.
        const Vec at = copy(frame.origin);
        if (rosettes && std::ranges::any_of(painted, [&](Vec other) { return distance(other, at) < 0.01; })) return;
        if (painted.size() < 2 * copies_.size()) painted.push_back(at);
        ornament::paint(*sprig.art, look_.palette, frame_ * copy * frame, sink_);
      });
    }
  }

  const Plant& plant_;
  const Look& look_;
  Frame frame_;
  PathSink& sink_;
  double time_;
  std::vector<Frame> copies_;
  Box seen_;  // In the design's coordinates.
};

}  // namespace

void paint(const Art& art, const Palette& palette, const Frame& frame, PathSink& sink) {
  for (const ArtPart& part : art.parts) {
    const Tint* tint = std::get_if<Tint>(&part.colour);
    fillShape(part.shape, tint != nullptr ? palette[*tint] : std::get<Colour>(part.colour), frame, sink);
  }
}

void paint(const Plant& plant, const Look& look, const Frame& frame, const Box& box, PathSink& sink, double time) {
  Painter(plant, look, frame, box, sink, time).paint();
}

}  // namespace fp::ornament
