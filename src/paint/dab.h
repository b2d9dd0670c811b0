#pragma once

#include "paint/profile.h"
#include "paint/sweep.h"

namespace fp {

// Rounds a level that comes from a gradient, so that neighbours merge and files stay small.
inline Level inSixteenths(double level) { return Level::sixtyFourths(4 * static_cast<int>(std::lround(level * 16))); }

// The goal at a strength of 0 to 1, between a brush's weakest and strongest. The two ends are exact.
inline Level goalAt(Level weakest, Level strongest, double strength) {
  if (strength >= 1) return strongest;
  const Level goal = inSixteenths(weakest.value() + (strongest - weakest).value() * strength);
  return std::clamp(goal, std::min(weakest, strongest), std::max(weakest, strongest));
}

// The edit that a painting or erasing brush makes. Each cell gets the strongest goal that passes over it.
class Dab final : public Edit {
 public:
  // Without a profile the goal is `strongest` everywhere. The arguments must outlive the dab.
  Dab(const Rule& rule, const Sweep& sweep, const Profile* profile, Level weakest, Level strongest, double grain)
      : rule_(rule), sweep_(sweep), profile_(profile), weakest_(weakest), strongest_(strongest), grain_(grain) {}

  [[nodiscard]] Reach classify(const Disc& disc) const override;
  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& reach) const override;

 private:
  const Rule& rule_;
  const Sweep& sweep_;
  const Profile* profile_;
  Level weakest_;
  Level strongest_;
  double grain_;
};

}  // namespace fp
