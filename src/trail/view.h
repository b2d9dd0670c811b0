// How a landscape is looked at, and the blocks of text that say so. docs/trails.md describes them.
#pragma once

#include <vector>

#include "trail/options.h"

namespace fp::trail {

enum class Planes : std::uint8_t { none, lowland, both };

// Angles are in degrees. Azimuth 0 looks from -y, and 90 from +x.
struct Outlook {
  static constexpr double kUsualHeight = 0.5;
  static constexpr double kReliefHeight = 0.12;  // Suits heights from depth.

  double azimuth = -25;
  double elevation = 48;
  double height = kUsualHeight;  // Scales z.
  double fov = 0;                // 0 is a parallel projection.
  double magnify = 1;            // 1 fits the whole model.
  double sunTurn = -62;          // From the camera's azimuth to the sun's.
  double sunElevation = 48;
  Planes planes = Planes::lowland;

  bool operator==(const Outlook&) const = default;
};

// The setting is trail.KEY.
std::span<const ParamOf<Outlook>> outlookParams();

struct NamedView {
  Outlook outlook;
  std::optional<Centre> centre;
};

// The text of the built-in curves' rule file, which holds their views.
std::string_view builtInViews();

// The names of a file's views, in order.
std::vector<std::string> viewNames(std::string_view text);

// Reads the view of this name, or the first for no name; what it does not say comes from `usual`. A name that is not
// defined and ends in f(T) means `usual` about that centre. Errors start with FILE:LINE, or list the names.
Result<NamedView> readView(std::string_view text, std::string_view file, std::string_view name,
                           const Outlook& usual = {});

// The text that reads back as this view.
std::string writeView(std::string_view name, const NamedView& view);

}  // namespace fp::trail

namespace fp {

template <>
inline constexpr auto kNames<trail::Planes> = names("none", "lowland", "both");

}  // namespace fp
