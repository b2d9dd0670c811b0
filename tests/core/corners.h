#pragma once

#include "support.h"

namespace fp {

// Without moves of no length, or points where the line goes straight on. Turning back is a corner.
inline Line turningPoints(const Line& line) {
  Line kept;
  for (const Vec p : line) {
    if (!kept.empty() && distance(p, kept.back()) < 1e-12) continue;
    if (kept.size() >= 2) {
      const Vec before = kept.back() - kept[kept.size() - 2];
      if (std::abs(cross(before, p - kept.back())) < 1e-12 && dot(before, p - kept.back()) > 0) kept.pop_back();
    }
    kept.push_back(p);
  }
  return kept;
}

}  // namespace fp
