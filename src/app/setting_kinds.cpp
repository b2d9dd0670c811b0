#include "app/setting_kinds.h"

namespace fp::rows {

Result<Profile> toProfile(const Value& value, std::string_view name) {
  const auto* text = std::get_if<std::string>(&value);
  if (text != nullptr && *text == "gaussian") return Profile::gaussian();
  const auto* list = std::get_if<std::vector<double>>(&value);
  if (list == nullptr || list->size() < 2 || !std::ranges::all_of(*list, [](double y) { return y >= 0 && y <= 1; }))
    return fail(mustBe(name, "\"gaussian\", or two or more strengths from 0 to 1, from the centre to the edge", value));
  Profile profile;
  for (std::size_t i = 0; i < Profile::kKnots; ++i) {
    const double place = static_cast<double>(i * (list->size() - 1)) / (Profile::kKnots - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(place), list->size() - 2);
    profile.knots[i] = std::lerp((*list)[before], (*list)[before + 1], place - static_cast<double>(before));
  }
  return profile;
}

}  // namespace fp::rows
