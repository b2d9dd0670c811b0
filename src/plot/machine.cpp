#include "plot/machine.h"

namespace fp {
namespace {

// A rectangle of this size as the machine sees it.
Box aboutOrigin(Origin origin, Vec size) {
  Vec corner;
  if (origin == Origin::topLeft) corner = {0, -size.y};
  if (origin == Origin::centre) corner = -size / 2;
  return {corner, corner + size};
}

bool liesOnBed(const Machine& machine, Vec size, const Box& ink) {
  return machine.reach().grown(0.001).contains(ink.mapped(machine.fromPage(size)));
}

}  // namespace

Frame Machine::fromPage(Vec size) const {
  if (landscape && size.y > size.x) return {aboutOrigin(origin, {size.y, size.x}).min - offset, {0, 1}, {1, 0}};
  return {aboutOrigin(origin, size).min - offset + Vec{0, size.y}, {1, 0}, {0, -1}};
}

Box Machine::reach() const { return aboutOrigin(origin, bed); }

std::span<const MachineProfile> builtInMachines() {
  static const std::array<MachineProfile, 4> kMachines{{
      {"grbl", {}, "Grbl, with the pen on the Z axis"_t},
      {"grbl-servo",
       {.penUp = "M5", .penDown = "M3 S1000", .penDelay = 0.2},
       "Grbl, with a servo or solenoid on the spindle's output"_t},
      {"marlin",
       {.dialect = Dialect::marlin, .startCode = "G92 Z0", .zSpeed = 300, .bed = {220, 220}},
       "A 3D printer that holds a pen"_t},
      {"hp7475a",
       {.feed = 22860,
        .travel = 30480,
        .acceleration = 19600,
        .offset = {10, 4},
        .bed = {276, 193},
        .landscape = true,
        .slots = 6},
       "An HP 7475A with A4 paper, for HPGL"_t,
       {{"pens", 6.0}}},
  }};
  return kMachines;
}

Message bedWarning(const Machine& machine, Vec size, const Box& ink) {
  if (ink.empty() || liesOnBed(machine, size, ink)) return {};
  const Box onBed = ink.mapped(machine.fromPage(size));
  if (machine.offset != Vec{} && onBed.size().x <= machine.bed.x && onBed.size().y <= machine.bed.y)
    return "The drawing goes nearer to the paper's edge than the pen can. Give it a wider margin."_t;
  Machine turned = machine;
  turned.landscape = !machine.landscape;
  Box needed = onBed;
  needed.add(machine.origin == Origin::centre ? Box{-needed.max, -needed.min} : Box{{}, {}});
  Phrase remedy = "Choose a smaller page, or correct the bed's size."_t;
  if (liesOnBed(turned, size, ink))
    remedy = turned.landscape ? "It fits in landscape."_t : "It fits without landscape."_t;
  return joined("The drawing is larger than the bed: it needs {:.0f} × {:.0f} mm, and the bed is {} × {} mm."_t(
                    std::ceil(needed.size().x), std::ceil(needed.size().y), machine.bed.x, machine.bed.y),
                remedy);
}

}  // namespace fp
