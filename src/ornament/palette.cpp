#include "ornament/palette.h"

namespace fp::ornament {
namespace {

constexpr NamedPalette paletteOf(std::string_view name, std::uint32_t paper,
                                 const std::array<std::uint32_t, kNames<Tint>.size()>& tints) {
  NamedPalette named{name, Colour::rgb(paper), {}};
  std::ranges::transform(tints, named.palette.colours.begin(), Colour::rgb);
  return named;
}

// Saved ornaments refer to these by name, so their colours must stay as they are.
constexpr std::array kPalettes{
    paletteOf(
        "garden", 0xfbf5e9,
        {0x27463b, 0x3f7355, 0x7fa66b, 0xa82a35, 0xdc5044, 0xf6a891, 0xe8705f, 0xf7c548, 0xb3263e, 0xdba53a, 0xf1e6cb}),
    paletteOf(
        "delft", 0xf7f6f1,
        {0x16305f, 0x27539b, 0x7aa3d6, 0x16305f, 0x2f5fae, 0xb5d0ef, 0x4f7fc4, 0xf2c14e, 0x16305f, 0xd9a93f, 0xe4ebf3}),
    paletteOf(
        "gilt", 0x14261f,
        {0xd9b45b, 0xb08a3a, 0xe6cb80, 0x96342b, 0xd15a40, 0xf3b08a, 0xf7ecd0, 0xf7d774, 0xe2694f, 0xf7ecd0, 0x14261f}),
    paletteOf(
        "night", 0x141f38,
        {0xd9c9a0, 0x3f8a76, 0x86bf98, 0xb83f5e, 0xee6f7b, 0xfbc8bc, 0xfff4e2, 0xffd166, 0xffb347, 0xffd166, 0x141f38}),
    paletteOf(
        "rose", 0xfdf3ee,
        {0x5c1830, 0x4f7a5c, 0x93b384, 0x8f1236, 0xd42a50, 0xf9b4b8, 0xe8546b, 0xffd27a, 0xb01840, 0xe0a04a, 0xfbe2dc}),
    paletteOf(
        "royal", 0xf8f1e2,
        {0xecc867, 0xc99b3f, 0xf3dc95, 0xa8322b, 0xe2583f, 0xf7b596, 0xfff8e7, 0xffd968, 0xee7a5c, 0xfff8e7, 0x17305c}),
    paletteOf(
        "meadow", 0xf4f0df,
        {0x3c5246, 0x55806a, 0xa3bd92, 0xb5622a, 0xe9a03c, 0xfad998, 0x6482b8, 0xfff6dc, 0x4a6199, 0xcf7d5c, 0xe2e4c8}),
    paletteOf(
        "ink", 0xfdfaf3,
        {0x1c1b22, 0x1c1b22, 0x5c5a63, 0x1c1b22, 0x9e2b25, 0xe3b9a4, 0x9e2b25, 0xfdfaf3, 0x9e2b25, 0x1c1b22, 0xf1e9d8}),
};

}  // namespace

Colour NamedPalette::paperFor(const Look& look) const {
  // Light stems on light paper need the ground behind them.
  const Colour ground = palette[Tint::ground];
  return !look.ground && isDark(ground) != isDark(paper) ? ground : paper;
}

std::span<const NamedPalette> palettes() { return kPalettes; }

std::vector<std::string_view> paletteNames() {
  std::vector<std::string_view> all(kPalettes.size());
  std::ranges::transform(kPalettes, all.begin(), &NamedPalette::name);
  return all;
}

const NamedPalette* findPalette(std::string_view name) {
  const auto found = std::ranges::find(palettes(), name, &NamedPalette::name);
  return found == palettes().end() ? nullptr : &*found;
}

const NamedPalette* findPalette(const Palette& palette) {
  const auto found = std::ranges::find(palettes(), palette, &NamedPalette::palette);
  return found == palettes().end() ? nullptr : &*found;
}

}  // namespace fp::ornament
