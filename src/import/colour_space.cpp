#include "import/colour_space.h"

#include <lcms2.h>

#include <algorithm>
#include <memory>

namespace fp {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;

Profile profileFor(const ColourSpace& space) {
  if (!space.profile.empty())
    return {cmsOpenProfileFromMem(space.profile.data(), static_cast<cmsUInt32Number>(space.profile.size())),
            cmsCloseProfile};
  constexpr std::array kSrgbCurve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
  constexpr std::array<Vec, 4> kSrgbCorners{{{0.3127, 0.329}, {0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}}};
  const std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)> curve(
      space.gamma > 0 ? cmsBuildGamma(nullptr, space.gamma)
                      : cmsBuildParametricToneCurve(nullptr, 4, kSrgbCurve.data()),
      cmsFreeToneCurve);
  const auto corner = [corners = space.chromaticities.value_or(kSrgbCorners)](std::size_t i) {
    return cmsCIExyY{corners[i].x, corners[i].y, 1};
  };
  const cmsCIExyY white = corner(0);
  const cmsCIExyYTRIPLE primaries{corner(1), corner(2), corner(3)};
  const std::array curves{curve.get(), curve.get(), curve.get()};
  return {curve ? cmsCreateRGBProfile(&white, &primaries, curves.data()) : nullptr, cmsCloseProfile};
}

}  // namespace

bool toSrgb(const ColourSpace& space, Image& image) {
  const Profile from = profileFor(space);
  const Profile to(cmsCreate_sRGBProfile(), cmsCloseProfile);
  if (!from || !to) return false;
  // A grey pixel is its first byte. A profile for other pixels than these, such as CMYK, gives no transform.
  const bool grey = cmsGetColorSpace(from.get()) == cmsSigGrayData;
  const std::unique_ptr<void, decltype(&cmsDeleteTransform)> transform(
      cmsCreateTransform(from.get(), grey ? TYPE_GRAY_8 | EXTRA_SH(3U) : TYPE_RGBA_8, to.get(), TYPE_RGBA_8,
                         INTENT_PERCEPTUAL, grey ? cmsFLAGS_NOOPTIMIZE : 0),
      cmsDeleteTransform);
  if (!transform) return false;
  const std::vector<std::uint8_t> given = straightAlpha(image);
  std::vector<std::uint8_t> seen = given;
  cmsDoTransform(transform.get(), given.data(), seen.data(), static_cast<cmsUInt32Number>(given.size() / 4));
  // Profiles that are called sRGB differ among themselves by this much.
  if (std::ranges::equal(given, seen, [](int a, int b) { return std::abs(a - b) <= 2; })) return false;
  premultiply(seen);
  image.rgba = std::move(seen);
  return true;
}

}  // namespace fp
