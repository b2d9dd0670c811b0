// What G-code and HPGL need to know about a plotter.
#pragma once

#include <span>
#include <string>

#include "base/message.h"
#include "base/names.h"
#include "base/value.h"
#include "geom/box.h"

namespace fp {

enum class Dialect : std::uint8_t { grbl, marlin };
// The point of the page, and of the bed, that the machine calls (0, 0).
enum class Origin : std::uint8_t { bottomLeft, topLeft, centre };

template <>
inline constexpr auto kNames<Dialect> = names("grbl", "marlin");
template <>
inline constexpr auto kNames<Origin> = names("bottom-left", "top-left", "centre");

struct Machine {
  Dialect dialect = Dialect::grbl;
  std::string penUp = "G0 Z5";  // G-code, with | between lines.
  std::string penDown = "G1 Z0 F1000";
  std::string startCode;
  std::string endCode;
  double penDelay = 0;        // Seconds to wait after the pen has gone up or down.
  double feed = 3000;         // Millimetres a minute, with the pen down,
  double travel = 6000;       // and up.
  double zSpeed = 500;        // The most that the Z axis can do. This is Grbl's default.
  double acceleration = 500;  // Millimetres a second squared.
  Origin origin = Origin::bottomLeft;
  Vec offset;  // From that point of the paper to the machine's, where the pen cannot reach the paper's corner.
  Vec bed{420, 297};
  bool landscape = false;  // Turns an upright page, so that its long side lies along X.
  int slots = 0;           // The pens that its carousel holds; zero for no limit.
  int baud = 9600;         // Of the cable that brings it HPGL; zero for one that keeps up.

  // Pens count from 1, and go round the carousel.
  [[nodiscard]] int slotOf(int pen) const { return slots > 0 ? (pen - 1) % slots + 1 : pen; }
  // From a page of this size to the machine's millimetres, which have y up. It never mirrors the picture.
  [[nodiscard]] Frame fromPage(Vec size) const;
  // What the pen can reach, in the machine's millimetres.
  [[nodiscard]] Box reach() const;

  bool operator==(const Machine&) const = default;
};

struct MachineProfile {
  std::string name;
  Machine machine;
  Phrase note;
  Args plotting;  // Other options of an export that come with it, such as the number of pens.
};

// The first is the default.
std::span<const MachineProfile> builtInMachines();

// A warning if `ink`, a part of a page of this size, does not lie on the bed; else nothing.
Message bedWarning(const Machine& machine, Vec size, const Box& ink);

}  // namespace fp
