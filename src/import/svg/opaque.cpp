#include "import/svg/opaque.h"

#include "geom/area_boolean.h"

namespace fp::svg {
namespace {

constexpr int kMostCuts = 5000;     // For one picture. Later marks are taken to lie on paper.
constexpr double kFaintest = 0.06;  // What adds up to less than this leaves the paper bare.
constexpr int kLeastChange = 5;     // In a colour's 255 steps.
constexpr Colour kPaper = Colour::rgb(0xffffff);

struct Piece {
  std::optional<Colour> under;
  Area area;
  double extent = 0;
};

bool differ(Colour a, Colour b, double by = kLeastChange) {
  return std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)}) >= by;
}

class Blender {
 public:
  explicit Blender(double speck) : speck_(speck) {}

  void add(const Mark& mark) {
    if (mark.paint.opacity > 0.98) return put({mark.area, mark.curves, {mark.paint.colour}});
    std::vector<Piece> pieces = piecesOf(mark.area);
    const Piece& largest = *std::ranges::max_element(pieces, {}, &Piece::extent);
    double rest = -largest.extent;
    for (const Piece& piece : pieces) rest += piece.extent;
    const bool whole = rest <= speck_ || rest < largest.extent / 50;
    for (const Piece& piece : pieces) {
      const Colour under = piece.under.value_or(kPaper);
      const Colour seen = mix(under, mark.paint.colour, mark.paint.opacity);
      const bool faint = mark.paint.opacity < kFaintest;
      if ((piece.under || faint) && !differ(under, seen)) continue;
      // It stays until the end, since a soft shadow is often many such marks.
      const Paint paint{seen, faint && !differ(kPaper, seen, 255 * kFaintest) ? 0.0 : 1.0};
      if (whole && &piece == &largest) put({mark.area, mark.curves, paint});
      if (!whole && piece.extent > speck_ / 4) put({piece.area, {}, paint});
    }
  }

  std::vector<Mark> finish() {
    std::erase_if(done_, [](const Mark& mark) { return mark.paint.opacity == 0; });
    return std::move(done_);
  }

 private:
  void put(Mark mark) {
    boxes_.push_back(boundsOf(mark.area));
    done_.push_back(std::move(mark));
  }

  // By the colour that is under each. The last lies on paper, and may be empty.
  std::vector<Piece> piecesOf(Area rest) {
    std::vector<Piece> pieces;
    Box box = boundsOf(rest);
    for (std::size_t i = done_.size(); i-- > 0 && cuts_ < kMostCuts;) {
      if (!boxes_[i].overlaps(box)) continue;
      ++cuts_;
      const Area shared = combined(rest, done_[i].area, Combine::intersect);
      if (shared.empty()) continue;
      rest = combined(rest, done_[i].area, Combine::subtract);
      box = boundsOf(rest);
      const std::optional<Colour> under = done_[i].paint.colour;
      auto piece = std::ranges::find(pieces, under, &Piece::under);
      if (piece == pieces.end()) piece = pieces.insert(piece, {under});
      piece->area = combined(piece->area, shared, Combine::unite);
    }
    pieces.push_back({std::nullopt, std::move(rest)});
    for (Piece& piece : pieces) piece.extent = extentOf(piece.area);
    return pieces;
  }

  double speck_;
  int cuts_ = 0;
  std::vector<Mark> done_;
  std::vector<Box> boxes_;
};

}  // namespace

std::vector<Mark> opaqueMarks(const std::vector<Mark>& marks, double speck) {
  Blender blender(speck);
  for (const Mark& mark : marks) blender.add(mark);
  return blender.finish();
}

}  // namespace fp::svg
