// Lets a line relax like a stiff chain of charges that a picture attracts. docs/flow.md has the method.
#pragma once

#include "thread/fence.h"
#include "thread/potential.h"
#include "thread/wish.h"

namespace fp {

struct Relaxing {
  double vigour = 1;     // From 0, where only its corners are rounded, to 1.
  double combing = 1;    // How strongly the line is turned along the grain.
  bool attracts = true;  // Without this the line is only smoothed.
  Plane freedom;         // From 0 to 1: how freely it moves in each pixel. With no pixels, all of it is free.
};

// Lengths are in widths of the pen.
class Relaxation {
 public:
  // Knots lie on a grid this fine.
  static constexpr double kStep = 1.0 / 8;

  // The thread must be straight segments within the fence, and the fence must outlive this.
  Relaxation(Thread thread, Wish wish, const Fence& fence, Relaxing how);

  // A few rounds. `calm` goes from 0 to 1 as the end comes near.
  void advance(double calm);
  // As it is now, with no crossing, also once its corners are rounded. It stays `clearance` apart from itself.
  [[nodiscard]] Thread result(double clearance) const;

 private:
  // A knot, while it moves. It is in the pixels of the potential.
  struct Bead {
    Vec at;
    double rest = 0;  // The length that the link to the next would like,
    double span = 0;  // and the one that it was given.
    float freedom = 1;
    float mobility = 1;
    float stride = 1;  // The farthest that the picture moves it in a round.
    float cosine = 0;
    float sine = 0;
    std::uint8_t scale = 0;  // Which potential it follows.
    bool fenced = false;     // Whether it is near the fence.
  };
  // Some knots in a row of one strand, as beads. The first and the last stay where they are.
  struct Chain {
    std::size_t strand = 0;
    std::size_t first = 0;
    std::size_t last = 0;
    std::vector<Bead> beads;
  };

  [[nodiscard]] Vec toPixels(Vec p) const { return (p - wish_.corner) * 2; }
  [[nodiscard]] Vec fromPixels(Vec p) const { return wish_.corner + p / 2; }
  [[nodiscard]] float freedomAt(Vec p) const;
  void unstring();
  void string(Chain& chain) const;
  void prepare(Bead& bead, double free) const;
  void findExcess();
  void correctTones();
  [[nodiscard]] double sumOver(double Bead::* part) const;
  void pull(Chain& chain, double calm);
  void stiffen(Chain& chain);
  void tighten(Chain& chain);
  void keepInside(Chain& chain) const;
  void restring();

  Thread thread_;
  Wish wish_;
  const Fence& fence_;
  Relaxing how_;
  Plane links_;               // How long a link should be.
  Plane density_;             // The wish's ink, blurred.
  std::vector<Plane> tones_;  // And blurred more.
  Plane lack_;                // In the potential's pixels: the ink that does not move, less that of the wish.
  Potential potential_;
  std::vector<Chain> chains_;
  std::vector<Vec> starts_;  // For the chain in hand: where its beads were before this round,
  std::vector<Vec> moves_;   // and a vector for each.
  std::vector<Vec> tensions_;
  double stretch_ = 1;
};

}  // namespace fp
