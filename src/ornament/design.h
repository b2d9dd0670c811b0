// All that an ornament is grown from. Lengths are in the design's own units, with y up; a preset's page is about
// 1000 across, with the origin in its middle.
#pragma once

#include "geom/symmetry.h"
#include "ornament/art.h"
#include "ornament/outline.h"

namespace fp::ornament {

// A saved design grows as it did when it was saved. Whatever would change a plant needs a new version.
inline constexpr int kGrowthVersion = 1;

enum class Kind : std::uint8_t { scroll, spray, curl, twig, shoot };
enum class Pass : std::uint8_t { branch, fill, sow, dress, scatter };
enum class Hand : std::uint8_t { left, right };
enum class Taper : std::uint8_t { drawn, point, none };

}  // namespace fp::ornament

template <>
inline constexpr auto fp::kNames<fp::ornament::Kind> = names("scroll", "spray", "curl", "twig", "shoot");
template <>
inline constexpr auto fp::kNames<fp::ornament::Pass> = names("branch", "fill", "sow", "dress", "scatter");
template <>
inline constexpr auto fp::kNames<fp::ornament::Hand> = names("left", "right");
template <>
inline constexpr auto fp::kNames<fp::ornament::Taper> = names("drawn", "point", "none");

namespace fp::ornament {

struct Range {
  double least = 0;
  double most = 0;
};

// What files, settings and sliders allow.
namespace range {
inline constexpr Range kCoordinate{-20'000, 20'000};
inline constexpr Range kSeed{0, 999'999'999};
inline constexpr Range kWidth{1, 40};
inline constexpr Range kScroll{0, 1500};
inline constexpr Range kWave{0, 2.3};
inline constexpr Range kWavelength{60, 1000};
inline constexpr Range kSize{4, 1200};
inline constexpr Range kSpacing{8, 600};
inline constexpr Range kBranches{0, 40};
inline constexpr Range kReach{0.1, 1};
inline constexpr Range kCurvature{0.3, 2};
inline constexpr Range kGap{1, 20};
inline constexpr Range kNoise{0, 1};
inline constexpr Range kBand{0, 500};
inline constexpr Range kTurns{1, 24};
inline constexpr Range kTile{200, 2000};
}  // namespace range

inline constexpr std::size_t kMaxLevels = 12;
inline constexpr std::size_t kMaxChoices = 12;  // Of kinds or clip art, on one level.
inline constexpr std::size_t kMaxBaseStems = 200;
inline constexpr std::size_t kMaxBlooms = 100;
inline constexpr std::size_t kMaxClearings = 100;
inline constexpr std::size_t kMaxOutlines = 500;
inline constexpr std::size_t kMaxPoints = 4000;  // Of one stem or outline.
inline constexpr std::size_t kMaxOwnArt = 8;
inline constexpr std::size_t kMaxArtCubics = 4000;

// A stem that the user places: a Catmull-Rom spline, which may end in a scroll.
struct BaseStem {
  std::vector<Vec> points;
  std::vector<double> pressures;  // Shares of the width, one for each point; or none, and the stem tapers.
  double width = 10;
  double scroll = 0;  // The end scroll's length. It is shortened to fit.
  Hand curl = Hand::right;
  bool closed = false;  // It runs on into its next turn's copy, or with one turn, into itself.
  double wave = 0;      // How far a triangular charge swings it about the spline, in radians.
  double wavelength = 300;
  bool twin = false;  // A second strand swings the other way.

  bool operator==(const BaseStem&) const = default;
};

// Clip art that the user places.
struct Bloom {
  std::string art;
  Vec at;
  double size = 40;

  bool operator==(const Bloom&) const = default;
};

// Ground on which nothing grows, in any of the symmetry's copies: all within `radius` of a line.
struct Clearing {
  Vec from;
  Vec to;
  double radius = 1;

  bool operator==(const Clearing&) const = default;
};

// One pass over the plant. A name that is repeated in a list is chosen more often.
struct Level {
  Pass pass = Pass::branch;
  std::vector<Kind> kinds;       // branch, fill and sow.
  std::vector<std::string> art;  // branch: at each fork; fill and sow: in each scroll's eye; dress and scatter.
  double size = 200;             // branch: the length; dress: the art's size; the others: the largest radius.
  double least = 20;             // fill, sow and scatter: the smallest radius.
  double spacing = 100;          // branch and dress.
  int branches = 0;              // branch: this many on each stem of the level before, in place of the spacing.
  double reach = 0.8;            // branch: the share of each parent that bears branches.
  double curvature = 1;

  bool operator==(const Level&) const = default;
};

struct Design {
  int version = kGrowthVersion;
  std::uint32_t seed = 1;
  std::vector<BaseStem> stems;
  std::vector<Bloom> blooms;
  std::vector<Outline> region;  // By the non-zero rule; none allows everywhere. Wallpaper covers the box round it.
  double band = 0;              // If not zero, growth stays this near to the base stems.
  Symmetry symmetry;
  std::vector<Level> levels;
  double gap = 4;
  Taper taper = Taper::drawn;
  double noise = 0;
  bool plait = true;
  std::vector<OwnArt> ownArt;
  std::vector<Clearing> clearings;  // Wallpaper has no use for them.

  // The built-in clip art's names, then those of the design's own.
  [[nodiscard]] std::vector<std::string_view> artNames() const {
    std::vector<std::string_view> all;
    for (const ArtPtr& art : builtInArt()) all.emplace_back(art->name);
    for (const OwnArt& art : ownArt) all.emplace_back(art.name);
    return all;
  }

  bool operator==(const Design&) const = default;
};

}  // namespace fp::ornament
