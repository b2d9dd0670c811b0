#include "doc/palette.h"

#include <cmath>

namespace fp {
namespace {

constexpr std::array<Colour, 5> five(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d,
                                     std::uint32_t e) {
  return {Colour::rgb(a), Colour::rgb(b), Colour::rgb(c), Colour::rgb(d), Colour::rgb(e)};
}

constexpr std::array kPalettes{
    five(0x1f4e5f, 0xe4572e, 0xf2b134, 0x3f9c8f, 0x8c2f4b), five(0x8a5cc8, 0xd1456e, 0xf08a4b, 0xf9cb55, 0xfff6dc),
    five(0x3a6aa0, 0xa05c9a, 0xe0607e, 0xf5c06a, 0xfff6dc), five(0x7cc6c0, 0x2f9aa8, 0x1f6f9f, 0x1d4380, 0x14213d),
    five(0xc9c45a, 0x86a93f, 0x3f8a45, 0x1f6148, 0x173a36), five(0xf2a65a, 0xe4572e, 0xc1274f, 0x7d2260, 0x361a4f),
    five(0xd62839, 0xf29e1f, 0x3a9e4b, 0x1f77c4, 0x7a3fb0), five(0xbfe0dc, 0xe4edc8, 0xfbd988, 0xf7ac74, 0xee8377)};

}  // namespace

std::span<const Colour, 5> coloursOf(Palette palette) { return kPalettes[static_cast<std::size_t>(palette)]; }

Colour blendOf(Palette palette, double share) {
  const double place = std::round(std::clamp(share, 0.0, 1.0) * kBlendSteps) * 4 / kBlendSteps;
  const std::size_t before = std::min<std::size_t>(static_cast<std::size_t>(place), 3);
  return mix(coloursOf(palette)[before], coloursOf(palette)[before + 1], place - static_cast<double>(before));
}

}  // namespace fp
