#include "import/svg/dashes.h"

#include <numeric>
#include <string>

namespace fp::svg {

Dashes::Dashes(std::string_view array, std::string_view offset, double whole) {
  std::string spaced(array);
  std::ranges::replace(spaced, ',', ' ');
  for (std::string_view rest = spaced; !rest.empty();)
    if (const std::string_view word = takeUpTo(rest, ' '); !word.empty()) lengths_.push_back(lengthOf(word, whole, -1));
  if (lengths_.empty() || std::ranges::min(lengths_) < 0) return;
  if (const std::vector<double> once = lengths_; once.size() % 2 == 1)
    lengths_.insert(lengths_.end(), once.begin(), once.end());
  period_ = std::accumulate(lengths_.begin(), lengths_.end(), 0.0);
  if (solid()) return;
  offset_ = std::fmod(lengthOf(offset, whole), period_);
  if (offset_ < 0) offset_ += period_;
}

std::optional<std::vector<std::vector<Vec>>> Dashes::along(std::vector<Vec> line, bool closed, std::size_t most) const {
  if (solid() || line.empty()) return std::nullopt;
  if (closed) line.push_back(line.front());
  double whole = 0;
  for (std::size_t i = 1; i < line.size(); ++i) whole += distance(line[i - 1], line[i]);
  if (!((whole / period_ + 2) * static_cast<double>(lengths_.size()) / 2 <= static_cast<double>(most)))
    return std::nullopt;

  std::size_t part = 0;
  double partEnd = lengths_[0] - offset_;
  const auto nextPart = [&] { partEnd += lengths_[++part % lengths_.size()]; };
  const auto inDash = [&] { return part % 2 == 0; };
  while (partEnd < 0) nextPart();
  const bool startsInDash = inDash();
  std::vector<std::vector<Vec>> dashes;
  if (startsInDash) dashes.push_back({line.front()});
  double reached = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const double step = distance(line[i - 1], line[i]);
    while (partEnd < reached + step) {
      if (!inDash()) dashes.emplace_back();
      dashes.back().push_back(lerp(line[i - 1], line[i], (partEnd - reached) / step));
      nextPart();
    }
    if (inDash()) dashes.back().push_back(line[i]);
    reached += step;
  }
  if (closed && startsInDash && inDash() && dashes.size() > 1) {
    dashes.back().insert(dashes.back().end(), dashes.front().begin(), dashes.front().end());
    dashes.erase(dashes.begin());
  }
  return dashes;
}

}  // namespace fp::svg
