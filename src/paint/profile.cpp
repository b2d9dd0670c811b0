#include "paint/profile.h"

#include <algorithm>

#include "geom/maths.h"

namespace fp {
namespace {

constexpr double kSpans = Profile::kKnots - 1;

}  // namespace

Profile Profile::gaussian() {
  constexpr double kSigmasToEdge = 2;
  const auto bell = [](double offset) { return maths::exp(-offset * offset * kSigmasToEdge * kSigmasToEdge / 2); };
  Profile profile;
  for (std::size_t i = 0; i < kKnots; ++i)
    profile.knots[i] = (bell(static_cast<double>(i) / kSpans) - bell(1)) / (1 - bell(1));
  return profile;
}

double Profile::at(double offset) const {
  const double place = std::clamp(offset, 0.0, 1.0) * kSpans;
  const std::size_t before = std::min(static_cast<std::size_t>(place), kKnots - 2);
  return knots[before] + (knots[before + 1] - knots[before]) * (place - static_cast<double>(before));
}

std::pair<double, double> Profile::extremes(double from, double to) const {
  double least = at(from);
  double most = at(to);
  if (least > most) std::swap(least, most);
  const auto last = static_cast<std::size_t>(std::clamp(to, 0.0, 1.0) * kSpans);
  for (auto i = static_cast<std::size_t>(std::clamp(from, 0.0, 1.0) * kSpans) + 1; i <= last; ++i) {
    least = std::min(least, knots[i]);
    most = std::max(most, knots[i]);
  }
  return {least, most};
}

Value Coding<Profile>::show(const Profile& profile) { return std::vector(profile.knots.begin(), profile.knots.end()); }

Result<Profile> Coding<Profile>::read(const Value& value, const Param& param) {
  const auto* text = std::get_if<std::string>(&value);
  if (text != nullptr && *text == "gaussian") return Profile::gaussian();
  const auto* list = std::get_if<std::vector<double>>(&value);
  if (list == nullptr || list->size() < 2 || !std::ranges::all_of(*list, [](double y) { return y >= 0 && y <= 1; }))
    return fail(
        mustBe(param.name, "\"gaussian\", or two or more strengths from 0 to 1, from the centre to the edge"_t, value));
  Profile profile;
  for (std::size_t i = 0; i < Profile::kKnots; ++i) {
    const double place = static_cast<double>(i * (list->size() - 1)) / (Profile::kKnots - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(place), list->size() - 2);
    profile.knots[i] = std::lerp((*list)[before], (*list)[before + 1], place - static_cast<double>(before));
  }
  return profile;
}

}  // namespace fp
