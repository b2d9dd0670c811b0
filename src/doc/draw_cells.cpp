// A curve's cells, or a tiling's hinged tiles.

#include <utility>

#include "curve/marks.h"
#include "doc/draw_parts.h"

namespace fp {
namespace {

class CellDrawer final : public PieceSink {
 public:
  CellDrawer(const Rule& rule, const LineStyle& style, const Target& target, PathSink& sink)
      : rule_(rule),
        colour_(style.cellColour),
        width_(baseWidth(style, target) * 0.6),
        tinted_(target.pixels),
        sink_(sink) {}

  void piece(const Piece& piece) override {
    corners_.resize(piece.cell.symbol->outline.size());
    mapPoints(piece.cell.frame, piece.cell.symbol->outline, corners_.data());
    for (std::size_t i = 0; piece.cell.giant() && i < corners_.size(); ++i)
      corners_[i] = piece.cell.point(piece.cell.symbol->outline[i]);
    if (tinted_) sink_.path({Ink::cells, colour_, 0, tint(spacing(piece.cell, piece.painted))}, corners_, true);
    sink_.path({Ink::cells, colour_, width_}, corners_, true);
  }

  void tone(const Cell& cell, const LevelTree& tree) override {
    const auto toneAt = [&](double spacing) {
      const double outlines = std::min(1.0, 1.7 * width_ / spacing);
      return 1 - (1 - outlines) * (1 - tint(spacing));
    };
    drawTone(cell.disc(), {Ink::cells, colour_, 0, meanTone(rule_, cell, tree, toneAt, kToneParts)}, sink_);
  }

 private:
  [[nodiscard]] double tint(double spacing) const { return std::clamp(1.1 * std::sqrt(width_ / spacing), 0.06, 0.7); }

  const Rule& rule_;
  Colour colour_;
  double width_;
  bool tinted_;
  PathSink& sink_;
  std::vector<Vec> corners_;
};

// Draws the tiles of one parity as one fill, so that no seams show within them. A mark is the middle of a tile's
// side, and the tile's middle is at that end of the cell.
class TileDrawer final : public PieceSink {
 public:
  TileDrawer(const Rule& rule, std::ptrdiff_t parity, Colour colour, PathSink& sink)
      : rule_(rule), parity_(parity), colour_(colour), sink_(sink) {}

  void piece(const Piece& piece) override {
    const Marks marks = marksOf(*piece.cell.symbol, rule_, piece.level.fraction());
    const bool atStart = (piece.cell.symbol - &rule_.symbol(0)) % 2 == parity_;
    const Mark& mark = atStart ? marks.front() : marks.back();
    const Vec half = perpendicular(mark.along) * (atStart ? 0.5 : -0.5);
    const Cell& cell = piece.cell;
    if (std::exchange(begun_, true)) {
      sink_.contour();
    } else {
      sink_.begin({Ink::fill, colour_});
    }
    sink_.points(
        std::array{cell.point({atStart ? 0.0 : 1.0, 0}), cell.point(mark.at - half), cell.point(mark.at + half)});
  }

  void tone(const Cell& cell, const LevelTree& /*tree*/) override { tones.push_back(cell.disc()); }

  void finish() {
    if (begun_) sink_.end(true);
  }

  std::vector<Disc> tones;

 private:
  const Rule& rule_;
  std::ptrdiff_t parity_;
  Colour colour_;
  PathSink& sink_;
  bool begun_ = false;
};

}  // namespace

void drawCells(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  const LineStyle& style = layer.style;
  Window window = lineWindow(layer, target);
  window.singleCells = true;
  window.finest = target.pixels ? kFinestCells : 0;
  if (!showsTiles(layer)) {
    CellDrawer cells(*layer.rule, style, target, sink);
    return walk(*layer.rule, layer.tree, window, cells, stop);
  }
  for (const std::ptrdiff_t parity : {0, 1}) {
    TileDrawer tiles(*layer.rule, parity, parity == 0 ? style.cellColour : style.tileColour, sink);
    walk(*layer.rule, layer.tree, window, tiles, stop);
    tiles.finish();
    if (parity == 0) continue;
    for (const Disc& disc : tiles.tones)
      drawTone(disc, {Ink::fill, mix(style.cellColour, style.tileColour, 0.5), 0, 0.8}, sink);
  }
}

}  // namespace fp
